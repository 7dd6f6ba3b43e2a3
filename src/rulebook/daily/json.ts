// What `daily-settlement` prints under `--json`.

import type { Series } from "../../market/series.js";
import { changedTerms } from "../../market/terms.js";
import type { Decimal } from "../../shared/money.js";
import { timeText } from "../../shared/times.js";
import { receiptsJson } from "../../tables/receipts/json.js";
import { type DailySettlement, quotedText } from "./daily-settlement.js";
import type { StandingOrder } from "./procedures/closing-market.js";
import type { TapeTrade } from "./procedures/tape.js";
import { agrees, type ComparedPrice } from "./published-prices.js";

const tradeJson = (series: Series, { time, price, quantity, type, id, file, line }: TapeTrade) => ({
  time: timeText(time),
  price: quotedText(series, price),
  quantity,
  type,
  tradeId: id || null,
  file,
  line,
});

const orderJson = (series: Series, { side, type, price, quantity }: StandingOrder) => ({
  side,
  type,
  price: quotedText(series, price),
  quantity,
});

function priceJson({ series, isFront, estimate, noPrice, previous, own, bax, isSetByCra }: ComparedPrice) {
  const text = (price: Decimal | undefined): string | null => (price ? quotedText(series, price) : null);
  return {
    contract: series.name,
    price: text(own.price),
    step: estimate?.step ?? null,
    noPrice: noPrice ?? null,
    isFront,
    previousPrice: text(previous),
    publishedPrice: text(own.published),
    agrees: agrees(own) ?? null,
    bax: bax?.contract ?? null,
    baxPrice: text(bax?.price),
    publishedBaxPrice: text(bax?.published),
    isSetByCra,
    trades: estimate?.trades.map((trade) => tradeJson(series, trade)) ?? [],
    order: estimate?.order ? orderJson(series, estimate.order) : null,
    replacedPrice: text(estimate?.replaced?.price),
    replacedBy: estimate?.replaced ? orderJson(series, estimate.replaced.by) : null,
  };
}

export const dailySettlementJson = (
  { date, close, prices, flagged, terms, receipts }: DailySettlement,
  out: string | undefined,
) => ({
  date: date ?? null,
  close: timeText(close),
  out: out ?? null,
  changedTerms: changedTerms(terms),
  prices: prices.map(priceJson),
  flaggedTrades: flagged.map(({ series, trade, rule, against }) => ({
    contract: series.name,
    rule,
    against: against?.toFixed() ?? null,
    ...tradeJson(series, trade),
  })),
  reading: receiptsJson(receipts),
});
