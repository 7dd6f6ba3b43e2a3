// Why an amount differs. A wrong side, month or quantity changes the amount too, and that is no second mistake. So the
// expected line is worked out again with the received side, month and quantity before its amount is judged.

import { Amount, amountText } from "../../shared/amount.js";
import { isSame } from "../../shared/money.js";
import { type Break, breakAt, type Difference, gapDifference, sizeDifference } from "../model/breaks.js";
import type { Evidence } from "../model/evidence.js";
import { type Line, quantityAgrees } from "../model/lines.js";
import { explainAmount, type KnownMistake } from "./known-mistakes.js";
import type { WhatIf } from "./lot-sums.js";
import { inReceivedPlace, withQuantityFor, withReceivedQuantity } from "./what-if.js";

/** True where `amountBreaks` would find none. */
export const hasRightAmount = (expected: Line, received: Line, evidence: Evidence): boolean =>
  quantityAgrees(expected, received) &&
  inReceivedPlace(expected, received, evidence).some(({ amount }) => isSame(amount, received.amount ?? Amount.ZERO));

/** The breaks in a line's amount and quantity. Those in its side and month are reported by the caller. */
export function amountBreaks(expected: Line, received: Line, evidence: Evidence): Break[] {
  const theirs = received.amount ?? Amount.ZERO;
  const givesTheirs = ({ amount }: Line): boolean => isSame(amount, theirs);
  const hasWrongQuantity = !quantityAgrees(expected, received);

  // 1. The amount is right, for the side and month that were received. A wrong quantity beside it has no known cause.
  const placed = inReceivedPlace(expected, received, evidence);
  if (placed.some(givesTheirs))
    return hasWrongQuantity ? [breakAt(expected, "unexplained", sizeDifference("quantity", expected, received))] : [];

  // 2. The amount is right for the quantity that was received.
  const resized = placed.flatMap((line) => withReceivedQuantity(line, received, evidence));
  const following = resized.find(givesTheirs);
  if (following) return [quantityBreak(expected, received, following)];

  // 3. A known mistake gives the amount, with our quantity or else with theirs.
  const mistakesIn = mistakeFinder(received, hasWrongQuantity, evidence);
  for (const line of [...placed, ...resized]) {
    const explanation = mistakesIn(line);
    if (explanation.causes.length === 0) continue;
    const showsQuantity = hasWrongQuantity || resized.includes(line);
    return [
      ...(showsQuantity ? [sizeBreak(expected, received)] : []),
      amountBreak(expected, received, line, explanation),
    ];
  }

  // 4. No quantity was received, and some other quantity gives the amount.
  const [nearest = expected] = placed;
  const unexplained = mistakesIn(nearest);
  const inferred =
    received.quantity === undefined &&
    placed.flatMap((line) => withQuantityFor(theirs, line, evidence)).find(givesTheirs);
  if (inferred) return [{ ...quantityBreak(expected, received, inferred), ...unexplained }];

  // 5. Nothing that we know gives it.
  return [
    ...(hasWrongQuantity ? [sizeBreak(expected, received)] : []),
    amountBreak(expected, received, nearest, unexplained),
  ];
}

/** Gives a function that finds the mistakes that would turn a line's amount into the received one. */
function mistakeFinder(received: Line, hasWrongQuantity: boolean, evidence: Evidence): (line: WhatIf) => KnownMistake {
  const theirs = received.amount ?? Amount.ZERO;
  // Of an amount that came in parts, one part alone may have the wrong sign.
  const withOnePartReversed = new Set(
    received.rows.map(({ amount = Amount.ZERO }) => amountText(theirs.minus(amount.times(2)))),
  );
  return (line) => {
    const { causes, spread } = explainAmount(line, theirs, evidence);
    if (line.amount && withOnePartReversed.has(amountText(line.amount))) return { causes: ["sign-reversed"], spread };
    // Beside a wrong quantity, an amount ten times ours is no sign of a slipped decimal point.
    return { causes: causes.filter((cause) => !(hasWrongQuantity && cause === "wrong-scale")), spread };
  };
}

/** The amount is shown against that of `line`, so that it leaves out what a wrong side, month or quantity explains. */
function amountBreak(expected: Line, received: Line, line: Line, { causes, spread }: KnownMistake): Break {
  return { ...breakAt(expected, causes[0] ?? "unexplained", amountDifference(line, received, 0)), causes, spread };
}

const sizeBreak = (expected: Line, received: Line): Break =>
  breakAt(expected, "quantity", sizeDifference("quantity", expected, received));

/** One break for a wrong quantity and the amount that follows it. It shows the amounts if no quantity can be compared. */
function quantityBreak(expected: Line, received: Line, resized: Line): Break {
  const inAmount = amountDifference(expected, received, Math.abs((resized.quantity ?? 0) - (expected.quantity ?? 0)));
  return quantityAgrees(expected, received)
    ? breakAt(expected, "quantity", inAmount)
    : { ...sizeBreak(expected, received), money: inAmount.money };
}

function amountDifference(line: Line, received: Line, contracts: number): Difference {
  const [ours = Amount.ZERO, theirs = Amount.ZERO] = [line.amount, received.amount];
  const gap = theirs.minus(ours);
  return gapDifference("amount", [ours, theirs, gap].map(amountText), received.rows, contracts, gap.abs());
}
