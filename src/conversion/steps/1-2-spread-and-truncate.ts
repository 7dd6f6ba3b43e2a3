import type { Contract } from "../../market/contracts.js";
import type { Prices } from "../../market/prices.js";
import { pairings, spreadOf, type Terms } from "../../market/terms.js";
import { required } from "../../shared/collections.js";
import { type Decimal, truncate } from "../../shared/money.js";
import type { PricedMonth } from "../results.js";

/**
 * Step 1 gives BAX prices four decimals, which is `priceDecimals` in the terms.
 * Step 2 takes the spread off the CRA price and truncates the fifth: 96.575 − 0.32138 = 96.25362, which is 96.2536.
 */
export function fallbackPrice(craPrice: Decimal, terms: Terms): { exactPrice: Decimal; baxPrice: Decimal } {
  const exactPrice = craPrice.minus(spreadOf(terms));
  return { exactPrice, baxPrice: truncate(exactPrice, terms.priceDecimals) };
}

/** Every converting month whose CRA has a price, held or not. */
export function priceMonths(prices: Prices, terms: Terms): PricedMonth[] {
  return pairings(terms).flatMap((pairing) => {
    const craPrice = prices.settlements.get(pairing.cra);
    if (!craPrice) return [];
    const previousPrice = prices.previous.get(pairing.bax);
    const publishedPrice = prices.date === terms.conversionDate ? prices.settlements.get(pairing.bax) : undefined;
    return { ...pairing, craPrice, ...fallbackPrice(craPrice, terms), previousPrice, publishedPrice };
  });
}

export type PricedMonthOf = (contract: Contract) => PricedMonth;

/** Finds the month of a converting BAX, or of the CRA that replaces it. */
export const monthOf = (contract: Contract, months: readonly PricedMonth[]): PricedMonth | undefined =>
  months.find(({ bax, cra }) => bax === contract || cra === contract);

export const pricedMonthFinder =
  (months: readonly PricedMonth[]): PricedMonthOf =>
  (contract) =>
    required(monthOf(contract, months), "price for a converting month");
