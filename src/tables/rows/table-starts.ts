// One file may hold several tables, each under a header of its own.

import { type Layout, namedHeaders } from "../profile.js";
import type { Schema } from "../schema/schema.js";
import { cancellationInTitle } from "../values/cancellations.js";
import { filledWidth, firstText, type Row, textsOf } from "../values/grid.js";
import { headerKey, isNamed } from "../values/headers.js";
import { isPageMark, lineFinder, lineText, titleKey } from "../values/line-text.js";
import { labelIn } from "../values/total-labels.js";
import { phraseOf } from "../values/words.js";
import { headingReader } from "./groups.js";
import { hasFigure, isBlankOrRuled, isItemRow, isProse, mentionsItem, rowKey } from "./row-looks.js";
import type { Frame, NextTable } from "./table.js";
import { trailerIn } from "./trailer.js";

/** No more rows than this stand between two tables, or above the first. */
const MOST_BETWEEN = 2000;
const FORGET_EVERY = 250;
/** So few rows are quicker to follow one by one than to tell that the last is data. */
const FEW_ROWS = 8;

/** Follows the rows of a file down, and tells where each table starts. */
export class TableStarts {
  /** How many tables have started. */
  count = 0;
  /** The last row seen has a figure. */
  isAfterData = false;
  #header: Row | undefined;
  /** The rows above the first header. */
  #titles: readonly Row[] = [];
  #titleKeys = new Set<string>();
  readonly #recent: Row[] = [];
  readonly #stated: ReadonlySet<string>;

  readonly #secondRow: string | undefined;
  /**
   * Where ids are filled down, a line of one text heads a group. It may stand at the foot of a page, and starts no
   * table.
   */
  readonly #fillsDown: boolean;
  readonly #isFiltered: boolean;
  readonly #skipFor;
  readonly #headingIn;

  /** The headers that the layout names count as known. `frame` is the table that is being read, if one is. */
  constructor(
    layout: Partial<Layout>,
    private readonly schema: Schema,
    frame?: Frame,
  ) {
    this.#stated = new Set(namedHeaders(layout).map(headerKey));
    this.#secondRow = frame?.headerRows[1] && rowKey(frame.headerRows[1]);
    this.#fillsDown = !!layout.fillDown;
    this.#isFiltered = layout.table === undefined && Object.keys(layout.where ?? {}).length > 0;
    this.#skipFor = lineFinder(layout.skip);
    this.#headingIn = headingReader(layout, schema);
    if (!frame?.firstTitles) return;
    this.#keepTitles(frame.firstTitles);
    this.#header = frame.header;
    this.count = frame.nth;
  }

  /** Must be called for every row in order, from the top or from `startOf(frame)`. */
  startsTable(row: Row): boolean {
    if (this.#recent.length % FORGET_EVERY === 0) this.#forgetRowsAboveData();
    if (this.#recent.push(row) > 2 * MOST_BETWEEN) this.#recent.splice(0, MOST_BETWEEN);
    const isAfterData = this.isAfterData;
    this.isAfterData = hasFigure(row);
    if (this.isAfterData || !this.#isHeader(row, isAfterData)) return false;
    if (this.#header && (rowKey(row) === this.#secondRow || this.#headingIn(row).length > 0 || this.#isPageLine(row)))
      return false;
    if (this.#header && rowKey(row) === rowKey(this.#header) && !this.#isSetApart()) return false;
    this.startAt(row);
    return true;
  }

  /** The same as `startsTable`, for rows that each have a figure, and so start none. */
  passFigures(rows: readonly Row[]): void {
    const last = rows.at(-1);
    const endsInData = this.#header && last && rows.length > FEW_ROWS && isItemRow(last, this.schema.items);
    for (const row of endsInData ? [last] : rows) this.startsTable(row);
  }

  /** No rule looks above the last row of data. Rows that are kept for long make work for the garbage collector. */
  #forgetRowsAboveData(): void {
    const last = this.#recent.at(-1);
    if (this.#header && last && isItemRow(last, this.schema.items)) this.#recent.splice(0, this.#recent.length - 1);
  }

  /** For a row that is known by other means to be a header. */
  startAt(row: Row): void {
    if (!this.#header) this.#keepTitles(this.#recent.filter(({ line }) => line < row.line));
    if (this.#header?.line !== row.line) this.count++;
    this.#header = row;
  }

  #keepTitles(titles: readonly Row[]): void {
    this.#titles = titles;
    this.#titleKeys = new Set(titles.map(titleKey));
  }

  /** For the `header` that has just started a table. Its caption is the line of one text just above it. */
  startedBy(header: Row): NextTable {
    const above = this.#recent.slice(0, -1).findLast((row) => !isBlankOrRuled(row));
    const isCaption = above && textsOf(above).length === 1 && !trailerIn(above, this.#titles, this.schema.items);
    return { header, nth: this.count, caption: isCaption ? above : undefined, firstTitles: this.#titles };
  }

  /**
   * Whether a repeated header starts a new table. It does if a trailer or a new title stands above it. Otherwise it
   * only starts a page.
   */
  #isSetApart(): boolean {
    const since = this.#recent.findLastIndex((row) => isItemRow(row, this.schema.items));
    const between = this.#recent.slice(Math.max(0, since), -1).filter((row) => !isBlankOrRuled(row));
    const above = between.findLast((row) => !this.#isPageLine(row) && this.#headingIn(row).length === 0);
    if (!above) return false;
    const isAlone = textsOf(above).length === 1;
    // An account alone on its row may look like a trailer record, as Z5 does.
    if (isAlone && this.#fillsDown && /^\w+\d$/.test(firstText(above))) return false;
    // Each group's table may have a trailer of its own.
    const isOfGroup = between.slice(between.indexOf(above)).some((row) => this.#headingIn(row).length > 0);
    return trailerIn(above, this.#titles, this.schema.items)
      ? !isOfGroup
      : isAlone && !labelIn(firstText(above)) && !this.#fillsDown;
  }

  /**
   * Whether a line may stand between two pages of one table: a repeated title, a page mark or a skipped line. A title
   * with other words, such as another date, starts a new table even if it is skipped.
   */
  #isPageLine(row: Row): boolean {
    if (hasFigure(row) && mentionsItem(row, this.schema.items)) return false;
    if (this.#titleKeys.has(titleKey(row)) || isPageMark(lineText(row))) return true;
    const skip = this.#skipFor(row);
    return (
      !!skip &&
      !this.#titles.some((title) => skip.test(lineText(title))) &&
      !cancellationInTitle(phraseOf(lineText(row)))
    );
  }

  /** A header has two names that we know, or else stands after a gap and has another width than the table above. */
  #isHeader(row: Row, isAfterData: boolean): boolean {
    const { items, glossary } = this.schema;
    const texts = textsOf(row);
    const words = texts.filter((text) => /\p{L}/u.test(text));
    if (texts.length < 2 || words.some((text) => items.familyName.test(text) && /\d/.test(text))) return false;
    const names = this.#stated.size > 0 ? texts : words;
    if (names.length < 2) return false;
    if (names.filter((text) => isNamed(text, glossary.tellingNames) || this.#stated.has(headerKey(text))).length >= 2)
      return true;
    if (!this.#header || isAfterData || isProse(row, this.#header)) return false;
    // Under a filter, a record of another type has another width too, but follows with no blank line.
    if (this.#isFiltered && firstText(this.#recent.at(-2) ?? row) !== "") return false;
    const width = filledWidth(row);
    return words.length === width && !words.some((text) => /\d\d/.test(text)) && width !== filledWidth(this.#header);
  }
}
