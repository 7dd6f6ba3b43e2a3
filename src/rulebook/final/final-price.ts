// A contract's final price: 100 less a rate. The rate is exact until it is rounded, once.

import { CANADA } from "../../market/calendars.js";
import { groupBy, required, total } from "../../shared/collections.js";
import { daysFrom, type IsoDate } from "../../shared/dates.js";
import { type Decimal, decimal, HUNDRED, product, roundedQuotient, sum } from "../../shared/money.js";
import type { ScheduledSeries } from "../contract/contract-sheet.js";
import { PRODUCTS, type RateMethod } from "../contract/products.js";
import type { Period } from "../contract/schedules.js";

/** CORRA in percent, by the day that it is for. */
export type Fixings = ReadonlyMap<IsoDate, Decimal>;

export interface FinalPrice extends ScheduledSeries {
  readonly method: RateMethod;
  readonly decimals: number;
  /** How many fixings, or CDOR quotes, the rate was made from. */
  readonly fixings: number;
  readonly rate: Decimal;
  readonly finalPrice: Decimal;
}

/** A quotient that is not yet worked out. */
interface ExactRate {
  readonly dividend: Decimal;
  readonly divisor: Decimal;
}

/** A fixing, and the number of calendar days for which it applies. */
interface Accrual {
  readonly rate: Decimal;
  readonly days: number;
}

/** Rates are in percent, and a year has 365 days. */
const PERCENT_DAYS = decimal("36500");

/** The business days whose fixings a period needs, and for how many of its days each applies. */
export function fixingDays({ start, end }: Period): Map<IsoDate, number> {
  const byFixing = groupBy(daysFrom(start, end), CANADA.onOrBefore);
  return new Map([...byFixing].map(([date, days]) => [date, days.length]));
}

const daysOf = (accruals: readonly Accrual[]): Decimal => decimal(`${total(accruals, ({ days }) => days)}`);

/** (∏(1 + r × n ÷ 36500) − 1) × 36500 ÷ D, with every division left to the end. */
function compounded(accruals: readonly Accrual[]): ExactRate {
  const grown = product(accruals.map(({ rate, days }) => PERCENT_DAYS.plus(rate.times(days))));
  const invested = product(accruals.map(() => PERCENT_DAYS));
  return { dividend: grown.minus(invested).times(PERCENT_DAYS), divisor: invested.times(daysOf(accruals)) };
}

const averaged = (accruals: readonly Accrual[]): ExactRate => ({
  dividend: sum(accruals.map(({ rate, days }) => rate.times(days))),
  divisor: daysOf(accruals),
});

function priceAt(scheduled: ScheduledSeries, { dividend, divisor }: ExactRate, fixings: number): FinalPrice {
  const { method, decimals } = required(PRODUCTS[scheduled.series.product].finalRate, "final rate");
  const rate = roundedQuotient(dividend, divisor, decimal(`1e-${decimals}`));
  return { ...scheduled, method, decimals, fixings, rate, finalPrice: HUNDRED.minus(rate) };
}

/** Every one of the period's `fixingDays` must have a fixing. */
export function finalPriceOnCorra(scheduled: ScheduledSeries, fixings: Fixings): FinalPrice {
  const accruals = [...fixingDays(required(scheduled.period, "period"))].map(([date, days]) => ({
    rate: required(fixings.get(date), `fixing of ${date}`),
    days,
  }));
  const isAveraged = PRODUCTS[scheduled.series.product].finalRate?.method === "average-corra";
  return priceAt(scheduled, isAveraged ? averaged(accruals) : compounded(accruals), accruals.length);
}

/** From the fixing alone, or from three quotes or more, of which the highest and the lowest are dropped. */
export function finalPriceOnCdor(scheduled: ScheduledSeries, quotes: readonly Decimal[]): FinalPrice {
  const kept = quotes.length === 1 ? quotes : quotes.toSorted((a, b) => a.comparedTo(b)).slice(1, -1);
  return priceAt(scheduled, { dividend: sum(kept), divisor: decimal(`${kept.length}`) }, kept.length);
}
