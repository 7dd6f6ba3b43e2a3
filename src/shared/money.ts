// The one module that owns decimal.js. No price or amount is ever a JavaScript float.
import { Decimal as DecimalJs } from "decimal.js";

export type Decimal = DecimalJs;

// The library rounds every result to `precision` digits. No figure within our limits comes near 100.
const Exact = DecimalJs.clone({ precision: 100, toExpNeg: -100, toExpPos: 100 });

/** Plain decimal notation only: decimal.js itself would take `NaN`, `0x1F` and `1_000`. */
export const isDecimalText = (text: string): boolean => /^-?\d+(\.\d+)?(e[+-]?\d{1,2})?$/i.test(text);

export function decimal(text: string): Decimal {
  if (!isDecimalText(text)) throw new Error(`Not a decimal: ${text}`);
  return new Exact(text);
}

export const ZERO = decimal("0");
export const HUNDRED = decimal("100");

export const truncate = (value: Decimal, places: number): Decimal => value.toDecimalPlaces(places, Exact.ROUND_DOWN);

export const roundHalfAway = (value: Decimal, places: number): Decimal =>
  value.toDecimalPlaces(places, Exact.ROUND_HALF_UP);

/** The same as `eq`, which first makes a copy. This compares the sign, exponent and digits that decimal.js documents. */
export function isEqual(a: Decimal, b: Decimal): boolean {
  if (a.e !== b.e || a.d.length !== b.d.length) return false;
  for (let at = 0; at < a.d.length; at++) if (a.d[at] !== b.d[at]) return false;
  return a.s === b.s || a.isZero();
}

/** Equal in value, or both absent. */
export const isSame = <Figure extends { eq(other: Figure): boolean }>(
  a: Figure | undefined,
  b: Figure | undefined,
): boolean => a === b || (!!a && !!b && a.eq(b));

export function sum(values: Iterable<Decimal>): Decimal {
  let total = ZERO;
  for (const value of values) total = total.plus(value);
  return total;
}

// Compounding multiplies some sixty factors, which takes several hundred digits.
const Unrounded = Exact.clone({ precision: 1e9 });

/** With every digit kept, here and in what is then added to it or multiplied by it. Divide it by `roundedQuotient` only. */
export const product = (factors: readonly Decimal[]): Decimal =>
  factors.reduce((all, factor) => all.times(factor), new Unrounded(1));

/** The multiple of `step` nearest to a quotient, halves up. The quotient is never itself worked out, so a tie is exact. */
export function roundedQuotient(dividend: Decimal, divisor: Decimal, step: Decimal): Decimal {
  const unit = product([divisor, step]);
  return step.times(new Unrounded(dividend).toNearest(unit, Exact.ROUND_HALF_CEIL).dividedToIntegerBy(unit));
}

/** Pads to `places` decimals. It never rounds, and never gives a negative zero. */
export function padded(value: Decimal, places: number): string {
  const text = value.isZero() ? "0" : value.toFixed();
  const point = text.indexOf(".");
  return point < 0 ? `${text}.${"0".repeat(places)}` : text.padEnd(point + 1 + places, "0");
}

export const priceText = (price: Decimal): string => padded(price, 4);
