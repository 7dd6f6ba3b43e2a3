// A column may have no two figures alike, but it writes them all in a few shapes: `(1,250.40)` and `(7,003.95)` both have
// the shape `(1,111.11)`. A shape is read once, the long way. Each figure of that shape then needs only its digits.

import { Amount } from "../../shared/amount.js";
import { memoize } from "../../shared/memo.js";
import type { Decimal } from "../../shared/money.js";

/** A figure with more of either may be a spreadsheet's rounding error, which only its own digits can show. */
const MOST_DIGITS = 15;
const MOST_PLACES = 9;

const digitsOf = (cell: string): string => cell.replace(/\D/g, "");

/** Each digit becomes a 1, except a first digit of 0: `0,500` cannot be in thousands, as `1,500` can. */
export function shapeOf(cell: string, digits = digitsOf(cell)): string {
  const ones = cell.replace(/\d/g, "1");
  return digits.startsWith("0") ? ones.replace("1", "0") : ones;
}

/**
 * `read` is the long way, and gives undefined for what it will not take. So does the function that is returned, for a
 * cell that must itself be read the long way.
 */
export function readerByShape(read: (cell: string) => Decimal | undefined): (cell: string) => Amount | undefined {
  /** What a 1 in the last digit is worth, with its sign. */
  const unitOf = memoize((shape: string): Amount | null => {
    const figure = read(shape);
    if (!figure || figure.decimalPlaces() > MOST_PLACES) return null;
    const unit = Amount.ofUnits(figure.isNegative() ? -1n : 1n, figure.decimalPlaces());
    // In `1e5` the digits are not the figure's own.
    return unit.times(BigInt(digitsOf(shape))).eq(Amount.of(figure)) ? unit : null;
  });
  return (cell) => {
    const digits = digitsOf(cell);
    if (digits === "" || digits.length > MOST_DIGITS) return undefined;
    return unitOf(shapeOf(cell, digits))?.times(BigInt(digits));
  };
}
