// Cells that hold one of a few words, in English or French.

import { Fault } from "../../shared/problems/problem.js";
import { withoutAccents } from "../../shared/spelling.js";

/** Text with case, spacing, accents and punctuation taken away. `N°` reads as `no`. */
export function wordKey(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase().replace(/[^a-z\d]+/g, "");
  return withoutAccents(text)
    .toLowerCase()
    .replace(/n[°º]/g, "no")
    .normalize("NFKC")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** The words of a text, in lower case and without accents. `ClosingLong1` is three. */
export const wordsOf = (text: string): string[] =>
  withoutAccents(text.slice(0, 200))
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, " ")
    .toLowerCase()
    .match(/\p{L}+|\d+/gu) ?? [];

/** The same words, with one space between them, for a pattern to be tried on. */
export const phraseOf = (text: string): string => wordsOf(text).join(" ");

export interface Vocabulary<Meaning> {
  meaningOf(text: string): Meaning | undefined;
  /** Null for an empty cell. */
  parse(text: string): Meaning | null | Fault;
}

/** The first `suggested` words of each meaning are the ones that a message suggests. */
export function vocabulary<Meaning extends string>(words: Record<Meaning, string>, suggested = 2): Vocabulary<Meaning> {
  const lists = (Object.entries(words) as [Meaning, string][]).map(([meaning, list]) => ({
    meaning,
    list: list.split(/,\s+/),
  }));
  const meanings = new Map(lists.flatMap(({ meaning, list }) => list.map((word) => [wordKey(word), meaning] as const)));
  const allowed = lists.flatMap(({ list }) => list.slice(0, suggested));
  const meaningOf = (text: string): Meaning | undefined => meanings.get(wordKey(text)) ?? inBothLanguages(text);
  // As in `Sell / Vente`.
  const inBothLanguages = (text: string): Meaning | undefined => {
    const [first, second, ...more] = text.includes("/")
      ? text.split("/").map((half) => meanings.get(wordKey(half)))
      : [];
    return first === second && more.length === 0 ? first : undefined;
  };
  return {
    meaningOf,
    parse: (value) => (value === "" ? null : (meaningOf(value) ?? new Fault("word-invalid", { value, allowed }))),
  };
}

export const FLAG_WORDS = vocabulary({
  yes: "yes, oui, y, o, true, vrai, t, x, 1",
  no: "no, non, n, false, faux, f, 0",
});
