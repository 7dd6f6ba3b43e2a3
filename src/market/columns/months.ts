import { calendarMonth, type IsoDate, type Month, monthOfDate, yearOf } from "../../shared/dates.js";
import { monthNamed, withoutAccents } from "../../shared/spelling.js";
import { MONTH_CODES } from "../contracts.js";

/** Upper case, with no accents, spaces or separating punctuation. */
export const compact = (text: string): string =>
  withoutAccents(text)
    .toUpperCase()
    .replace(/[\s.\-_/']/g, "");

/** `25-Mar` is what Excel shows both for March 2025 and for the 25th of March. */
export function isMangledMonth(text: string): boolean {
  const [, name] = /^\d\d?([A-Z]+)$/.exec(compact(text)) ?? [];
  return name !== undefined && monthNamed(name) !== undefined;
}

const NOTATIONS = [
  /^(?<code>[FGHJKMNQUVXZ])(?<year>\d|\d\d|20\d\d)$/,
  /^(?<code>[FGHJKMNQUVXZ])(?<year>\d)\^(?<decade>\d)$/, // Refinitiv's suffix for an expired contract
  /^(?<name>[A-Z]{3,})(?<year>\d\d|20\d\d)$/,
  /^(?<year>20\d\d)(?<name>[A-Z]{3,})$/,
  /^(?<year>20\d\d)(?<number>0[1-9]|1[0-2])(?:00)?$/, // CME writes 00 for no day
  /^(?<number>0?[1-9]|1[0-2])(?<year>20\d\d)$/,
];

/** A contract month: `U24`, `U4`, `SEP24`, `déc. 2024`, `202409`, `09/2024`. */
export function parseMonth(text: string, conversionDate: IsoDate): Month | undefined {
  // Five bare digits are a spreadsheet's day number, not 9/2024.
  if (/^\d{5}$/.test(text)) return undefined;
  const plain = compact(text);
  const groups = NOTATIONS.map((notation) => notation.exec(plain)?.groups).find(Boolean);
  const { code, name, number, year, decade = "" } = groups ?? {};
  const monthOfYear = code ? MONTH_CODES.indexOf(code) + 1 : name ? monthNamed(name) : Number(number);
  if (!year || !monthOfYear) return undefined;
  const digits = decade + year;
  if (digits.length > 1) return calendarMonth(2000 + (Number(digits) % 100), monthOfYear);
  return nearestDecade(monthOfYear, Number(digits), monthOfDate(conversionDate));
}

/** A one-digit year is the nearest to the conversion, never to today. */
function nearestDecade(monthOfYear: number, digit: number, conversion: Month): Month {
  const sameDecade = calendarMonth(Math.floor(yearOf(conversion) / 10) * 10 + digit, monthOfYear);
  return sameDecade + 120 * Math.round((conversion - sameDecade) / 120);
}
