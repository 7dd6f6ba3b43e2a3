import { LIMITS } from "../../domain/limits.js";
import { Refusal } from "../../domain/problems/problem.js";
import type { Grid, Row } from "../containers/grid.js";
import { filledWidth } from "../containers/grid.js";
import type { Match, Shape, Statement } from "./match-header.js";
import { isComplete, matchHeader } from "./match-header.js";
import { TableStarts } from "./table-starts.js";

export interface Header extends Match {
  readonly grid: Grid;
  readonly row: Row;
  /** The filled rows above it, and the first few below. */
  readonly titles: readonly Row[];
  readonly below: readonly Row[];
  /** Which table of the file it heads, if it was found by that. */
  readonly nth?: number;
  readonly mayHaveTableBelow: boolean;
}

const MOST_TITLE_ROWS = 100;

/** The first row near the top that names every column needed; failing that, the row that comes closest. */
export function findHeader(grid: Grid, shape: Shape, statement: Statement): Header | undefined {
  const top: Row[] = [];
  let closest: Header | undefined;
  for (const batch of grid.batches()) {
    const searched = top.length;
    top.push(...batch.filter((row) => filledWidth(row) > 0).slice(0, MOST_TITLE_ROWS - searched));
    for (const [index, row] of top.entries()) {
      if (index < searched) continue;
      const header = headerAt(grid, row, top.slice(0, index), shape, statement, top.slice(index + 1));
      if (isComplete(header)) return header;
      if (!closest || header.columns.size > closest.columns.size) closest = header;
    }
    if (top.length === MOST_TITLE_ROWS) break;
  }
  return closest;
}

/** The header of the nth table, complete or not. Undefined if there are fewer tables. */
export function findNthHeader(grid: Grid, nth: number, shape: Shape, statement: Statement): Header | undefined {
  const starts = new TableStarts(statedHeaders(statement));
  for (const batch of grid.batches()) {
    for (const [index, row] of batch.entries()) {
      if (!starts.startsTable(row) || starts.count !== nth) continue;
      const { caption } = starts;
      const below = batch.slice(index + 1, index + MOST_TITLE_ROWS);
      return { ...headerAt(grid, row, caption ? [caption] : [], shape, statement, below), nth };
    }
  }
  return undefined;
}

function headerAt(
  grid: Grid,
  row: Row,
  titles: readonly Row[],
  shape: Shape,
  statement: Statement,
  below: readonly Row[],
): Header {
  if (filledWidth(row) > LIMITS.columns) throw new Refusal("too-many-columns", {}, { line: row.line });
  return {
    grid,
    row,
    titles,
    below,
    mayHaveTableBelow: !shape.isAllNames,
    ...matchHeader(row, below, shape, statement),
  };
}

export const statedHeaders = ({ options, entry }: Statement): string[] => [
  ...options.columns.map(({ header }) => header),
  ...Object.values(entry?.columns ?? {}).flat(),
  ...(entry?.ignore ?? []),
];
