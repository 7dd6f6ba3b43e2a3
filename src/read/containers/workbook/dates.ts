// A workbook's dates. The time of day is dropped unread, so no time zone ever moves one.
import { addDays, isIsoDate } from "../../../domain/dates.js";

const DAY_MS = 86_400_000;
/** A spreadsheet's calendar ends with the year 9999. */
const LAST_DAY = { from1900: 2_958_465, from1904: 2_957_003 };
/** Day 60 is 29 February 1900, which never was. So the days after it count from one day earlier. */
const FALSE_LEAP_DAY = 60;

/** A count of days as `2024-04-26`, or as `20:30:00` if it is only a time. */
export function dateOfSerial(serial: string, countsFrom1904: boolean): string {
  // To the millisecond, which is all that a spreadsheet keeps: 45407.99999999999 is midnight on day 45408.
  const ms = Math.round(Number(serial) * DAY_MS);
  const day = Math.floor(ms / DAY_MS);
  if (day < 0 || day > LAST_DAY[countsFrom1904 ? "from1904" : "from1900"]) return "#DATE";
  if (day === 0) return new Date(ms).toISOString().slice(11, 19);
  if (countsFrom1904) return addDays("1904-01-01", day);
  return addDays(day > FALSE_LEAP_DAY ? "1899-12-30" : "1899-12-31", day);
}

/** The day of `2024-04-26T20:30:00`, whatever zone follows. Any other notation is left as it is. */
export function dateOfTimestamp(timestamp: string): string {
  const [day = ""] = timestamp.split(/[T ]/);
  return isIsoDate(day) ? day : timestamp;
}
