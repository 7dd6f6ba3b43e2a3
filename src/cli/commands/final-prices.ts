// What the command final-settlement takes and prints. It is loaded only for that command.

import { settleFinally } from "../../app/final-settlement.js";
import { finalSettlementJson } from "../../report/json/rulebook.js";
import type { FinalSettlement } from "../../report/rulebook.js";
import {
  finalPricesTable,
  followedMembersTable,
  followedMonthsTable,
  openMonthsTable,
} from "../../report/rulebook-tables.js";
import { cautions } from "../../report/run-tables.js";
import type { Table } from "../../report/table.js";
import type { RulebookWording } from "../../wording/rulebook.js";
import { withRulebook } from "../../wording/rulebook.js";
import type { Reply, Session } from "../shell/command.js";
import { replyTo } from "../shell/command.js";
import { optionalInput, planOptions } from "../shell/inputs.js";
import type { Arguments } from "../shell/options.js";
import { cautionLines, indented, paragraphs, receiptLines, tableLines } from "../shell/terminal.js";

export async function runFinalSettlement(args: Arguments, { host, words }: Session): Promise<Reply> {
  const options = {
    ...planOptions(args),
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
  const lines = (table: Table): string[] => indented(tableLines(table, words));
  return paragraphs(
    cautionLines(cautions(undefined, terms, book?.priceDate ?? terms.conversionDate, words, book?.isEstimated)),
    [say.finalPrices, lines(finalPricesTable(prices, words))],
    book && book.open.length > 0 && [say.stillOpen(book.lastFixingDate), lines(openMonthsTable(book, words))],
    book && [say.byMonth, lines(followedMonthsTable(book, words)), indented(say.formula(terms.multiplier))],
    book && [say.byMember, lines(followedMembersTable(book, words)), indented(run.signs)],
    receipts.length > 0 && receiptLines(receipts, words),
  );
}
