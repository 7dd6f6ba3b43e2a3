// The prices that a system would have used under each known mistake, and the amounts that follow from them.

import type { Plan } from "../../conversion/plan.js";
import type { PricedMonth } from "../../conversion/results.js";
import { fallbackPrice } from "../../conversion/steps/1-2-spread-and-truncate.js";
import { markOfOne } from "../../conversion/steps/3-mark-to-market.js";
import { cashOfOne } from "../../conversion/steps/6-adjust-cash.js";
import { signed } from "../../market/positions.js";
import { spreadOf, type Terms } from "../../market/terms.js";
import type { Amount } from "../../shared/amount.js";
import { keysOf } from "../../shared/collections.js";
import { memoize } from "../../shared/memo.js";
import { type Decimal, roundHalfAway, truncate } from "../../shared/money.js";
import type { Cause } from "../model/breaks.js";
import type { ExpectedEntry } from "../model/expected.js";

/** A price that the mistake does not change is left unset. */
interface Mispricing {
  readonly craPrice?: Decimal;
  readonly exactPrice?: Decimal;
  readonly baxPrice?: Decimal;
}

const fromCra = (craPrice: Decimal, { terms }: Plan): Mispricing => ({
  craPrice,
  ...fallbackPrice(craPrice, terms),
});

const MISPRICINGS = {
  "untruncated-price": ({ exactPrice }) => [{ baxPrice: exactPrice }],
  "three-decimals": ({ exactPrice, craPrice }) => [
    { baxPrice: truncate(exactPrice, 3), craPrice: truncate(craPrice, 3) },
    { baxPrice: roundHalfAway(exactPrice, 3), craPrice: roundHalfAway(craPrice, 3) },
  ],
  "spread-added": ({ craPrice }, { terms }) => {
    const exactPrice = craPrice.plus(spreadOf(terms));
    return [{ exactPrice, baxPrice: truncate(exactPrice, terms.priceDecimals) }, { baxPrice: exactPrice }];
  },
  "spread-omitted": ({ craPrice, baxPrice, exactPrice }) => [
    { baxPrice: craPrice },
    { craPrice: baxPrice },
    { craPrice: exactPrice },
  ],
  "wrong-month": (_month, plan) =>
    plan.prices.quotes
      .filter(({ contract, date }) => contract.kind === "CRA" && date === plan.prices.date)
      .map(({ price }) => fromCra(price, plan)),
  "other-day-price": ({ bax, cra, previousPrice }, plan) => [
    ...(previousPrice ? [{ baxPrice: previousPrice }] : []),
    ...plan.prices.quotes
      .filter(({ contract, date }) => (contract === bax || contract === cra) && date !== plan.prices.date)
      .map(({ contract, price }) => (contract === cra ? fromCra(price, plan) : { baxPrice: price })),
  ],
} satisfies Partial<Record<Cause, (month: PricedMonth, plan: Plan) => Mispricing[]>>;

export const PRICE_CAUSES = keysOf(MISPRICINGS);
type PriceCause = (typeof PRICE_CAUSES)[number];

// A file that is wrong on every row repeats a few mistakes, so the prices under each are worked out once.
export const mispricingsOf = memoize((cause: PriceCause, month: PricedMonth, plan: Plan): Mispricing[] =>
  MISPRICINGS[cause](month, plan),
);

/** The exact amount of one long contract, by the pipeline's own formulas. It is a mark if there is a previous price. */
function ofOneContract(
  { exactPrice, baxPrice }: Mispricing,
  month: PricedMonth,
  previousPrice: Decimal | undefined,
  terms: Terms,
): Amount[] {
  if (!baxPrice) return [];
  if (previousPrice) return [markOfOne(terms, baxPrice, previousPrice)];
  return [month.exactPrice, ...(exactPrice ? [exactPrice] : [])].map((exact) => cashOfOne(terms, exact, baxPrice));
}

const mistakenOfOne = memoize((plan: Plan, month: PricedMonth, previousPrice: Decimal | undefined, cause: PriceCause) =>
  mispricingsOf(cause, month, plan).flatMap((prices) => ofOneContract(prices, month, previousPrice, plan.terms)),
);

const forLot = (ofOne: readonly Amount[], { side = "LONG", quantity = 0 }: ExpectedEntry): Amount[] =>
  ofOne.map((amount) => amount.times(signed(side, quantity)).toCents());

/** What a lot's amount would have been, under each way of making the mistake. */
export const mistakenAmountsOf = (lot: ExpectedEntry, cause: PriceCause, plan: Plan): Amount[] =>
  lot.month ? forLot(mistakenOfOne(plan, lot.month, lot.previousPrice, cause), lot) : [];

/** What it is under no mistake. */
export const rightAmountOf = (lot: ExpectedEntry, terms: Terms): Amount | undefined =>
  lot.month && forLot(ofOneContract({ baxPrice: lot.month.baxPrice }, lot.month, lot.previousPrice, terms), lot)[0];
