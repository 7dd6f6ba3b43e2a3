// A row that a column marks as no longer standing.

import { Fault } from "../../domain/problems/problem.js";
import { possibleDays } from "../values/dates.js";
import type { Mark } from "../values/marks.js";
import { isStatusHeader, markInCell, markInHeader, markInStatus } from "../values/marks.js";
import { startsWithDigit } from "../values/text.js";
import { FLAG_WORDS, phraseOf } from "../values/words.js";
import type { Doubt, RowFacts } from "./runner.js";

/** Under such a header, a word like Reversal is a name. */
const OF_NAMES = /\b(strategy|strategie|name|nom|desk|pupitre|trader|portfolio|portefeuille|fund|fonds)\b/;
/** A database writes 1900 or 9999 for no date. */
const isRealDate = (value: string): boolean => possibleDays(value).some((day) => day.startsWith("20"));
/** Spares the many trade numbers a closer look. */
const THREE_LETTERS = /\p{L}{3}/u;

/** The mark in each cell of a column: a word, or a yes or a date under a header that is one. */
export function markReader(header: string, isStatus = isStatusHeader(header)): (value: string) => Mark | undefined {
  const headed = markInHeader(phraseOf(header));
  const isOfNames = !isStatus && OF_NAMES.test(phraseOf(header));
  const markOf = (value: string): Mark | undefined => {
    if (headed && (FLAG_WORDS.meaningOf(value) === "yes" || isRealDate(value))) return headed;
    const words = (isStatus || !startsWithDigit(value)) && THREE_LETTERS.test(value) ? phraseOf(value) : "";
    if (words === "" || isOfNames) return undefined;
    return isStatus ? markInStatus(words) : markInCell(words);
  };
  let last: { value: string; mark: Mark | undefined } = { value: "", mark: undefined };
  return (value) => {
    if (value !== last.value) last = { value, mark: markOf(value) };
    return last.mark;
  };
}

/** Warns of each row that `counts` although it is marked. */
export const markedRows = (
  code: "row-cancelled" | "price-not-final",
  counts: (facts: RowFacts) => boolean = () => true,
): Doubt => ({
  start({ header, index }, { table }) {
    const markIn = markReader(header, index === table.columns.get("status") || undefined);
    return {
      isOfEachRow: true,
      row: (value, facts) =>
        markIn(value) && counts(facts) ? { fault: new Fault(code, { header, value }) } : undefined,
    };
  },
});
