// Each product's dates: the days that its rate is taken over, its last trading day and its expiry.

import { CANADA } from "../../market/calendars.js";
import { baxLastTradingDay, craExpiry } from "../../market/expiries.js";
import { type Series, tenorInMonths } from "../../market/series.js";
import { addDays, addMonths, dayOf, type IsoDate, lastDayOf, monthOfDate, thirdWednesday } from "../../shared/dates.js";
import { Fault } from "../../shared/problems/problem.js";

/** Both days are included. */
export interface Period {
  readonly start: IsoDate;
  readonly end: IsoDate;
}

export interface Schedule {
  /** A BAX has none: it settles on one day's CDOR. */
  readonly period: Period | undefined;
  readonly lastTradingDay: IsoDate;
  readonly expiry: IsoDate;
}

/** The Bank of Canada's fixed announcement dates, in order. */
export type Announcements = readonly IsoDate[];

export function baxSchedule({ month }: Series): Schedule {
  const lastTradingDay = baxLastTradingDay(month);
  return { period: undefined, lastTradingDay, expiry: lastTradingDay };
}

/** For a contract whose rate runs up to its expiry, and which last trades on the business day before. */
const upTo = (start: IsoDate, expiry: IsoDate): Schedule => ({
  period: { start, end: addDays(expiry, -1) },
  lastTradingDay: CANADA.before(expiry),
  expiry,
});

export const craSchedule = ({ month }: Series): Schedule => upTo(thirdWednesday(month), craExpiry(month));

export const coaSchedule = ({ month }: Series): Schedule =>
  upTo(CANADA.onOrAfter(dayOf(month, 1)), CANADA.onOrAfter(dayOf(month + 1, 1)));

export function onxSchedule({ month }: Series): Schedule {
  const end = lastDayOf(month);
  return { period: { start: dayOf(month, 1), end }, lastTradingDay: CANADA.onOrBefore(end), expiry: CANADA.after(end) };
}

/** An OIS is named for the month of the announcement that ends it. */
export function oisSchedule({ name: contract, month }: Series, announcements: Announcements): Schedule | Fault {
  const dates = announcements.filter((date) => monthOfDate(date) === month);
  const [end] = dates;
  if (!end) return new Fault("announcement-absent", { contract });
  if (dates.length > 1) return new Fault("announcements-in-month", { contract, dates });
  const previous = announcements.findLast((date) => date < end);
  if (!previous) return new Fault("announcement-first", { contract, date: end });
  return { period: { start: addDays(previous, 1), end }, lastTradingDay: end, expiry: CANADA.after(end) };
}

export const SWAP_MONTHS_BETWEEN = { fixedPayments: 6, floatingResets: 3 };

/** A swap future is named for the month in which it ends. */
export const swapStart = (series: Series): IsoDate => thirdWednesday(series.month - tenorInMonths(series));

/** Every date is counted from the start, and only then moved to a business day. The last is the end. */
export function swapDates(series: Series, everyMonths: number): IsoDate[] {
  return Array.from({ length: tenorInMonths(series) / everyMonths }, (_, index) =>
    CANADA.modifiedFollowing(addMonths(swapStart(series), (index + 1) * everyMonths)),
  );
}

/** The floating rate is reset at the start of each quarter, so not on the last day. */
export const swapResets = (series: Series): IsoDate[] => [
  swapStart(series),
  ...swapDates(series, SWAP_MONTHS_BETWEEN.floatingResets).slice(0, -1),
];

export function swapSchedule(series: Series): Schedule {
  const start = swapStart(series);
  const end = CANADA.modifiedFollowing(addMonths(start, tenorInMonths(series)));
  return { period: { start, end }, lastTradingDay: CANADA.before(end), expiry: end };
}
