// What a row looks like, before anything is known of its table.

import type { Items } from "../schema/glossary.js";
import { filledWidth, isBlank, type Row } from "../values/grid.js";
import { headerKey } from "../values/headers.js";
import { lineText } from "../values/line-text.js";
import { plainCount, possibleSizes } from "../values/numbers.js";
import { cellText, startsWithCapital, startsWithDigit } from "../values/text.js";

const FIGURE = /^[\s$(+\-−]*\d/;

/** Each row's key is kept. In a file of small tables, a header is in the samples of dozens of the tables above it. */
const ROW_KEYS = new WeakMap<Row, string>();

/** Two rows have the same key if one repeats the other, whatever their case and punctuation. */
export function rowKey(row: Row): string {
  const key = ROW_KEYS.get(row) ?? row.cells.slice(0, filledWidth(row)).map(headerKey).join();
  ROW_KEYS.set(row, key);
  return key;
}

/** Nearly every row of data has a figure, and no header has one. */
export function hasFigure({ cells }: Row): boolean {
  for (let index = cells.length - 1; index >= 0; index--) {
    const cell = cells[index] ?? "";
    if (startsWithDigit(cell) || (!startsWithCapital(cell) && FIGURE.test(cell))) return true;
  }
  return false;
}

/** As a database client draws under a header, around a table or above a total. */
const RULED = /^\s*([-=_]|[+:][-=]|\*\*\*)[-=_+:* ]*$/;

export const isBlankOrRuled = ({ cells }: Row): boolean => cells.every((cell) => isBlank(cell) || RULED.test(cell));

export const isNumber = (cell: string): boolean => /\d/.test(cell) && possibleSizes(cellText(cell)).length > 0;

/** Such a cell is a number too, and is far quicker to tell. */
const isPlainCount = (cell: string): boolean => plainCount(cell) !== undefined;

export const mentionsItem = ({ cells }: Row, items: Items): boolean => cells.some(items.isMentioned);

/** A row that names an item and has a figure is data, wherever it stands. */
export const isItemRow = (row: Row, items: Items): boolean =>
  mentionsItem(row, items) && (row.cells.some(isPlainCount) || row.cells.some(isNumber));

const isSpaced = ({ cells }: Row): boolean => cells.slice(1).some((cell) => /^ \S/.test(cell));

/**
 * Whether a row is a sentence that its commas cut into cells. Unlike the commas of the `header`, they are followed by a
 * space.
 */
export const isProse = (row: Row, header: Row): boolean =>
  (isSpaced(row) && !isSpaced(header)) || /^(\S+ ){4,}\S+[.!]$/.test(lineText(row));
