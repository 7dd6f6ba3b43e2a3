// The rules that change as a contract nears its end.

import { CRA_MONTHS_TO_EXPIRY } from "../../market/contracts.js";
import { type Series, seriesIn, tenorInMonths } from "../../market/series.js";
import { required } from "../../shared/collections.js";
import { addMonths, type IsoDate, isQuarterly, monthOfDate } from "../../shared/dates.js";
import type { Decimal } from "../../shared/money.js";
import { Fault } from "../../shared/problems/problem.js";
import { type ByNearness, type NearMonths, PRODUCTS, scheduleOf } from "./products.js";
import { type Announcements, swapSchedule } from "./schedules.js";

/** The product's months before this one that still trade on a day, nearest first. */
export function earlierMonthsTrading(series: Series, day: IsoDate, announcements: Announcements = []): Series[] {
  const earlier: Series[] = [];
  // A CRA trades for a quarter after the month in its name. No product trades longer, so the search starts there.
  for (let month = monthOfDate(day) - CRA_MONTHS_TO_EXPIRY; month < series.month; month++) {
    const other = required(seriesIn(series.root, month), "series");
    if (stillTrades(other, day, announcements)) earlier.push(other);
  }
  return earlier;
}

function stillTrades(series: Series, day: IsoDate, announcements: Announcements): boolean {
  // The first announcement of a list ends an OIS too, although its start is not known.
  if (series.product === "OIS") return announcements.some((date) => monthOfDate(date) === series.month && date >= day);
  const schedule = scheduleOf(series);
  return !(schedule instanceof Fault) && schedule.lastTradingDay >= day;
}

function isNear(months: NearMonths, series: Series, day: IsoDate, announcements: Announcements): boolean {
  if ("yearsLeft" in months) {
    const isShortSwap = tenorInMonths(series) <= 12 * months.yearsLeft;
    return isShortSwap || swapSchedule(series).expiry <= addMonths(day, 12 * months.yearsLeft);
  }
  const earlier = earlierMonthsTrading(series, day, announcements);
  if ("first" in months) return earlier.length < months.first;
  const inItsCycle = earlier.filter(({ month }) => isQuarterly(month) === isQuarterly(series.month));
  return inItsCycle.length < (isQuarterly(series.month) ? months.quarterly : months.serial);
}

/** A contract that has expired keeps the value that it ended with. */
export function valueOn<Value>(
  { usual, near }: ByNearness<Value>,
  series: Series,
  day: IsoDate,
  announcements: Announcements = [],
): Value {
  if (!near) return usual;
  const { months } = near.formerly && day < near.formerly.before ? near.formerly : near;
  return isNear(months, series, day, announcements) ? near.value : usual;
}

export const tickOn = (series: Series, day: IsoDate): Decimal => valueOn(PRODUCTS[series.product].tick, series, day);
