// Mistakes that leave a row in its place and change its price or amount.

import type { Plan } from "../../conversion/plan.js";
import type { PricedMonth } from "../../conversion/results.js";
import { fallbackPrice } from "../../conversion/steps/1-2-spread-and-truncate.js";
import { markToMarket } from "../../conversion/steps/3-mark-to-market.js";
import { cashAdjustment } from "../../conversion/steps/6-adjust-cash.js";
import { SIDES, type Side, signed } from "../../market/positions.js";
import { spreadOf, type Terms } from "../../market/terms.js";
import { Amount } from "../../shared/amount.js";
import { groupBy, keysOf, total } from "../../shared/collections.js";
import { memoize } from "../../shared/memo.js";
import { type Decimal, decimal, roundHalfAway, truncate } from "../../shared/money.js";
import type { Break, Cause } from "../model/breaks.js";
import type { Evidence } from "../model/evidence.js";
import type { ExpectedEntry } from "../model/expected.js";
import { amountOf, keyOf, type Line } from "../model/lines.js";

/** The prices that a system would have used under a mistake. A price that the mistake does not change is left unset. */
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

const PRICE_CAUSES = keysOf(MISPRICINGS);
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
export function explainAmount(expected: Line, figure: Amount, evidence: Evidence): KnownMistake {
  const month = evidence.pricedMonthOf(expected.contract);
  // Cash is zero both if the spread was omitted and if the price was not truncated. The liquidation's price tells which.
  const closedAt =
    expected.kind === "cash-adjustment" && figure.isZero() ? evidence.closedAt.get(keyOf(expected)) : undefined;
  const ofClosing = month && closedAt && explainPrice(false, month, closedAt, evidence.plan);
  if (ofClosing?.causes.includes("spread-omitted")) return { causes: ["spread-omitted"] };

  const isReproduced = (cause: (typeof PRICE_CAUSES)[number]): boolean => {
    const lots = expected.rows.map((lot) =>
      lot.month
        ? mispricingsOf(cause, lot.month, evidence.plan).flatMap((prices) => amountsUnder(prices, lot, evidence.terms))
        : [],
    );
    return (lots[0] ?? []).some((_, way) => Amount.sum(lots.map((amounts) => amounts[way] ?? Amount.ZERO)).eq(figure));
  };
  const causes: Cause[] = [
    ...(isSignReversed(expected, figure) ? ["sign-reversed" as const] : []),
    ...PRICE_CAUSES.filter(isReproduced),
    ...(expected.amount && isScaled(expected.amount, figure) ? ["wrong-scale" as const] : []),
  ];
  return { causes, spread: ofClosing ? ofClosing.spread : spreadBehindMark(expected, figure, evidence) };
}

// A file that is wrong on every row repeats a few mistakes, so the prices under each are worked out once.
const mispricingsOf = memoize((cause: (typeof PRICE_CAUSES)[number], month: PricedMonth, plan: Plan): Mispricing[] =>
  MISPRICINGS[cause](month, plan),
);

const explainPrice = memoize(
  (isOpening: boolean, month: PricedMonth, price: Decimal, plan: Plan): KnownMistake => ({
    causes: PRICE_CAUSES.filter((cause) =>
      mispricingsOf(cause, month, plan).some((prices) => prices[isOpening ? "craPrice" : "baxPrice"]?.eq(price)),
    ),
    spread: isOpening || price.eq(month.baxPrice) ? undefined : month.craPrice.minus(price).toFixed(),
  }),
);

/** What a lot's amount would have been, by the pipeline's own formulas. */
export function amountsUnder({ exactPrice, baxPrice }: Mispricing, lot: ExpectedEntry, terms: Terms): Amount[] {
  const { month, side = "LONG", quantity = 0, previousPrice } = lot;
  if (!month || !baxPrice) return [];
  const q = signed(side, quantity);
  if (previousPrice) return [markToMarket(previousPrice, baxPrice, q, terms)];
  return [month.exactPrice, ...(exactPrice ? [exactPrice] : [])].map((exact) =>
    cashAdjustment(exact, baxPrice, q, terms),
  );
}

/** Whether the figure is our amount with the wrong sign: on all of it, or only on its long or its short part. */
function isSignReversed({ amount, rows }: Line, figure: Amount): boolean {
  const ofSide = (side: Side): Amount => amountOf(rows.filter((row) => row.side === side));
  return !!amount && [amount, ...SIDES.map(ofSide)].some((part) => amount.minus(part.times(2)).eq(figure));
}

const isScaled = (amount: Amount, figure: Amount): boolean =>
  SCALES.some(
    (scale) =>
      figure.eq(amount.times(scale)) ||
      figure.times(scale).eq(amount) ||
      (!figure.abs().lt(LEAST_ROUNDED) && figure.eq(Amount.of(amount.toDecimal().div(scale)).toCents())),
  );

/** The spread at which this mark would be right, if that gives a BAX price with no more decimals than an exact one. */
function spreadBehindMark(
  { kind, contract, amount, rows }: Line,
  figure: Amount,
  evidence: Evidence,
): string | undefined {
  const month = evidence.pricedMonthOf(contract);
  const q = total(rows, ({ side = "LONG", quantity = 0 }) => signed(side, quantity));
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
