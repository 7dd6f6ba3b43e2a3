// A trailer's count and totals against the rows above it. If they disagree, rows were lost.

import { firstIndexWhere } from "../../shared/collections.js";
import { memoize } from "../../shared/memo.js";
import { type Decimal, ZERO } from "../../shared/money.js";
import type { Problems } from "../../shared/problems/problem.js";
import { firstText, type Row, rowsFrom } from "../values/grid.js";
import type { Field } from "../values/headers.js";
import { readingsOf, roughFigure } from "../values/numbers.js";
import { cellText } from "../values/text.js";
import { possibleTotals } from "./coded-figures.js";
import { perGrid } from "./per-grid.js";
import type { Table, Trailer } from "./table.js";

export interface SeenTrailer extends Trailer {
  readonly line: number;
  /** The rows above it, since the header or the trailer before. */
  readonly dataRows: number;
}

/** `totalLines` are the lines of the table's total rows, which a count may or may not include. */
export function checkTrailers(
  table: Table,
  trailers: readonly SeenTrailer[],
  totalLines: readonly number[],
  problems: Problems,
): void {
  const isTotal = new Set(totalLines);
  const inOrder = totalLines.toSorted((a, b) => a - b);
  const totalsAbove = (line: number): number => firstIndexWhere(inOrder, (other) => other >= line);
  const rowsBetween = stretchReader(table);
  let from = table.header.line;
  for (const { figures, isRecord, line, dataRows } of trailers.filter((trailer) => trailer.figures.length > 0)) {
    const place = { file: table.file, line };
    const counted = dataRows - (totalsAbove(line) - totalsAbove(from + 1));
    const placeOfCount = (...counts: number[]): number =>
      figures.findIndex((text) => /^\d+$/.test(text) && counts.includes(Number(text)));
    const titles = table.frame.titles.length;
    const exact = placeOfCount(counted, dataRows);
    // A trailer record may also count the header and itself, with or without the titles.
    const withOthers = isRecord ? placeOfCount(dataRows + 2, dataRows + titles + 2) : -1;
    const at = exact >= 0 ? exact : withOthers;
    if (at < 0) problems.error("row-count-disagrees", { stated: figures[0] ?? "", counted }, place);
    else if (exact < 0) problems.warn("row-count-doubtful", { stated: figures[at] ?? "", counted }, place);

    const totals = at < 0 ? [] : figures.filter((_, index) => index !== at);
    const sums = totals.length > 0 ? [...addUp(new Map(), rowsBetween(from, line), table, isTotal).values()] : [];
    for (const value of totals)
      if (!possibleTotals(value, table.layout).some((total) => isOneOf(sums, total)))
        problems.error("trailer-total-disagrees", { value }, place);
    from = line;
  }
}

/** Gives the table's rows between two lines, which must be further down at each call. It reads the table only once. */
function stretchReader(table: Table): (above: number, below: number) => Generator<Row> {
  const rows = (function* () {
    for (const batch of table.batches()) yield* batch;
  })();
  let next: IteratorResult<Row> | undefined;
  return function* (above, below) {
    for (next ??= rows.next(); !next.done && next.value.line < below; next = rows.next())
      if (next.value.line > above) yield next.value;
  };
}

const filledLines = perGrid<number[]>();

/** The number of filled rows between the header and `line`. They are the grid's, since the table's are not yet known. */
function rowsAbove(line: number, { frame: { grid }, header }: Table): number {
  const lines = filledLines(grid, [], () => {
    const filled: number[] = [];
    for (const row of rowsFrom(grid)) if (firstText(row) !== "") filled.push(row.line);
    return filled;
  });
  return firstIndexWhere(lines, (other) => other >= line) - firstIndexWhere(lines, (other) => other > header.line);
}

/** How far down each table's grid the sums have got. Where accounts are numbered in order, each row may look like a count. */
const SUMMED = new WeakMap<Table, { readonly upTo: number; readonly sums: Sums }>();

function sumsAbove(line: number, table: Table): Sums {
  const known = SUMMED.get(table);
  const { upTo, sums } = known && known.upTo <= line ? known : { upTo: table.header.line + 1, sums: new Map() };
  addUp(sums, gridRowsBetween(upTo, line, table), table);
  SUMMED.set(table, { upTo: line, sums });
  return sums;
}

function* gridRowsBetween(from: number, below: number, { frame }: Table): Generator<Row> {
  for (const row of rowsFrom(frame.grid, from)) {
    if (row.line >= below) return;
    yield row;
  }
}

/** Whether one figure counts the rows above `line`, and any others are totals of them. */
export function sumsUpRowsAbove({ figures }: Trailer, line: number, table: Table): boolean {
  const rows = rowsAbove(line, table);
  // Where a total confirms it, the count may include the header and the trailer, with or without the titles.
  const counts = figures.length > 1 ? [rows, rows + 2, rows + 2 + table.frame.titles.length] : [rows];
  const at = figures.findIndex((text) => /^\d+$/.test(text) && counts.includes(Number(text)));
  if (rows === 0 || at < 0) return false;
  const sums = [...sumsAbove(line, table).values()];
  return figures.every((value, index) => index === at || isOneOf(sums, value));
}

const isOneOf = (sums: readonly Decimal[], value: string): boolean =>
  Object.values(readingsOf(value)).some((stated) => sums.some((sum) => sum.abs().eq(stated.abs())));

/** A trailer does not say what it totals: any column, with or without its signs, or several columns combined. */
type Sums = Map<string, Decimal>;

/** Adds the rows to `sums`, and gives them back. */
function addUp(sums: Sums, rows: Iterable<Row>, table: Table, leftOut?: ReadonlySet<number>): Sums {
  const add = (name: string, value: Decimal): void => void sums.set(name, value.plus(sums.get(name) ?? ZERO));
  // A table repeats few figures, and each is slow to parse.
  const figureIn = memoize((cell: string) => roughFigure(cellText(cell), table.layout.decimalMark));
  const { columns, schema } = table;
  for (const row of rows) {
    if (leftOut?.has(row.line)) continue;
    const cellOf = (field: Field): string | undefined =>
      columns.has(field) ? (row.cells[columns.get(field) ?? -1] ?? "") : undefined;
    const isMinus = schema.trailers.isNegative(cellOf);
    for (const [index, cell] of row.cells.entries()) {
      const figure = figureIn(cell);
      if (figure.isZero()) continue;
      add(`signed ${index}`, isMinus ? figure.abs().negated() : figure);
      add(`size ${index}`, figure.abs());
    }
    const figureOf = (field: Field): Decimal | undefined =>
      columns.has(field) ? figureIn(cellOf(field) ?? "") : undefined;
    for (const [at, figure] of schema.trailers.combinedFigures(figureOf).entries()) add(`combined ${at}`, figure);
  }
  return sums;
}
