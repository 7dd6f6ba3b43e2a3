// FIX's numbers, dates and times, to the spelling of our own files. A value that the standard does not allow is refused.

import { type IsoDate, isoDate } from "../../shared/dates.js";
import { memoize } from "../../shared/memo.js";
import { Refusal } from "../../shared/problems/problem.js";
import { montrealDayOf } from "../../tables/values/times.js";
import type { FixFields, FixMessage } from "./message.js";
import { fieldTitle } from "./tags.js";

export const invalid = (name: string, value: string, { line }: FixMessage): Refusal =>
  new Refusal("fix-value", { field: fieldTitle(name), value }, { line });

export const lacking = (name: string, { line }: FixMessage): Refusal =>
  new Refusal("fix-field-absent", { field: fieldTitle(name) }, { line });

const PLAIN_NUMBER = /^(0|[1-9]\d*)(\.\d+)?$/;
/** It may have leading zeros, and no digit on one side of its point. It has no exponent, and no thousands. */
const NUMBER = /^\s*(?:\+|(-))?(?=\.?\d)0*(\d*)(?:\.(\d*))?\s*$/;

/** Empty for a field that is absent. */
export function numberIn(fields: FixFields, name: string, message: FixMessage): string {
  const value = fields[name];
  if (!value || PLAIN_NUMBER.test(value)) return value ?? "";
  const found = NUMBER.exec(value);
  if (!found) throw invalid(name, value, message);
  const [, sign = "", whole, decimals] = found;
  return `${sign}${whole || "0"}${decimals ? `.${decimals}` : ""}`;
}

/** `20240429` or `2024-04-29`. Early FIXML adds a time of midnight. Null for anything else. */
const dayIn = memoize((value: string): IsoDate | null => {
  const [, year, , month, day] = /^(\d{4})(-?)(\d\d)\2(\d\d)(?:T[\d:.]+)?(?:Z|[+-]\d\d:\d\d)?$/.exec(value) ?? [];
  return (year && isoDate(Number(year), Number(month), Number(day))) || null;
});

export function dateIn(fields: FixFields, name: string, message: FixMessage): IsoDate | undefined {
  const value = fields[name];
  const date = value ? dayIn(value) : undefined;
  if (date === null) throw invalid(name, value ?? "", message);
  return date;
}

const TIMESTAMP = /^([\d-]{8,10})[-T](\d\d:\d\d):([0-5]\d|60)(\.\d+)?(Z|[+-]\d\d:\d\d)?$/;

/** Milliseconds since 1970, from `20240429-11:00:00` or `2024-04-29T07:00:00-04:00`. With no zone, a time is in UTC. */
export function instantOf(value: string): number | undefined {
  const [, day = "", minute, seconds, fraction = "", zone = "Z"] = TIMESTAMP.exec(value) ?? [];
  const instant = Date.parse(
    `${dayIn(day)}T${minute}:${seconds === "60" ? "59" : seconds}${fraction.slice(0, 4)}${zone}`,
  );
  return dayIn(day) && !Number.isNaN(instant) ? instant : undefined;
}

const dayInMontreal = memoize((minute: string): IsoDate | null => {
  const instant = instantOf(minute);
  return instant === undefined ? null : montrealDayOf(instant);
});

/** The business date, or else the trade date, or else the day in Montréal of the transaction time. */
export function dateOf(message: FixMessage): string {
  const { fields } = message;
  const date = dateIn(fields, "BizDt", message) ?? dateIn(fields, "TrdDt", message);
  if (date || !fields.TxnTm) return date ?? "";
  // Without their seconds, a day's times are few enough to be worked out once each.
  const day = dayInMontreal(fields.TxnTm.replace(/(?<=\d\d:\d\d):[0-5]\d(\.\d+)?/, ":00"));
  if (!day) throw invalid("TxnTm", fields.TxnTm, message);
  return day;
}
