// Which days are business days, in Canada and in London.
import {
  addDays,
  calendarMonth,
  dayOf,
  type IsoDate,
  MONDAY,
  monthOfDate,
  partsOf,
  weekdayFrom,
  weekdayOf,
} from "../shared/dates.js";
import { memoize } from "../shared/memo.js";

interface Holiday {
  /** One that falls on a weekend, or on an earlier holiday, moves to the next free weekday. */
  dayIn(year: number): IsoDate;
  /** The first year in which it was kept. */
  readonly since?: number;
  /** By year, the day on which it was kept instead. */
  readonly moved?: Readonly<Record<number, IsoDate>>;
}

const on = (month: number, day: number) => (year: number) => dayOf(calendarMonth(year, month), day);
/** The first Monday is the one from the 1st, the second from the 8th, and the last of a long month from the 25th. */
const mondayFrom = (month: number, day: number) => (year: number) => weekdayFrom(on(month, day)(year), MONDAY);
const fromEaster = (days: number) => (year: number) => addDays(easterSunday(year), days);

const CANADIAN_HOLIDAYS: Record<string, Holiday> = {
  "New Year's Day": { dayIn: on(1, 1) },
  "Family Day": { dayIn: mondayFrom(2, 15), since: 2008 },
  "Good Friday": { dayIn: fromEaster(-2) },
  "Victoria Day": { dayIn: mondayFrom(5, 18) },
  "Canada Day": { dayIn: on(7, 1) },
  "Civic Holiday": { dayIn: mondayFrom(8, 1) },
  "Labour Day": { dayIn: mondayFrom(9, 1) },
  "Truth and Reconciliation": { dayIn: on(9, 30), since: 2021 },
  Thanksgiving: { dayIn: mondayFrom(10, 8) },
  "Remembrance Day": { dayIn: on(11, 11) },
  "Christmas Day": { dayIn: on(12, 25) },
  "Boxing Day": { dayIn: on(12, 26) },
};

const LONDON_HOLIDAYS: Record<string, Holiday> = {
  "New Year's Day": { dayIn: on(1, 1) },
  "Good Friday": { dayIn: fromEaster(-2) },
  "Easter Monday": { dayIn: fromEaster(1) },
  "Early May": { dayIn: mondayFrom(5, 1), moved: { 2020: "2020-05-08" } },
  Spring: { dayIn: mondayFrom(5, 25), moved: { 2002: "2002-06-04", 2012: "2012-06-04", 2022: "2022-06-02" } },
  Summer: { dayIn: mondayFrom(8, 25) },
  "Christmas Day": { dayIn: on(12, 25) },
  "Boxing Day": { dayIn: on(12, 26) },
};

/** The millennium, three jubilees, a wedding, a funeral and a coronation. */
const LONDON_EXTRA_DAYS = "1999-12-31 2002-06-03 2011-04-29 2012-06-05 2022-06-03 2022-09-19 2023-05-08".split(" ");

/** The Sunday after the spring's first full moon, by the tables of the Gregorian calendar for 1900 to 2199. */
function easterSunday(year: number): IsoDate {
  const daysToFullMoon = (19 * (year % 19) + 24) % 30;
  // The tables bring the two latest moons forward by a day.
  const fullMoon = on(3, 21 + daysToFullMoon - Number(daysToFullMoon >= 28))(year);
  return addDays(fullMoon, 7 - weekdayOf(fullMoon));
}

const isWeekend = (date: IsoDate): boolean => [0, 6].includes(weekdayOf(date));

function calendar(holidays: Record<string, Holiday>, extraDays: readonly IsoDate[] = []) {
  // Pricing a swap asks about thousands of days, so each year's holidays are worked out once.
  const holidaysIn = memoize((year: number) => {
    const closed = new Set(extraDays);
    for (const { dayIn, since = year, moved } of Object.values(holidays)) {
      let day = moved?.[year] ?? dayIn(year);
      while (isWeekend(day) || closed.has(day)) day = addDays(day, 1);
      if (year >= since) closed.add(day);
    }
    return closed;
  });
  const isOpen = (date: IsoDate): boolean => !isWeekend(date) && !holidaysIn(partsOf(date).year).has(date);
  const onOrBefore = (date: IsoDate): IsoDate => (isOpen(date) ? date : onOrBefore(addDays(date, -1)));
  const onOrAfter = (date: IsoDate): IsoDate => (isOpen(date) ? date : onOrAfter(addDays(date, 1)));
  return {
    isOpen,
    onOrBefore,
    onOrAfter,
    before: (date: IsoDate): IsoDate => onOrBefore(addDays(date, -1)),
    after: (date: IsoDate): IsoDate => onOrAfter(addDays(date, 1)),
    /** Forward to a business day, or back if that would change the month. */
    modifiedFollowing: (date: IsoDate): IsoDate =>
      monthOfDate(onOrAfter(date)) === monthOfDate(date) ? onOrAfter(date) : onOrBefore(date),
  };
}

/** The days on which CORRA is fixed, and the exchange's rate futures trade. */
export const CANADA = calendar(CANADIAN_HOLIDAYS);
export const LONDON = calendar(LONDON_HOLIDAYS, LONDON_EXTRA_DAYS);
