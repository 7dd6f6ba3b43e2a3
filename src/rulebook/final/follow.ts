// A converted book, followed to its end: what each CRA that was opened pays by the time that it settles.

import type { Plan } from "../../conversion/plan.js";
import { byMonth } from "../../conversion/totals.js";
import type { Future } from "../../market/contracts.js";
import type { Sides } from "../../market/positions.js";
import { multiplierOf } from "../../market/terms.js";
import { Amount } from "../../shared/amount.js";
import type { Decimal } from "../../shared/money.js";

interface FollowedMonth extends Sides {
  readonly contract: Future;
  readonly openingPrice: Decimal;
  /** Both are undefined while the month is still open. */
  readonly finalPrice: Decimal | undefined;
  readonly amount: Amount | undefined;
}

export interface FollowedMember {
  readonly member: string;
  readonly months: readonly FollowedMonth[];
  /** Of the months that have ended. Positive when the member pays. */
  readonly amount: Amount;
}

/** (opening price − final price) × multiplier × q. */
export function followToTheEnd(plan: Plan, finalPrices: ReadonlyMap<string, Decimal>): FollowedMember[] {
  const followed: FollowedMember[] = [];
  for (const own of plan.members) {
    const opened = [...byMonth(plan.months, [own])].filter(([, { long, short }]) => long + short > 0);
    const months = opened.map(([{ cra, craPrice }, { long, short }]): FollowedMonth => {
      const finalPrice = finalPrices.get(cra.name);
      const dollars =
        finalPrice &&
        craPrice
          .minus(finalPrice)
          .times(multiplierOf(plan.terms))
          .times(long - short);
      return {
        contract: cra,
        long,
        short,
        openingPrice: craPrice,
        finalPrice,
        amount: dollars && Amount.of(dollars).toCents(),
      };
    });
    followed.push({ member: own.member, months, amount: Amount.sum(months.flatMap(({ amount }) => amount ?? [])) });
  }
  return followed;
}
