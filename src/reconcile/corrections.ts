// The entries that put a member's trades and cash right. They must do no harm, so they reverse only rows of the conversion.

import { looseId } from "../market/positions.js";
import type { Terms } from "../market/terms.js";
import { entryOf, groupBy } from "../shared/collections.js";
import { type Entry, isTrade, NO_CONTRACT } from "./entries.js";
import type { Break, Finding } from "./model/breaks.js";
import type { Evidence } from "./model/evidence.js";
import { contentOf, keyOf, type Line } from "./model/lines.js";
import { isCorrection } from "./row-state.js";

export interface Correction {
  readonly entry: "REVERSE" | "BOOK";
  readonly row: Entry;
}

export interface Corrections {
  readonly corrections: readonly Correction[];
  /** The rows at fault that nothing ties to the conversion. A person must look at them. */
  readonly review: readonly Entry[];
}

const isBooked = ({ kind }: Pick<Entry, "kind">): boolean => isTrade(kind) || kind === "cash-adjustment";

/** One account may have thousands of rows at fault, so each does not search them all. */
const BREAKS_BY_ROW = new WeakMap<Finding, Map<Entry, Break[]>>();

function breaksOf(row: Entry, finding: Finding): readonly Break[] {
  if (finding.rows.length === 1) return finding.breaks.filter(({ rows }) => rows.includes(row));
  let byRow = BREAKS_BY_ROW.get(finding);
  if (!byRow) {
    byRow = new Map();
    for (const found of finding.breaks) for (const each of found.rows) entryOf(byRow, each, () => []).push(found);
    BREAKS_BY_ROW.set(finding, byRow);
  }
  return byRow.get(row) ?? [];
}

/** The signs that a row at fault belongs to the conversion, and so may be reversed. Any one is enough. */
const TIES: Record<string, (row: Entry, finding: Finding, evidence: Evidence) => boolean> = {
  ourOwnEntry: (row) => isCorrection(row),
  againstTheConversionAccount: ({ counterparty }, _, { terms }) =>
    !!counterparty && looseId(counterparty) === looseId(terms.counterparty),
  headedAsCashAdjustment: (row) => !isTrade(row.kind) && !row.isPlainAmount,
  atAConversionPrice({ price, contract }, _, evidence) {
    const month = evidence.pricedMonthOf(contract);
    return !!price && !!month && (price.eq(month.baxPrice) || price.eq(month.craPrice));
  },
  pairedWithAnExpectedTrade: (row, { expected }) => isTrade(row.kind) && expected.some(Boolean),
  repeatsARightRow: (row, finding) => breaksOf(row, finding).some(({ cause }) => cause === "duplicate"),
  reproducedByAKnownMistake(row, finding) {
    const own = breaksOf(row, finding);
    return (
      !isTrade(row.kind) &&
      (own.length > 0 ? own : finding.breaks).every(({ cause }) => cause !== "unexpected" && cause !== "unexplained")
    );
  },
};

/**
 * Whatever the cause, the rows at fault are taken back and the expected ones booked, so a wrong cause cannot spoil this.
 * `strays` are reversals that had nothing to take back.
 */
export function correct(findings: readonly Finding[], strays: readonly Finding[], evidence: Evidence): Corrections {
  const untiedIn = (finding: Finding): Entry[] =>
    finding.rows.filter((row) => isBooked(row) && !Object.values(TIES).some((ties) => ties(row, finding, evidence)));
  const contentKey = (row: Entry): string => `${row.kind}\0${keyOf(row)}\0${contentOf(row)}`;
  const untied = new Set([...findings, ...strays].flatMap(untiedIn));
  // A copy of a row that belongs to the conversion belongs to it too.
  const tied = new Set(
    untied.size > 0 ? findings.flatMap(({ rows }) => rows.filter((row) => !untied.has(row)).map(contentKey)) : [],
  );
  const review = new Set([...untied].filter((row) => !tied.has(contentKey(row))));
  const underReview = groupBy(review, (row) => `${row.kind}\0${keyOf(row)}`);
  const isHeldBack = (line: Line | undefined): boolean =>
    !!line &&
    !!underReview.get(`${line.kind}\0${keyOf(line)}`)?.some(({ side }) => !side || !line.side || side === line.side);

  const entriesFor = ({ expected, rows }: Finding): Correction[] => {
    // If one of a figure's rows is left for review, the figure is not booked again. So none of its rows is reversed
    // either.
    if (expected.some(Boolean) && (rows.some((row) => review.has(row)) || expected.some(isHeldBack))) return [];
    const toBook = expected.flatMap((line): readonly Entry[] =>
      !line ? [] : line.contract === NO_CONTRACT ? [{ ...line, quantity: undefined }] : line.rows,
    );
    return [
      ...rows
        .filter((row) => !review.has(row))
        .map((row): Correction => ({ entry: "REVERSE", row: row.asReceived ?? row })),
      ...toBook.map((row): Correction => ({ entry: "BOOK", row })),
    ];
  };
  const rebooked = strays.flatMap(({ rows }) =>
    rows.filter((row) => !review.has(row)).map((row): Correction => ({ entry: "BOOK", row })),
  );
  return {
    corrections: [...findings.flatMap(entriesFor), ...rebooked].filter(({ row }) => isBooked(row)),
    review: [...review].map((row) => row.asReceived ?? row),
  };
}

/** A reversal repeats the row as it came, and leaves empty a date that the row did not give. */
export const dateToBook = ({ entry, row }: Correction, terms: Terms): string =>
  row.date ?? (entry === "BOOK" ? terms.nextBusinessDate : "");
