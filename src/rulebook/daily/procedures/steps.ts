// The ways in which a procedure can find a price. Each gives undefined to pass on to the next step.

import { groupBy, required } from "../../../shared/collections.js";
import { type Decimal, HUNDRED, roundHalfAway, ZERO } from "../../../shared/money.js";
import {
  averageOf,
  bestOrders,
  type ClosingMarket,
  contractsIn,
  nearerOrder,
  type OrderRule,
  pointsIn,
  type StandingOrder,
  type TradeWindow,
  tradesIn,
} from "./closing-market.js";
import type { TapeTrade } from "./tape.js";

export interface Found {
  readonly price: Decimal;
  readonly trades: readonly TapeTrade[];
  /** The order that gave the price, or the part of one that made up the quantity. */
  readonly order?: StandingOrder;
}

/** Why a price is left to the market's officials, or cannot be estimated. */
export type NoPrice =
  | "no-step"
  | "equally-near"
  | "crossed-market"
  | "no-previous-price"
  | "no-procedure"
  | "no-valuation"
  | "strategy-unknown";

export type Finder = (market: ClosingMarket) => Found | NoPrice | undefined;

export const average =
  (window: TradeWindow, atLeast: number): Finder =>
  (market) => {
    const trades = tradesIn(market, window);
    return contractsIn(trades) >= atLeast ? { price: averageOf(trades, market.tick), trades } : undefined;
  };

/**
 * The legs of a strategy count only if that one strategy traded `atLeast` contracts. A leg whose strategy is not named
 * may belong to any, so it leaves a price only where no way of grouping the legs would change it.
 */
export const averageOfStrategies =
  (window: TradeWindow, atLeast: number): Finder =>
  (market) => {
    const legs = tradesIn(market, window);
    const strategies = groupBy(legs, (leg) => leg.strategy ?? leg);
    const sizes = new Map([...strategies].map(([strategy, its]) => [strategy, contractsIn(its)]));
    const sizeOf = (leg: TapeTrade): number => required(sizes.get(leg.strategy ?? leg), "strategy");
    const unnamed = contractsIn(legs.filter(({ strategy }) => !strategy));
    const mayCount = legs.filter((leg) => !leg.strategy || sizeOf(leg) + unnamed >= atLeast);
    if (contractsIn(mayCount) < atLeast) return undefined;

    const trades = legs.filter((leg) => sizeOf(leg) >= atLeast);
    const [first] = trades;
    const isCertain =
      first && (trades.length === mayCount.length || mayCount.every(({ price }) => price.eq(first.price)));
    return isCertain ? { price: averageOf(trades, market.tick), trades } : "strategy-unknown";
  };

/**
 * If the trades total fewer than `needed` contracts, an order makes up the rest: of the bid and the ask that are large
 * enough, the one nearer to the trades' average.
 */
export const averageWithOrder =
  (window: TradeWindow, needed: number, rule: Omit<OrderRule, "atLeast">): Finder =>
  (market) => {
    const trades = tradesIn(market, window);
    const traded = contractsIn(trades);
    const orders = bestOrders(market, { ...rule, atLeast: needed - traded });
    if (traded === 0 || orders.length === 0) return undefined;
    const nearer = nearerOrder(orders, (price) => price.times(traded).minus(pointsIn(trades)));
    if (!nearer) return "equally-near";
    const order = { ...nearer, quantity: needed - traded };
    return { price: averageOf([...trades, order], market.tick), trades, order };
  };

export const orderNearerPrevious =
  (rule: OrderRule): Finder =>
  (market) => {
    const orders = bestOrders(market, rule);
    if (orders.length === 0) return undefined;
    if (orders.length > 1 && !market.previous) return "no-previous-price";
    const order = nearerOrder(orders, (price) => price.minus(required(market.previous, "previous price")));
    return order ? { price: order.price, trades: [], order } : "equally-near";
  };

/** Keeps yesterday's difference from the month before, by moving the price as far as that month moved. */
export const previousDifference: Finder = ({ previous, moveOfMonthBefore }) =>
  previous && moveOfMonthBefore && { price: previous.plus(moveOfMonthBefore), trades: [] };

/** 100 + A + B − C. At expiry nothing is left to value, so A is zero. On the day before, the last payment is still in A. */
export const swapValue: Finder = ({ valuation, hasExpired }) => {
  const { presentValue: stated, pastPayments, alignmentInterest } = valuation ?? {};
  const presentValue = hasExpired ? ZERO : stated;
  if (!presentValue || !pastPayments || !alignmentInterest) return "no-valuation";
  return {
    price: roundHalfAway(HUNDRED.plus(presentValue).plus(pastPayments).minus(alignmentInterest), 3),
    trades: [],
  };
};
