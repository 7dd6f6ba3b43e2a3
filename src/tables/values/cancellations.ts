// The words that mark a row as no longer standing. Each function takes text as `phraseOf` gives it.
import { keysOf } from "../../shared/collections.js";
import { phraseOf } from "./words.js";

const WORDS = {
  cancelled:
    "cancell?ed|cancel|cancell?ation|cxl|cxld|canc|cncl|void(ed)?|bust(ed)?|deleted|delete|rejected|annulee?s?|annulation|supprimee?s?|effacee?s?|rejetee?s?|resiliee?s?",
  // The row is not the one taken back, but the one that takes another back.
  reversal: "reversal|reversing|contre ?passation|extourne|renversement",
  reversed: "reversed|contre ?passee?s?|renversee?s?|extournee?s?|inversee?s?",
  "given-up": "given? ?up|cedee?s?|cession|abandonnee?s?",
};

export type CancellationKind = keyof typeof WORDS;

const ANY_CANCELLATION = Object.values(WORDS).join("|");
const THING = "(trade|position|row|lot|entry|operation|transaction|ligne|ecriture|is|est|was)";
const PATTERNS = keysOf(WORDS).map((kind) => ({
  kind,
  // The word must start the cell. In `replaces cancelled trade 12` or `not cancelled` it says nothing of this row.
  cell: new RegExp(
    `^(${THING} )?(${WORDS[kind]})($| (by|par|on|le|to|a|out|in|en|due|pour|suite|${THING}|error|erreur|duplicate|doublon|\\d+)\\b)`,
  ),
  word: new RegExp(`\\b(${WORDS[kind]})\\b`),
  header: new RegExp(
    `^(${THING} |date (d |de )?)?(${WORDS[kind]})( (or |ou )?(${ANY_CANCELLATION}))*( (${THING}|flag|flg|ind|indicator|indicateur|date|on|at|le|y n|o n|status|(by|par)( \\w+){1,2}))?$`,
  ),
}));

/** Where a status has a cancellation's word and does not mean it of this row: it is denied, only asked for, or said of another. */
const NOT_MEANT = new RegExp(
  [
    `\\b(not|non|pas|never|pending|re(m?)places?|replacing|of|for|after|apres|de|d|l|du)( (an?|the|une?|la|le|l|${THING}))* (${ANY_CANCELLATION})\\b`,
    `\\b(${ANY_CANCELLATION}) (pending|request\\w*|rejected|refus\\w*|failed|denied|demandee?|rejetee?|en attente)\\b`,
    "\\bcancel (and )?(replace|correct)\\b",
  ].join("|"),
  "g",
);

/** These abbreviations count only as the whole of a status. */
const CODES = new Map<string, CancellationKind>([
  ["del", "cancelled"],
  ["can", "cancelled"],
  ["ann", "cancelled"],
  ["rvsd", "reversed"],
]);
const ROWS = "(trades|positions|rows|entries|transactions|operations|lignes|ecritures)";

export const cancellationInCell = (words: string): CancellationKind | undefined =>
  PATTERNS.find(({ cell }) => cell.test(words))?.kind;

/** In a status the cancellation may stand anywhere, as in `Cleared then busted`. */
export function cancellationInStatus(words: string): CancellationKind | undefined {
  const meant = words.replace(NOT_MEANT, "");
  return cancellationInCell(words) ?? CODES.get(words) ?? PATTERNS.find(({ word }) => word.test(meant))?.kind;
}

/** As in `Cancelled?` and `DEL_FLG`. */
export const cancellationInHeader = (words: string): CancellationKind | undefined =>
  /^(is )?del( (flag|flg|ind))?$/.test(words) ? "cancelled" : PATTERNS.find(({ header }) => header.test(words))?.kind;

/** As in `Cancelled trades`. Most tables have no title, and are spared the making of these patterns. */
export function cancellationInTitle(words: string): CancellationKind | undefined {
  if (words === "") return undefined;
  return keysOf(WORDS).find((kind) => new RegExp(`^((${WORDS[kind]}) ${ROWS}|${ROWS} (${WORDS[kind]}))$`).test(words));
}

/** Whether a header is of a column that says what became of its row. */
export const isStatusHeader = (header: string): boolean =>
  /\b(status|statut|state|etat|action|event)\b|(status|statut)$/.test(phraseOf(header)) ||
  !!cancellationInHeader(phraseOf(header));
