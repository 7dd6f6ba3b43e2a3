// What a row looks like, before anything is known of its table.
import type { Row } from "../containers/grid.js";
import { filledWidth, isBlank } from "../containers/grid.js";
import { headerKey } from "../values/headers.js";
import { cellText, startsWithCapital, startsWithDigit } from "../values/text.js";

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

/** As a database client draws under a header. */
const RULED = /^\s*[-=_][-=_+ ]*$/;

export const isBlankOrRuled = ({ cells }: Row): boolean => cells.every((cell) => isBlank(cell) || RULED.test(cell));
