// From a header to the field that it names.

import { keysOf } from "../../domain/collections.js";
import type { Row } from "../containers/grid.js";
import { LESSER_DATES, NAMES, SECOND_NAMES, TRADE_DATE } from "./header-names.js";
import { unpadded } from "./text.js";
import { wordKey } from "./words.js";

export type Field = keyof typeof NAMES;
/** The user's word that a column holds a field. */
export interface ColumnChoice {
  readonly field: Field;
  readonly header: string;
}

export const FIELDS = keysOf(NAMES);
export const AMOUNT_FIELDS = ["amount", "cash_adjustment", "mark_to_market", "debit", "credit", "fee"] as const;

export const CONTRACT_COUNTS: readonly Field[] = ["long", "short", "quantity", "open_interest"];
/** The figures that add up from row to row. */
export const SUMMED_FIELDS: readonly Field[] = ["long", "short", "quantity", ...AMOUNT_FIELDS];

/** What may follow a name without changing it, as in `Amount (CAD)` and `Dr/Cr Ind`, does not count either. */
export const headerKey = (header: string): string =>
  wordKey(header.slice(0, 200)).replace(/(?<=.)(cad|ind|indicator)$/, "");

export const keysIn = (names: string): string[] => names.split(",").map(headerKey);

/** Gives the field of a header that goes by one of `names`, or `date` for one of `lesserDates` if no better is there. */
export function fieldFinder(
  names: Map<string, Field>,
  lesserDates: string,
): (key: string, header: readonly string[]) => Field | undefined {
  const lesser = keysIn(lesserDates);
  return (key, header) =>
    names.get(key) ??
    namedTwice(key, names) ??
    (lesser.includes(key) && !header.some((other) => names.get(other) === "date") ? "date" : undefined);
}

/** A bilingual header, as in `Account / Compte`, is two names of one field. */
function namedTwice(key: string, names: Map<string, Field>): Field | undefined {
  for (let cut = 2; cut < key.length - 1; cut++) {
    const field = names.get(key.slice(0, cut));
    if (field && field === names.get(key.slice(cut))) return field;
  }
  return undefined;
}

/** Header key to field, for the fields that one kind of file has. Of two fields that share a name, the later has it. */
export function namesFor(fields: readonly Field[], more: Partial<Record<Field, string>> = {}): Map<string, Field> {
  return new Map(
    fields.flatMap((field) => keysIn(`${NAMES[field]},${more[field] ?? field}`).map((key) => [key, field] as const)),
  );
}

const SECOND_FIELDS = new Map(
  keysOf(SECOND_NAMES).flatMap((field) => keysIn(SECOND_NAMES[field]).map((key) => [key, field] as const)),
);

export const secondFieldOf = (key: string): Field | undefined => SECOND_FIELDS.get(key);

/** Their names are as common in the title of a report as in a header. */
const EVERYDAY_FIELDS: readonly Field[] = ["rate", "type", "time", "event", "trade_id", "open_interest"];

const KNOWN_KEYS = new Set([
  ...namesFor(FIELDS.filter((field) => !EVERYDAY_FIELDS.includes(field))).keys(),
  ...SECOND_FIELDS.keys(),
  ...keysIn(`${LESSER_DATES},${TRADE_DATE}`),
]);

/** Whether any kind of file has a column of that name. */
export const isKnownHeader = (key: string): boolean => KNOWN_KEYS.has(key);

/** The columns that the user means by a name: those so headed, or else so headed loosely, or the one at a place like `#7`. */
export function columnsNamed(header: Row, name: string): number[] {
  const where = (fits: (cell: string) => boolean): number[] =>
    [...header.cells.keys()].filter((index) => fits(header.cells[index] ?? ""));
  const exact = where((cell) => unpadded(cell) === name.trim());
  if (exact.length > 0) return exact;
  if (/^#[1-9]\d{0,2}$/.test(name)) return [Number(name.slice(1)) - 1];
  const key = headerKey(name);
  return key === "" ? [] : where((cell) => headerKey(cell) === key);
}

/** What messages and profiles call a column. */
export const columnName = (header: Row, index: number): string =>
  unpadded(header.cells[index] ?? "") || `#${index + 1}`;
