import { signed } from "../../market/positions.js";
import { multiplierOf, type Terms } from "../../market/terms.js";
import { memoize } from "../../shared/memo.js";
import { type Decimal, toCents } from "../../shared/money.js";
import type { Adjustment, Position, PricedMonth } from "../results.js";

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
