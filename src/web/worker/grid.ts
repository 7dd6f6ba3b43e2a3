// One pass down a table, for the rows that its grid shows and the values that its columns hold.

import { fits } from "../../market/columns/field-types.js";
import type { Terms } from "../../market/terms.js";
import { soundRows } from "../../tables/layout/sample.js";
import type { Fate } from "../../tables/receipt.js";
import { acrossColumns } from "../../tables/rows/apply.js";
import { hasFigure, isBlankOrRuled, isItemRow } from "../../tables/rows/row-looks.js";
import { startOf } from "../../tables/rows/table.js";
import { TableStarts } from "../../tables/rows/table-starts.js";
import type { Items } from "../../tables/schema/glossary.js";
import { isMessageGrid, type MessageGrid, type MessageRow } from "../../tables/schema/messages.js";
import { filledWidth, type Row, textAt, textsOf } from "../../tables/values/grid.js";
import { columnName, type Field, soleName } from "../../tables/values/headers.js";
import { anyFiguresPattern, lineFinder, lineParts, lineText, patternOf } from "../../tables/values/line-text.js";
import type { ColumnView, RowView, TableView } from "../protocol.js";
import type { WatchedTable } from "./watcher.js";

/** The page shows a few of the first rows, and all of these when it is asked. */
const [FIRST_ROWS, LAST_ROWS] = [60, 4];
const [MOST_COLUMNS, MOST_VALUES, LONGEST_CELL] = [80, 30, 300];

/** These are no rows of the table, so what they hold is no value of a column. */
const AROUND_THE_ROWS: readonly (Fate | undefined)[] = [
  "header",
  "title",
  "blank",
  "ruled-line",
  "heading",
  "page-mark",
  "footer",
  "skipped",
  "total",
  "trailer",
  "other-table",
];

/**
 * The fields that are suggested from a column's values. Any text could be an id, so ids are suggested only where they
 * are missing.
 */
const TOLD_BY_VALUES: readonly Field[] = [
  "contract",
  "side",
  "quantity",
  "long",
  "short",
  "settlement_price",
  "price",
  "cash_adjustment",
  "amount",
  "date",
];

/** `end` is the line on which the next table that is read starts. `wanted` are the lines that a message names. */
export function gridOf(
  table: WatchedTable,
  end: number,
  wanted: ReadonlySet<number>,
  terms: Terms,
): Pick<TableView, "rows" | "columns" | "tablesInSheet"> {
  const { frame, layout, fates } = table;
  const { header, bodyLine } = frame;
  if (isMessageGrid(frame.grid)) return gridOfMessages(table, frame.grid, wanted, terms);
  const starts = new TableStarts(layout, table.schema, frame);
  const startsAt = new Map<number, number>();
  const counts = header.cells.slice(0, MOST_COLUMNS).map(() => new Map<string, number>());
  // Each with its number among the filled rows.
  const [shown, last]: [[Row, number][], [Row, number][]] = [[], []];
  let [rowsAbove, rowsBelow] = [0, 0];
  for (const row of soundRows(frame.grid, startOf(frame))) {
    const { line } = row;
    if (line >= end) break;
    const isStart = starts.startsTable(row);
    if (line === header.line) starts.startAt(row);
    if (isStart || line === header.line) startsAt.set(line, starts.count);
    if (filledWidth(row) === 0) continue;
    const isFirst = (line < header.line ? rowsAbove++ : rowsBelow++) < FIRST_ROWS;
    if (isFirst || wanted.has(line) || wanted.has(line + 1) || (isStart && startsAt.size < FIRST_ROWS))
      shown.push([row, rowsAbove + rowsBelow]);
    else if (last.push([row, rowsAbove + rowsBelow]) > LAST_ROWS) last.shift();
    if (line >= bodyLine && !AROUND_THE_ROWS.includes(fates[line]) && !isBlankOrRuled(row)) countValues(row, counts);
  }
  const fateOf = ({ line }: Row): Fate | undefined =>
    fates[line] ?? (line < header.line ? "title" : line < bodyLine ? "header" : undefined);
  const used = [...shown, ...last].flatMap(([row]) => (fateOf(row) === "used" ? row : []));
  // A line of totals may have been read as a holding, and have a warning for that.
  const isDoubted = ({ line }: Row): boolean => wanted.has(line) && table.schema.role === "positions";
  const patternsOf = (row: Row): RowView["patterns"] =>
    (fateOf(row) !== "used" || isDoubted(row)) && fateOf(row) !== "header" && isText(row, table.schema.items)
      ? { skip: skipPattern(row, used), heading: headingPattern(lineText(row)) }
      : undefined;
  return {
    tablesInSheet: starts.count,
    columns: counts.map((values, index) => columnView(table, index, values, terms)),
    rows: [...shown, ...last]
      .sort(([, a], [, b]) => a - b)
      .map(([row, nth], at, all) => ({
        ...rowView(row, fateOf(row), startsAt.get(row.line)),
        patterns: patternsOf(row),
        skipped: nth - 1 - (all[at - 1]?.[1] ?? 0),
      })),
  };
}

/** A whole file may be one line, and the reader tells a fate by its line. So a row that shares its line is shown with none. */
function gridOfMessages(
  table: WatchedTable,
  grid: MessageGrid,
  wanted: ReadonlySet<number>,
  terms: Terms,
): ReturnType<typeof gridOf> {
  const counts = grid.headers.map(() => new Map<string, number>());
  const rowsOnLine: number[] = [];
  const [shown, last]: [[MessageRow, number][], [MessageRow, number][]] = [[], []];
  let [nth, named] = [0, 0];
  for (const batch of grid.batches())
    for (const row of batch) {
      if (++nth <= FIRST_ROWS || (wanted.has(row.line) && ++named <= 2 * wanted.size)) shown.push([row, nth]);
      else if (last.push([row, nth]) > LAST_ROWS) last.shift();
      if (row.setAside) continue;
      rowsOnLine[row.line] = (rowsOnLine[row.line] ?? 0) + 1;
      countValues(row, counts);
    }
  const rows = [...shown, ...last]
    .sort(([, a], [, b]) => a - b)
    .map(([{ line, cells, setAside }, place], at, all) => ({
      line,
      cells: cells.map((cell) => cell.slice(0, LONGEST_CELL)),
      fate: setAside ?? (rowsOnLine[line] === 1 ? table.fates[line] : undefined),
      printed: undefined,
      patterns: undefined,
      starts: undefined,
      skipped: place - 1 - (all[at - 1]?.[1] ?? 0),
    }));
  return { tablesInSheet: 1, columns: counts.map((values, index) => columnView(table, index, values, terms)), rows };
}

function countValues(row: Row, counts: readonly Map<string, number>[]): void {
  counts.forEach((values, index) => {
    const text = textAt(row, index);
    const rows = values.get(text);
    if (rows !== undefined || values.size <= MOST_VALUES) values.set(text, (rows ?? 0) + 1);
  });
}

function columnView(table: WatchedTable, index: number, counts: Map<string, number>, terms: Terms): ColumnView {
  const {
    frame: { header },
    schema,
    layout,
    head,
  } = table;
  const texts = (): string[] => [...counts.keys()].filter(Boolean);
  const has = (field: Field): boolean => !!layout.columns[field] || !!layout.set?.[field] || !!layout.heading?.[field];
  const lacking = [...(head.missing ?? []), ...(schema.sought?.(has) ?? [])];
  const likelyFields = [...TOLD_BY_VALUES, ...schema.fields.filter((field) => lacking.includes(field))]
    .filter((field) => schema.fields.includes(field) && fits({ texts }, field, terms))
    .sort((a, b) => Number(!lacking.includes(a)) - Number(!lacking.includes(b)));
  return {
    name: soleName(header, index),
    header: columnName(header, index),
    likelyFields: [...new Set(likelyFields)],
    isAcross: acrossColumns(layout, header).includes(index),
    values: [...counts].slice(0, MOST_VALUES),
    hasMoreValues: counts.size > MOST_VALUES,
  };
}

function rowView(row: Row, fate: Fate | undefined, starts: number | undefined): Omit<RowView, "skipped" | "patterns"> {
  const text = lineText(row);
  const isOneText = textsOf(row).length === 1 && fate !== "used" && fate !== "header";
  return {
    line: row.line,
    cells: (isOneText ? [text] : row.cells.slice(0, MOST_COLUMNS)).map((cell) => cell.slice(0, LONGEST_CELL)),
    fate,
    printed: row.text?.slice(0, LONGEST_CELL),
    starts,
  };
}

const isText = (row: Row, items: Items): boolean => !isBlankOrRuled(row) && !(isItemRow(row, items) && hasFigure(row));

/** Any number in the line may change from day to day, unless its numbers are all that tells it from the rows that are used. */
function skipPattern(row: Row, used: readonly Row[]): string {
  const pattern = anyFiguresPattern(lineParts(row));
  const fits = lineFinder([pattern]);
  return used.some((other) => other !== row && fits(other)) ? patternOf(lineText(row)) : pattern;
}

/** A first proposal, which the user sees and can change: the id follows a colon, or has a digit, or comes last. */
function headingPattern(text: string): string {
  const words = text.split(" ");
  const at = words.findIndex((word, place) => /\d/.test(word) || words[place - 1]?.endsWith(":"));
  const isLast = at < 0 || at === words.length - 1;
  return [...words.slice(0, at), isLast ? "*" : "* *"].join(" ");
}
