// A row that a column marks as no longer standing.

import { Fault } from "../../shared/problems/problem.js";
import type { Doubt, RowFacts } from "../../tables/doubts/runner.js";
import {
  type CancellationKind,
  cancellationInCell,
  cancellationInHeader,
  cancellationInStatus,
  isStatusHeader,
} from "../../tables/values/cancellations.js";
import { possibleDays } from "../../tables/values/dates.js";
import { startsWithDigit } from "../../tables/values/text.js";
import { FLAG_WORDS, phraseOf } from "../../tables/values/words.js";

/** Under such a header, a word like Reversal is a name. */
const OF_NAMES = /\b(strategy|strategie|name|nom|desk|pupitre|trader|portfolio|portefeuille|fund|fonds)\b/;
/** A database writes 1900 or 9999 for no date. */
const isRealDate = (value: string): boolean => possibleDays(value).some((day) => day.startsWith("20"));
/** Short cut: no word for a cancellation has fewer than three letters. */
const THREE_LETTERS = /\p{L}{3}/u;

/** Reads what a cell says of its row: a word such as `Cancelled`, or a yes or a date under such a header. */
export function cancellationReader(
  header: string,
  isStatus = isStatusHeader(header),
): (value: string) => CancellationKind | undefined {
  const headed = cancellationInHeader(phraseOf(header));
  const isOfNames = !isStatus && OF_NAMES.test(phraseOf(header));
  const cancellationOf = (value: string): CancellationKind | undefined => {
    if (headed && (FLAG_WORDS.meaningOf(value) === "yes" || isRealDate(value))) return headed;
    const words = THREE_LETTERS.test(value) ? phraseOf(value) : "";
    if (words === "" || isOfNames) return undefined;
    return isStatus ? cancellationInStatus(words) : cancellationInCell(words);
  };
  // A cell often repeats the one above, so the last answer is kept.
  let last: { value: string; cancellation: CancellationKind | undefined } = { value: "", cancellation: undefined };
  return (value) => {
    // A cell that starts with a digit is an id or a figure.
    if (!headed && !isStatus && startsWithDigit(value)) return undefined;
    if (value !== last.value) last = { value, cancellation: cancellationOf(value) };
    return last.cancellation;
  };
}

/** Warns of each row that `counts` although it is marked. */
export const cancelledRows = (
  code: "row-cancelled" | "price-not-final",
  counts: (facts: RowFacts) => boolean = () => true,
): Doubt => ({
  start({ header, index }, { table }) {
    const cancellationIn = cancellationReader(header, index === table.columns.get("status") || undefined);
    return {
      isOfEachRow: true,
      row: (value, facts) =>
        cancellationIn(value) && counts(facts) ? { fault: new Fault(code, { header, value }) } : undefined,
    };
  },
});
