// Which row of a grid is the header.

import { LIMITS } from "../../shared/limits.js";
import { Refusal } from "../../shared/problems/problem.js";
import { type Layout, usedHeaders } from "../profile.js";
import { filtersOn } from "../rows/filters.js";
import { isOfRecords } from "../rows/records.js";
import { hasFigure, isBlankOrRuled, isItemRow, isNumber, mentionsItem, rowKey } from "../rows/row-looks.js";
import type { Frame, NextTable } from "../rows/table.js";
import { TableStarts } from "../rows/table-starts.js";
import type { Items } from "../schema/glossary.js";
import type { Schema } from "../schema/schema.js";
import { looksOverpunched } from "../values/coded-figures.js";
import { possibleDays } from "../values/dates.js";
import { filledWidth, type Grid, isBlank, type Row, rowsFrom, textAt, textsOf } from "../values/grid.js";
import { isPlace } from "../values/headers.js";
import { cellText } from "../values/text.js";

/** What a row would name if it were the header. No value is looked at. */
export interface Naming {
  /** How many columns have a name that is known or stated. One that is named only by its place does not count. */
  readonly known: number;
  readonly fields: readonly string[];
  /** The row names every field that the table needs. */
  readonly isWhole: boolean;
}

export interface HeaderSearch {
  readonly stated: Partial<Layout>;
  readonly schema: Schema;
  /** Every table of the file is to be read, so the first is wanted even if a later one has better names. */
  readonly isOfSeveral: boolean;
  naming(row: Row): Naming;
}

/** The search gives up after this many filled rows, or this many that have a figure. */
const [MOST_ROWS, MOST_FIGURE_ROWS] = [2000, 100];

/** Undefined for a grid with nothing in it, or without the table that is stated. */
export function findHeader(grid: Grid, search: HeaderSearch): Frame | undefined {
  const { stated, schema, naming } = search;
  if (stated.table !== undefined) return nthTable(grid, stated.table, search);
  const { top, headers, named } = scanTop(grid, search);
  const data = named ? undefined : firstDataRow(top, schema.items);
  if (!named && stated.header === "none") {
    const found = data && headerless(grid, data, top);
    const record = isOfRecords(stated) || stated.overpunch ? firstRecord(top, search) : undefined;
    if (record && (!found || record.line < found.bodyLine)) return headerless(grid, record, top, record.line);
    return found ?? (isOfRecords(stated) && top[0] ? headerless(grid, top[0], top) : undefined);
  }
  const found =
    named ??
    headers.find((row) => hasAllNames(row, grid, search)) ??
    headers.find(({ line }) => line === stated.header) ??
    likeliestHeader(headers, data, naming);
  if (!found && data) return headerless(grid, data, top);

  const row = found ?? top[0];
  if (!row) return undefined;
  // In a table of nothing but text, a row of data looks like a second row of the header.
  const isOneRow = stated.columns || stated.headerRows || schema.figures.length === 0;
  const header = isOneRow ? row : (twoRowHeader(row, filledRows(grid), search) ?? row);
  const titles = top.filter(({ line }) => line < header.line);
  const starts = new TableStarts(stated, schema);
  for (const title of titles) starts.startsTable(title);
  starts.startAt(header);
  return frameAt(grid, header, titles, starts.count);
}

interface Top {
  /** The filled rows that were looked at. */
  readonly top: readonly Row[];
  /** Those that could be the header. Where it is stated to take two rows, each is joined with the next. */
  readonly headers: readonly Header[];
  /** The header, if its names or its stated line tell it. */
  readonly named?: Header;
}

function scanTop(grid: Grid, search: HeaderSearch): Top {
  const { stated, schema, isOfSeveral } = search;
  const top: Row[] = [];
  const headers: Header[] = [];
  const isWhole = (row: Row): boolean => hasAllNames(row, grid, search);
  const statedLine = typeof stated.header === "number" ? stated.header : 0;
  let figureRows = 0;
  for (const next of filledRows(grid)) {
    const before = top.at(-1);
    const row = stated.headerRows === 2 ? before && joinRows(before, next) : next;
    top.push(next);
    if (row) headers.push(row);
    if (!row || row.line < statedLine) continue;
    if (row.line === statedLine && (isWhole(row) || !usesNames(stated))) return { top, headers, named: row };
    // A title may come or go, so a stated line that lacks the stated names gives way to the row that has them.
    const moved = statedLine > 0 && headers.find(isWhole);
    if (moved) return { top, headers, named: moved };
    if (stated.header !== "none" && isWhole(row))
      return { top, headers, named: (isOfSeveral && headerOfData(top.slice(0, -1), schema.items)) || row };
    if (top.length >= MOST_ROWS || (hasFigure(next) && ++figureRows >= MOST_FIGURE_ROWS)) break;
  }
  return { top, headers };
}

function hasAllNames(row: Row, { columnStarts }: Grid, { schema, naming }: HeaderSearch): boolean {
  const isData = isItemRow(row, schema.items) || (!!columnStarts && row.cells.some(isNumber));
  return !isData && naming(row).isWhole && naming(row).known > 0;
}

/** A header, and the two rows that it was joined from if it was. */
type Header = Row & { readonly parts?: readonly [Row, Row] };

/**
 * Joins a header of two rows. A name in the upper row also applies to the columns on its right, so `Qty,` over
 * `Long,Short` gives `Qty Long` and `Qty Short`.
 */
function joinRows(upper: Row, lower: Row): Header {
  let carried = "";
  const cells = Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, index) => {
    const below = textAt(lower, index);
    carried = textAt(upper, index) || (below && carried);
    const name = [...new Set([carried, below])].filter(Boolean).join(" ");
    if (below === "") carried = "";
    return name;
  });
  return { line: upper.line, cells, parts: [upper, lower] };
}

/**
 * Joins the header with the row below or above it, if the two are one header. The lower row must hold no data. It must
 * either translate the upper, or name a further field without being a whole header itself.
 */
function twoRowHeader(found: Row, rows: Iterable<Row>, { schema, naming }: HeaderSearch): Header | undefined {
  const areOne = (upper: Row, lower: Row): boolean => {
    if (!isText(upper) || !isText(lower) || mentionsItem(lower, schema.items) || rowKey(upper) === rowKey(lower))
      return false;
    const [above, below] = [naming(upper), naming(lower)];
    if (below.isWhole) return above.fields.join() === below.fields.join() && !lower.merged;
    const hasOwnName = upper.cells.some(
      (cell, index) => !isBlank(cell) && [cellText(cell), ""].includes(textAt(lower, index)),
    );
    return below.fields.some((field) => !above.fields.includes(field)) && (upper === found || hasOwnName);
  };
  let before: Row | undefined;
  let upper: Header | undefined;
  for (const row of rows) {
    if (row.line > found.line) return areOne(found, row) ? joinRows(found, row) : upper;
    if (row.line === found.line && before && !naming(found).isWhole && areOne(before, found))
      upper = joinRows(before, found);
    before = row;
  }
  return upper;
}

const usesNames = (stated: Partial<Layout>): boolean => usedHeaders(stated).some((name) => !isPlace(name));

function* filledRows(grid: Grid): Generator<Row> {
  for (const batch of grid.batches()) yield* batch.filter((row) => !isBlankOrRuled(row));
}

const filledCount = ({ cells }: Row): number => cells.filter((cell) => !isBlank(cell)).length;

const isText = (row: Row): boolean =>
  textsOf(row).length > 1 && !row.cells.some((cell) => isNumber(cell) || possibleDays(cellText(cell)).length > 0);

/** A title is never as wide as the data. */
const spans = (row: Row, data: Row): boolean =>
  filledWidth(row) >= filledWidth(data) || filledCount(row) >= filledCount(data);

const isHeaderOfItems = (row: Row | undefined, items: Items): boolean =>
  !!row && isText(row) && row.cells.filter((cell) => items.fullName.test(cell)).length > 1;

/** The first row that names an item or stands under a row of items, or else the first of the widest that have a figure. */
function firstDataRow(top: readonly Row[], items: Items): Row | undefined {
  const withFigures = top.filter((row) => !isText(row) && textsOf(row).length > 1);
  const widest = Math.max(...withFigures.map(filledCount));
  const isWide = (row: Row): boolean => filledCount(row) >= Math.max(2, widest / 2);
  return (
    withFigures.find(
      (row) => (isItemRow(row, items) && isWide(row)) || isHeaderOfItems(top[top.indexOf(row) - 1], items),
    ) ?? withFigures.find((row) => filledCount(row) === widest)
  );
}

/** Rows of data above the known header show an earlier table. This is its header. */
function headerOfData(above: readonly Row[], items: Items): Row | undefined {
  const data = above.find((row) => isItemRow(row, items));
  return data && above.findLast((row) => row.line < data.line && isText(row) && spans(row, data));
}

/** The row with most known names, or the last row of text above the data. Undefined if only titles are there. */
function likeliestHeader(top: readonly Row[], data: Row | undefined, naming: HeaderSearch["naming"]): Row | undefined {
  const rows = top.filter(
    (row) => isText(row) && (!data || (row.line < data.line && (spans(row, data) || naming(row).known > 1))),
  );
  const most = Math.max(...rows.map((row) => naming(row).known));
  const best = rows.filter((row) => naming(row).known === most);
  const last = data && best.at(-1);
  // That row may be a repeat on a later page, so take the first like it.
  return last ? best.find((row) => rowKey(row) === rowKey(last)) : best[0];
}

/** The first row that is of the type that `where` picks, or that names an item beside a figure, such as `0000040}`. */
function firstRecord(top: readonly Row[], { stated, schema }: HeaderSearch): Row | undefined {
  const filters = filtersOn({ line: 0, cells: [] }, { where: stated.where });
  const isPicked = (row: Row): boolean => filters.length > 0 && filters.every(({ keeps }) => keeps(row));
  const isCoded = (row: Row): boolean => row.cells.some((cell) => looksOverpunched(cellText(cell)));
  return top.find(
    (row) =>
      textsOf(row).length > 1 &&
      (isPicked(row) || (!!stated.overpunch && isCoded(row)) || isItemRow(row, schema.items)),
  );
}

/** A table with no header starts at the first row that has a figure and about as many cells as `data`. */
function headerless(grid: Grid, data: Row, top: readonly Row[], firstLine?: number): Frame {
  const isAlike = (row: Row): boolean => hasFigure(row) && filledCount(row) >= Math.max(2, filledCount(data) - 1);
  const line = firstLine ?? (top.find(isAlike) ?? data).line;
  const header = { line, cells: data.cells.map(() => "") };
  return { grid, header, headerRows: [], titles: top.filter((row) => row.line < line), bodyLine: line, nth: 1 };
}

function frameAt(grid: Grid, { parts, ...header }: Header, titles: readonly Row[], nth: number): Frame {
  if (filledWidth(header) > LIMITS.columns) throw new Refusal("too-many-columns", {}, { line: header.line });
  return { grid, header, headerRows: parts ?? [header], titles, bodyLine: (parts?.[1] ?? header).line + 1, nth };
}

/** The only title of a later table is its caption. */
export const frameOf = (grid: Grid, { header, caption, nth }: NextTable): Frame =>
  frameAt(grid, header, caption ? [caption] : [], nth);

/** Undefined if the grid has fewer tables. */
function nthTable(grid: Grid, nth: number, { stated, schema }: HeaderSearch): Frame | undefined {
  const starts = new TableStarts(stated, schema);
  let found: NextTable | undefined;
  for (const row of rowsFrom(grid)) {
    if (found) return frameOf(grid, { ...found, header: joinRows(found.header, row) });
    if (!starts.startsTable(row) || starts.count !== nth) continue;
    found = starts.startedBy(row);
    if (stated.headerRows !== 2) return frameOf(grid, found);
  }
  return undefined;
}
