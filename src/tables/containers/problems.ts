// Workbooks, and the archives that a table comes in.

import type { None } from "../../shared/problems/common-facts.js";

export interface WorkbookFacts {
  "workbook-damaged": None;
  "workbook-too-large": None;
  "workbook-format-limit": None;
  "archive-damaged": None;
  "archive-locked": None;
  "archive-several": { names: readonly string[] };
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends WorkbookFacts {}
}
