// Goes through a table's rows, and writes on its receipt what became of each.

import { LIMITS } from "../../shared/limits.js";
import { Fault, Refusal } from "../../shared/problems/problem.js";
import type { Fate, SetAsideReason } from "../receipt.js";
import { type Row, textAt } from "../values/grid.js";
import {
  anyFiguresPattern,
  datesIn,
  lineFinder,
  lineParts,
  lineText,
  pagesIn,
  patternOf,
  speaksOfTrouble,
} from "../values/line-text.js";
import type { Cells } from "./cells.js";
import { checkLastFigure } from "./cut-figure.js";
import { Filtering } from "./filters.js";
import { assumptionCheck, reportRowsAboveHeader, unlistedColumnCheck } from "./layout-checks.js";
import { isBlankOrRuled } from "./row-looks.js";
import type { NextTable, Observer, Table } from "./table.js";
import { checkTrailers, type SeenTrailer } from "./trailer-checks.js";

/** A batch has a few hundred rows. To pause after each would slow a large run. */
const BATCHES_A_PAUSE = 8;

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

interface RowReading {
  /** Gives the row's fate, or `later` if the reader will record it itself. */
  read(row: Row): Fate | "later";
  readonly totals?: TotalFinder;
  /** Whether a row could change the result. If a `where` leaves out such a row, the receipt says so. */
  matters?(row: Row): boolean;
  /** The file may hold further tables. Any other has one, unless its profile says which to read. */
  readonly takesMoreTables?: boolean;
}

export interface RowsRead {
  /** How many rows of data there were, whatever became of them. */
  readonly rows: number;
  /** How many rows had no quantity or amount, and were set aside. */
  readonly otherRows: number;
  /** With `takesMoreTables`, the table below this one. */
  readonly nextTable: NextTable | undefined;
  /** The footers, page marks and trailers that hold a date, and such skipped lines as are below the data. */
  readonly datedFooters: readonly Row[];
}

export async function forEachRow(cells: Cells, reading: RowReading): Promise<RowsRead> {
  const { table, context } = cells;
  const { file, header, layout, receipt } = table;
  const { problems, host } = context;
  if (layout.table === undefined) reportRowsAboveHeader(cells);
  const filtering = table.filters.length > 0 ? new Filtering(cells, reading.matters) : undefined;
  const totals = layout.totals === false || layout.across ? undefined : reading.totals;
  const checkUnlisted = unlistedColumnCheck(cells);
  const noteFilled = filledColumnRecorder(table);
  const meetsAssumptions = assumptionCheck(cells);
  const trailers: SeenTrailer[] = [];
  const totalLines: number[] = [];
  const noteAside = asideRecorder(cells);
  let [seen, otherRows, slipped, lastLine, batches] = [0, 0, 0, 0, 0];
  let nextTable: NextTable | undefined;
  let lastData: Row | undefined;
  const dated: { row: Row; isSkipped: boolean }[] = [];
  const noteDated = (row: Row, isSkipped = false): void => {
    if (row.line >= table.frame.bodyLine && datesIn(lineText(row)).length > 0) dated.push({ row, isSkipped });
  };

  const observer: Observer = {
    countIn: (rows) => receipt.countIn(rows),
    setAside(row, reason) {
      receipt.record(reason, row.line);
      if (reason === "header" && row.line >= table.frame.bodyLine) receipt.headerLines.push(row.line);
      if (reason === "no-figure") otherRows++;
      if (reason === "total") totalLines.push(row.line);
      if (reason === "footer" || reason === "page-mark" || reason === "skipped") noteDated(row, reason === "skipped");
      if (
        UNCHECKED.includes(reason) ||
        (reason === "other-table" && row.line < header.line && layout.table === undefined)
      )
        noteAside(row, reason);
    },
    refuse(row, fault, field) {
      receipt.record("refused", row.line);
      cells.report(fault, row, field);
      slipped++;
    },
    trailer(row, trailer, dataRows) {
      receipt.record("trailer", row.line);
      noteDated(row);
      trailers.push({ ...trailer, line: row.line, dataRows });
      // A bare mark of the end says nothing more. A line that tells when the report was made is a footer.
      if (trailer.figures.length === 0 && /\d/.test(lineText(row))) noteAside(row, "footer");
    },
    nextTable(next, titles) {
      for (const title of titles) receipt.record("title", title.line);
      if (layout.table !== undefined) return false;
      if (reading.takesMoreTables) {
        nextTable = next;
        for (const title of titles) noteAside(title, "title");
      } else problems.error("second-table", { table: next.nth, line: header.line }, { file, line: next.header.line });
      return nextTable !== undefined;
    },
  };

  const fateOf = (row: Row): Fate | "later" => {
    if (totals?.isTotal(row)) {
      totalLines.push(row.line);
      return "total";
    }
    seen++;
    lastData = row;
    checkUnlisted?.(row);
    noteFilled(row);
    return filtering?.fateOf(row) ?? (meetsAssumptions?.(row) === false ? "refused" : reading.read(row));
  };

  for (const batch of table.batches(observer)) {
    for (const row of batch) {
      const fate = fateOf(row);
      if (fate !== "later") receipt.record(fate, row.line);
    }
    lastLine = batch.at(-1)?.line ?? lastLine;
    if (batches++ % BATCHES_A_PAUSE === 0) await host.progress("reading", seen);
  }
  receipt.reachEnd();

  const [firstTrailer] = trailers;
  if (firstTrailer && firstTrailer.line < lastLine && !layout.heading)
    problems.warn("rows-after-trailer", {}, { file, line: firstTrailer.line });
  // If a row was refused, the sums lack it, and to report a wrong total would only mislead.
  if (slipped === 0) {
    totals?.check();
    checkTrailers(table, trailers, totalLines, problems);
  }
  filtering?.report();
  checkLastFigure(cells, lastData);
  // A skipped line among the rows does not date the file: it may be yesterday's balance.
  const datedFooters = dated.flatMap(({ row, isSkipped }) =>
    isSkipped && row.line < (lastData?.line ?? 0) ? [] : row,
  );
  return { rows: seen + slipped, otherRows, nextTable, datedFooters };
}

/** The lines that nothing was checked against. Only their text tells whether they matter. */
const UNCHECKED: readonly SetAsideReason[] = ["title", "page-mark", "footer", "no-figure", "skipped"];

/** Puts a line's text on the receipt, with any page that it gives. */
function asideRecorder(cells: Cells): (row: Row, reason: SetAsideReason) => void {
  const { receipt, layout } = cells.table;
  const skipFor = lineFinder(layout.skip);
  return (row, reason) => {
    const [{ line }, text] = [row, lineText(row)];
    if (isBlankOrRuled(row) || /^sep=?\S?$/i.test(text)) return;
    // In the pattern of a title, numbers stay, since they may say whose report it is. In a footer they are counts, and
    // any number will do. Only a 0 stays, so that `Rejected: 0` does not also fit `Rejected: 3`.
    const pattern =
      reason === "footer" ? anyFiguresPattern(lineParts(row), (number) => number === "0") : patternOf(text);
    receipt.addAside({ line, text, pattern, isSkipped: !!skipFor(row) });
    for (const page of pagesIn(text)) receipt.pages.push({ ...page, line });
    if (reason === "footer" && speaksOfTrouble(text))
      cells.report(new Fault("footer-trouble", { value: text }), row, undefined, "warning");
  };
}

/** Tells the receipt of each ignored column, once it is seen to hold something. */
function filledColumnRecorder({ doubtful, receipt, header, columns, statedBy }: Table): (row: Row) => void {
  let empty = doubtful;
  // In a sheet, a column may start far down and beyond the last header.
  const width = Math.max(header.cells.length, ...[...columns.values()].map((index) => index + 1));
  const noteFilled = (index: number): void => {
    receipt.unusedColumns.add(index);
    empty = empty.filter((other) => other !== index);
  };
  return (row) => {
    for (let index = width; statedBy === undefined && index < row.cells.length; index++)
      if (textAt(row, index) !== "") receipt.unusedColumns.add(index);
    for (const index of empty) if (textAt(row, index) !== "") noteFilled(index);
  };
}
