// What the command contract takes and prints. It is loaded only for that command.

import { showContracts } from "../../app/contract.js";
import { contractSheetsJson } from "../../report/json/rulebook.js";
import type { ContractSheets } from "../../report/rulebook.js";
import { sheetLines } from "../../report/rulebook-tables.js";
import { cautions } from "../../report/run-tables.js";
import type { RulebookWording } from "../../wording/rulebook.js";
import { withRulebook } from "../../wording/rulebook.js";
import type { Reply, Session } from "../shell/command.js";
import { replyTo } from "../shell/command.js";
import { optionalInput, readingOptions } from "../shell/inputs.js";
import type { Arguments } from "../shell/options.js";
import { aligned, cautionLines, indented, paragraphs, receiptLines } from "../shell/terminal.js";

export async function runContract(args: Arguments, { host, words }: Session): Promise<Reply> {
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
