// Calendar days and months. All arithmetic is in UTC, so no time zone ever moves a date.

/** `2024-04-26`. Such text sorts and compares in calendar order. */
export type IsoDate = string;

/** Months since year 0: adding 3 gives the next quarter. */
export type Month = number;

const DAY_MS = 86_400_000;
const isoAt = (ms: number): IsoDate => new Date(ms).toISOString().slice(0, 10);

/** 0 for Sunday, up to 6 for Saturday. */
export const weekdayOf = (date: IsoDate): number => new Date(date).getUTCDay();

/** Undefined for a day that does not exist, or a year that no futures book holds. */
export function isoDate(year: number, month: number, day: number): IsoDate | undefined {
  if (!(year >= 1900 && year <= 2099 && month >= 1 && month <= 12 && day >= 1 && day <= 31)) return undefined;
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCDate() === day ? isoAt(date.getTime()) : undefined;
}

export const partsOf = (date: IsoDate): { year: number; month: number; day: number } => ({
  year: Number(date.slice(0, 4)),
  month: Number(date.slice(5, 7)),
  day: Number(date.slice(8, 10)),
});

export function isIsoDate(text: string): boolean {
  const { year, month, day } = partsOf(text);
  return isoDate(year, month, day) === text;
}

export const addDays = (date: IsoDate, days: number): IsoDate => isoAt(Date.parse(date) + days * DAY_MS);

export const daysBetween = (start: IsoDate, end: IsoDate): number => (Date.parse(end) - Date.parse(start)) / DAY_MS;

/** From `first` to `last`, both included. */
export function daysFrom(first: IsoDate, last: IsoDate): IsoDate[] {
  const days: IsoDate[] = [];
  for (let day = first; day <= last; day = addDays(day, 1)) days.push(day);
  return days;
}

export const calendarMonth = (year: number, monthOfYear: number): Month => year * 12 + monthOfYear - 1;

export const yearOf = (month: Month): number => Math.floor(month / 12);

export function monthOfDate(date: IsoDate): Month {
  const { year, month } = partsOf(date);
  return calendarMonth(year, month);
}

/** A day past the month's end runs on into the next. */
export const dayOf = (month: Month, day: number): IsoDate => isoAt(Date.UTC(yearOf(month), month % 12, day));

export const lastDayOf = (month: Month): IsoDate => dayOf(month + 1, 0);

/** The same day of a later month. */
export const addMonths = (date: IsoDate, months: number): IsoDate =>
  dayOf(monthOfDate(date) + months, partsOf(date).day);

export const MONDAY = 1;
const WEDNESDAY = 3;

/** The first such day of the week on or after a date. */
export const weekdayFrom = (date: IsoDate, weekday: number): IsoDate =>
  addDays(date, (weekday + 7 - weekdayOf(date)) % 7);

export const thirdWednesday = (month: Month): IsoDate => weekdayFrom(dayOf(month, 15), WEDNESDAY);

/** March, June, September or December. */
export const isQuarterly = (month: Month): boolean => month % 3 === 2;
