// A row that an ignored column marks as no longer standing.
import { keysOf } from "../../domain/collections.js";
import type { Row } from "../bytes/grid.js";
import { headerKey } from "../table/headers.js";
import { possibleDays } from "../values/dates.js";
import { cellText, startsWithDigit } from "../values/text.js";
import { wordsOf } from "../values/words.js";
import type { Cells } from "./cells.js";

const MARKS = {
  cancelled:
    "cancell?ed|cancel|cancell?ation|cxl|cxld|canc|cncl|void(ed)?|bust(ed)?|deleted|delete|rejected|annulee?s?|annulation|supprimee?s?|effacee?s?|rejetee?s?",
  // The row is not the one taken back, but the one that takes another back.
  reversal: "reversal|reversing|contre ?passation|extourne|renversement",
  reversed: "reversed|contre ?passee?s?|renversee?s?|extournee?s?|inversee?s?",
  "given-up": "given? ?up|cedee?s?|cession|abandonnee?s?",
};

export type Mark = keyof typeof MARKS;

const ANY_MARK = Object.values(MARKS).join("|");
const THING = "(trade|position|row|lot|entry|operation|transaction|ligne|ecriture|is|est|was)";
const PATTERNS = keysOf(MARKS).map((mark) => ({
  mark,
  // The mark leads the cell. In `replaces cancelled trade 12` or `not cancelled` it says nothing of this row.
  cell: new RegExp(
    `^(${THING} )?(${MARKS[mark]})($| (by|par|on|le|to|a|out|in|en|due|pour|suite|${THING}|error|erreur|duplicate|doublon|\\d+)\\b)`,
  ),
  word: new RegExp(`\\b(${MARKS[mark]})\\b`),
  header: new RegExp(
    `^(${THING} |date (d |de )?)?(${MARKS[mark]})( (or |ou )?(${ANY_MARK}))*( (${THING}|flag|flg|ind|indicator|indicateur|date|on|at|le|y n|o n|status|(by|par)( \\w+){1,2}))?$`,
  ),
}));

/** Where a status has a mark's word and does not mean it of this row: it is denied, only asked for, or said of another. */
const NOT_MEANT = new RegExp(
  [
    `\\b(not|non|pas|never|pending|re(m?)places?|replacing|of|for|after|apres|de|d|l|du)( (an?|the|une?|la|le|l|${THING}))* (${ANY_MARK})\\b`,
    `\\b(${ANY_MARK}) (pending|request\\w*|rejected|refus\\w*|failed|denied|demandee?|rejetee?|en attente)\\b`,
    "\\bcancel (and )?(replace|correct)\\b",
  ].join("|"),
  "g",
);

/** Whether a column is headed as a mark is, such as `Cancelled?`. */
const isMarkHeader = (header: string): boolean =>
  PATTERNS.some((patterns) => patterns.header.test(wordsOf(header).join(" ")));

/** Whether a header is of a column that says what became of its row. */
export const isStatusHeader = (header: string): boolean =>
  /\b(status|statut|state|etat|action|event)\b/.test(wordsOf(header).join(" ")) ||
  /(status|statut)$/.test(headerKey(header)) ||
  isMarkHeader(header);

/** In a status the mark may stand anywhere, as in `Cleared then busted`. */
function markInStatus(words: string): Mark | undefined {
  if (DEL.test(words) || /^(can|cx|ann|resiliee?)$/.test(words)) return "cancelled";
  if (words === "rvsd") return "reversed";
  const meant = words.replace(NOT_MEANT, "");
  return PATTERNS.find(({ word }) => word.test(meant))?.mark;
}

const ROWS = "(trades|positions|rows|entries|transactions|operations|lignes|ecritures)";

/** The mark of every row of a table that stands under a title such as `Cancelled trades`. */
export function markInTitle({ table }: Cells): Mark | undefined {
  const words = wordsOf(table.titles.at(-1)?.cells.join(" ") ?? "").join(" ");
  return keysOf(MARKS).find((mark) => new RegExp(`^((${MARKS[mark]}) ${ROWS}|${ROWS} (${MARKS[mark]}))$`).test(words));
}

/** Under such a header, a word like Reversal is a name. */
const OF_NAMES = /\b(strategy|strategie|name|nom|desk|pupitre|trader|portfolio|portefeuille|fund|fonds)\b/;
/** Too short to mean anything, but as a status or a header. */
const DEL = /^(is )?del( (flag|flg|ind))?$/;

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
export function markFinder({ table }: Cells, columns: readonly number[]): (row: Row) => Marked | undefined {
  const finders = columns.map((index) => {
    const header = wordsOf(table.header.cells[index] ?? "").join(" ");
    const headed = DEL.test(header) ? "cancelled" : PATTERNS.find((patterns) => patterns.header.test(header))?.mark;
    const isStatus = index === table.columns.get("status") || isStatusHeader(table.header.cells[index] ?? "");
    const isOfNames = !isStatus && OF_NAMES.test(header);
    const markOf = (value: string): Mark | undefined => {
      if (headed && (YES.test(value) || isRealDate(value))) return headed;
      const words = (isStatus || !startsWithDigit(value)) && THREE_LETTERS.test(value) ? wordsOf(value).join(" ") : "";
      if (words === "" || isOfNames) return undefined;
      return PATTERNS.find(({ cell }) => cell.test(words))?.mark ?? (isStatus ? markInStatus(words) : undefined);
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
