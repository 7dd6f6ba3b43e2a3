// What the command daily-settlement takes and prints. It is loaded only for that command.

import { replyTo, type Session } from "../../cli/shell/command.js";
import { readingOptions } from "../../cli/shell/inputs.js";
import { cautionLines, indented, paragraphs, receiptLines, tableLines } from "../../cli/shell/terminal.js";
import { cautions } from "../../conversion/outputs/run-tables.js";
import { fileInput } from "../../node/inputs.js";
import { saveNewFile } from "../../node/new-file.js";
import type { DrawnTable } from "../../shared/drawing/table.js";
import { timeText } from "../../shared/times.js";
import type { RulebookArguments } from "../options.js";
import type { DailySettlement } from "./daily-settlement.js";
import { estimatesCsv } from "./estimates-csv.js";
import { dailySettlementJson } from "./json.js";
import { settleDaily } from "./settle-daily.js";
import {
  baxPricesTable,
  dailyVerdict,
  estimatesTable,
  flaggedTable,
  orderSentences,
  stepText,
  tradesTable,
} from "./tables.js";
import { type DailyWording, withDaily } from "./words.js";

const TRADES_SHOWN = 20;
const FLAGGED_SHOWN = 100;

export async function runDailySettlement(args: RulebookArguments, { host, words }: Session) {
  const { tape = [], prices = [], close, front, strict, out } = args;
  const options = {
    ...readingOptions(args, [...tape, ...prices]),
    tape: tape.map(fileInput),
    prices: prices.map(fileInput),
    priceDate: args["price-date"],
    close,
    fronts: front,
    strict,
  };
  const outcome = await settleDaily(options, host);
  const csv = outcome.result && estimatesCsv(outcome.result);
  const saved = out && csv && (await outcome.problems.attempt(out, async () => saveNewFile(out, csv)));
  const inWords = withDaily(words);
  const delivery = [saved && inWords.daily.written(saved), out && !csv && inWords.daily.nothingToWrite];
  return replyTo(outcome, {
    text: (found) => dailyText(found, delivery.filter(Boolean).join(""), inWords),
    json: (found) => dailySettlementJson(found, saved),
  });
}

function dailyText(found: DailySettlement, delivery: string, words: DailyWording): string {
  const { daily: say, colon } = words;
  const { date, close, prices, flagged, terms, receipts } = found;
  const lines = (table: DrawnTable): string[] => indented(tableLines(table, words));
  const firstOf = <Row>(rows: readonly Row[], most: number, tableOf: (rows: Row[]) => DrawnTable): string[] => [
    ...lines(tableOf(rows.slice(0, most))),
    ...indented(rows.length > most && say.more(rows.length - most)),
  ];
  const evidence = prices.flatMap((price) => {
    const { series, estimate } = price;
    if (!estimate) return [];
    return indented(
      series.name + colon + stepText(price, words),
      estimate.trades.length > 0 &&
        firstOf(estimate.trades, TRADES_SHOWN, (trades) => tradesTable(series, trades, words)),
      indented(orderSentences(price, words)),
    );
  });
  return paragraphs(
    [
      say.title(date, timeText(close)),
      say.caution,
      cautionLines(cautions(undefined, terms, terms.conversionDate, words)),
    ],
    dailyVerdict(found, words),
    [lines(estimatesTable(found, words)), indented(prices.some(({ isSetByCra }) => isSetByCra) && say.setByCra)],
    prices.some(({ bax }) => bax) && [say.baxPrices, lines(baxPricesTable(found, words))],
    evidence.length > 0 && [say.evidence, evidence],
    [
      say.flagged,
      firstOf(flagged, FLAGGED_SHOWN, (rows) => flaggedTable(rows, words)),
      indented(flagged.length > 0 && say.stillCount),
    ],
    receiptLines(receipts, words),
    delivery,
  );
}
