// One text or sheet may be read in several ways: at each separator, and under each entry of a profile. This picks one.

import { type Candidate, type Detection, detectionOf } from "./detection.js";
import type { Naming } from "./find-header.js";
import type { Search } from "./naming.js";

/** One way to read a file, as far as its header. */
export interface Attempt extends Candidate {
  readonly naming: Naming;
}

export function likeliest(attempts: readonly [Attempt, ...Attempt[]], search: Search): Detection {
  const [best = attempts[0], ...others] = attempts.filter((attempt) => !isOutdone(attempt, attempts)).sort(byRank);
  const found = detectionOf(best, search);
  const isSure = best.entry || best.naming.isWhole;
  if (isSure || !found.refusal) return found;
  // No header had all the names needed, so any way that gives a readable table is better.
  return others.map((other) => detectionOf(other, search)).find(({ refusal }) => !refusal) ?? found;
}

/** An entry that lacks some of its columns here finds more of them at another separator. */
const isOutdone = ({ entry, naming }: Attempt, all: readonly Attempt[]): boolean =>
  !!entry && !naming.isWhole && all.some((other) => other.entry === entry && other.naming.known > naming.known);

/** The first of these that tells two attempts apart decides. Entries that tie keep the order in which they were tried. */
function byRank(a: Attempt, b: Attempt): number {
  const higherHeaderFirst = placeOf(a) - placeOf(b);
  const entryFirst = Number(!a.entry) - Number(!b.entry);
  const moreNamesFirst = b.naming.known - a.naming.known;
  const moreColumnsFirst = columnsIn(b) - columnsIn(a);
  return higherHeaderFirst || entryFirst || (a.entry ? 0 : moreNamesFirst || moreColumnsFirst);
}

const [FIRST, LAST] = [0, Number.MAX_SAFE_INTEGER];

/**
 * The line of a header that has all the names needed, or that an entry fits. So an entry hides no table above its own,
 * unless it says which table to read.
 */
function placeOf({ entry, frame, naming }: Attempt): number {
  if (entry?.table) return FIRST;
  return entry || naming.isWhole ? frame.header.line : LAST;
}

/** Spaces cut nearly any text somewhere. So a print report beats a separator that gives two columns, and not three. */
const PRINT_REPORT_COLUMNS = 2.5;

const columnsIn = ({ frame: { grid, header } }: Attempt): number =>
  grid.columnStarts ? PRINT_REPORT_COLUMNS : header.cells.length;
