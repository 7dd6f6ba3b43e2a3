// What one line below a header is, by itself. Whether a line of text is a footer depends on what follows it.

import { Fault } from "../../domain/problems/problem.js";
import type { SetAsideReason } from "../../domain/receipt.js";
import type { Row } from "../values/grid.js";
import { filledWidth, firstText, isBlank, textAt, textsOf } from "../values/grid.js";
import type { Field } from "../values/headers.js";
import { isPageMark, lineFinder, lineText, titleKey } from "../values/line-text.js";
import { isNoNumber } from "../values/numbers.js";
import { mentionsFuture, NAMES_A_MONTH } from "../values/symbols.js";
import { cellText, startsWithDigit } from "../values/text.js";
import { labelIn } from "../values/total-labels.js";
import type { Groups } from "./groups.js";
import { isBlankOrRuled, isNumber, rowKey } from "./row-looks.js";
import { headerWidth } from "./row-width.js";
import type { Schema } from "./schema.js";
import type { Frame, Table, Trailer } from "./table.js";
import { trailerOf } from "./trailer.js";

/** `beside` is a row that is read in its turn, and does not show that the data goes on: a total, or one that is filtered out. */
export type LineKind = "data" | "beside" | "text" | SetAsideReason | Trailer | Fault;

/** Nearly every row of data has a cell like a contract. */
const CONTRACT_LIKE = /^\s*(BAX|CRA)/;

export function lineSorter(table: Table, groups: Groups): (row: Row) => LineKind {
  const { frame, layout, schema, columns, filters } = table;
  const figures = [...table.across, ...schema.figures.flatMap((field) => columns.get(field) ?? [])];
  const repeatIn = repeatFinder(frame);
  const skipFor = lineFinder(layout.skip);
  const isWideEnough = ({ cells }: Row): boolean => !layout.separator || cells.length >= headerWidth(table);
  const hasNothing = (row: Row): boolean => figures.every((index) => isNoNumber(textAt(row, index)));

  /** One word where a figure belongs may be one that was mistyped. A sentence there is not. */
  const hasOwnFigure = (row: Row): boolean =>
    figures.length === 0
      ? row.cells.filter((cell) => !isBlank(cell)).length > 1
      : figures.some((index) => {
          const text = textAt(row, index);
          return (
            !isNoNumber(text) &&
            (/^[^\p{L}]*\d/u.test(text) || isNumber(text) || (!text.includes(" ") && textsOf(row).length > 1))
          );
        });

  /** A row of another section of a statement, such as an opening balance or an account's cash. */
  const isOfOtherSection = (row: Row): boolean => {
    if (!isWideEnough(row) || !hasNothing(row)) return false;
    const isFilled = (...fields: Field[]): boolean => fields.some((field) => textAt(row, columns.get(field)) !== "");
    if (schema.role === "positions")
      return isFilled("contract", "product") && (isFilled("account") || textsOf(row).length > 1);
    // A line by itself, such as `Cancelled trades`, may change what follows it.
    return schema.role === "received" && textsOf(row).length > 1;
  };

  const otherKind = (row: Row): LineKind => {
    if (isBlankOrRuled(row)) return firstText(row) === "" ? "blank" : "ruled-line";
    const isFigured = hasOwnFigure(row);
    const repeat = repeatIn(row, isFigured);
    if (repeat === "header") return repeat;
    const heading = (!isFigured || textsOf(row).length < 3) && groups.takeLine(row);
    if (heading) return heading === true ? "heading" : heading;
    if (repeat) return repeat;

    const trailer = layout.trailers === false ? undefined : trailerOf(row, table);
    const isOfFuture = row.cells.some(mentionsFuture);
    if (skipFor(row) && trailer?.figures.length !== 0) {
      const value = lineText(row);
      return NAMES_A_MONTH.test(value) || (isOfFuture && isFigured)
        ? new Fault("skip-names-future", { value })
        : "skipped";
    }
    // An account alone on its row may look like a trailer record, as Z5 does.
    if (trailer) return trailer.isRecord && /\d/.test(firstText(row)) && groups.takeRow(row) ? "heading" : trailer;
    if (isOfFuture) return "data";
    if ((!isFigured || textsOf(row).length < 5) && isPageMark(lineText(row))) return "page-mark";
    if (!isFigured && groups.takeRow(row)) return "heading";
    const isFilteredOut = filters.some(({ keeps, index }) => !keeps(row) && !isBlank(row.cells[index]));
    const isTotal =
      row.cells.some((cell) => labelIn(cellText(cell))) &&
      (isFigured || (isWideEnough(row) ? TOTALLED.includes(schema.role) : row.cells.some(isNumber)));
    if (isFilteredOut || isTotal) return "beside";
    return isFigured ? "data" : isOfOtherSection(row) ? "no-figure" : "text";
  };

  let contractAt = 0;
  const isContractLike = (cell = ""): boolean => CONTRACT_LIKE.test(cell);
  return (row) => {
    if (!isContractLike(row.cells[contractAt])) contractAt = row.cells.findIndex(isContractLike);
    const isPlain =
      contractAt >= 0 && !layout.across && figures.some((index) => startsAsFigure(row.cells[index] ?? ""));
    return isPlain && !skipFor(row) ? "data" : otherKind(row);
  };
}

const TOTALLED: readonly Schema["role"][] = ["positions", "received", "open-interest"];

const startsAsFigure = (cell: string): boolean =>
  startsWithDigit(cell) || (cell.startsWith("-") && startsWithDigit(cell.slice(1)));

/** Tells a row that repeats the header or a title. */
function repeatFinder({ headerRows, titles }: Frame): (row: Row, isFigured: boolean) => "header" | "title" | undefined {
  const [headers, keys] = [new Set(headerRows.map(rowKey)), new Set(titles.map(titleKey).filter(Boolean))];
  const widths = new Set(headerRows.map(filledWidth));
  const firsts = new Set([...headerRows, ...titles].map((row) => firstText(row).toLowerCase()));
  return (row, isFigured) => {
    // A row's first text nearly always tells that it is data.
    if (isFigured && !firsts.has(firstText(row).toLowerCase())) return undefined;
    if (widths.has(filledWidth(row)) && headers.has(rowKey(row))) return "header";
    return keys.size > 0 && keys.has(titleKey(row)) ? "title" : undefined;
  };
}
