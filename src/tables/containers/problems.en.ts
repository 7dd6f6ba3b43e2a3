import { LIMITS } from "../../shared/limits.js";
import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { WorkbookFacts } from "./problems.js";

const { count, quoted } = ENGLISH_FORMATS;

const MIB = LIMITS.fileBytes / 2 ** 20;

export const workbookMessages: Messages<WorkbookFacts> = {
  "workbook-damaged": () => "The workbook is damaged or cut short. Save it again, or export it as CSV.",
  "workbook-too-large": () =>
    `Unpacked, the workbook is over the limit of ${MIB} MiB, ${count(LIMITS.workbookCells)} cells or ${count(LIMITS.workbookStrings)} strings. Export the sheet as CSV.`,
  "workbook-format-limit": () =>
    `An .xls, .xlsb, .ods, XML or HTML file is read up to ${LIMITS.otherWorkbookBytes / 2 ** 20} MiB unpacked and ${count(LIMITS.otherWorkbookCells)} cells, and this one is larger. Save it as CSV or .xlsx.`,
  "archive-damaged": () => "The archive is damaged or cut short. Ask for it again.",
  "archive-locked": () =>
    "The archive has a password, or is packed in an unusual way. Unzip it, and give what it holds.",
  "archive-several": ({ names }) =>
    `The archive holds several files: ${quoted(names)}. Unzip it, and give those that you need.`,
};
