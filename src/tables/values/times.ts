// Times of day as people and systems write them.

import { calendarMonth, dayOf, type IsoDate, partsOf, weekdayFrom } from "../../shared/dates.js";
import { withoutAccents } from "../../shared/spelling.js";
import { SECOND, type Time, timeAt } from "../../shared/times.js";

const CLOCK = String.raw`(?<hours>\d\d?)(?: ?[:h] ?(?<minutes>\d\d)(?:[:. ](?<seconds>\d\d)(?:[.,:](?<fraction>\d+))?)?| ?h|(?= ?[ap]\.?m))(?: ?(?<half>[ap])\.?m\.?)?`;
const ZONE = String.raw`(?: ?(?<zone>[a-z/_]*(?:[+-]\d\d?(?::?\d\d)?)?))`;
const NOTATIONS = [
  new RegExp(`^(?:(?<date>.+?)(?:,? (?:a |at )?|[t_;-]))??${CLOCK}${ZONE}$`),
  // The feed's own `20240426145700000000`, and the like.
  /^(?<date>\d{8})[t _;-]?(?<hours>\d\d)(?<minutes>\d\d)(?<seconds>\d\d)[.,]?(?<fraction>\d*)$/,
];

/** A spreadsheet's day number, whose fraction is the time. Five decimals tell the second. */
const DAY_NUMBER = /^([45]\d{4})[.,](\d+)$/;
const DAY_IN_MILLISECONDS = 86_400_000;

export interface Timestamp {
  /** As typed. Empty for a time alone. */
  readonly date: string;
  readonly time: Time;
  readonly hasSeconds: boolean;
  /** In lower case. Empty if none is given. */
  readonly zone: string;
}

export function parseTimestamp(value: string): Timestamp | undefined {
  if (value.length > 80) return undefined;
  const text = withoutAccents(value).toLowerCase().replace(/\s+/g, " ").trim();
  const [, day, dayFraction] = DAY_NUMBER.exec(text) ?? [];
  if (day && dayFraction)
    return { date: day, time: timeOfDayFraction(dayFraction), hasSeconds: dayFraction.length >= 5, zone: "" };

  const groups = NOTATIONS.map((notation) => notation.exec(text)?.groups).find(Boolean);
  const { date = "", hours, minutes = "0", seconds, fraction, half, zone = "" } = groups ?? {};
  if (half && Number(hours) > 12) return undefined;
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  const time = timeAt(hour, Number(minutes), Number(seconds ?? 0), fraction);
  return time === undefined ? undefined : { date, time, hasSeconds: seconds !== undefined, zone };
}

/** To the millisecond, or to the second where the digits tell no more. */
function timeOfDayFraction(digits: string): Time {
  const unit = digits.length < 9 ? 1000 : 1;
  const milliseconds = Math.round((Number(`0.${digits}`) * DAY_IN_MILLISECONDS) / unit) * unit;
  return Math.min(milliseconds, DAY_IN_MILLISECONDS - 1) * (SECOND / 1000);
}

/** How far Montréal is behind UTC at the end of a day. Summer time runs from March's second Sunday to November's first. */
function hoursBehindOn(date: IsoDate): number {
  const sundayFrom = (month: number, day: number) =>
    weekdayFrom(dayOf(calendarMonth(partsOf(date).year, month), day), 0);
  return date >= sundayFrom(3, 8) && date < sundayFrom(11, 1) ? 4 : 5;
}

/** `instant` is in milliseconds since 1970. */
export function montrealDayOf(instant: number): IsoDate {
  const dayAt = (hoursBehind: number) =>
    new Date(instant - (hoursBehind * DAY_IN_MILLISECONDS) / 24).toISOString().slice(0, 10);
  return dayAt(hoursBehindOn(dayAt(5)));
}

/** Whether a zone is Montréal's on that day. */
export function isMontrealZone(zone: string, date: IsoDate): boolean {
  const names =
    "e[sd]?t|h[na]?e|america/(montreal|toronto|new_york)|((us|canada)/)?eastern(time)?|montr[eé]al|toronto|local";
  return new RegExp(`^(|${names}|(utc|gmt)?-0?${hoursBehindOn(date)}(:?00)?)$`).test(zone);
}
