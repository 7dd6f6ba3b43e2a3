// Discount factors as of one day, for that day and later ones.

import { required } from "../../shared/collections.js";
import { daysBetween, type IsoDate } from "../../shared/dates.js";
import type { Decimal } from "../../shared/money.js";

export interface CurvePoint {
  readonly date: IsoDate;
  /** From overnight rates. It gives a payment's present value. */
  readonly discount: Decimal;
  /** From CDOR. It gives the rate of a quarter that has not begun. */
  readonly projection: Decimal;
}

export const FACTOR_KINDS = ["discount", "projection"] as const;
export type FactorKind = (typeof FACTOR_KINDS)[number];

/** In order of date. */
export type Curve = readonly CurvePoint[];

/** The simple rate, in percent a year, that takes one point's factor to the next. */
export const rateBetween = (from: CurvePoint, to: CurvePoint, kind: FactorKind): Decimal =>
  from[kind].dividedBy(to[kind]).minus(1).times(36_500).dividedBy(daysBetween(from.date, to.date));

/** Between two dates of the curve, the logarithm of a factor is a straight line in days. */
export function factorOn(curve: Curve, kind: FactorKind, date: IsoDate): Decimal {
  const index = curve.findIndex((point) => point.date >= date);
  const after = required(curve[index], `curve as far as ${date}`);
  if (after.date === date) return after[kind];
  const before = required(curve[index - 1], `curve from ${date}`);
  const rise = after[kind].dividedBy(before[kind]).ln();
  const share = rise.times(daysBetween(before.date, date)).dividedBy(daysBetween(before.date, after.date));
  return before[kind].times(share.exp());
}
