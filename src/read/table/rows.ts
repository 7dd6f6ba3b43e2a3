// Goes through a table's rows, and writes on its receipt what became of each.

import { LIMITS } from "../../domain/limits.js";
import { Refusal } from "../../domain/problems/problem.js";
import type { Fate } from "../../domain/receipt.js";
import type { Row } from "../values/grid.js";
import { filledWidth } from "../values/grid.js";
import type { Cells } from "./cells.js";
import { Filtering } from "./filters.js";
import { relianceCheck, reportRowsAboveHeader, unlistedColumnCheck } from "./layout-checks.js";
import { doubtfulWidth, headerWidth, swallowsRows } from "./row-width.js";
import type { Observer } from "./table.js";
import type { SeenTrailer } from "./trailer-checks.js";
import { checkTrailers } from "./trailer-checks.js";

/** Counts rows against the limit, across the files that share it. */
export class RowCount {
  rows = 0;

  add(): void {
    if (++this.rows > LIMITS.rows) throw new Refusal("too-many-rows", {});
  }
}

/** Tells a table's total rows, and checks them once every row has passed. */
export interface TotalFinder {
  isTotal(row: Row): boolean;
  check(): void;
}

export interface RowReading {
  /** Gives the row's fate, or `later` if the reader will record it itself. */
  read(row: Row): Fate | "later";
  readonly totals?: TotalFinder;
  /** The file may hold further tables. Any other has one, unless its profile says which to read. */
  readonly takesMoreTables?: boolean;
}

export interface RowsRead {
  /** How many rows of data there were, whatever became of them. */
  readonly rows: number;
  /** With `takesMoreTables`, the number of the table below this one. */
  readonly nextTable: number | undefined;
}

export async function forEachRow(cells: Cells, reading: RowReading): Promise<RowsRead> {
  const { table, context } = cells;
  const { file, header, layout, receipt } = table;
  const { problems, host } = context;
  const { separator } = layout;
  if (layout.table === undefined) reportRowsAboveHeader(cells);
  const filtering = table.filters.length > 0 ? new Filtering(cells) : undefined;
  const totals = layout.totals === false ? undefined : reading.totals;
  const checkUnlisted = unlistedColumnCheck(cells);
  const isBorneOut = relianceCheck(cells);
  const trailers: SeenTrailer[] = [];
  const totalLines: number[] = [];
  let [seen, slipped, lastLine] = [0, 0, 0];
  let nextTable: number | undefined;

  const observer: Observer = {
    countIn: (rows) => receipt.countIn(rows),
    setAside: ({ line }, reason) => receipt.record(reason, line),
    trailer({ line }, trailer, dataRows) {
      receipt.record("trailer", line);
      trailers.push({ ...trailer, line, dataRows });
    },
    nextTable({ line }, nth) {
      if (layout.table !== undefined) return false;
      if (reading.takesMoreTables) nextTable = nth;
      else problems.error("second-table", { table: nth, line: header.line }, { file, line });
      return nextTable !== undefined;
    },
  };

  const expected = headerWidth(table);
  const isInDoubt = doubtfulWidth(table);
  const fateOf = (row: Row): Fate | "later" => {
    const { line, cells } = row;
    if (separator && cells.length !== expected && isInDoubt(row)) {
      problems.error("row-width", { expected, found: cells.length, value: cells.join(separator) }, { file, line });
      slipped++;
      return "refused";
    }
    if (totals?.isTotal(row)) {
      totalLines.push(line);
      return "total";
    }
    checkUnlisted?.(row);
    return filtering?.fateOf(row) ?? (isBorneOut?.(row) === false ? "refused" : reading.read(row));
  };

  for (const batch of table.batches(observer)) {
    let next = 0;
    for (const row of batch) {
      const { line, cells } = row;
      if (cells.length > LIMITS.columns && filledWidth(row) > LIMITS.columns)
        throw new Refusal("too-many-columns", {}, { line });
      const mayRunOn = batch[++next]?.line !== line + 1;
      if (separator && mayRunOn && swallowsRows(row, separator))
        throw new Refusal("quote-unclosed", { hasTextAfter: false }, { line });
      const fate = fateOf(row);
      if (fate !== "later") receipt.record(fate, line);
    }
    seen += batch.length;
    lastLine = batch.at(-1)?.line ?? lastLine;
    await host.progress("reading", seen);
  }
  receipt.reachEnd();

  const [firstTrailer] = trailers;
  if (firstTrailer && firstTrailer.line < lastLine)
    problems.warn("rows-after-trailer", {}, { file, line: firstTrailer.line });
  // Below a row that has slipped the sums are short of it, and a disagreement would only mislead.
  if (slipped === 0) {
    totals?.check();
    checkTrailers(table, trailers, totalLines, problems);
  }
  filtering?.report();
  return { rows: seen - totalLines.length, nextTable };
}
