// What a drafted entry takes on the user's word, so that the user can check it without opening the profile.

import type { Wording } from "../../languages/english.js";
import { headersOf } from "../../tables/profile.js";
import type { DraftedEntry } from "./run-draft.js";

const unfilledIn = ({ entry }: DraftedEntry): string[] =>
  Object.keys(entry.columns ?? {}).filter((field) => headersOf(entry, field).length === 0 && !entry.set?.[field]);

/** A run under this entry would be refused until the user has said more. */
export const isUnfinished = (drafted: DraftedEntry): boolean =>
  unfilledIn(drafted).length + drafted.undecided.length > 0;

/** One sentence for each column, line, value or sheet that is left out, and for each guess. */
export function reviewOf(drafted: DraftedEntry, words: Wording): string[] {
  const { drafts: say, receipts } = words;
  const { entry, receipt, undecided } = drafted;
  const ignored = receipt.columns.filter(({ name }) => entry.ignore?.includes(name));
  const { guesses = [], guessedShapes = [] } = receipt;
  return [
    ...(receipt.knownLayout ? [receipts.knownLayout(receipt.knownLayout)] : []),
    ...ignored.map(({ header, examples }) => say.ignores(header, examples)),
    ...(entry.skip ?? []).map(say.skips),
    ...Object.entries(entry.drop ?? {}).map(([header, values]) => say.drops(header, [values].flat())),
    ...(entry.ignoreSheets ?? []).map(say.leavesOutSheet),
    ...guesses.map(({ header, field }) => say.guesses(header, words.fieldLabel(field))),
    ...guessedShapes.map((shape) => receipts.shape[shape]),
    ...Object.entries(entry.set ?? {}).map(([field, value]) => receipts.fixed(field, value)),
    ...(ignored.length > 0 && !receipt.isWhole ? [say.unchecked] : []),
    ...unfilledIn(drafted).map(say.unfilled),
    ...undecided.map(say.undecided),
  ];
}
