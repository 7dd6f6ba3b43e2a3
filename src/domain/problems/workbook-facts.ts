// Workbooks.
import type { None } from "./common-facts.js";

export interface WorkbookFacts {
  "workbook-damaged": None;
  "workbook-too-large": None;
}
