// What the command final-settlement takes and prints. It is loaded only for that command.

import { replyTo, type Session } from "../../cli/shell/command.js";
import { optionalInput, planOptions } from "../../cli/shell/inputs.js";
import { cautionLines, indented, paragraphs, receiptLines, tableLines } from "../../cli/shell/terminal.js";
import { cautions } from "../../conversion/outputs/run-tables.js";
import type { DrawnTable } from "../../shared/drawing/table.js";
import { finalSettlementJson } from "../json.js";
import type { RulebookArguments } from "../options.js";
import type { FinalSettlement } from "../results.js";
import { finalPricesTable, followedMembersTable, followedMonthsTable, openMonthsTable } from "../tables.js";
import { type RulebookWording, withRulebook } from "../words.js";
import { settleFinally } from "./settle-finally.js";

export async function runFinalSettlement(args: RulebookArguments, { host, words }: Session) {
  const options = {
    ...planOptions(args, [args.fixings, args.announcements]),
    contracts: args.subjects,
    fixings: optionalInput(args.fixings),
    announcements: optionalInput(args.announcements),
    cdor: args.cdor?.flat(),
  };
  return replyTo(await settleFinally(options, host), {
    text: (found) => settlementText(found, withRulebook(words)),
    json: finalSettlementJson,
  });
}

function settlementText({ prices, book, terms, receipts }: FinalSettlement, words: RulebookWording): string {
  const { rulebook: say, run } = words;
  const lines = (table: DrawnTable): string[] => indented(tableLines(table, words));
  return paragraphs(
    cautionLines(cautions(undefined, terms, book?.priceDate ?? terms.conversionDate, words, book?.isEstimated)),
    [say.finalPrices, lines(finalPricesTable(prices, words))],
    book && book.open.length > 0 && [say.stillOpen(book.lastFixingDate), lines(openMonthsTable(book, words))],
    book && [say.byMonth, lines(followedMonthsTable(book, words)), indented(say.formula(terms.multiplier))],
    book && [say.byMember, lines(followedMembersTable(book, words)), indented(run.signs)],
    receipts.length > 0 && receiptLines(receipts, words),
  );
}
