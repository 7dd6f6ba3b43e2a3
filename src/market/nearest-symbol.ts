import { calendarMonth } from "../shared/dates.js";
import { monthNamed, withoutAccents } from "../shared/spelling.js";
import { CRA_MONTHS_TO_EXPIRY, monthCode } from "./contracts.js";

const ROOT_AND_MONTH = 4;

/**
 * The valid symbol that takes the fewest edits to reach. Of equals, one with the same month, since a year is likelier
 * mistyped, then the nearest year. Empty unless one slip of the finger would explain the difference.
 */
export function nearestSymbol(typed: string, valid: readonly string[]): string {
  const text = inOurSpelling(typed.toUpperCase().replace(/\s/g, "").slice(0, 32));
  const yearOf = (symbol: string): number => Number(/\d\d$/.exec(symbol)?.[0] ?? 0);
  const costs = valid.map(
    (symbol) =>
      200 * editDistance(text, symbol) -
      100 * Number(text.startsWith(symbol.slice(0, ROOT_AND_MONTH))) +
      Math.abs(yearOf(symbol) - yearOf(text)),
  );
  const nearest = valid[costs.indexOf(Math.min(...costs))] ?? "";
  return editDistance(text, nearest) <= 1 ? nearest : "";
}

/** `BAX16SEP24` and `BAX240916` are nearest to BAXU24, however few letters they share with it. */
function inOurSpelling(text: string): string {
  const root = /^C(RA|OR)/.test(text) ? "CRA" : "BAX";
  const rest = text.replace(/^(BAX?|CRA|COR)/, "");
  const parts =
    /^(?:20)?(?<year>2\d)-?(?<month>0[1-9]|1[0-2])-?(?<day>\d\d)?$/.exec(rest) ??
    /^(?<day>\d\d?)?\W?(?<month>\p{L}{3,})\W*(?:20)?(?<year>\d\d)$/u.exec(rest);
  const { year, month = "", day } = parts?.groups ?? {};
  // The end of a name may be mistyped too. Only juin and juillet need a fourth letter.
  const name = withoutAccents(month);
  const monthOfYear = Number(month) || (monthNamed(name.slice(0, 3)) ?? monthNamed(name.slice(0, 4)));
  if (!monthOfYear) return root + rest;
  // A day is most likely an expiry, which for a CRA comes a quarter after its name.
  return (
    root +
    monthCode(calendarMonth(2000 + Number(year), monthOfYear) - (day && root === "CRA" ? CRA_MONTHS_TO_EXPIRY : 0))
  );
}

/** Two neighbours swapped count as one edit. */
function editDistance(a: string, b: string): number {
  const table: number[][] = [];
  const at = (i: number, j: number): number => (i === 0 || j === 0 ? i + j : (table[i]?.[j] ?? 0));
  for (let i = 1; i <= a.length; i++) {
    const row: number[] = [];
    table[i] = row;
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, replaced, isSwap ? at(i - 2, j - 2) + 1 : replaced);
    }
  }
  return at(a.length, b.length);
}
