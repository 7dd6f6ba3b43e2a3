// A sheet's name may hold the day of its export, as `Pos 0425` does. A profile writes that part as `{date}`.

import { monthNamed, withoutAccents } from "../../shared/spelling.js";
import { type ProfileEntry, wildcards } from "../profile.js";

const ANY_DATE = "{date}";

const [DAY, MONTH, YEAR] = ["(?:0[1-9]|[12]\\d|3[01])", "(?:0[1-9]|1[0-2])", "(?:20)?\\d\\d"];
const [SHORT_DAY, GAP] = ["(?:[0-2]?\\d|3[01])(?:st|nd|rd|th|er)?", "[ ._-]?"];
const DAY_AND_MONTH = `(?:${MONTH}${GAP}${DAY}|${DAY}${GAP}${MONTH})`;
const NAMED_MONTH = String.raw`(\p{L}{3,9})\.?`;
const ANY_YEAR = `(?:,?${GAP}${YEAR})?`;

/** `2024-04-25` and `0425`; `25 avril 2024`; `Apr 25`. */
const DATES = [
  String.raw`(?<!\d)(?:${YEAR}${GAP}${MONTH}${GAP}${DAY}|${DAY_AND_MONTH}${ANY_YEAR})(?!\d)`,
  String.raw`(?<!\d)${SHORT_DAY}${GAP}${NAMED_MONTH}${ANY_YEAR}(?![\p{L}\d])`,
  String.raw`(?<!\p{L})${NAMED_MONTH}${GAP}${SHORT_DAY}${ANY_YEAR}(?!\d)`,
].map((form) => new RegExp(form, "giu"));

/** The name, with `{date}` for each date in it. */
export const undated = (sheet: string): string =>
  DATES.reduce(
    (name, form) =>
      name.replace(form, (date, month: unknown) =>
        typeof month !== "string" || monthNamed(withoutAccents(month)) ? ANY_DATE : date,
      ),
    sheet.normalize("NFC"),
  );

const areAlike = (a: string, b: string): boolean => a.trim().toLowerCase() === b.trim().toLowerCase();

/** Whether a sheet has the name that an option or a profile gives, whatever the case. */
export const isSheet = (sheet: string | undefined, name: string): boolean =>
  sheet !== undefined && (areAlike(sheet, name) || areAlike(undated(sheet), name));

/** Whether an entry's `ignoreSheets` fit a sheet's whole name, whatever its case and the spaces around it. */
export function leavesOut({ ignoreSheets = [] }: ProfileEntry, sheet: string | undefined): boolean {
  const plain = (text: string): string => text.normalize("NFC").trim();
  const fits = (pattern: string, name: string): boolean =>
    new RegExp(`^${wildcards(plain(pattern), ".")}$`, "isu").test(plain(name));
  return sheet !== undefined && ignoreSheets.some((pattern) => fits(pattern, sheet) || fits(pattern, undated(sheet)));
}

/** The other sheets whose names differ from this one's only by a date. */
export const otherDaysOf = (sheet: string, all: readonly string[]): string[] =>
  all.filter((other) => other !== sheet && areAlike(undated(other), undated(sheet)));

/**
 * What a profile calls a sheet, so that it fits tomorrow's workbook. The date stays where it tells two sheets apart, or
 * may be no date: `Acct 1012` may be where the layout's account came from, and `Sep 24` its contract month.
 */
export function lastingName(sheet: string, all: readonly string[], set: Readonly<Record<string, string>> = {}): string {
  const mayGiveField = Object.entries(set).some(
    ([field, value]) =>
      (field !== "member" && field !== "account") || (sheet.includes(value) && !undated(sheet).includes(value)),
  );
  return mayGiveField || otherDaysOf(sheet, all).length > 0 ? sheet : undated(sheet);
}
