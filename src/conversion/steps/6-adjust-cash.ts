import { signed } from "../../market/positions.js";
import { multiplierOf, type Terms } from "../../market/terms.js";
import { Amount } from "../../shared/amount.js";
import { memoize } from "../../shared/memo.js";
import type { Decimal } from "../../shared/money.js";
import type { Adjustment, Position } from "../results.js";

/** The exact adjustment of one long contract, worked out once for each month. */
export const cashOfOne = memoize((terms: Terms, exactPrice: Decimal, baxPrice: Decimal) =>
  Amount.of(exactPrice.minus(baxPrice).negated().times(multiplierOf(terms))),
);

/**
 * Step 6: −(exact price − BAX price) × multiplier × q, rounded once to the cent.
 * It pays back what truncating took off the price.
 */
export const cashAdjustment = (exactPrice: Decimal, baxPrice: Decimal, q: number, terms: Terms): Amount =>
  cashOfOne(terms, exactPrice, baxPrice).times(q).toCents();

export const adjustCash = (positions: readonly Position[], terms: Terms): Adjustment[] =>
  positions.map((position) => {
    const { month, side, quantity } = position;
    return { position, amount: cashAdjustment(month.exactPrice, month.baxPrice, signed(side, quantity), terms) };
  });
