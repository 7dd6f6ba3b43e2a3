// An expected amount, worked out again as if it had another side, month or quantity. An amount is a sum over lots, so
// each function gives a line for every way in which the lots could have changed.

import type { PricedMonth } from "../../conversion/results.js";
import { type Side, signed } from "../../market/positions.js";
import { Amount } from "../../shared/amount.js";
import { required } from "../../shared/collections.js";
import { isSame, roundHalfAway } from "../../shared/money.js";
import { NO_CONTRACT } from "../entries.js";
import type { Evidence } from "../model/evidence.js";
import type { ExpectedEntry } from "../model/expected.js";
import { amountOf, type Line, lineOf } from "../model/lines.js";
import type { WhatIf } from "./lot-sums.js";
import { rightAmountOf } from "./mispricings.js";

/**
 * The amount of one contract is found by pricing this many and dividing, so that rounding to the cent does not affect
 * it.
 */
const MANY = 1e15;

/** The sender may have worked the amount out for its own side and month, or for ours, so both are given. */
export function inReceivedPlace(expected: Line, received: Line, evidence: Evidence): Line[] {
  const month = received.contract === expected.contract ? undefined : evidence.pricedMonthOf(received.contract);
  const lots = month ? expected.rows.map((lot) => repriced(inMonth(lot, month), evidence)) : [];
  const inOtherMonth = lineOf(lots, expected.side);
  const lines = inOtherMonth ? [expected, inOtherMonth] : [expected];
  return received.side === expected.side ? lines : [...lines.map((line) => onSide(line, received.side)), ...lines];
}

/** A lot that is marked from the previous settlement price takes the other month's. One with a price of its own keeps it. */
function inMonth(lot: ExpectedEntry, month: PricedMonth): ExpectedEntry {
  const isAtSettlement = lot.previousPrice && isSame(lot.previousPrice, lot.month?.previousPrice);
  const previousPrice = isAtSettlement ? (month.previousPrice ?? month.baxPrice) : lot.previousPrice;
  return { ...lot, contract: month.bax, month, previousPrice };
}

const onSide = (line: Line, side: Side | undefined): Line => ({
  ...line,
  side,
  amount: line.amount?.negated(),
  rows: line.rows.map((lot) => ({ ...lot, side, amount: lot.amount?.negated() })),
});

/**
 * The expected line, worked out for the received quantity. Where no side was received, that quantity is taken as the
 * net position, with or without its sign.
 */
export function withReceivedQuantity(line: Line, { quantity: theirs }: Line, evidence: Evidence): WhatIf[] {
  if (theirs === undefined) return [];
  const ours = line.quantity ?? 0;
  if (line.side) return withOneLotResized(line, () => theirs - ours, evidence);
  const theirNet = ours < 0 ? -Math.abs(theirs) : theirs;
  return withOneLotResized(line, (lot) => signed(lot.side ?? "LONG", theirNet - ours), evidence);
}

/** The line with the quantity that comes nearest to giving `amount`. */
export function withQuantityFor(amount: Amount, line: Line, evidence: Evidence): WhatIf[] {
  // With lots at several prices, almost any amount would fit some quantity of some lot, so none is proposed.
  if (new Set(line.rows.map(({ previousPrice }) => previousPrice)).size > 1) return [];
  const gap = amount.minus(line.amount ?? Amount.ZERO);
  const contractsInGap = (lot: ExpectedEntry): number => {
    const forMany = rightAmountOf({ ...lot, quantity: MANY }, evidence.terms);
    return !forMany || forMany.isZero()
      ? 0
      : roundHalfAway(gap.times(MANY).toDecimal().div(forMany.toDecimal()), 0).toNumber();
  };
  return withOneLotResized(line, contractsInGap, evidence);
}

/** One line for each lot that could take the extra contracts, which may be negative. An account's total has no quantity. */
function withOneLotResized(line: Line, extraIn: (lot: ExpectedEntry) => number, evidence: Evidence): WhatIf[] {
  if (line.contract === NO_CONTRACT) return [];
  let whole: Line | undefined;
  return line.rows.flatMap((lot, at) => {
    const extra = extraIn(lot);
    const quantity = (lot.quantity ?? 0) + extra;
    if (quantity === lot.quantity || quantity < 0) return [];
    const repricedLots = () => line.rows.map((each) => repriced(each, evidence));
    whole ??= required(lineOf(repricedLots(), line.side), "line");
    const [from, to] = [required(whole.rows[at], "lot"), repriced({ ...lot, quantity }, evidence)];
    return {
      ...whole,
      quantity: (whole.quantity ?? 0) + (line.side ? extra : signed(lot.side ?? "LONG", extra)),
      amount: whole.amount?.minus(amountOf([from])).plus(amountOf([to])),
      changedLot: { from, to },
    };
  });
}

const repriced = (lot: ExpectedEntry, { terms }: Evidence): ExpectedEntry => ({
  ...lot,
  amount: rightAmountOf(lot, terms) ?? Amount.ZERO,
});
