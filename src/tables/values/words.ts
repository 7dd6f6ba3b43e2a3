// Cells that hold one of a few words, in English or French.

import type { Netting, Side } from "../../market/positions.js";
import type { Direction } from "../../shared/amount.js";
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

const TRADED = {
  LONG: "buy, achat, bought, BOT, BY, B, acheté, A, buy long, buy to open, buy to close, BTO, BTC",
  SHORT: `sell, vente, sold, SLD, SL, S, vendu, V, sell short, short sell, short sale, vente à découvert, sell to open,
    sell to close, STO, STC, SS`,
};
const HELD = {
  LONG: "long, acheteur, LNG, L, acheteuse, longue, position acheteur, long position, position longue",
  SHORT: "short, vendeur, SHT, vendeuse, court, courte, position vendeur, short position, position courte",
};

/** The side of a trade, that of a position, and either. */
export const TRADE_WORDS = vocabulary<Side>(TRADED);
export const POSITION_WORDS = vocabulary<Side>(HELD);
export const SIDE_WORDS = vocabulary<Side>(
  {
    LONG: `long, buy, acheteur, achat, ${HELD.LONG}, ${TRADED.LONG}`,
    SHORT: `short, sell, vendeur, vente, ${HELD.SHORT}, ${TRADED.SHORT}`,
  },
  4,
);

export const FLAG_WORDS = vocabulary({
  yes: "yes, oui, y, o, true, vrai, t, x, 1",
  no: "no, non, n, false, faux, f, 0",
});

export const NETTING_WORDS = vocabulary<Netting>({
  gross: "gross, brut, brute, base brute",
  net: "net, nette, base nette",
});
export const NETTING_LETTERS = vocabulary<Netting>({ gross: "G", net: "N" });

/** As on a member's statement of account: a debit is paid, a credit received. */
export const DIRECTION_WORDS = vocabulary<Direction>({
  PAY: "pay, verser, paid, pays, payable, debit, DR, DB, D, DT, P, payer, à payer, payé, à verser, versé, DBIT",
  RECEIVE:
    "receive, recevoir, received, receives, receivable, rec, collect, credit, CR, C, CT, R, à recevoir, reçu, reçoit, CRDT",
  NONE: "none, aucun, nil, néant",
});

export const CURRENCY_WORDS = vocabulary({ CAD: "CAD, $, C$, CA$, CAN, CDN, $ CA" });

export const EFFECT_WORDS = vocabulary({
  OPEN: "open, ouverture, opening, O, initiale",
  CLOSE: "close, liquidation, closing, C, fermeture, F, liquidative",
});

export const ENTRY_WORDS = vocabulary({ REVERSE: "REVERSE, contrepasser", BOOK: "BOOK, saisir" }, 1);

/** Exports fill this column for futures too, with any of the `future` words or a dash. */
export const PUT_CALL_WORDS = vocabulary({
  C: "call, C, achat, option d'achat",
  P: "put, P, vente, option de vente",
  future: "0, F, FUT, future, futures, N, n/a, none, null, s.o., 0.0, 0.00, -",
});
