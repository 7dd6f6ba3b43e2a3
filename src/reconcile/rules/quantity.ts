// quantity, for an amount: it is the right amount per contract, on another number of contracts.
import { cashAdjustment } from "../../convert/adjust.js";
import { markToMarket } from "../../convert/mark.js";
import { type Decimal, roundHalfAway } from "../../domain/money.js";
import { signed } from "../../domain/positions.js";
import type { Evidence } from "../compare/evidence.js";
import type { Line } from "../compare/lines.js";

/** Enough contracts that rounding to cents does not show in the amount for one. */
const MANY = 1e15;

/** How many contracts more than expected the received amount is for. Undefined if no whole number reproduces it. */
export function extraContracts(expected: Line, received: Line, evidence: Evidence): number | undefined {
  const month = evidence.pricedMonthOf(expected.contract);
  if (!month || !expected.amount || !received.amount) return undefined;
  const gap = received.amount.minus(expected.amount);
  const lots = expected.rows;

  for (const { side = "LONG", quantity = 0, previousPrice } of lots) {
    const amountFor = (count: number): Decimal =>
      previousPrice
        ? markToMarket(previousPrice, month.baxPrice, signed(side, count), evidence.terms)
        : cashAdjustment(month.exactPrice, month.baxPrice, signed(side, count), evidence.terms);
    const stated = statedExtra(expected, received, side);
    // With several lots and no quantity to go by, too many amounts would fit one lot or another.
    const mayInfer = new Set(lots.map((lot) => lot.previousPrice)).size === 1 && !amountFor(MANY).isZero();
    const extra = stated ?? (mayInfer ? roundHalfAway(gap.times(MANY).div(amountFor(MANY)), 0).toNumber() : 0);
    const contracts = quantity + extra;
    if (extra !== 0 && contracts >= 0 && amountFor(contracts).minus(amountFor(quantity)).eq(gap)) return extra;
  }
  return undefined;
}

/** What the received quantity says was added to a lot on `side`. With no side, it is the net or the net's size. */
function statedExtra(expected: Line, received: Line, side: "LONG" | "SHORT"): number | undefined {
  const [ours = 0, theirs] = [expected.quantity, received.quantity];
  if (theirs === undefined) return undefined;
  if (expected.side) return theirs - ours;
  return signed(side, (ours < 0 ? -Math.abs(theirs) : theirs) - ours);
}
