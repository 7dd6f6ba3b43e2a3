// Goes down a grid, and tells one table's rows of data from all that stands around them.

import { LIMITS } from "../../shared/limits.js";
import { Fault } from "../../shared/problems/problem.js";
import { firstText, type Row, textAt, textsOf } from "../values/grid.js";
import { cellText } from "../values/text.js";
import { Groups } from "./groups.js";
import { LineSorter } from "./line-kinds.js";
import { isNumber } from "./row-looks.js";
import { checkBounds, widthCheck } from "./row-width.js";
import type { Frame, Observer, Table } from "./table.js";
import { TableStarts } from "./table-starts.js";

/** Lines of text are held back until it is known whether data follows them, but no more than this many. */
const MOST_HELD = 2000;

export function* dataLines(table: Table, observer?: Observer): Generator<Row[]> {
  const { frame, layout, schema, isFollowing } = table;
  const starts = new TableStarts(layout, schema, frame.headerRows);
  const groups = new Groups(table);
  const sorter = new LineSorter(table, groups);
  const checkWidth = widthCheck(table);
  const isGrouped = !!layout.fillDown || !!layout.heading;
  let data: Row[] = [];
  let held: Row[] = [];
  let [dataRows, lastData] = [0, 0];
  let [isPast, isInFooter] = [false, false];

  const accept = (row: Row): void => {
    const misfit = checkWidth(row);
    dataRows++;
    lastData = row.line;
    if (!misfit) data.push(isGrouped ? groups.fill(row) : row);
    else if (misfit === "filtered-out") observer?.setAside(row, misfit);
    else observer?.refuse(row, misfit);
  };
  /** Data follows, so the lines held are no footers. They are read as rows, and refused as such. */
  const release = (): void => {
    for (const row of held) accept(row);
    held = [];
  };
  const above = (row: Row): void => {
    const heading = groups.takeLine(row);
    const reason = heading ? "heading" : firstText(row) === "" ? "blank" : starts.count > 0 ? "other-table" : "title";
    if (isFollowing) return;
    if (heading instanceof Fault) observer?.refuse(row, heading);
    else observer?.setAside(row, reason);
  };
  const below = (row: Row): void => {
    const kind = sorter.kindOf(row);
    if (isInFooter && (kind === "data" || kind === "text")) observer?.setAside(row, "footer");
    else if (kind === "data" || (kind === "text" && held.length === MOST_HELD)) {
      if (held.length > 0) release();
      accept(row);
    } else if (kind === "beside") accept(row);
    else if (kind === "text") held.push(row);
    else if (kind instanceof Fault) observer?.refuse(row, kind);
    else if (typeof kind === "string") observer?.setAside(row, kind);
    else {
      observer?.trailer(row, kind, dataRows);
      if (kind.figures.length > 0) dataRows = 0;
    }
  };

  /** False if the next table starts in the batch, and is left the rest of the file. */
  const sortBatch = (batch: readonly Row[]): boolean => {
    let counted = 0;
    for (let at = 0; at < batch.length; at++) {
      const row = batch[at] as Row;
      const { line } = row;
      const isHeader = starts.startsTable(row) && line >= frame.bodyLine && schema.figures.length > 0 && !isPast;
      isInFooter ||= isHeader && layout.table === undefined && !hasRowsBelow(line, table);
      if (isHeader && !isInFooter) {
        isPast = true;
        if (observer?.nextTable(row, starts.count, held.splice(0)) ?? true) {
          observer?.countIn(counted);
          return false;
        }
      }
      if (line >= frame.header.line || !isFollowing) counted++;
      if (line === frame.header.line) starts.startAt(row);
      if (line < frame.header.line) above(row);
      else if (line < frame.bodyLine) observer?.setAside(row, "header");
      else if (isPast) observer?.setAside(row, "other-table");
      else {
        if (batch[at + 1]?.line !== line + 1 || row.cells.length > LIMITS.columns) checkBounds(row, table);
        below(row);
      }
    }
    observer?.countIn(counted);
    return true;
  };

  for (const batch of frame.grid.batches()) {
    const goesOn = sortBatch(batch);
    yield data;
    if (!goesOn) return;
    data = [];
  }

  const cutShort = observer ? rowsCutShort(held, frame, lastData) : [];
  for (const row of held) if (!cutShort.includes(row)) observer?.setAside(row, "footer");
  held = cutShort;
  release();
  yield data;
}

/** With none, what looks like the header of another table is a footer. */
function hasRowsBelow(line: number, { frame, schema }: Table): boolean {
  const isValue = (cell: string): boolean =>
    isNumber(cell) || schema.items.isMentioned(cell) || (schema.figures.includes("date") && /\d/.test(cell));
  for (const batch of frame.grid.batches())
    if (batch.some((row) => row.line > line && row.cells.some(isValue))) return true;
  return false;
}

const LIKE_AN_ID = /^([\w-]*\d[\w-]*|[A-Z-]{1,8})$/;

/** Those whose first cell is a value of that column or the start of one, or is an id just below the data. They are no footers. */
function rowsCutShort(lines: readonly Row[], { grid, bodyLine }: Frame, lastData: number): Row[] {
  const firsts = lines.map((row) => ({
    row,
    index: row.cells.findIndex((cell) => cellText(cell) !== ""),
    text: firstText(row),
    isSeen: row.line === lastData + 1 && LIKE_AN_ID.test(firstText(row)),
  }));
  const end = lines[0]?.line ?? 0;
  for (const batch of firsts.some(({ text, isSeen }) => !isSeen && text.length <= LIMITS.idLength)
    ? grid.batches()
    : [])
    for (const row of batch)
      if (row.line >= bodyLine && row.line < end)
        for (const first of firsts)
          first.isSeen ||=
            textAt(row, first.index).startsWith(first.text) && row.cells.some(isNumber) && textsOf(row).length > 1;
  return firsts.flatMap(({ row, isSeen }) => (isSeen ? row : []));
}
