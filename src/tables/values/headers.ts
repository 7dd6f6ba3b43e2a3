// From a header to the field that it names.

import { memoize } from "../../shared/memo.js";
import type { Row } from "./grid.js";
import { unpadded } from "./text.js";
import { wordKey } from "./words.js";

/** The fields that the table reader itself gives a meaning. Whoever writes the glossary declares the others. */
export interface FieldNames {
  member: true;
  account: true;
  date: true;
}

export type Field = keyof FieldNames;
export type Has = (field: Field) => boolean;

/**
 * A header in one spelling, for comparing. A suffix that changes nothing, as in `Amount (CAD)` and `Dr/Cr Ind`, is
 * dropped.
 */
export const headerKey = (header: string): string =>
  wordKey(header.slice(0, 200)).replace(/(?<=.)(cad|ind|indicator)$/, "");

const SMALL_WORDS = /(?<![\p{L}\d])([dl]['’]|(de|du|des|la|le|les|au|à|of|the)(?![\p{L}\d]))/giu;

export const withoutSmallWords = (header: string): string => header.slice(0, 200).replace(SMALL_WORDS, " ");

/** Small words do not count in a name, so `Date valeur` is `Date de valeur`. */
export const keysOfName = memoize((name: string): string[] =>
  [...new Set([headerKey(name), headerKey(withoutSmallWords(name))])].filter(Boolean),
);

/**
 * The keys of a list of names with commas between them. They are remembered, since every line of text in a long report
 * is tried on them.
 */
export const keysIn = memoize((names: string): ReadonlySet<string> => new Set(names.split(",").flatMap(keysOfName)));

export const isNamed = (header: string, names: string): boolean =>
  keysOfName(header).some((key) => keysIn(names).has(key));

export const isPlace = (name: string): boolean => /^#[1-9]\d{0,2}$/.test(name);

/**
 * The columns that the user means by a name: those with exactly that header, or else the one at a place such as `#7`,
 * or else those with that header in any case and spacing.
 */
export function columnsNamed(header: Row, name: string): number[] {
  const where = (fits: (cell: string) => boolean): number[] =>
    [...header.cells.keys()].filter((index) => fits(header.cells[index] ?? ""));
  const exact = where((cell) => unpadded(cell) === name.trim());
  if (exact.length > 0) return exact;
  if (isPlace(name)) return [Number(name.slice(1)) - 1];
  const key = headerKey(name);
  return key === "" ? [] : where((cell) => headerKey(cell) === key);
}

/** What messages and profiles call a column. */
export const columnName = (header: Row, index: number): string =>
  unpadded(header.cells[index] ?? "") || `#${index + 1}`;

/** The same, but by its place where another column has the same header. */
export function soleName(header: Row, index: number): string {
  const [first, another] = columnsNamed(header, columnName(header, index));
  return first === index && another === undefined ? columnName(header, index) : `#${index + 1}`;
}
