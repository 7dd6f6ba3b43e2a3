// What may be wrong with a row whose figures are right: its ids, its date, its other names, and a trade's details.

import { looseId } from "../../market/positions.js";
import type { Terms } from "../../market/terms.js";
import { groupBy } from "../../shared/collections.js";
import { memoize } from "../../shared/memo.js";
import type { Entry } from "../entries.js";
import { type Break, type BreakField, breakAt, type Cause, labelDifference } from "../model/breaks.js";
import { isRightDate } from "../model/expected.js";
import { type Line, lineOf } from "../model/lines.js";

/** Gives a function that turns an id like `42` back into the book's `0042`, if exactly one known id looks like it. */
export function idRestorer(known: { has(id: string): boolean; keys(): Iterable<string> }): (id: string) => string {
  const byLooseId = memoize(() => groupBy(known.keys(), looseId));
  const byPlainPart = memoize((isGarbled: boolean) => {
    const ids = [...known.keys()].filter((id) => GARBLED.test(id) === isGarbled);
    return groupBy(ids, plainPartOf);
  });
  return (id) => {
    if (known.has(id)) return id;
    const reformatted = byLooseId().get(looseId(id)) ?? [];
    const inOtherEncoding = byPlainPart(!GARBLED.test(id)).get(plainPartOf(id)) ?? [];
    // Ids in another script all have the same plain part, and two are enough to show that none is the only one.
    const [only, another] = new Set([...reformatted.slice(0, 2), ...inOtherEncoding.slice(0, 2)]);
    return only === undefined || another !== undefined ? id : only;
  };
}

/** What the wrong encoding makes of an accented letter: `Ã©` on Windows, `√©` on a Mac, or a question mark. */
const GARBLED = /[ÂÃÅâ√]([^ -~]|$)|\?/;
const plainPartOf = (id: string): string =>
  looseId(id)
    .replace(/ã /g, "?")
    .replace(/([^ -~]|\?)+/g, "?");

/** A line that matches nothing is reported under the ids it came with. */
export function asReceived(line: Line): Line {
  const { member, account } = line.rows[0]?.asReceived ?? line;
  return { ...line, member, account };
}

interface WrongLabel {
  readonly field: BreakField;
  readonly cause: Cause;
  readonly expected: string;
  readonly received: string;
}

export function wrongLabels(row: Entry, ours: Entry, terms: Terms): WrongLabel[] {
  const { asReceived: original, misnamed, date = "" } = row;
  const wrong: WrongLabel[] = [];
  for (const field of ["effect", "counterparty"] as const) {
    const [expected, received] = [ours[field], row[field]];
    if (expected && received !== undefined && received.toUpperCase() !== expected.toUpperCase())
      wrong.push({ field, cause: "unexplained", expected, received });
  }
  if (!isRightDate(row, terms))
    wrong.push({ field: "date", cause: "wrong-date", expected: terms.nextBusinessDate, received: date });
  // A row booked in another month is already one break, whatever its other columns say.
  if (misnamed && row.contract === ours.contract) {
    const cause = misnamed.received.kind === misnamed.expected.kind ? "wrong-month" : "unexplained";
    wrong.push({ field: "contract", cause, expected: misnamed.expected.name, received: misnamed.received.name });
  }
  // A row that lost the leading zeros of both its member and its account is one break, not two.
  const field = original?.account === row.account ? "member" : "account";
  if (original) wrong.push({ field, cause: "id-reformatted", expected: row[field], received: original[field] });
  return wrong;
}

/** One break for each wrong label among a line's rows. */
export function labelBreaks(expected: Line, received: Line | undefined, terms: Terms): Break[] {
  const wrong = (received?.rows ?? []).flatMap((row) =>
    wrongLabels(row, expected.rows[0] ?? row, terms).map((label) => ({ ...label, row })),
  );
  if (!received || wrong.length === 0) return [];
  return [...groupBy(wrong, (label) => `${label.field}\0${label.received}`).values()].map((alike) => {
    const [{ field, cause, expected: ours, received: theirs }] = alike;
    const line =
      lineOf(
        alike.map(({ row }) => row),
        received.side,
      ) ?? received;
    return breakAt(expected, cause, labelDifference(field, ours, theirs, line));
  });
}
