import type { Future } from "../../market/contracts.js";
import { type Book, NO_LOTS } from "../../market/positions.js";
import type { Prices } from "../../market/prices.js";
import type { Terms } from "../../market/terms.js";
import { required } from "../../shared/collections.js";
import { planConversion } from "../pipeline.js";
import { resultsOf } from "../plan.js";
import type { Adjustment, Expiry, Mark, Trade } from "../results.js";

/** One position, through the eight steps. */
export interface Steps {
  readonly mark: Mark | undefined;
  readonly liquidation: Trade;
  readonly opening: Trade;
  readonly adjustment: Adjustment;
  readonly expiry: Expiry;
}

/** `quantity` is negative for a short. */
export const bookOfOne = (contract: Future, quantity: number): Book => [
  {
    account: { member: "", id: "", netting: "gross" },
    contract,
    long: Math.max(quantity, 0),
    short: Math.max(-quantity, 0),
    pricedLots: NO_LOTS,
  },
];

/** A book of one position goes through the same pipeline as the whole market. */
export function stepsFor(book: Book, prices: Prices, terms: Terms): Steps {
  const plan = planConversion({ book, prices, terms, fee: undefined, isWholeMarket: false });
  const results = resultsOf(required(plan.members[0], "member"), plan);
  return {
    mark: results.marks[0],
    liquidation: required(results.liquidations[0], "liquidation"),
    opening: required(results.openings[0], "opening"),
    adjustment: required(results.adjustments[0], "adjustment"),
    expiry: required(
      plan.expiries.find(({ month }) => month.bax === book[0]?.contract),
      "expiry",
    ),
  };
}
