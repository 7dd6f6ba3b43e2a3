// Why an amount differs. It may only follow from a wrong side, month or quantity, and is then no further mistake.

import type { PricedMonth } from "../../conversion/results.js";
import { signed } from "../../market/positions.js";
import { Amount, amountText } from "../../shared/amount.js";
import { isSame, roundHalfAway, ZERO } from "../../shared/money.js";
import { type Break, breakAt, type Difference, gapDifference } from "../compare/breaks.js";
import type { Evidence } from "../compare/evidence.js";
import type { ExpectedEntry } from "../compare/expected.js";
import { type Line, lineOf, quantityAgrees } from "../compare/lines.js";
import { NO_CONTRACT } from "../entries.js";
import { amountsUnder, explainAmount } from "./figures.js";

/** Enough contracts that rounding to cents does not show in the amount for one. */
const MANY = 1e15;

export function amountBreaks(expected: Line, received: Line, evidence: Evidence): Break[] {
  const [ours = Amount.ZERO, theirs = Amount.ZERO] = [expected.amount, received.amount];
  const gapFrom = (amount: Amount, contracts = 0): Difference => {
    const gap = theirs.minus(amount);
    return gapDifference("amount", [amount, theirs, gap].map(amountText), received.rows, contracts, gap.abs());
  };
  const placed = asPlaced(expected, received, evidence);
  const resized = placed.flatMap((line) => withExtra(line, statedExtra(line, received), evidence));
  const quantity = quantityAgrees(expected, received) ? undefined : sizeDifference("quantity", expected, received);
  const isReceived = ({ amount }: Line): boolean => isSame(amount, theirs);
  // A quantity that its own amount does not follow is no mistake that we know.
  if (placed.some(isReceived)) return quantity ? [breakAt(expected, "unexplained", quantity)] : [];

  const quantityBreak = (line: Line): Break => {
    const difference = gapFrom(ours, Math.abs((line.quantity ?? 0) - (expected.quantity ?? 0)));
    return breakAt(expected, "quantity", quantity ? { ...quantity, money: difference.money } : difference);
  };
  const following = resized.find(isReceived);
  if (following) return [quantityBreak(following)];

  const explained = [...placed, ...resized].map((line) => {
    const { causes, spread } = explainAmount(line, theirs, evidence);
    // Of an amount that came in parts, one part alone may have the wrong sign.
    const isPartReversed = received.rows.some(({ amount }) =>
      isSame(theirs.minus((amount ?? Amount.ZERO).times(2)), line.amount),
    );
    const fitting = isPartReversed
      ? ["sign-reversed" as const]
      : causes.filter((cause) => !(quantity && cause === "wrong-scale"));
    return { line, causes: fitting, spread };
  });
  const {
    line = expected,
    causes = [],
    spread,
  } = explained.find((each) => each.causes.length > 0) ?? explained[0] ?? {};
  const inferred =
    causes.length === 0 &&
    received.quantity === undefined &&
    placed.flatMap((each) => withExtra(each, inferredExtra(each, theirs, evidence), evidence)).find(isReceived);
  if (inferred) return [{ ...quantityBreak(inferred), causes, spread }];
  const size = quantity ?? (resized.includes(line) ? sizeDifference("quantity", expected, received) : undefined);
  return [
    ...(size ? [breakAt(expected, "quantity", size)] : []),
    { ...breakAt(expected, causes[0] ?? "unexplained", gapFrom(line.amount ?? ours)), causes, spread },
  ];
}

export function sizeDifference(field: "quantity" | "long" | "short", expected: Line, received: Line): Difference {
  const [net = 0, theirs = 0] = [expected[field], received[field]];
  // A net short is negative here, and a file with no sides may give only its size.
  const ours = theirs < 0 ? net : Math.abs(net);
  return gapDifference(field, [ours, theirs, theirs - ours], received.rows, Math.abs(theirs - ours));
}

/** The line as it would be on the received side and in the received month, with or without its amount following. */
function asPlaced(expected: Line, received: Line, evidence: Evidence): Line[] {
  const month = received.contract === expected.contract ? undefined : evidence.pricedMonthOf(received.contract);
  const inMonth = (lot: ExpectedEntry, to: PricedMonth): ExpectedEntry => {
    const isSettled = lot.previousPrice && isSame(lot.previousPrice, lot.month?.previousPrice);
    return {
      ...lot,
      contract: to.bax,
      month: to,
      previousPrice: isSettled ? (to.previousPrice ?? to.baxPrice) : lot.previousPrice,
    };
  };
  const lines = [
    expected,
    ...(month
      ? reworked(
          expected,
          expected.rows.map((lot) => inMonth(lot, month)),
          evidence,
        )
      : []),
  ];
  if (received.side === expected.side) return lines;
  const reversed = (line: Line): Line => ({
    ...line,
    side: received.side,
    amount: line.amount?.negated(),
    rows: line.rows.map((lot) => ({ ...lot, side: received.side, amount: lot.amount?.negated() })),
  });
  return [...lines.map(reversed), ...lines];
}

function reworked({ side }: Line, lots: readonly ExpectedEntry[], { terms }: Evidence): Line[] {
  const rows = lots.map((lot) => ({
    ...lot,
    amount: amountsUnder({ baxPrice: lot.month?.baxPrice ?? ZERO }, lot, terms)[0] ?? Amount.ZERO,
  }));
  return [lineOf(rows, side) ?? []].flat();
}

/** How many contracts more a lot has. Undefined if that cannot be told. */
type Extra = (lot: ExpectedEntry) => number | undefined;

/** The line with more or fewer contracts in one lot, for each lot that could take them. */
function withExtra(line: Line, extraIn: Extra, evidence: Evidence): Line[] {
  if (line.contract === NO_CONTRACT) return [];
  return line.rows.flatMap((lot) => {
    const quantity = (lot.quantity ?? 0) + (extraIn(lot) ?? 0);
    if (quantity === lot.quantity || quantity < 0) return [];
    return reworked(
      line,
      line.rows.map((other) => (other === lot ? { ...lot, quantity } : other)),
      evidence,
    );
  });
}

/** With no side, the received quantity is the net or the net's size. */
const statedExtra =
  ({ side, quantity: ours = 0 }: Line, { quantity: theirs }: Line): Extra =>
  (lot) => {
    if (theirs === undefined) return undefined;
    return side ? theirs - ours : signed(lot.side ?? "LONG", (ours < 0 ? -Math.abs(theirs) : theirs) - ours);
  };

/** With lots at several prices and no quantity to go by, too many amounts would fit one lot or another. */
const inferredExtra =
  ({ amount = Amount.ZERO, rows }: Line, figure: Amount, { terms }: Evidence): Extra =>
  (lot) => {
    const [forMany] = amountsUnder({ baxPrice: lot.month?.baxPrice ?? ZERO }, { ...lot, quantity: MANY }, terms);
    if (!forMany || forMany.isZero() || new Set(rows.map(({ previousPrice }) => previousPrice)).size > 1)
      return undefined;
    return roundHalfAway(figure.minus(amount).times(MANY).toDecimal().div(forMany.toDecimal()), 0).toNumber();
  };
