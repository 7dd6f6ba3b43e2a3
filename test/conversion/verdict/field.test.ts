import { testFieldCases } from "../../support/field.js";

testFieldCases("verdict");
