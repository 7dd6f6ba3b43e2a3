import { memoize } from "../domain/memo.js";
import { type Decimal, toCents } from "../domain/money.js";
import { signed } from "../domain/positions.js";
import { multiplierOf, type Terms } from "../domain/terms.js";
import type { Adjustment, Position, PricedMonth } from "./results.js";

/** Step 6: −(exact price − BAX price) × multiplier × q. It pays back what truncating took off the price. */
export const cashAdjustment = (exactPrice: Decimal, baxPrice: Decimal, q: number, terms: Terms): Decimal =>
  toCents(exactPrice.minus(baxPrice).negated().times(multiplierOf(terms)).times(q));

/** Decimal arithmetic is slow, and a large book repeats few quantities. */
const amountOf = memoize((terms: Terms, month: PricedMonth, q: number) =>
  cashAdjustment(month.exactPrice, month.baxPrice, q, terms),
);

export const adjustCash = (positions: readonly Position[], terms: Terms): Adjustment[] =>
  positions.map((position) => ({
    position,
    amount: amountOf(terms, position.month, signed(position.side, position.quantity)),
  }));
