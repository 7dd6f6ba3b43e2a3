// What the command contract takes and prints. It is loaded only for that command.

import { replyTo, type Session } from "../../cli/shell/command.js";
import { optionalInput, readingOptions } from "../../cli/shell/inputs.js";
import { aligned, cautionLines, indented, paragraphs, receiptLines } from "../../cli/shell/terminal.js";
import { cautions } from "../../conversion/outputs/run-tables.js";
import { contractSheetsJson } from "../json.js";
import type { RulebookArguments } from "../options.js";
import type { ContractSheets } from "../results.js";
import { sheetLines } from "../tables.js";
import { type RulebookWording, withRulebook } from "../words.js";
import { showContracts } from "./show-contracts.js";

export async function runContract(args: RulebookArguments, { host, words }: Session) {
  const options = {
    ...readingOptions(args, [args.announcements]),
    contracts: args.subjects,
    on: args.on,
    announcements: optionalInput(args.announcements),
  };
  return replyTo(await showContracts(options, host), {
    text: (found) => sheetsText(found, withRulebook(words)),
    json: contractSheetsJson,
  });
}

function sheetsText({ day, sheets, terms, receipts }: ContractSheets, words: RulebookWording): string {
  const { rulebook: say, colon } = words;
  return paragraphs(
    [say.asOf(day), cautionLines(cautions(undefined, terms, terms.conversionDate, words))],
    ...sheets.map((sheet) => [
      sheet.series.name + colon + say.products[sheet.series.product] + (sheet.hasExpired ? `. ${say.hasExpired}` : ""),
      indented(aligned(sheetLines(sheet, terms, words))),
    ]),
    receipts.length > 0 && receiptLines(receipts, words),
    say.inferred,
  );
}
