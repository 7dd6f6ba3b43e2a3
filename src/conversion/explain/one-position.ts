import { NO_LOTS } from "../../market/positions.js";
import type { Pairing, Terms } from "../../market/terms.js";
import { required } from "../../shared/collections.js";
import type { Decimal } from "../../shared/money.js";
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

export interface OnePosition {
  readonly craPrice: Decimal;
  readonly previousPrice: Decimal | undefined;
  /** Negative for a short. */
  readonly quantity: number;
}

/** A book of one position goes through the same pipeline as the whole market. */
export function stepsFor(
  { bax, cra }: Pairing,
  { craPrice, previousPrice, quantity }: OnePosition,
  terms: Terms,
): Steps {
  const account = { member: "", id: "", netting: "gross" } as const;
  const book = [
    { account, contract: bax, long: Math.max(quantity, 0), short: Math.max(-quantity, 0), pricedLots: NO_LOTS },
  ];
  const prices = {
    date: terms.conversionDate,
    settlements: new Map([[cra, craPrice]]),
    previous: new Map(previousPrice ? [[bax, previousPrice]] : []),
    quotes: [],
  };
  const plan = planConversion({ book, prices, terms, fee: undefined, isWholeMarket: false });
  const results = resultsOf(required(plan.members[0], "member"), plan);
  return {
    mark: results.marks[0],
    liquidation: required(results.liquidations[0], "liquidation"),
    opening: required(results.openings[0], "opening"),
    adjustment: required(results.adjustments[0], "adjustment"),
    expiry: required(plan.expiries[0], "expiry"),
  };
}
