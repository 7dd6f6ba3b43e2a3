// The trades that break one of the exchange's rules. They are only listed: cancelling them is for the exchange.

import { compareSeries, type Series } from "../../../market/series.js";
import { type Decimal, decimal } from "../../../shared/money.js";
import { PRODUCTS } from "../../contract/products.js";
import { MARKET_TRADES, type Tape, type TapeTrade, tickOnTape } from "./tape.js";

export type TradeRule = "off-tick" | "small-block" | "outside-no-cancel-range" | "unknown-marker";

export interface FlaggedTrade {
  readonly series: Series;
  readonly trade: TapeTrade;
  readonly rule: TradeRule;
  /** The tick, the smallest block, or the price of the trade before. */
  readonly against: Decimal | undefined;
}

/** CRA's range is not known, and is assumed to be that of BAX. */
const noCancelRangeOf = ({ product }: Series): Decimal | undefined =>
  PRODUCTS[product === "CRA" ? "BAX" : product].noCancelRange;

export function flagTrades(tape: Tape): FlaggedTrade[] {
  return [...tape.contracts]
    .sort(([a], [b]) => compareSeries(a, b))
    .flatMap(([series, { trades }]) => flaggedIn(series, trades, tickOnTape(series, tape)));
}

function flaggedIn(series: Series, trades: readonly TapeTrade[], tick: Decimal): FlaggedTrade[] {
  const { smallestBlock = 0 } = PRODUCTS[series.product];
  const range = noCancelRangeOf(series);
  const flagged: FlaggedTrade[] = [];
  let before: Decimal | undefined;
  for (const trade of trades) {
    const { price, quantity, type } = trade;
    const flag = (rule: TradeRule, against?: Decimal) => flagged.push({ series, trade, rule, against });
    if (type === "other") flag("unknown-marker");
    else if (!price.mod(tick).isZero()) flag("off-tick", tick);
    if (type === "block" && quantity < smallestBlock) flag("small-block", decimal(`${smallestBlock}`));
    // A trade arranged off the market is not held to the market's last price, and does not set it.
    if (!MARKET_TRADES.includes(type)) continue;
    if (range && before?.minus(price).abs().gt(range)) flag("outside-no-cancel-range", before);
    before = price;
  }
  return flagged;
}
