// A row that an ignored column marks as no longer standing.
import type { Row } from "../containers/grid.js";
import type { Cells } from "../table/cells.js";
import { possibleDays } from "../values/dates.js";
import { headerKey } from "../values/headers.js";
import type { Mark } from "../values/marks.js";
import { markInCell, markInHeader, markInStatus, markInTitle } from "../values/marks.js";
import { cellText, startsWithDigit } from "../values/text.js";
import { phraseOf } from "../values/words.js";

/** Whether a header is of a column that says what became of its row. */
export const isStatusHeader = (header: string): boolean =>
  /\b(status|statut|state|etat|action|event)\b/.test(phraseOf(header)) ||
  /(status|statut)$/.test(headerKey(header)) ||
  !!markInHeader(phraseOf(header));

export const isStatusColumn = ({ table }: Cells, index: number): boolean =>
  index === table.columns.get("status") || isStatusHeader(table.header.cells[index] ?? "");

/** The mark of every row of a table that stands under a title such as `Cancelled trades`. */
export const markOfTable = ({ table }: Cells): Mark | undefined =>
  markInTitle(phraseOf(table.titles.at(-1)?.cells.join(" ") ?? ""));

/** Under such a header, a word like Reversal is a name. */
const OF_NAMES = /\b(strategy|strategie|name|nom|desk|pupitre|trader|portfolio|portefeuille|fund|fonds)\b/;

/** A database writes 1900 or 9999 for no date. */
const isRealDate = (value: string): boolean => possibleDays(value).some((day) => day.startsWith("20"));

/** Spares the many trade numbers a closer look. */
const THREE_LETTERS = /\p{L}{3}/u;

const YES = /^(y|yes|o|oui|true|vrai|t|x|1|-1)$/i;

export interface Marked {
  readonly mark: Mark;
  readonly index: number;
  readonly value: string;
}

/** The mark is a word in any of the columns given, or a yes or a date in a column so headed. */
export function markFinder(cells: Cells, columns: readonly number[]): (row: Row) => Marked | undefined {
  const finders = columns.map((index) => {
    const header = phraseOf(cells.table.header.cells[index] ?? "");
    const headed = markInHeader(header);
    const isStatus = isStatusColumn(cells, index);
    const isOfNames = !isStatus && OF_NAMES.test(header);
    const markOf = (value: string): Mark | undefined => {
      if (headed && (YES.test(value) || isRealDate(value))) return headed;
      const words = (isStatus || !startsWithDigit(value)) && THREE_LETTERS.test(value) ? phraseOf(value) : "";
      if (words === "" || isOfNames) return undefined;
      return isStatus ? markInStatus(words) : markInCell(words);
    };
    let lastCell: string | undefined;
    let marked: Marked | undefined;
    return (row: Row): Marked | undefined => {
      const cell = row.cells[index] ?? "";
      if (cell === lastCell) return marked;
      const value = cellText(cell);
      const mark = markOf(value);
      lastCell = cell;
      marked = mark && { mark, index, value };
      return marked;
    };
  });
  return (row) => {
    for (const find of finders) {
      const marked = find(row);
      if (marked) return marked;
    }
    return undefined;
  };
}
