import { testFieldCases } from "../../support/field.js";

// Behind UTC, on it, and fourteen hours ahead.
testFieldCases("workbooks", { timeZones: ["America/Toronto", "UTC", "Pacific/Kiritimati"] });
