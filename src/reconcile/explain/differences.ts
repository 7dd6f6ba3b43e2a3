// How a received line differs from an expected one: a break for each field, each explained by itself.

import { isFuture } from "../../market/contracts.js";
import { looseId } from "../../market/positions.js";
import { Amount } from "../../shared/amount.js";
import { groupBy, total } from "../../shared/collections.js";
import { type Decimal, isSame, priceText, ZERO } from "../../shared/money.js";
import {
  type Break,
  type BreakField,
  type BreakValue,
  breakAt,
  type Cause,
  contractsIn,
  type Difference,
  gapDifference,
  labelDifference,
  rowDifference,
  sideText,
  sizeDifference,
} from "../model/breaks.js";
import type { Evidence } from "../model/evidence.js";
import { type Line, sidesOf, sizesAgree } from "../model/lines.js";
import { explainPriceOf } from "./known-mistakes.js";
import { amountBreaks } from "./wrong-amount.js";

/** Undefined for lines that cannot be the same row: of two products, or of which only one has a side. */
export function differences(expected: Line, received: Line, evidence: Evidence): Break[] | undefined {
  const [ours, theirs] = [expected.contract, received.contract];
  const isOtherProduct = ours.kind !== theirs.kind || !isFuture(ours) || !isFuture(theirs);
  // An amount may be filed under either product, so there only the month counts.
  const isSameMonth = isFuture(ours) && isFuture(theirs) && ours.month === theirs.month;
  const mayChangeProduct =
    isFuture(theirs) && (expected.kind === "cash-adjustment" || (!!expected.amount && isSameMonth));
  if ((ours.name !== theirs.name && isOtherProduct && !mayChangeProduct) || !expected.side !== !received.side)
    return undefined;

  const breaks: Break[] = [];
  const add = (
    cause: Cause,
    field: BreakField,
    from: BreakValue,
    to: BreakValue,
    more: Partial<Difference> = {},
  ): void => {
    breaks.push(breakAt(expected, cause, { ...labelDifference(field, from, to, received), ...more }));
  };
  const isReformatted = looseId(expected.account) === looseId(received.account);
  if (expected.account !== received.account)
    add(isReformatted ? "id-reformatted" : "wrong-account", "account", expected.account, received.account);
  if (ours.name !== theirs.name) add(isSameMonth ? "unexplained" : "wrong-month", "contract", ours.name, theirs.name);
  if (expected.side !== received.side)
    add("side-reversed", "side", sideText(expected), sideText(received), {
      money: rowDifference(expected, received).money,
    });

  if (expected.amount) return [...breaks, ...amountBreaks(expected, received, evidence)];
  if (expected.kind === "position") return [...breaks, ...positionBreaks(expected, received, evidence)];
  if (!sizesAgree(expected, received))
    breaks.push(breakAt(expected, "quantity", sizeDifference("quantity", expected, received)));
  return [...breaks, ...priceBreaks(expected, received, evidence)];
}

/** How many fields are wrong. A position's long and short count as one, and so do the prices of a split trade. */
export const fieldsIn = (breaks: readonly Break[]): number =>
  new Set(breaks.map(({ field }) => (field === "short" ? "long" : field))).size;

/**
 * A position holds both sides on one row. So one on the wrong side keeps its key, and has its long and short swapped.
 */
function positionBreaks(expected: Line, received: Line, evidence: Evidence): Break[] {
  const sizeBreaks = (line: Line): Break[] =>
    (["long", "short"] as const).flatMap((field) =>
      line[field] === received[field] ? [] : breakAt(expected, "quantity", sizeDifference(field, line, received)),
    );
  const swapped = { ...expected, long: expected.short, short: expected.long };
  const hasCrossed = (expected.long === 0 && received.short === 0) || (expected.short === 0 && received.long === 0);
  if (sizesAgree(expected, received) || !(hasCrossed || sizesAgree(swapped, received))) return sizeBreaks(expected);
  // A net position that is short where it should be long may have just one wrong quantity.
  if (!sizesAgree(swapped, received) && evidence.nettingOf(expected) === "net") {
    const contracts = contractsIn(expected) + contractsIn(received);
    return [breakAt(expected, "quantity", { ...rowDifference(expected, received), contracts })];
  }
  return [
    breakAt(expected, "side-reversed", labelDifference("side", sidesOf(expected), sidesOf(received), received)),
    ...sizeBreaks(swapped),
  ];
}

/** One break for each wrong price, since the parts of a split trade may not share theirs. */
function priceBreaks(expected: Line, received: Line, evidence: Evidence): Break[] {
  const { kind, price: ours = ZERO } = expected;
  const isMoved = kind !== "price" && expected.contract !== received.contract;
  const wrong = received.rows.filter(
    ({ price }) => !isSame(price, ours) && !(isMoved && isOwnPrice(received, price, evidence)),
  );
  return [...groupBy(wrong, (row) => row.price?.toFixed()).values()].map((alike) => {
    const { price = ours } = alike[0];
    const gap = price.minus(ours);
    const contracts = total(alike, (row) => row.quantity ?? 0);
    const money =
      kind === "price" ? undefined : Amount.of(gap.abs().times(evidence.multiplier)).times(contracts).toCents();
    const { causes, spread } = explainPriceOf(expected, price, evidence);
    const all = isMoved ? [...new Set([...causes, ...explainPriceOf(received, price, evidence).causes])] : causes;
    const difference = gapDifference("price", [ours, price, gap].map(priceText), alike, contracts, money);
    return { ...breakAt(expected, all[0] ?? "unexplained", difference), causes: all, spread };
  });
}

/** A trade booked in the wrong month may well carry that month's price. */
function isOwnPrice({ kind, contract }: Line, price: Decimal | undefined, evidence: Evidence): boolean {
  const { quotes, date } = evidence.plan.prices;
  if (kind === "liquidation" && isSame(evidence.pricedMonthOf(contract)?.baxPrice, price)) return true;
  return quotes.some((quote) => quote.contract === contract && quote.date === date && isSame(quote.price, price));
}
