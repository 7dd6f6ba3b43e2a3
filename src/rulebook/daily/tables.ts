// The tables and sentences of a day's estimated prices.

import type { Series } from "../../market/series.js";
import { required } from "../../shared/collections.js";
import { type ColumnOf, type DrawnTable, figure, id, table, text } from "../../shared/drawing/table.js";
import type { Decimal } from "../../shared/money.js";
import { timeText } from "../../shared/times.js";
import { type DailySettlement, quotedText } from "./daily-settlement.js";
import type { StandingOrder } from "./procedures/closing-market.js";
import type { TapeTrade } from "./procedures/tape.js";
import type { FlaggedTrade } from "./procedures/trade-rules.js";
import { agrees, type ComparedPrice, comparisonsIn, type PriceComparison } from "./published-prices.js";
import type { DailyWording } from "./words.js";

const shown = (series: Series, price: Decimal | undefined, { format }: DailyWording): string =>
  price ? format.number(quotedText(series, price)) : "";

export function dailyVerdict({ prices }: DailySettlement, { daily: say }: DailyWording): string[] {
  const published = comparisonsIn(prices).filter((comparison) => comparison.published);
  const countOf = (outcome: boolean | undefined): number => published.filter((each) => agrees(each) === outcome).length;
  return [
    say.tally(prices.filter(({ estimate }) => estimate).length, prices.length),
    published.length > 0 ? say.compared(countOf(true), countOf(false), countOf(undefined)) : say.nothingPublished,
  ];
}

function comparisonColumns(
  of: (row: ComparedPrice) => PriceComparison,
  words: DailyWording,
): ColumnOf<ComparedPrice>[] {
  const { daily: say, label } = words;
  return [
    text(label.contract, (row) => of(row).contract),
    figure(say.label.estimate, (row) => shown(row.series, of(row).price, words) || say.noEstimate),
    figure(say.label.published, (row) => shown(row.series, of(row).published, words)),
    text("", (row) => (agrees(of(row)) === false ? say.differs : "")),
  ];
}

export function stepText({ isFront, estimate, noPrice }: ComparedPrice, { daily: say }: DailyWording): string {
  const step = estimate ? say.steps[estimate.step] : say.noPrice[required(noPrice, "reason")];
  return [step, estimate?.replaced && `, ${say.replaced}`, isFront && ` (${say.front})`].filter(Boolean).join("");
}

export const estimatesTable = ({ prices }: DailySettlement, words: DailyWording): DrawnTable =>
  table(prices, [
    ...comparisonColumns(({ own }) => own, words),
    text(words.daily.label.step, (row) => stepText(row, words)),
  ]);

export const baxPricesTable = ({ prices }: DailySettlement, words: DailyWording): DrawnTable =>
  table(
    prices.filter(({ bax }) => bax),
    [
      ...comparisonColumns(({ bax }) => required(bax, "BAX"), words),
      text(words.daily.label.from, ({ series }) => series.name),
    ],
  );

type TradeRow = Pick<FlaggedTrade, "series" | "trade">;

function tradeColumns<Row extends TradeRow>(words: DailyWording): ColumnOf<Row>[] {
  const { daily: say, label, format } = words;
  return [
    text(say.label.time, ({ trade }) => timeText(trade.time)),
    figure(label.price, ({ series, trade }) => shown(series, trade.price, words)),
    figure(label.quantity, ({ trade }) => format.count(trade.quantity)),
    text(say.label.type, ({ trade }) => say.types[trade.type]),
    id(label.tradeId, ({ trade }) => trade.id),
  ];
}

export const tradesTable = (series: Series, trades: readonly TapeTrade[], words: DailyWording): DrawnTable =>
  table(
    trades.map((trade) => ({ series, trade })),
    tradeColumns(words),
  );

export const flaggedTable = (flagged: readonly FlaggedTrade[], words: DailyWording): DrawnTable =>
  table(flagged, [
    text(words.label.contract, ({ series }) => series.name),
    ...tradeColumns<FlaggedTrade>(words),
    text(words.daily.label.rule, ({ rule, against }) =>
      words.daily.rules[rule](words.format.number(against?.toFixed() ?? "")),
    ),
  ]);

/** What an estimate rests on, apart from its trades. */
export function orderSentences({ series, estimate, previous }: ComparedPrice, words: DailyWording): string[] {
  const { daily: say } = words;
  const { order, replaced, trades = [] } = estimate ?? {};
  const described = ({ side, type, price, quantity }: StandingOrder): string =>
    say.order(side, say.types[type], shown(series, price, words), quantity);
  return [
    order && say.uses(described(order)),
    trades.length === 0 && previous && say.previousWas(shown(series, previous, words)),
    replaced && say.replacedBy(shown(series, replaced.price, words), described(replaced.by)),
  ].filter((sentence) => typeof sentence === "string");
}
