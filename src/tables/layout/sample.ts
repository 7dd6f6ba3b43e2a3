// The rows from which a layout is guessed. There is a fixed number of them, however long the file or its titles.

import { memoize } from "../../shared/memo.js";
import { Refusal } from "../../shared/problems/problem.js";
import { hasFigure, isBlankOrRuled, isItemRow, rowKey } from "../rows/row-looks.js";
import { type Frame, type RowFilter, startOf } from "../rows/table.js";
import { TableStarts } from "../rows/table-starts.js";
import { trailerIn } from "../rows/trailer.js";
import type { Sample } from "../schema/columns.js";
import type { Schema } from "../schema/schema.js";
import { type Grid, type Row, rowsFrom, textAt } from "../values/grid.js";
import { labelIn } from "../values/total-labels.js";

const SAMPLE_ROWS = 200;

export function sampleOf(frame: Frame, filters: readonly RowFilter[], schema: Schema): Sample {
  const keys = frame.headerRows.map(rowKey);
  const take = (isWanted: (row: Row) => boolean): Row[] => {
    const rows: Row[] = [];
    const starts = new TableStarts({}, schema, frame);
    let figureRows = 0;
    for (const row of soundRows(frame.grid, startOf(frame))) {
      const startsTable = starts.startsTable(row);
      if (row.line === frame.header.line) starts.startAt(row);
      if (row.line < frame.bodyLine) continue;
      if (rows.length === SAMPLE_ROWS || (startsTable && !keys.includes(rowKey(row)) && hasFigure(rows.at(-1) ?? row)))
        break;
      // A sample may take in the tables below. But if none has a wanted row, each would search all the others.
      if (startsTable && frame.firstTitles && figureRows >= SAMPLE_ROWS) break;
      if (starts.isAfterData) figureRows++;
      if (isWanted(row)) rows.push(row);
    }
    return rows;
  };
  const isData = (row: Row): boolean =>
    filters.every(({ keeps }) => keeps(row)) &&
    !row.cells.some((cell) => labelIn(cell)?.asName === "never" || /^\s*total\b/i.test(cell));
  const first = take((row) => !isBlankOrRuled(row) && (hasFigure(row) || !keys.includes(rowKey(row))));
  const rows = memoize(() => {
    const ofItems = take((row) => isItemRow(row, schema.items) && isData(row));
    return ofItems.length > 0
      ? ofItems
      : first.filter((row) => hasFigure(row) && isData(row) && !trailerIn(row, frame.titles, schema.items));
  });
  return { first, rows };
}

/** A grid's rows, up to the first that cannot be parsed. That fault is reported when the table is read. */
export function* soundRows(grid: Grid, from?: number): Generator<Row> {
  try {
    yield* rowsFrom(grid, from);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

const EXAMPLES = 3;

/** A column's first few different values. */
export const examplesIn = ({ first }: Sample, index: number): string[] =>
  [...new Set(first.map((row) => textAt(row, index)))].filter(Boolean).slice(0, EXAMPLES);
