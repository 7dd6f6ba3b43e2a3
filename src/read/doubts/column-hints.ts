// An ignored column that looks like a field the table lacks, and would change the result, earns a warning.

import type { IsoDate } from "../../domain/dates.js";
import type { Watch } from "../containers/grid.js";
import { isBlank } from "../containers/grid.js";
import type { Cells } from "../table/cells.js";
import { possibleDays } from "../values/dates.js";
import { type Field, headerKey } from "../values/headers.js";
import { cellText } from "../values/text.js";
import { columnAt, unreadColumns } from "./unread-columns.js";

/** What an unread column would look like if it held a field that the table seems to lack. */
export interface ColumnHint {
  readonly field: Field;
  /** Tried on the header's key. */
  readonly header: RegExp;
  /** Whether a cell, so read, would change the result. */
  matters(text: string): boolean;
}

const ANY_HEADER = /^/;
const isNotZero = (text: string): boolean => /[1-9]/.test(text);

const isSet = (text: string): boolean => isNotZero(text) || /^(y|yes|o|oui|true|vrai|x)$/i.test(text);
export const isLikeAPrice = (text: string): boolean => /^\s*([89]\d|10\d)[.,]\d+\s*$/.test(text);

const dateOtherThan = (day: IsoDate, header: RegExp): ColumnHint => ({
  field: "date",
  header,
  matters(text) {
    const days = possibleDays(text);
    return days.length > 0 && !days.includes(day);
  },
});

export const LIKE = {
  bookDate: (day: IsoDate) =>
    dateOtherThan(
      day,
      /^(?!.*(trade|operation|negoci|open|ouvert|entry|expir|matur|echeance|last|updat|cancel|annul)).*(date|day|jour|asat|asof|dt$)/,
    ),
  priceDate: (day: IsoDate) =>
    dateOtherThan(
      day,
      /^(?!.*(expir|matur|echeance|lasttrad|first|deliv|accru|prev|prior)).*(date|day|jour|asat|asof|dt$|time)/,
    ),
  member: (member: string | null): ColumnHint => ({
    field: "member",
    header: ANY_HEADER,
    matters: (text) => member !== null && text === member,
  }),
  option: {
    field: "put_call",
    header: ANY_HEADER,
    matters: (text) => /^opt(ion)?s?$|^(fop|oof)$|^(call|put)s?$|\b(call|put)\b.*\d|\d.*\b(call|put)$/i.test(text),
  },
  strike: { field: "strike", header: /strik|strk|exercice/, matters: isNotZero },
  short: { field: "short", header: /^(?!.*(name|code|desc)).*(short|sold(?!e)|vendu|vendeur)/, matters: isSet },
  side: { field: "side", header: /^side|side$|^p?bs|buysell/, matters: isNotZero },
  sign: { field: "side", header: /^signe?$|^(drcr|dbcr|crdr|dc)$/, matters: (text) => /^(-1?|[cd][rb]?)$/i.test(text) },
  netting: {
    field: "netting",
    header: ANY_HEADER,
    matters: (text) => /^(base )?(gross|brute?|net|nette)$/i.test(text),
  },
  amount: {
    field: "amount",
    header: /^(?!.*(val|notion|margin|marge)).*(amount|amt|montant|cash|adj|ajust)/,
    matters: isNotZero,
  },
  price: {
    field: "price",
    header: /^(?!.*(sett|regl|mark|marche|prev|prior|clos|av(g|er)|moyen)).*(pri[cx]|px|cours|rate)/,
    matters: isLikeAPrice,
  },
  tradePrice: { field: "previous_price", header: /tradep|prix.*operation/, matters: isNotZero },
  previousPrice: {
    field: "previous_price",
    header: /prev|preced|prior|veille|yest|[tj]1$/,
    matters: isLikeAPrice,
  },
} satisfies Record<string, ColumnHint | ((given: never) => ColumnHint)>;

/** Warns of a column that is ignored and looks like a field. It is no error: an export may hold anything beside what is needed. */
export function columnHintWatch(cells: Cells, hints: readonly ColumnHint[]): Watch {
  const watched = unreadColumns(cells).flatMap((index) =>
    hints
      .filter(({ field, header }) => !cells.has(field) && header.test(headerKey(cells.table.header.cells[index] ?? "")))
      .map((hint) => ({ ...hint, index, isFound: false, last: "" })),
  );
  return {
    see({ cells: row }) {
      for (const column of watched) {
        const cell = row[column.index] ?? "";
        if (column.isFound || cell === column.last || isBlank(cell)) continue;
        column.last = cell;
        column.isFound = column.matters(cellText(cell));
      }
    },
    report() {
      for (const { field, index } of watched.filter(({ isFound }) => isFound)) {
        const { header, place } = columnAt(cells, index);
        cells.context.problems.warn("column-ignored", { field, header }, place);
      }
    },
  };
}
