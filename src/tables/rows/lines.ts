// Goes down a grid, and tells one table's rows of data from all that stands around them:
//
//   Positions of 2024-04-26        above the header: titles, headings, and any earlier tables
//   Account,Contract,Long,Short    the header
//   A,BAXU24,10,0                  the body, whose lines body.ts sorts
//   Account,Amount                 the next table, or a footer if no row follows it

import { LIMITS } from "../../shared/limits.js";
import { Fault } from "../../shared/problems/problem.js";
import { firstText, type Row, rowsFrom } from "../values/grid.js";
import { TableBody } from "./body.js";
import { Groups } from "./groups.js";
import { isOfWantedType } from "./records.js";
import { isNumber } from "./row-looks.js";
import { checkBounds } from "./row-width.js";
import { type Observer, startOf, type Table } from "./table.js";
import { TableStarts } from "./table-starts.js";

/** The rows of data, a batch at a time. `observer` is told of every other line. */
export function* dataLines(table: Table, observer?: Observer): Generator<Row[]> {
  const groups = table.isFollowing ? Groups.atHeaderOf(table) : new Groups(table);
  const body = new TableBody(table, groups, observer);
  const walk = new GridWalk(table, groups, body, observer);
  for (const batch of table.frame.grid.batches(startOf(table.frame))) {
    walk.through(batch);
    yield body.takeRows();
    if (walk.isStopped) return;
  }
  body.end();
  yield body.takeRows();
}

/** Finds which part of the grid each line is in. */
class GridWalk {
  readonly #starts: TableStarts;
  /** What the lines below the header now are. At `stopped`, the rest of the grid is left to the next table's reader. */
  #part: "body" | "footer" | "other-tables" | "stopped" = "body";

  constructor(
    private readonly table: Table,
    private readonly groups: Groups,
    private readonly body: TableBody,
    private readonly observer: Observer | undefined,
  ) {
    this.#starts = new TableStarts(table.layout, table.schema, table.frame);
  }

  get isStopped(): boolean {
    return this.#part === "stopped";
  }

  through(batch: readonly Row[]): void {
    const { frame } = this.table;
    let at = 0;
    for (; at < batch.length; at++) {
      at = this.#passPlainRows(batch, at);
      const row = batch[at] as Row;
      if (this.#starts.startsTable(row) && row.line >= frame.bodyLine) this.#atLaterHeader(row);
      if (this.isStopped) break;
      if (row.line === frame.header.line) this.#starts.startAt(row);

      if (row.line < frame.header.line) this.#aboveHeader(row);
      else if (row.line < frame.bodyLine) this.observer?.setAside(row, "header");
      else this.#belowHeader(row, batch[at + 1]);
    }
    this.observer?.countIn(at);
  }

  /** Takes the plain rows of data that start at `from` all at once, and gives the place after them. It leaves the batch's last row. */
  #passPlainRows(batch: readonly Row[], from: number): number {
    if (this.#part !== "body" || (batch[from] as Row).line < this.table.frame.bodyLine) return from;
    let end = from;
    for (; end + 1 < batch.length; end++) {
      const row = batch[end] as Row;
      if (mayBeOutOfBounds(row, batch[end + 1]) || !this.body.isPlainRow(row)) break;
    }
    if (end === from) return from;
    const rows = batch.slice(from, end);
    this.#starts.passFigures(rows);
    this.body.addPlainRows(rows);
    return end;
  }

  #aboveHeader(row: Row): void {
    // A heading holds for the rows below it, even where it stands above the header.
    const heading = this.groups.takeLine(row);
    if (heading instanceof Fault) this.observer?.refuse(row, heading);
    else if (heading) this.observer?.setAside(row, "heading");
    else if (firstText(row) === "") this.observer?.setAside(row, "blank");
    else if (isOfWantedType(row, this.table) === false) this.observer?.setAside(row, "filtered-out");
    else this.observer?.setAside(row, this.#starts.count > 0 ? "other-table" : "title");
  }

  #belowHeader(row: Row, next: Row | undefined): void {
    if (this.#part === "other-tables") {
      this.observer?.setAside(row, "other-table");
      return;
    }
    if (mayBeOutOfBounds(row, next)) checkBounds(row, this.table);
    this.body.add(row, this.#part === "footer");
  }

  /** A line that looks like another header ends the body. */
  #atLaterHeader(row: Row): void {
    const { layout, schema } = this.table;
    // Where the rows hold only names, any of them may look like a header.
    if (this.#part !== "body" || schema.figures.length === 0) return;
    if (layout.table === undefined && !hasRowsBelow(row.line, this.table)) {
      this.#part = "footer";
      return;
    }
    const stops = this.observer?.nextTable(this.#starts.startedBy(row), this.body.takeUndecided()) ?? true;
    this.#part = stops ? "stopped" : "other-tables";
  }
}

/** It may span several lines, or have too many cells. */
const mayBeOutOfBounds = (row: Row, next: Row | undefined): boolean =>
  next?.line !== row.line + 1 || row.cells.length > LIMITS.columns;

function hasRowsBelow(line: number, { frame, schema }: Table): boolean {
  const isValue = (cell: string): boolean =>
    isNumber(cell) || schema.items.isMentioned(cell) || (schema.figures.includes("date") && /\d/.test(cell));
  for (const row of rowsFrom(frame.grid, line + 1)) if (row.cells.some(isValue)) return true;
  return false;
}
