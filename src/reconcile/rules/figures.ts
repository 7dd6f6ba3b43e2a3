// Mistakes that leave a row in its place and change its price or amount.
import { cashAdjustment } from "../../convert/adjust.js";
import { markToMarket } from "../../convert/mark.js";
import { fallbackPrice } from "../../convert/price.js";
import type { PricedMonth } from "../../convert/results.js";
import { entryOf } from "../../domain/collections.js";
import { memoize } from "../../domain/memo.js";
import { type Decimal, roundHalfAway, sum, truncate } from "../../domain/money.js";
import { SIDES, type Side, signed } from "../../domain/positions.js";
import { spreadOf } from "../../domain/terms.js";
import type { Cause } from "../compare/breaks.js";
import { type FigureDifference, isSame } from "../compare/compare.js";
import type { Evidence } from "../compare/evidence.js";
import { amountOf, keyOf, type Line, type Pair } from "../compare/lines.js";

/** The prices that a system would have used under a mistake. Those left out would have been right. */
interface Mispricing {
  readonly craPrice?: Decimal;
  readonly exactPrice?: Decimal;
  readonly baxPrice?: Decimal;
}

const fromCra = (craPrice: Decimal, { terms }: Evidence): Mispricing => ({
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
  "wrong-month": (_month, evidence) =>
    evidence.plan.prices.quotes
      .filter(({ contract, date }) => contract.kind === "CRA" && date === evidence.plan.prices.date)
      .map(({ price }) => fromCra(price, evidence)),
  "other-day-price": ({ bax, cra, previousPrice }, evidence) => [
    ...(previousPrice ? [{ baxPrice: previousPrice }] : []),
    ...evidence.plan.prices.quotes
      .filter(({ contract, date }) => (contract === bax || contract === cra) && date !== evidence.plan.prices.date)
      .map(({ contract, price }) => (contract === cra ? fromCra(price, evidence) : { baxPrice: price })),
  ],
} satisfies Partial<Record<Cause, (month: PricedMonth, evidence: Evidence) => Mispricing[]>>;

type PriceCause = keyof typeof MISPRICINGS;
export const FIGURE_CAUSES: readonly Cause[] = ["sign-reversed", ...(Object.keys(MISPRICINGS) as PriceCause[])];

/** Gives the causes that reproduce a received price or amount. */
export type FigureCauses = (expected: Line, difference: FigureDifference) => readonly Cause[];

export function figureCauses(open: readonly Pair[], evidence: Evidence): FigureCauses {
  const mispricingsOf = memoize((cause: PriceCause, month: PricedMonth): Mispricing[] =>
    MISPRICINGS[cause](month, evidence),
  );
  const known = new Map<string, Cause[]>();
  const closedAtCraPrice = new Set(
    open.flatMap(({ received }) => {
      const craPrice = received?.kind === "liquidation" && evidence.pricedMonthOf(received.contract)?.craPrice;
      return craPrice && received.price?.eq(craPrice) ? [keyOf(received)] : [];
    }),
  );
  return (expected, { figure, rows }) => {
    const month = evidence.pricedMonthOf(expected.contract);
    if (!figure || !month) return [];
    // With no spread there is no fifth decimal to pay. Only the position's own liquidation tells that from an untruncated price.
    if (
      expected.kind === "cash-adjustment" &&
      figure.isZero() &&
      closedAtCraPrice.has(keyOf({ ...expected, kind: "liquidation" }))
    )
      return ["spread-omitted"];
    // Of an amount that came in parts, one part alone may have the wrong sign.
    if (rows.length > 1 && rows.some(({ amount }) => amount && isSame(figure.minus(amount.times(2)), expected.amount)))
      return ["sign-reversed"];
    const lots = expected.amount
      ? expected.rows.map(({ side, quantity, previousPrice }) => [side, quantity, previousPrice])
      : [];
    return entryOf(known, `${expected.kind} ${month.bax.name} ${lots} ${figure}`, () =>
      FIGURE_CAUSES.filter((cause) => {
        if (cause === "sign-reversed") return isSignReversed(expected, figure);
        const figures = mispricingsOf(cause as PriceCause, month).flatMap((prices) =>
          figuresUnder(prices, expected, month, evidence),
        );
        return figures.some((candidate) => candidate.eq(figure));
      }),
    );
  };
}

/** The sign of the whole amount or, where it is a sum, of one side's part. */
function isSignReversed({ amount, rows }: Line, figure: Decimal): boolean {
  const ofSide = (side: Side): Decimal => amountOf(rows.filter((row) => row.side === side));
  return !!amount && [amount, ...SIDES.map(ofSide)].some((part) => amount.minus(part.times(2)).eq(figure));
}

/** What the line's price or amount would have been, by the pipeline's own formulas. */
function figuresUnder(
  { craPrice, exactPrice, baxPrice }: Mispricing,
  line: Line,
  month: PricedMonth,
  { terms }: Evidence,
): Decimal[] {
  if (line.kind === "opening") return craPrice ? [craPrice] : [];
  if (!baxPrice) return [];
  if (!line.amount) return [baxPrice];
  const lots = line.rows.map(({ side = "LONG", quantity = 0, previousPrice = baxPrice }) => ({
    q: signed(side, quantity),
    previousPrice,
  }));
  if (line.kind === "mark-to-market")
    return [sum(lots.map(({ q, previousPrice }) => markToMarket(previousPrice, baxPrice, q, terms)))];
  return [month.exactPrice, ...(exactPrice ? [exactPrice] : [])].map((exact) =>
    sum(lots.map(({ q }) => cashAdjustment(exact, baxPrice, q, terms))),
  );
}
