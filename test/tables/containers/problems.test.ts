import fs from "node:fs";
import { workbookMessages } from "../../../src/tables/containers/problems.en.js";
import { cases, POSITIONS } from "../../support/cli.js";
import { testProblems } from "../../support/problem-documented.js";
import { file, SHEET } from "../../support/problem-examples.js";
import { placedAt, workbook, zipped } from "../../support/workbooks.js";

testProblems(workbookMessages, {
  "workbook-damaged": file(workbook({ Book: SHEET }).subarray(0, 200)),
  "workbook-too-large": file(workbook({ Book: [[placedAt("ZZ1000000")]] })),
  "workbook-format-limit": file("<table>".padEnd(2 ** 24 + 1)),
  "archive-damaged": file(zipped({ "book.csv": POSITIONS }).subarray(0, 60)),
  "archive-locked": file(fs.readFileSync(cases("field/mends/risk-zip-password/input.zip"))),
  "archive-several": file(zipped({ "thursday.csv": POSITIONS, "friday.csv": POSITIONS })),
});
