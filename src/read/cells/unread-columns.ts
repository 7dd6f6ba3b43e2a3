// Columns that no field claims are ignored. These watch for one that it would cost money to ignore.
import type { IsoDate } from "../../domain/dates.js";
import type { Place } from "../../domain/problems.js";
import { isBlank, type Row } from "../table/grid.js";
import { type Field, headerKey } from "../table/headers.js";
import type { Cells } from "./cells.js";
import { dateReadingsOf } from "./dates.js";
import { cellText } from "./text.js";
import { type Vocabulary, wordKey } from "./words.js";

export function unreadColumns({ table }: Cells): number[] {
  const read = new Set(table.columns.values());
  return [...table.header.cells.keys()].filter((index) => !read.has(index));
}

export interface Watch {
  see(row: Row): void;
  /** Once every row has been seen. */
  report(): void;
}

function headerAt({ table }: Cells, index: number): { header: string; place: Place } {
  const header = cellText(table.header.cells[index] ?? "");
  return { header, place: { file: table.file, line: table.header.line, column: header || `#${index + 1}` } };
}

/** What such a column may hold on a row that has no side, and `C`, which may be for "courte". */
const NEUTRAL = /^(flat|na|none|nil|neant|0|c)$/;
/** Alone, these letters are as likely a status or a currency. */
const WEAK_EVIDENCE = /^[acdpr]$/;

/** Refuses a column that holds only side words, or only pay and receive: to ignore it would flip signs. */
export function wordWatch(cells: Cells, field: "side" | "direction", words: Vocabulary<string>): Watch {
  const suspects = new Map(cells.has(field) ? [] : unreadColumns(cells).map((index) => [index, new Set<string>()]));
  return {
    see(row) {
      if (suspects.size === 0) return;
      for (const [index, seen] of suspects) {
        const text = cellText(row.cells[index] ?? "");
        if (seen.has(text)) continue;
        if (words.meaningOf(text) || (text.length < 2 && wordKey(text) === "") || NEUTRAL.test(wordKey(text)))
          seen.add(text);
        else suspects.delete(index);
      }
    },
    report() {
      for (const [index, seen] of suspects) {
        const found = [...seen].filter((text) => words.meaningOf(text) && !NEUTRAL.test(wordKey(text)));
        const hasBoth =
          new Set([...seen].flatMap((text) => words.meaningOf(text) ?? [])).size > 1 ||
          (seen.has("+") && seen.has("-"));
        if (!hasBoth && found.every((text) => WEAK_EVIDENCE.test(wordKey(text)))) continue;
        const { header, place } = headerAt(cells, index);
        cells.context.problems.error(field === "side" ? "column-of-sides" : "column-of-directions", { header }, place);
      }
    },
  };
}

/** What an unread column would look like if it held a field that the table seems to lack. */
export interface Likeness {
  readonly field: Field;
  /** Tried on the header's key. */
  readonly header: RegExp;
  /** Whether a cell, so read, would change the result. */
  matters(text: string): boolean;
}

const ANY_HEADER = /^/;
const isNotZero = (text: string): boolean => /[1-9]/.test(text);

export const LIKE = {
  date: (day: IsoDate): Likeness => ({
    field: "date",
    header: /^(?!.*(trade|operation|negoci|open|ouvert|entry|expir|matur|echeance|last|updat)).*(date|day|jour|asat)/,
    matters(text) {
      const days = Object.values(dateReadingsOf(text)).filter(Boolean);
      return days.length > 0 && !days.includes(day);
    },
  }),
  member: (member: string | null): Likeness => ({
    field: "member",
    header: ANY_HEADER,
    matters: (text) => text === member,
  }),
  option: { field: "put_call", header: ANY_HEADER, matters: (text) => /^(call|put|opt|option)s?$/i.test(text) },
  strike: { field: "strike", header: /strike|exercice/, matters: isNotZero },
  short: { field: "short", header: /^(?!.*(name|code|desc)).*(short|sold|vendu|vendeur)/, matters: isNotZero },
  side: { field: "side", header: /^side|side$|^bs|buysell/, matters: isNotZero },
  netting: { field: "netting", header: ANY_HEADER, matters: (text) => /^(gross|brut|net)$/i.test(text) },
  tradePrice: { field: "previous_price", header: /tradep|prix.*operation|prev|preced/, matters: isNotZero },
} satisfies Record<string, Likeness | ((given: never) => Likeness)>;

/** Warns of a column that is ignored and looks like a field. It is no error: an export may hold anything beside what is needed. */
export function likenessWatch(cells: Cells, likenesses: readonly Likeness[]): Watch {
  const watched = unreadColumns(cells).flatMap((index) =>
    likenesses
      .filter(({ field, header }) => !cells.has(field) && header.test(headerKey(cells.table.header.cells[index] ?? "")))
      .map((likeness) => ({ ...likeness, index, isFound: false, last: "" })),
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
        const { header, place } = headerAt(cells, index);
        cells.context.problems.warn("column-ignored", { field, header }, place);
      }
    },
  };
}
