// Whether the cells of a row of text surely stand under the right headers.

import { LIMITS } from "../../shared/limits.js";
import { Fault, Refusal } from "../../shared/problems/problem.js";
import { filledWidth, type Grid, type Row, rowsFrom } from "../values/grid.js";
import { failsAFilter } from "./filters.js";
import { perGrid } from "./per-grid.js";
import { hasFigure, isItemRow } from "./row-looks.js";
import type { Table } from "./table.js";

export const headerWidth = ({ header, layout }: Table): number =>
  layout.header === "none" ? header.cells.length : filledWidth(header);

/** Refuses the file for a row with too many cells, or whose two stray quotes made one cell of all the rows between them. */
export function checkBounds(row: Row, { layout: { separator }, schema }: Table): void {
  const { line, cells } = row;
  if (filledWidth(row) > LIMITS.columns) throw new Refusal("too-many-columns", {}, { line });
  if (
    separator &&
    cells.some((cell) => /[\r\n]/.test(cell) && cell.split(separator).length >= Math.max(cells.length, 2)) &&
    (cells.length > 1 || schema.items.isMentioned(cells[0] ?? ""))
  )
    throw new Refusal("quote-unclosed", { hasTextAfter: false }, { line });
}

/**
 * Finds the fault of a row that does not fit the columns. A row that a filter leaves out is not at fault, since records
 * of another type have another width.
 */
export function widthCheck(table: Table): (row: Row) => Fault | "filtered-out" | undefined {
  const { separator } = table.layout;
  const { items } = table.schema;
  const expected = headerWidth(table);
  const isInDoubt = doubtfulWidth(table);
  return (row) => {
    const { cells, isUncut } = row;
    if (!isUncut && (!separator || cells.length === expected || !isInDoubt(row))) return undefined;
    const value = row.text?.trim() ?? cells.join(separator);
    if (failsAFilter(row, table.filters) && !items.fullName.test(value) && !isItemRow(row, items))
      return "filtered-out";
    return isUncut
      ? new Fault("cut-crossed", { value })
      : new Fault("row-width", { expected, found: cells.length, value });
  };
}

/**
 * Whether a row of another width than the header's may have slipped. Empty cells at the end are harmless,
 * unless an unquoted comma in a number pushed them there, as in `1,250,` under `long,short`.
 */
function doubtfulWidth(table: Table): (row: Row) => boolean {
  const width = headerWidth(table);
  const decimals = table.schema.glossary.withDecimals.map((field) => table.columns.get(field));
  const maySplitNumber = ({ cells }: Row): boolean =>
    table.layout.separator === "," &&
    cells.some((cell, index) => {
      const fraction = decimals.includes(index) ? /^\d+(\.\d+)?\)?\s?\$?$/ : /^\d{3}(\.\d+)?\)?$/;
      return /^\s*[-−+(]?[1-9]\d{0,2}$/.test(cell) && fraction.test(cells[index + 1] ?? "");
    });
  // Some systems pad every row to one width. If all the rows are equally wide, `1,250` is two numbers and not one that
  // was split.
  let paddedWidth: number | undefined;
  const findPaddedWidth = (): number => {
    const { grid, bodyLine } = table.frame;
    const padding = knownPadding(grid, [width, decimals], () => paddingOf(grid, width, maySplitNumber));
    const isAnyPlain = table.header.cells.length > width || padding.lastPlainLine >= bodyLine;
    return padding.lastUnevenLine < bodyLine && isAnyPlain ? padding.width : 0;
  };
  return (row) => {
    if (row.cells.length < width) return true;
    const filled = filledWidth(row);
    if (filled > table.header.cells.length) return true;
    if (!maySplitNumber(row)) return false;
    paddedWidth ??= findPaddedWidth();
    return filled > width || row.cells.length !== paddedWidth;
  };
}

/** What a grid's rows show, of those that have a figure and are wide enough for a table. */
interface Padding {
  /** That of the last row. */
  width: number;
  /** The last row of another width. */
  lastUnevenLine: number;
  /** The last row in which no number could have been split. */
  lastPlainLine: number;
}

const knownPadding = perGrid<Padding>();

function paddingOf(grid: Grid, leastWidth: number, maySplitNumber: (row: Row) => boolean): Padding {
  const padding = { width: 0, lastUnevenLine: 0, lastPlainLine: 0 };
  let lineAbove = 0;
  for (const row of rowsFrom(grid)) {
    if (row.cells.length < leastWidth || !hasFigure(row)) continue;
    if (row.cells.length !== padding.width) padding.lastUnevenLine = lineAbove;
    if (!maySplitNumber(row)) padding.lastPlainLine = row.line;
    [padding.width, lineAbove] = [row.cells.length, row.line];
  }
  return padding;
}
