// The lines below a table's header. A line of plain text is a footer if no data follows it, and a faulty row if some does.

import { LIMITS } from "../../shared/limits.js";
import { Fault } from "../../shared/problems/problem.js";
import { firstText, type Row, textAt, textsOf } from "../values/grid.js";
import { cellText } from "../values/text.js";
import type { Groups } from "./groups.js";
import { LineSorter } from "./line-kinds.js";
import { isOfRecords, isOfWantedType, recordLengthCheck } from "./records.js";
import { isNumber } from "./row-looks.js";
import { widthCheck } from "./row-width.js";
import type { Frame, Observer, Table, Trailer } from "./table.js";

/** More lines of text than this are no footer, whatever follows them. */
const MOST_UNDECIDED = 2000;

export class TableBody {
  readonly #sorter: LineSorter;
  readonly #checkWidth;
  readonly #checkLength;
  readonly #isGrouped: boolean;
  readonly #takesRowsAsTheyAre: boolean;
  /** The rows for the reader, since it last took them. */
  #rows: Row[] = [];
  /** The lines of text since the last row of data. */
  #undecided: Row[] = [];
  #rowsSinceTrailer = 0;
  /** How many of those are records of another type, which a trailer may or may not count. */
  #othersSinceTrailer = 0;
  #lastRowLine = 0;

  constructor(
    private readonly table: Table,
    private readonly groups: Groups,
    private readonly observer: Observer | undefined,
  ) {
    this.#sorter = new LineSorter(table, groups);
    this.#checkWidth = widthCheck(table);
    this.#checkLength = recordLengthCheck(table);
    this.#isGrouped = !!table.layout.fillDown || !!table.layout.heading;
    this.#takesRowsAsTheyAre = !this.#isGrouped && !isOfRecords(table.entry ?? {});
  }

  add(row: Row, isInFooter: boolean): void {
    const kind = this.#sorter.kindOf(row);
    if (isInFooter && (kind === "data" || kind === "text")) this.observer?.setAside(row, "footer");
    else if (kind === "data") this.#addData(row);
    else if (kind === "text") this.#addText(row);
    else if (kind === "total-or-filtered") this.#passOn(row);
    else if (kind instanceof Fault) this.observer?.refuse(row, kind);
    else if (typeof kind === "string") this.observer?.setAside(row, kind);
    else this.#addTrailer(row, kind);
  }

  /** Short cut: `add` would pass such a row on as it is. Nearly every row is one. */
  isPlainRow(row: Row): boolean {
    return (
      this.#takesRowsAsTheyAre &&
      this.#undecided.length === 0 &&
      this.#sorter.isPlainData(row) &&
      !this.#checkWidth(row)
    );
  }

  addPlainRows(rows: readonly Row[]): void {
    for (const row of rows) this.#rows.push(row);
    this.#rowsSinceTrailer += rows.length;
    this.#lastRowLine = rows.at(-1)?.line ?? this.#lastRowLine;
  }

  takeRows(): Row[] {
    const rows = this.#rows;
    this.#rows = [];
    return rows;
  }

  /** Where another table follows, these lines are its titles. */
  takeUndecided(): Row[] {
    return this.#undecided.splice(0);
  }

  /** At the end of the grid, the undecided lines are footers, except for rows that were cut short. */
  end(): void {
    const lines = this.takeUndecided();
    if (!this.observer) return;
    const cutShort = rowsCutShort(lines, this.table.frame, this.#lastRowLine);
    for (const row of lines) if (!cutShort.includes(row)) this.observer.setAside(row, "footer");
    for (const row of cutShort) this.#passOn(row);
  }

  #addData(row: Row): void {
    // The text above it is no footer. It goes to the reader, which refuses it as a row.
    if (this.#undecided.length > 0) for (const text of this.takeUndecided()) this.#passOn(text);
    this.#passOn(row);
  }

  #addText(row: Row): void {
    if (this.#undecided.length < MOST_UNDECIDED) this.#undecided.push(row);
    else this.#addData(row);
  }

  #addTrailer(row: Row, trailer: Trailer): void {
    const wanted = this.#rowsSinceTrailer - this.#othersSinceTrailer;
    const countsWanted = trailer.figures.some((figure) => Number(figure) === wanted);
    this.observer?.trailer(row, trailer, countsWanted ? wanted : this.#rowsSinceTrailer);
    if (trailer.figures.length > 0) [this.#rowsSinceTrailer, this.#othersSinceTrailer] = [0, 0];
  }

  /** To the reader, if its cells stand under the right headers. */
  #passOn(row: Row): void {
    const misfit = this.#checkWidth(row) ?? this.#checkLength?.(row);
    const isOther = isOfWantedType(row, this.table) === false;
    // Above the first record that is read, one of another type is the file's header, and no row of data.
    if (!isOther || this.#rowsSinceTrailer > 0) {
      this.#rowsSinceTrailer++;
      if (isOther) this.#othersSinceTrailer++;
    }
    this.#lastRowLine = row.line;
    if (!misfit) this.#rows.push(this.#isGrouped ? this.groups.fill(row) : row);
    else if (misfit === "filtered-out") this.observer?.setAside(row, misfit);
    else this.observer?.refuse(row, misfit);
  }
}

const LIKE_AN_ID = /^([\w-]*\d[\w-]*|[A-Z-]{1,8})$/;

/**
 * A file that is cut short may end in part of a row, such as `FIR` below `FIRM,BAXU24,10,0`. Such a line starts as a row
 * above it does, or is an id directly below the last row.
 */
function rowsCutShort(lines: readonly Row[], { grid, bodyLine }: Frame, lastRowLine: number): Row[] {
  const suspects = lines.map((row) => ({
    row,
    column: row.cells.findIndex((cell) => cellText(cell) !== ""),
    start: firstText(row),
    isCutShort: row.line === lastRowLine + 1 && LIKE_AN_ID.test(firstText(row)),
  }));
  const isWorthSearching = suspects.some(({ start, isCutShort }) => !isCutShort && start.length <= LIMITS.idLength);
  const end = lines[0]?.line ?? 0;
  for (const batch of isWorthSearching ? grid.batches() : [])
    for (const row of batch) {
      if (row.line < bodyLine || row.line >= end) continue;
      for (const suspect of suspects)
        suspect.isCutShort ||=
          textAt(row, suspect.column).startsWith(suspect.start) && row.cells.some(isNumber) && textsOf(row).length > 1;
    }
  return suspects.flatMap(({ row, isCutShort }) => (isCutShort ? row : []));
}
