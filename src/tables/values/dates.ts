import { addDays, type IsoDate, isoDate } from "../../shared/dates.js";
import { monthNamed, withoutAccents } from "../../shared/spelling.js";
import { DATE_ORDERS, type DateOrder } from "../profile.js";

/** The day a cell means under each order of its parts. Most notations mean the same under all. */
type DateReadings = Partial<Record<DateOrder, IsoDate | undefined>>;

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun|lun|mardi|mer|jeu|ven|sam|dim)[a-z]*\.?,? /;
const CLOCK = String.raw`\d\d?( ?h ?(\d\d)?|((:\d\d){1,2}|(\.\d\d){2}(?=\.\d| [ap]m))([.,]\d+|:\d{3})?|(?= ?[ap]m\b))`;
/** Six digits are a time only after a whole date, as in `20240429;063000`. */
const BARE_CLOCK = String.raw`(?<=\d{8}|\d[-/]\d\d?[-/]\d{2,4})(, |[;,t_ -])?([01]\d|2[0-3])[0-5]\d[0-5]\d([.,]\d+)?`;
/** Words, as in `pm America/Toronto`, with at most one offset among them. */
const ZONE = String.raw`\D*([+-]\d\d?(:?\d\d)?\D*)?`;
/** The time and its zone are dropped unread: no time zone ever moves a date. */
const TIME = new RegExp(
  `((([,;]? (a |at )?|[;,]|(?<=\\d)[t_]|(?<=\\d{4})[-:](?=\\d\\d:)|(?<=-\\d\\d)-(?=\\d\\d\\.\\d\\d\\.))${CLOCK})|${BARE_CLOCK})${ZONE}$`,
);
/** As in `Apr 26 15:00:00 EDT 2024`. */
const TIME_BEFORE_YEAR = / \d\d:\d\d:\d\d( [a-z]{3,4}| [+-]\d{4})?(?= \d{4}$)/;
const EXCEL_DAY_ZERO = "1899-12-30";

const fullYear = (digits: string): number => Number(digits.length === 2 ? `20${digits}` : digits);
const dateOf = (year = "", month: string | number = 0, day = ""): IsoDate | undefined =>
  isoDate(fullYear(year), Number(month), Number(day));

/** A `stated` order opens notations that could not be told without it, such as `24/04/26` and `260424`. */
export function dateReadingsOf(text: string, stated?: DateOrder): DateReadings {
  if (text.length > 80) return {};
  const plain = withoutAccents(text)
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(WEEKDAY, "")
    .replace(TIME_BEFORE_YEAR, "")
    .replace(TIME, "");
  const parted = stated && !unmistakableDate(plain) ? plain.replace(/^(\d\d)(\d\d)(\d\d|\d{4})$/, "$1-$2-$3") : plain;
  const [, first, separator, second, third = ""] = /^(\d\d?)([-/.])(\d\d?)\2(\d\d|\d{4})$/.exec(parted) ?? [];
  if (!first) {
    const date = unmistakableDate(plain);
    return { dmy: date, mdy: date, ymd: date };
  }
  // Canadian systems write 24-04-26 with the year first, but with dashes only.
  const mayLeadWithYear = (separator === "-" || stated === "ymd") && first.length === 2 && third.length === 2;
  return {
    dmy: dateOf(third, second, first),
    mdy: dateOf(third, first, second),
    ymd: mayLeadWithYear ? dateOf(first, second, third) : undefined,
  };
}

function unmistakableDate(text: string): IsoDate | undefined {
  const numeric = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (numeric) return dateOf(numeric[1], numeric[2], numeric[3]);
  const [, serial] = /^([45]\d{4})(?:[.,]\d+)?$/.exec(text) ?? [];
  if (serial) return addDays(EXCEL_DAY_ZERO, Number(serial));
  const worded =
    /^(?:le )?(?<day>\d\d?)(?:er|st|nd|rd|th)?[-/ ]?(?<month>[a-z]+)[-/., ]*(?<year>\d\d|\d{4})$/.exec(text) ??
    /^(?<month>[a-z]+)[-/. ]*(?<day>\d\d?)(?:st|nd|rd|th)?[-/, ]+(?<year>\d\d|\d{4})$/.exec(text) ??
    /^(?<year>\d{4})[-/ ](?<month>[a-z]+)[-/. ]+(?<day>\d\d?)$/.exec(text);
  const { year, month = "", day } = worded?.groups ?? {};
  return dateOf(year, monthNamed(month), day);
}

/** The distinct days that a cell may mean under the given orders. */
export const daysUnder = (readings: DateReadings, orders: readonly DateOrder[]): IsoDate[] => [
  ...new Set(orders.flatMap((order) => readings[order] ?? [])),
];

/** Every day that a text could mean. */
export const possibleDays = (text: string): IsoDate[] => daysUnder(dateReadingsOf(text), DATE_ORDERS);
