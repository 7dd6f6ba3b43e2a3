// Mistakes that leave a row in its place and change its price or amount.

import type { Plan } from "../../conversion/plan.js";
import type { PricedMonth } from "../../conversion/results.js";
import { Amount } from "../../shared/amount.js";
import { groupBy } from "../../shared/collections.js";
import { memoize } from "../../shared/memo.js";
import { type Decimal, decimal } from "../../shared/money.js";
import type { Break, Cause } from "../model/breaks.js";
import type { Evidence } from "../model/evidence.js";
import { keyOf, type Line } from "../model/lines.js";
import { type LotSums, lotSumsOf, type WhatIf } from "./lot-sums.js";
import { mispricingsOf, PRICE_CAUSES } from "./mispricings.js";

const SCALES = [10, 100, 1000];
/** Under ten cents, rounding hides too much to tell that a figure is our amount with its decimal point moved. */
const LEAST_ROUNDED = Amount.of(decimal("0.1"));

export interface KnownMistake {
  readonly causes: readonly Cause[];
  /** The CRA price less the BAX price that would give this figure. */
  readonly spread?: string | undefined;
}

/** The causes that reproduce a received price. */
export function explainPriceOf({ kind, contract }: Line, price: Decimal, evidence: Evidence): KnownMistake {
  const month = evidence.pricedMonthOf(contract);
  return month ? explainPrice(kind === "opening", month, price, evidence.plan) : { causes: [] };
}

/** The causes that reproduce a received amount. */
export function explainAmount(expected: WhatIf, figure: Amount, evidence: Evidence): KnownMistake {
  const month = evidence.pricedMonthOf(expected.contract);
  // Cash is zero both if the spread was omitted and if the price was not truncated. The liquidation's price tells which.
  const closedAt =
    expected.kind === "cash-adjustment" && figure.isZero() ? evidence.closedAt.get(keyOf(expected)) : undefined;
  const ofClosing = month && closedAt && explainPrice(false, month, closedAt, evidence.plan);
  if (ofClosing?.causes.includes("spread-omitted")) return { causes: ["spread-omitted"] };

  const sums = lotSumsOf(expected, evidence.plan);
  const causes: Cause[] = [
    ...(isSignReversed(expected, sums, figure) ? ["sign-reversed" as const] : []),
    ...PRICE_CAUSES.filter((_, cause) => sums.mistaken[cause]?.some((amount) => amount.eq(figure))),
    ...(expected.amount && isScaled(expected.amount, figure) ? ["wrong-scale" as const] : []),
  ];
  return { causes, spread: ofClosing ? ofClosing.spread : spreadBehindMark(expected, sums.net, figure, evidence) };
}

const explainPrice = memoize(
  (isOpening: boolean, month: PricedMonth, price: Decimal, plan: Plan): KnownMistake => ({
    causes: PRICE_CAUSES.filter((cause) =>
      mispricingsOf(cause, month, plan).some((prices) => prices[isOpening ? "craPrice" : "baxPrice"]?.eq(price)),
    ),
    spread: isOpening || price.eq(month.baxPrice) ? undefined : month.craPrice.minus(price).toFixed(),
  }),
);

/** Whether the figure is our amount with the wrong sign: on all of it, or only on its long or its short part. */
const isSignReversed = ({ amount }: Line, { amountOn }: LotSums, figure: Amount): boolean =>
  !!amount && [amount, amountOn.LONG, amountOn.SHORT].some((part) => amount.minus(part.times(2)).eq(figure));

const isScaled = (amount: Amount, figure: Amount): boolean =>
  SCALES.some(
    (scale) =>
      figure.eq(amount.times(scale)) ||
      figure.times(scale).eq(amount) ||
      (!figure.abs().lt(LEAST_ROUNDED) && figure.eq(Amount.of(amount.toDecimal().div(scale)).toCents())),
  );

/** The spread at which this mark would be right, if that gives a BAX price with no more decimals than an exact one. */
function spreadBehindMark(
  { kind, contract, amount }: Line,
  q: number,
  figure: Amount,
  evidence: Evidence,
): string | undefined {
  const month = evidence.pricedMonthOf(contract);
  if (kind !== "mark-to-market" || !month || !amount || q === 0) return undefined;
  const price = month.baxPrice.minus(figure.minus(amount).toDecimal().div(evidence.multiplier.times(q)));
  return price.decimalPlaces() <= evidence.terms.priceDecimals + 1 ? month.craPrice.minus(price).toFixed() : undefined;
}

/**
 * Where several causes reproduce a figure, names the one that accounts for most of a member's rows, then the earliest.
 * Any wrong price could be put down to some other spread, so `other-spread` is named only if two months show the same.
 */
export function causeChooser(breaks: readonly Break[]): (found: Break) => Break {
  const bySpread = groupBy(breaks, ({ spread }) => spread);
  const rowsAt = memoize((spread: string): number => {
    const alike = bySpread.get(spread) ?? [];
    return new Set(alike.map(({ contract }) => contract)).size > 1 ? alike.length : 0;
  });
  const byCause = groupBy(
    breaks.flatMap(({ causes = [] }) => causes),
    (cause) => cause,
  );
  const rowsOf = (cause: Cause): number => byCause.get(cause)?.length ?? 0;
  return (found) => {
    const { causes, spread } = found;
    if (!causes) return found;
    const [likeliest] = causes.toSorted((a, b) => rowsOf(b) - rowsOf(a));
    const isOtherSpread = spread !== undefined && rowsAt(spread) > (likeliest ? rowsOf(likeliest) : 0);
    return isOtherSpread
      ? { ...found, cause: "other-spread" }
      : { ...found, cause: likeliest ?? found.cause, spread: undefined };
  };
}
