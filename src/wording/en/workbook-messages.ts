import { LIMITS } from "../../domain/limits.js";
import type { WorkbookFacts } from "../../domain/problems/workbook-facts.js";
import { ENGLISH_FORMATS } from "../common/formats.js";
import type { Messages } from "../common/messages.js";

const { count } = ENGLISH_FORMATS;

const MIB = LIMITS.fileBytes / 2 ** 20;

export const workbookMessages: Messages<WorkbookFacts> = {
  "workbook-damaged": () => "The workbook is damaged or cut short. Save it again, or export it as CSV.",
  "workbook-too-large": () =>
    `Unpacked, the workbook is over the limit of ${MIB} MiB, ${count(LIMITS.workbookCells)} cells or ${count(LIMITS.workbookStrings)} strings. Export the sheet as CSV.`,
};
