import { workbookMessages } from "../../src/wording/en/workbook-messages.js";
import { placedAt, workbook } from "../support/workbooks.js";
import { testProblems } from "./documented.js";
import { file, SHEET } from "./examples.js";

testProblems(workbookMessages, {
  "workbook-damaged": file(workbook({ Book: SHEET }).subarray(0, 200)),
  "workbook-too-large": file(workbook({ Book: [[placedAt("ZZ1000000")]] })),
});
