import { testFieldCases } from "../support/field.js";

testFieldCases("standards");
