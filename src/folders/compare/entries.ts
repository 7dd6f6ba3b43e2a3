// The entries that lead from one member's old rows to its new ones. They are made of the stored text itself, so that a
// reversal repeats its row to the letter.

import type { CsvFile } from "../../market/columns/own-files.js";
import { storedText } from "../../shared/folder/stored-folder.js";
import { type AmendedFile, mapPair, type Pair } from "./comparison.js";
import { differIn, type StoredRun } from "./stored-run.js";

/** The run's files that each file of an amendment corrects. */
const SOURCES: Record<AmendedFile, readonly CsvFile[]> = {
  "trades.csv": ["liquidation-trades.csv", "opening-trades.csv"],
  "cash.csv": ["cash-adjustments.csv"],
  "marks.csv": ["mark-to-market.csv"],
};

/** The hashes are enough: trade ids shift only when a row is added or removed, so files that differ always give an entry. */
export const entriesDiffer = (runs: Pair<StoredRun | undefined>): boolean =>
  differIn(runs, ...Object.values(SOURCES).flat());

/** A trade's first cell, which is its id. */
const FIRST_CELL = /^("([^"]|"")*"|[^,]*),/;

/** The lines of that file of the amendment, each with its line end. Reversals come first. */
export function entriesFor(file: AmendedFile, runs: Pair<StoredRun | undefined>): string[] {
  const changed = SOURCES[file].filter((source) => differIn(runs, source));
  const { before, after } = mapPair(runs, (run) => {
    // No cell of ours has a line end in it, and no two rows of a member are equal.
    const rows = changed.flatMap((source) => (run ? storedText(run.folder, source).split("\n").slice(1, -1) : []));
    return new Set(file === "trades.csv" ? rows.map((row) => row.replace(FIRST_CELL, "")) : rows);
  });
  return [
    ...[...before].filter((row) => !after.has(row)).map((row) => `${row},REVERSE\n`),
    ...[...after].filter((row) => !before.has(row)).map((row) => `${row},BOOK\n`),
  ];
}
