// Goes through a table's rows, and writes on its receipt what became of each.

import { isFuture } from "../../domain/contracts.js";
import { LIMITS } from "../../domain/limits.js";
import type { Problems } from "../../domain/problems/problem.js";
import { Fault, Refusal } from "../../domain/problems/problem.js";
import type { Fate } from "../../domain/receipt.js";
import type { Watch } from "../containers/grid.js";
import { filledWidth, isBlank, type Row } from "../containers/grid.js";
import { columnName, columnsNamed } from "../values/headers.js";
import { parseSymbol } from "../values/symbols.js";
import { cellText } from "../values/text.js";
import type { ReadContext } from "./context.js";
import type { Observer } from "./data-rows.js";
import { fateUnder, filterWatch } from "./filters.js";
import { hasFigure, textsOf } from "./row-looks.js";
import { doubtfulWidth, swallowsRows } from "./row-width.js";
import type { Table } from "./table.js";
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
  /** With `takesMoreTables`, the table below this one. */
  following?(): Table;
}

export async function forEachRow(table: Table, context: ReadContext, reading: RowReading): Promise<RowsRead> {
  const { file, header, separator, receipt, filters } = table;
  const { problems, host } = context;
  const isTableStated = table.entry?.table !== undefined;
  if (!isTableStated) reportRowsAboveHeader(table, context);
  const watches = [
    filterWatch(header, filters, file, problems),
    ...(table.entry ? [unlistedColumnWatch(table, problems)] : []),
  ];
  const trailers: SeenTrailer[] = [];
  const totalLines: number[] = [];
  let [seen, slipped, nextTable, lastLine] = [0, 0, 0, 0];

  const observer: Observer = {
    countIn: (rows) => receipt.countIn(rows),
    setAside: ({ line }, reason) => receipt.record(reason, line),
    trailer({ line }, trailer, dataRows) {
      receipt.record("trailer", line);
      trailers.push({ ...trailer, line, dataRows });
    },
    nextTable({ line }, nth) {
      if (isTableStated) return false;
      if (reading.takesMoreTables) nextTable = nth;
      else problems.error("second-table", { table: nth, line: header.line }, { file, line });
      return nextTable > 0;
    },
  };
  const expected = filledWidth(header);
  const isInDoubt = doubtfulWidth(table);
  const fateOf = (row: Row): Fate | "later" => {
    const { line, cells } = row;
    if (separator && cells.length !== expected && isInDoubt(row)) {
      problems.error("row-width", { expected, found: cells.length, value: cells.join(separator) }, { file, line });
      slipped++;
      return "refused";
    }
    if (reading.totals?.isTotal(row)) {
      totalLines.push(line);
      return "total";
    }
    for (const watch of watches) watch.see(row);
    return (filters.length > 0 && fateUnder(filters, row, table, problems)) || reading.read(row);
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
    reading.totals?.check();
    checkTrailers(table, trailers, totalLines, problems);
  }
  for (const watch of watches) watch.report();
  return { rows: seen - totalLines.length, ...(nextTable > 0 && { following: () => table.following(nextTable) }) };
}

/** Titles are skipped, so a position among them (as when a header is sorted with the data) would be lost in silence. */
function reportRowsAboveHeader(
  { file, header, titles, columns, receipt }: Table,
  { terms, problems }: ReadContext,
): void {
  const isHeld = (row: Row, cell = ""): boolean => {
    const symbol = parseSymbol(cellText(cell), terms);
    return (
      !(symbol instanceof Fault) &&
      ("root" in symbol ? row.cells.some((other) => /^-?[\d.,]+$/.test(other)) : isFuture(symbol))
    );
  };
  const rows = titles.filter((title) => textsOf(title).length > 1);
  const { table = 1 } = receipt.layout;
  const [other] = rows.filter((row) => table > 1 && hasFigure(row) && row.cells.some((cell) => isHeld(row, cell)));
  if (other) {
    problems.error("second-table", { table, line: other.line }, { file, line: header.line });
    return;
  }
  for (const row of rows) {
    const cell = row.cells[columns.get("contract") ?? columns.get("product") ?? -1] ?? "";
    if (isHeld(row, cell)) problems.error("row-above-header", { value: cell.trim() }, { file, line: row.line });
  }
}

/** Under a profile, a column that has a header or holds anything must be listed. */
function unlistedColumnWatch(
  { file, header, doubtful, unread, columns, joined, entry }: Table,
  problems: Problems,
): Watch {
  const unlisted = new Set(doubtful.filter((index) => !isBlank(header.cells[index])));
  const unnamed = doubtful.filter((index) => !unlisted.has(index));
  const width = Math.max(...unread, ...columns.values(), ...[...joined.values()].flat()) + 1;
  const ignored = new Set(entry?.ignore?.flatMap((name) => columnsNamed(header, name)));
  return {
    see({ cells }) {
      for (const index of unnamed) if (!isBlank(cells[index])) unlisted.add(index);
      for (let index = width; index < cells.length; index++)
        if (!isBlank(cells[index]) && !ignored.has(index)) unlisted.add(index);
    },
    report() {
      for (const column of [...unlisted].map((index) => columnName(header, index)))
        problems.error(
          "profile-column-unlisted",
          { header: column, match: entry?.match ?? "" },
          { file, line: header.line, column },
        );
    },
  };
}
