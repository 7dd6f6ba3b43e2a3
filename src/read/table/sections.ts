// One file may hold several tables, each under a header of its own.
import type { Row } from "../bytes/grid.js";
import { filledWidth } from "../bytes/grid.js";
import { NAMES_A_FUTURE } from "../values/symbols.js";
import { cellText, startsWithCapital, startsWithDigit } from "../values/text.js";
import { headerKey, isKnownHeader } from "./headers.js";

const FIGURE = /^[\s$(+\-−]*\d/;

/** The distinct texts of a row. A title merged across a sheet has one. */
export const textsOf = (row: Row): string[] => [...new Set(row.cells.map(cellText))].filter(Boolean);

/** What tells a repeat of a header or a title. */
export const rowKey = (row: Row): string => row.cells.slice(0, filledWidth(row)).map(headerKey).join();

/** Nearly every row of data has a figure, and no header has one. */
export function hasFigure({ cells }: Row): boolean {
  for (let index = cells.length - 1; index >= 0; index--) {
    const cell = cells[index] ?? "";
    if (startsWithDigit(cell) || (!startsWithCapital(cell) && FIGURE.test(cell))) return true;
  }
  return false;
}

/** Follows the rows of a file down, and tells where each table starts. */
export class TableStarts {
  /** How many tables have started. */
  count = 0;
  /** The last row that passed has a figure. */
  isAfterData = false;
  #header: Row | undefined;
  readonly #stated: ReadonlySet<string>;

  /** `statedHeaders` are those that the user named, which count as known. */
  constructor(statedHeaders: readonly string[]) {
    this.#stated = new Set(statedHeaders.map(headerKey));
  }

  /** Every row must pass here, in order. */
  startsTable(row: Row): boolean {
    const isAfterData = this.isAfterData;
    this.isAfterData = hasFigure(row);
    if (this.isAfterData || !this.#isHeader(row, isAfterData)) return false;
    if (this.#header && rowKey(row) === rowKey(this.#header)) return false;
    this.startAt(row);
    return true;
  }

  /** For a row that is known by other means to be a header. */
  startAt(row: Row): void {
    if (this.#header?.line !== row.line) this.count++;
    this.#header = row;
  }

  /** A header has two names that we know, or else stands after a gap and has another width than the table above. */
  #isHeader(row: Row, isAfterData: boolean): boolean {
    const texts = textsOf(row);
    if (texts.length < 2 || texts.some((text) => NAMES_A_FUTURE.test(text) && /\d/.test(text))) return false;
    const known = texts.map(headerKey).filter((key) => isKnownHeader(key) || this.#stated.has(key));
    if (known.length >= 2) return true;
    const width = filledWidth(row);
    const isFull = texts.length === width && texts.every((text) => /\p{L}/u.test(text) && !/\d\d/.test(text));
    return !!this.#header && !isAfterData && isFull && width !== filledWidth(this.#header);
  }
}
