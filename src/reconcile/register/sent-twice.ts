// Rows that are in excess because two files have them. Correcting those would reverse what was booked only once.

import { groupBy } from "../../shared/collections.js";
import { type Decimal, decimal, sum } from "../../shared/money.js";
import type { Entry, Received } from "../entries.js";
import type { Break } from "../model/breaks.js";
import { amountOf, contentOf, keyOf } from "../model/lines.js";
import { isCorrection } from "../row-state.js";

/** A row at fault, and the same row in a file that came before. */
export interface SentTwice {
  readonly row: Entry;
  readonly first: Entry;
}

/** For one kind of row. Two equal halves of a trade may be in two files, so equal rows count only if they are too many. */
export function sentTwice(
  expected: readonly Entry[],
  received: readonly Entry[],
  breaks: readonly Break[],
  namedTwice: Received["namedTwice"],
): SentTwice[] {
  const atFault = new Set(breaks.flatMap(({ rows }) => rows));
  if (atFault.size === 0) return [];
  const ours = groupBy(expected, keyOf);
  return [...groupBy(received, keyOf)].flatMap(([key, theirs]) => {
    if (theirs.length < 2 || !theirs.some((row) => atFault.has(row)) || !exceeds(theirs, ours.get(key) ?? []))
      return [];
    return [...groupBy(theirs, (row) => `${contentOf(row)},${row.date},${isCorrection(row)}`).values()].flatMap(
      ([first, ...others]) =>
        // In a file of messages, two rows on one line may be two bookings.
        others
          .filter((row) => row.file !== first.file || (row.line === first.line && namedTwice.has(row.file)))
          .map((row) => ({ row, first })),
    );
  });
}

/** Whether more came than is due: in all, or on one side. Cash with no side is compared with the net of our two sides. */
function exceeds(theirs: readonly Entry[], ours: readonly Entry[]): boolean {
  if (sizeOf(theirs).gt(sizeOf(ours))) return true;
  if (theirs.some(({ side }) => !side)) return amountOf(theirs).abs().gt(amountOf(ours).abs());
  return [...groupBy(ours, ({ side }) => side)].some(([side, own]) =>
    sizeOf(theirs.filter((row) => row.side === side)).gt(sizeOf(own)),
  );
}

/** In dollars for an amount, in contracts for a trade or a position, and in rows for a price. */
const sizeOf = (rows: readonly Entry[]): Decimal =>
  sum(
    rows.map(
      ({ amount, quantity, long = 0, short = 0 }) =>
        amount?.abs().toDecimal() ?? decimal(`${(quantity ?? long + short) || 1}`),
    ),
  );
