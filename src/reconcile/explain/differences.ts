// How a received line differs from an expected one: a break for each field, each explained by itself.

import { type Contract, isFuture } from "../../market/contracts.js";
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
import { amountBreaks, hasRightAmount } from "./wrong-amount.js";

/** Undefined for lines that cannot be the same row. */
export function differences(expected: Line, received: Line, evidence: Evidence): Break[] | undefined {
  if (!mayBeSameRow(expected, received)) return undefined;
  const [ours, theirs] = [expected.contract, received.contract];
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
  if (ours.name !== theirs.name)
    add(isSameMonth(ours, theirs) ? "unexplained" : "wrong-month", "contract", ours.name, theirs.name);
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

const isSameMonth = (a: Contract, b: Contract): boolean => isFuture(a) && isFuture(b) && a.month === b.month;

/** Two lines are not the same row if they are of two products, or if only one has a side. */
function mayBeSameRow(expected: Line, received: Line): boolean {
  const [ours, theirs] = [expected.contract, received.contract];
  if (!expected.side !== !received.side) return false;
  if (ours.name === theirs.name) return true;
  if (!isFuture(theirs)) return false;
  // An amount may be filed under either product, so there only the month counts.
  const mayChangeProduct = expected.kind === "cash-adjustment" || (!!expected.amount && isSameMonth(ours, theirs));
  return ours.kind === theirs.kind || mayChangeProduct;
}

/**
 * Whether `differences` would find exactly `count` wrong fields. Where every row is wrong, each line is tried against
 * dozens of others, and explaining them all would take most of the time.
 */
export function differsIn(count: number, expected: Line, received: Line, evidence: Evidence): boolean {
  if (!mayBeSameRow(expected, received)) return false;
  const inKey =
    Number(expected.account !== received.account) +
    Number(expected.contract.name !== received.contract.name) +
    Number(expected.side !== received.side);
  const inFigures = count - inKey;
  if (inFigures < 0) return false;
  if (expected.amount) {
    // With no other quantity beside it, an amount is one field, whatever explains it.
    const isOneField = received.quantity === undefined || received.quantity === expected.quantity;
    return isOneField || inFigures === 0
      ? Number(!hasRightAmount(expected, received, evidence)) === inFigures
      : fieldsIn(amountBreaks(expected, received, evidence)) === inFigures;
  }
  if (expected.kind === "position") return fieldsIn(positionBreaks(expected, received, evidence)) === inFigures;
  // A line may have thousands of rows. If it has a price, they all have that one.
  const rows = received.price ? [received] : received.rows;
  const hasWrongPrice = rows.some(({ price }) => isWrongPrice(price, expected, received, evidence));
  return Number(!sizesAgree(expected, received)) + Number(hasWrongPrice) === inFigures;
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
  const wrong = received.rows.filter(({ price }) => isWrongPrice(price, expected, received, evidence));
  return [...groupBy(wrong, (row) => row.price?.toFixed()).values()].map((alike) => {
    const { price = ours } = alike[0];
    const gap = price.minus(ours);
    const contracts = total(alike, (row) => row.quantity ?? 0);
    const money =
      kind === "price" ? undefined : Amount.of(gap.abs().times(evidence.multiplier)).times(contracts).toCents();
    const { causes, spread } = explainPriceOf(expected, price, evidence);
    const all = isMoved(expected, received)
      ? [...new Set([...causes, ...explainPriceOf(received, price, evidence).causes])]
      : causes;
    const difference = gapDifference("price", [ours, price, gap].map(priceText), alike, contracts, money);
    return Object.assign(breakAt(expected, all[0] ?? "unexplained", difference), { causes: all, spread });
  });
}

const isMoved = (expected: Line, received: Line): boolean =>
  expected.kind !== "price" && expected.contract !== received.contract;

const isWrongPrice = (price: Decimal | undefined, expected: Line, received: Line, evidence: Evidence): boolean =>
  !isSame(price, expected.price ?? ZERO) && !(isMoved(expected, received) && isOwnPrice(received, price, evidence));

/** A trade booked in the wrong month may well carry that month's price. */
function isOwnPrice({ kind, contract }: Line, price: Decimal | undefined, evidence: Evidence): boolean {
  const { quotes, date } = evidence.plan.prices;
  if (kind === "liquidation" && isSame(evidence.pricedMonthOf(contract)?.baxPrice, price)) return true;
  return quotes.some((quote) => quote.contract === contract && quote.date === date && isSame(quote.price, price));
}
