// What one line below a header is, by itself. Whether a line of text is a footer depends on what follows it.

import { Fault } from "../../shared/problems/problem.js";
import type { SetAsideReason } from "../receipt.js";
import { filledWidth, firstText, isBlank, type Row, textAt, textsOf } from "../values/grid.js";
import { isPageMark, lineFinder, lineText, titleKey } from "../values/line-text.js";
import { isNoNumber } from "../values/numbers.js";
import { cellText, startsWithDigit } from "../values/text.js";
import { labelIn } from "../values/total-labels.js";
import { failsAFilter } from "./filters.js";
import type { Groups } from "./groups.js";
import { isOfWantedType, isUncutTrailer } from "./records.js";
import { hasFigure, isBlankOrRuled, isNumber, isProse, mentionsItem, rowKey } from "./row-looks.js";
import { headerWidth } from "./row-width.js";
import type { Frame, Table, Trailer } from "./table.js";
import { trailerOf } from "./trailer.js";

/** A total or a filtered row goes to the reader as data does. Unlike data, it may stand among the footers. */
type LineKind = "data" | "total-or-filtered" | "text" | SetAsideReason | Trailer | Fault;

export class LineSorter {
  /** The columns of the quantities, amounts or prices. */
  readonly #figures: readonly number[];
  readonly #repeatIn;
  readonly #skipFor;
  #itemAt = 0;

  constructor(
    private readonly table: Table,
    private readonly groups: Groups,
  ) {
    const { across, schema, columns, frame, layout } = table;
    this.#figures = [...across, ...schema.figures.flatMap((field) => columns.get(field) ?? [])];
    this.#repeatIn = repeatFinder(frame);
    this.#skipFor = lineFinder(layout.skip);
  }

  /** The first of these steps that knows the line tells what it is. */
  kindOf(row: Row): LineKind {
    if (this.isPlainData(row)) return "data";
    if (isBlankOrRuled(row)) return firstText(row) === "" ? "blank" : "ruled-line";
    if (isOfWantedType(row, this.table) && !this.#skipFor(row) && !this.table.layout.heading) return "data";
    const hasItsFigure = this.#hasOwnFigure(row);
    return (
      this.#asRepeatOrHeading(row, hasItsFigure) ??
      this.#asSkippedOrTrailer(row, hasItsFigure) ??
      this.#byContent(row, hasItsFigure)
    );
  }

  /** Short cut: a row with an item and a figure is data. The other steps take many times as long to say so. */
  isPlainData(row: Row): boolean {
    const { cells } = row;
    const { usualStart } = this.table.schema.items;
    if (!usualStart.test(cells[this.#itemAt] ?? "")) {
      const found = firstMatch(cells, usualStart);
      if (found < 0) return false;
      this.#itemAt = found;
    }
    for (const index of this.#figures)
      if (startsAsFigure(cells[index] ?? "")) return !this.table.layout.across && !this.#skipFor(row);
    return false;
  }

  #asRepeatOrHeading(row: Row, hasItsFigure: boolean): LineKind | undefined {
    const repeat = isOfWantedType(row, this.table) === false ? undefined : this.#repeatIn(row, hasItsFigure);
    if (repeat === "header") return repeat;
    const heading = (!hasItsFigure || textsOf(row).length < 3) && this.groups.takeLine(row);
    return heading === true ? "heading" : heading || repeat;
  }

  #asSkippedOrTrailer(row: Row, hasItsFigure: boolean): LineKind | undefined {
    const found = this.table.layout.trailers === false ? undefined : trailerOf(row, this.table);
    const trailer = found && isUncutTrailer(found, row, this.table) ? undefined : found;
    if (this.#skipFor(row) && trailer?.figures.length !== 0) {
      const { items } = this.table.schema;
      const value = lineText(row);
      const isData = items.fullName.test(value) || (hasItsFigure && mentionsItem(row, items));
      return isData ? new Fault("skip-names-future", { value }) : "skipped";
    }
    // An account alone on its row may look like a trailer record, as Z5 does.
    return trailer?.isRecord && /\d/.test(firstText(row)) && this.groups.takeRow(row) ? "heading" : trailer;
  }

  #byContent(row: Row, hasItsFigure: boolean): LineKind {
    const { filters, schema } = this.table;
    if (mentionsItem(row, schema.items)) return "data";
    if ((!hasItsFigure || textsOf(row).length < 5) && isPageMark(lineText(row))) return "page-mark";
    if (!hasItsFigure && this.groups.takeRow(row)) return "heading";
    if (failsAFilter(row, filters)) return "total-or-filtered";
    if (row.cells.some((cell) => labelIn(cellText(cell)))) {
      const addsUp = schema.totalRows === "checked";
      // A list of prices or rates may have a row of totals, which says nothing about them.
      if (!addsUp && this.#figures.length > 0 && isBareTotal(row)) return "no-figure";
      if (hasItsFigure || (this.#isWideEnough(row) ? addsUp : row.cells.some(isNumber))) return "total-or-filtered";
      // A list of prices may also total its volumes under a longer label.
      if (schema.totalRows === "ignored" && row.cells.some(isNumber)) return "no-figure";
    }
    return hasItsFigure ? "data" : this.#isOfOtherSection(row) ? "no-figure" : "text";
  }

  /**
   * Whether a column of figures holds one. A single word there counts, since it may be a mistyped figure. A sentence
   * does not.
   */
  #hasOwnFigure(row: Row): boolean {
    if (this.#figures.length === 0) return row.cells.filter((cell) => !isBlank(cell)).length > 1;
    const mayBeFigure = (text: string): boolean =>
      /^[^\p{L}]*\d/u.test(text) ||
      isNumber(text) ||
      (!text.includes(" ") && textsOf(row).length > 1 && !this.#isSentence(row));
    return this.#figures.some((index) => !isNoNumber(textAt(row, index)) && mayBeFigure(textAt(row, index)));
  }

  #isSentence(row: Row): boolean {
    return !hasFigure(row) && isProse(row, this.table.header);
  }

  /** A row of another section of a statement, such as an opening balance or an account's cash. */
  #isOfOtherSection(row: Row): boolean {
    const { columns, schema } = this.table;
    if (!this.#isWideEnough(row) || !this.#figures.every((index) => isNoNumber(textAt(row, index)))) return false;
    return !!schema.isOfOtherSection?.((field) => textAt(row, columns.get(field)) !== "", row);
  }

  #isWideEnough({ cells }: Row): boolean {
    return !this.table.layout.separator || cells.length >= headerWidth(this.table);
  }
}

const firstMatch = (cells: readonly string[], pattern: RegExp): number => cells.findIndex((cell) => pattern.test(cell));

const startsAsFigure = (cell: string): boolean =>
  startsWithDigit(cell) || (cell.startsWith("-") && startsWithDigit(cell.slice(1)));

/** A label that can be nothing but a total's, and then only numbers. */
function isBareTotal(row: Row): boolean {
  const [first = "", ...rest] = textsOf(row);
  const label = labelIn(first);
  return !!label && !label.isAll && label.asName !== "likely" && rest.length > 0 && rest.every(isNumber);
}

/** Tells a row that repeats the header or a title. */
function repeatFinder({
  headerRows,
  titles,
}: Frame): (row: Row, hasItsFigure: boolean) => "header" | "title" | undefined {
  const [headers, keys] = [new Set(headerRows.map(rowKey)), new Set(titles.map(titleKey).filter(Boolean))];
  const widths = new Set(headerRows.map(filledWidth));
  const firsts = new Set([...headerRows, ...titles].map((row) => firstText(row).toLowerCase()));
  return (row, hasItsFigure) => {
    // A row with a figure could be data, so it must also start exactly as the header or a title does.
    if (hasItsFigure && !firsts.has(firstText(row).toLowerCase())) return undefined;
    if (widths.has(filledWidth(row)) && headers.has(rowKey(row))) return "header";
    return keys.size > 0 && keys.has(titleKey(row)) ? "title" : undefined;
  };
}
