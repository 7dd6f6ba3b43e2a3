// One file may hold several tables, each under a header of its own.

import type { Row } from "../values/grid.js";
import { filledWidth } from "../values/grid.js";
import { headerKey, isKnownHeader } from "../values/headers.js";
import { NAMES_A_FUTURE } from "../values/symbols.js";
import { hasFigure, isBlankOrRuled, rowKey, textsOf } from "./row-looks.js";
import { trailerIn } from "./trailer.js";

/** No more rows than this stand between two tables, or above the first. */
const MOST_BETWEEN = 100;

/** Follows the rows of a file down, and tells where each table starts. */
export class TableStarts {
  /** How many tables have started. */
  count = 0;
  /** The last row that passed has a figure. */
  isAfterData = false;
  #header: Row | undefined;
  /** The rows above the first header, and the last that passed. */
  #titles: readonly Row[] = [];
  readonly #recent: Row[] = [];
  readonly #stated: ReadonlySet<string>;

  /** `statedHeaders` are those that the user named, which count as known. */
  constructor(statedHeaders: readonly string[]) {
    this.#stated = new Set(statedHeaders.map(headerKey));
  }

  /** Every row must pass here, in order. */
  startsTable(row: Row): boolean {
    if (this.#recent.push(row) > 2 * MOST_BETWEEN) this.#recent.splice(0, MOST_BETWEEN);
    const isAfterData = this.isAfterData;
    this.isAfterData = hasFigure(row);
    if (this.isAfterData || !this.#isHeader(row, isAfterData)) return false;
    if (this.#header && rowKey(row) === rowKey(this.#header) && !this.#isSetApart()) return false;
    this.startAt(row);
    return true;
  }

  /** For a row that is known by other means to be a header. */
  startAt(row: Row): void {
    if (!this.#header) this.#titles = this.#recent.filter(({ line }) => line < row.line);
    if (this.#header?.line !== row.line) this.count++;
    this.#header = row;
  }

  /** The row of one text just above the last that passed, if there is one. */
  get caption(): Row | undefined {
    const above = this.#recent.slice(0, -1).findLast((row) => !isBlankOrRuled(row));
    return above && textsOf(above).length === 1 && !trailerIn(above, this.#titles) ? above : undefined;
  }

  /** A header that comes again only turns the page, unless a trailer or a new title stands above it. */
  #isSetApart(): boolean {
    const titles = new Set(this.#titles.map(rowKey));
    const above = this.#recent.slice(0, -1).findLast((row) => !isBlankOrRuled(row) && !titles.has(rowKey(row)));
    return !!above && (textsOf(above).length === 1 || !!trailerIn(above, this.#titles));
  }

  /** A header has two names that we know, or else stands after a gap and has another width than the table above. */
  #isHeader(row: Row, isAfterData: boolean): boolean {
    const texts = textsOf(row);
    if (texts.length < 2 || texts.some((text) => NAMES_A_FUTURE.test(text) && /\d/.test(text))) return false;
    const known = texts.filter((text) => isKnownHeader(text) || this.#stated.has(headerKey(text)));
    if (known.length >= 2) return true;
    const width = filledWidth(row);
    const isFull = texts.length === width && texts.every((text) => /\p{L}/u.test(text) && !/\d\d/.test(text));
    return !!this.#header && !isAfterData && isFull && width !== filledWidth(this.#header);
  }
}
