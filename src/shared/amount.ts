// A sum of dollars, held exactly as a whole number. Every row has one, and decimal.js is too slow for that.

import { type Decimal, decimal } from "./money.js";

const CENT_PLACES = 2;
const LONGEST_PARSED = 100;
const [POINT, DIGIT_0, DIGIT_9] = [0x2e, 0x30, 0x39];
const POWERS_OF_TEN = Array.from({ length: 32 }, (_, power) => 10n ** BigInt(power));
const tenTo = (power: number): bigint => POWERS_OF_TEN[power] ?? 10n ** BigInt(power);

export class Amount {
  static readonly ZERO = new Amount(0n, CENT_PLACES);

  // With `declare`, an amount is made in one step. Otherwise its fields are first set to undefined.
  declare private readonly units: bigint;
  declare private readonly places: number;

  /** It counts cents, or smaller units where it has more decimals: 1.005 is 1005 units, to 3 places. */
  private constructor(units: bigint, places: number) {
    this.units = units;
    this.places = places;
  }

  /** With every decimal kept. */
  static of(dollars: Decimal): Amount {
    const [whole, fraction = ""] = dollars.toFixed().split(".");
    return Amount.ofUnits(BigInt(whole + fraction), fraction.length);
  }

  /** A short cut past decimal.js for plain digits, such as `-1250.5`. Undefined for any other text, and for a very long one. */
  static parse(text: string): Amount | undefined {
    const first = text.startsWith("-") ? 1 : 0;
    if (text.length === first || text.length > LONGEST_PARSED) return undefined;
    let units = 0n;
    let places = 0;
    for (let at = first; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= DIGIT_0 && code <= DIGIT_9) units = units * 10n + BigInt(code - DIGIT_0);
      else if (code === POINT && places === 0 && at > first && at < text.length - 1) places = text.length - 1 - at;
      else return undefined;
    }
    return Amount.ofUnits(first === 0 ? units : -units, places);
  }

  /** 1005 units, to 3 places, are 1.005. */
  static ofUnits(units: bigint, places: number): Amount {
    return places < CENT_PLACES
      ? new Amount(units * tenTo(CENT_PLACES - places), CENT_PLACES)
      : new Amount(units, places);
  }

  static ofCents(cents: bigint): Amount {
    return new Amount(cents, CENT_PLACES);
  }

  static sum(amounts: Iterable<Amount>): Amount {
    let sum = Amount.ZERO;
    for (const amount of amounts) sum = sum.plus(amount);
    return sum;
  }

  plus(other: Amount): Amount {
    const places = Math.max(this.places, other.places);
    return new Amount(this.unitsTo(places) + other.unitsTo(places), places);
  }

  minus(other: Amount): Amount {
    const places = Math.max(this.places, other.places);
    return new Amount(this.unitsTo(places) - other.unitsTo(places), places);
  }

  /** By a whole number, such as a count of contracts. Any other throws. */
  times(count: number | bigint): Amount {
    return new Amount(this.units * BigInt(count), this.places);
  }

  /** To the nearest cent. Half a cent goes away from zero. */
  toCents(): Amount {
    if (this.places === CENT_PLACES) return this;
    const cent = tenTo(this.places - CENT_PLACES);
    const half = cent / 2n;
    // BigInt division drops the fraction, whatever its sign.
    return new Amount((this.units < 0n ? this.units - half : this.units + half) / cent, CENT_PLACES);
  }

  negated(): Amount {
    return new Amount(-this.units, this.places);
  }

  abs(): Amount {
    return this.isNegative() ? this.negated() : this;
  }

  isZero(): boolean {
    return this.units === 0n;
  }

  isNegative(): boolean {
    return this.units < 0n;
  }

  isPositive(): boolean {
    return this.units > 0n;
  }

  /** For sorting: -1 if this is the smaller, 0 if they are equal, and otherwise 1. */
  comparedTo(other: Amount): number {
    const places = Math.max(this.places, other.places);
    const ours = this.unitsTo(places);
    const theirs = other.unitsTo(places);
    return ours === theirs ? 0 : ours < theirs ? -1 : 1;
  }

  eq(other: Amount): boolean {
    return this.comparedTo(other) === 0;
  }

  gt(other: Amount): boolean {
    return this.comparedTo(other) > 0;
  }

  lt(other: Amount): boolean {
    return this.comparedTo(other) < 0;
  }

  /** Undefined if it has a fraction of a cent. */
  inCents(): bigint | undefined {
    const rounded = this.toCents();
    return rounded === this || rounded.eq(this) ? rounded.units : undefined;
  }

  /** For a figure that counts something. Undefined if it has a fraction. */
  asWholeNumber(): bigint | undefined {
    const one = tenTo(this.places);
    return this.units % one === 0n ? this.units / one : undefined;
  }

  /** For the rare sum that divides. */
  toDecimal(): Decimal {
    return decimal(this.toString());
  }

  /** Two decimals, and any more that it needs. It never rounds, and equal amounts give the same text. */
  toString(): string {
    const { units, places } = this;
    const digits = (units < 0n ? -units : units).toString().padStart(places + 1, "0");
    const text = `${units < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`;
    return places === CENT_PLACES ? text : text.replace(/(\.\d\d+?)0*$/, "$1");
  }

  /**
   * The same amount in units of that many decimal places, which must be no fewer than it has. A `#method` would make
   * every amount larger.
   */
  private unitsTo(places: number): bigint {
    return places === this.places ? this.units : this.units * tenTo(places - this.places);
  }
}

export const amountText = (amount: Amount): string => amount.toString();

export type Direction = "PAY" | "RECEIVE" | "NONE";

/** A positive amount is paid by the member, a negative one is received. */
export function directionOf(amount: Amount): Direction {
  if (amount.isZero()) return "NONE";
  return amount.isPositive() ? "PAY" : "RECEIVE";
}
