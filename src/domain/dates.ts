// Calendar days and months. All arithmetic is in UTC, so no time zone ever moves a date.

/** `2024-04-26`. Such text sorts and compares in calendar order. */
export type IsoDate = string;

/** Months since year 0: adding 3 gives the next quarter. */
export type Month = number;

const DAY_MS = 86_400_000;
const isoAt = (ms: number): IsoDate => new Date(ms).toISOString().slice(0, 10);
const weekdayOf = (date: IsoDate): number => new Date(date).getUTCDay();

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

export function weekdayBefore(date: IsoDate): IsoDate {
  const before = addDays(date, -1);
  return [0, 6].includes(weekdayOf(before)) ? weekdayBefore(before) : before;
}

export const calendarMonth = (year: number, monthOfYear: number): Month => year * 12 + monthOfYear - 1;

export const yearOf = (month: Month): number => Math.floor(month / 12);

export function monthOfDate(date: IsoDate): Month {
  const { year, month } = partsOf(date);
  return calendarMonth(year, month);
}

export function thirdWednesday(month: Month): IsoDate {
  const first = isoAt(Date.UTC(yearOf(month), month % 12, 1));
  return addDays(first, ((10 - weekdayOf(first)) % 7) + 14);
}
