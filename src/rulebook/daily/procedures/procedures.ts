// The exchange's daily settlement procedures of 2012, as tables. The first step that finds a price gives it.
//
// Where the exchange's documents are silent, we assume what docs/rulebook/daily-settlement.md lists, and also that:
// - each window includes its first and last instant;
// - a date beside an evening's time is that of the calendar, unless the time has a date of its own;
// - a bid or an ask that stands alone is the nearer one;
// - an order has stood for as long as its price has not changed, and its size is the least that it showed in that time;
// - to make up 25 contracts, one order must cover all that is lacking, and of two the one nearer the average is taken;
// - the month before is the nearest earlier one on the tape or in the prices;
// - blocks, EFPs and EFRs are not held to the no-cancel range, and are never the previous trade;
// - a swap future's A, B and C are in price points, A is zero on its expiry date, and before then a blank A gives no price.

import type { ProductName } from "../../../market/series.js";
import type { Decimal } from "../../../shared/money.js";
import { SECOND } from "../../../shared/times.js";
import { bestOrders, type ClosingMarket, type OrderRule, type StandingOrder } from "./closing-market.js";
import {
  average,
  averageOfStrategies,
  averageWithOrder,
  type Finder,
  type Found,
  type NoPrice,
  orderNearerPrevious,
  previousDifference,
  swapValue,
} from "./steps.js";
import { LEGS, LONGEST_STANDING, MARKET_TRADES, OUTRIGHTS } from "./tape.js";

export type StepName =
  | "last-3-minutes"
  | "last-30-minutes"
  | "trades-and-order"
  | "strategy-legs"
  | "nearer-order"
  | "previous-difference"
  | "swap-valuation";

interface Step {
  readonly name: StepName;
  readonly find: Finder;
  /** Such a bid above the price found, or such an ask below it, replaces it. */
  readonly unlessBeatenBy?: OrderRule;
}

type Procedure = readonly Step[];

const REGULAR_ORDER: OrderRule = { types: ["regular"], stoodFor: 0, atLeast: 0 };
const ANY_ORDER: OrderRule = { types: ["regular", "implied"], stoodFor: 0, atLeast: 0 };
const FIRM_ORDER: OrderRule = { ...ANY_ORDER, stoodFor: 15 * SECOND, atLeast: 25 };
const LASTING_ORDER: OrderRule = { ...FIRM_ORDER, stoodFor: LONGEST_STANDING };

/** For the front month of BAX and CRA. */
export const FRONT_MONTH: Procedure = [
  { name: "last-3-minutes", find: average({ minutes: 3, types: OUTRIGHTS }, 50), unlessBeatenBy: REGULAR_ORDER },
  { name: "last-30-minutes", find: average({ minutes: 30, types: OUTRIGHTS }, 50), unlessBeatenBy: REGULAR_ORDER },
  { name: "nearer-order", find: orderNearerPrevious(REGULAR_ORDER), unlessBeatenBy: REGULAR_ORDER },
];

const OTHER_MONTH: Procedure = [
  { name: "last-3-minutes", find: average({ minutes: 3, types: MARKET_TRADES }, 1) },
  { name: "nearer-order", find: orderNearerPrevious(ANY_ORDER) },
];

const OVERNIGHT: Procedure = [
  { name: "last-3-minutes", find: average({ minutes: 3, types: OUTRIGHTS }, 25), unlessBeatenBy: FIRM_ORDER },
  {
    name: "trades-and-order",
    find: averageWithOrder({ minutes: 3, types: OUTRIGHTS }, 25, FIRM_ORDER),
    unlessBeatenBy: FIRM_ORDER,
  },
  { name: "strategy-legs", find: averageOfStrategies({ minutes: 5, types: LEGS }, 25), unlessBeatenBy: LASTING_ORDER },
  { name: "previous-difference", find: previousDifference },
];

/** For every month but a front month. */
export const PROCEDURES: Record<ProductName, Procedure> = {
  BAX: OTHER_MONTH,
  CRA: OTHER_MONTH,
  COA: [],
  OIS: OVERNIGHT,
  ONX: OVERNIGHT,
  swap: [{ name: "swap-valuation", find: swapValue }],
};

export interface Estimate extends Found {
  readonly step: StepName;
  /** The order that replaced the step's own price, and what that price was. */
  readonly replaced?: { readonly by: StandingOrder; readonly price: Decimal };
}

export function followProcedure(procedure: Procedure, market: ClosingMarket): Estimate | NoPrice {
  for (const { name, find, unlessBeatenBy } of procedure) {
    const found = find(market);
    if (found === undefined) continue;
    if (typeof found === "string") return found;
    const beats = ({ side, price }: StandingOrder): boolean =>
      side === "bid" ? price.gt(found.price) : price.lt(found.price);
    const [by, another] = unlessBeatenBy ? bestOrders(market, unlessBeatenBy).filter(beats) : [];
    if (another) return "crossed-market";
    return { ...found, step: name, ...(by && { price: by.price, replaced: { by, price: found.price } }) };
  }
  return procedure.length === 0 ? "no-procedure" : "no-step";
}
