// The rows from which a layout is guessed. There is a fixed number of them, however long the file or its titles.

import { memoize } from "../../shared/memo.js";
import { Refusal } from "../../shared/problems/problem.js";
import { hasFigure, isBlankOrRuled, isFutureRow, rowKey } from "../rows/row-looks.js";
import type { Frame, RowFilter } from "../rows/table.js";
import { TableStarts } from "../rows/table-starts.js";
import { trailerIn } from "../rows/trailer.js";
import type { Grid, Row } from "../values/grid.js";
import { labelIn } from "../values/total-labels.js";

const SAMPLE_ROWS = 200;

export interface Sample {
  /** The first rows below the header, whatever they hold. */
  readonly first: readonly Row[];
  /** The first rows of the table that name a BAX or CRA, wherever they are, or `first` if none does. */
  rows(): readonly Row[];
}

export function sampleOf(frame: Frame, filters: readonly RowFilter[]): Sample {
  const keys = frame.headerRows.map(rowKey);
  const take = (isWanted: (row: Row) => boolean): Row[] => {
    const rows: Row[] = [];
    const starts = new TableStarts({}, frame.headerRows);
    for (const row of soundRows(frame.grid)) {
      const startsTable = starts.startsTable(row);
      if (row.line === frame.header.line) starts.startAt(row);
      if (row.line < frame.bodyLine) continue;
      if (rows.length === SAMPLE_ROWS || (startsTable && !keys.includes(rowKey(row)) && hasFigure(rows.at(-1) ?? row)))
        break;
      if (isWanted(row)) rows.push(row);
    }
    return rows;
  };
  const isData = (row: Row): boolean =>
    filters.every(({ keeps }) => keeps(row)) &&
    !row.cells.some((cell) => labelIn(cell)?.asName === "never" || /^\s*total\b/i.test(cell));
  const first = take((row) => !isBlankOrRuled(row) && (hasFigure(row) || !keys.includes(rowKey(row))));
  const rows = memoize(() => {
    const ofFutures = take((row) => isFutureRow(row) && isData(row));
    return ofFutures.length > 0
      ? ofFutures
      : first.filter((row) => hasFigure(row) && isData(row) && !trailerIn(row, frame.titles));
  });
  return { first, rows };
}

/** As far as they can be read. Whatever is wrong further down is reported when the table is read. */
export function* soundRows(grid: Grid): Generator<Row> {
  try {
    for (const batch of grid.batches()) yield* batch;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}
