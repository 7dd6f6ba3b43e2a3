// A counterparty's id may have its name beside it, as in `0961F (CDCC)`.

import { rememberingTexts } from "../shared/text-cache.js";
import { looseId } from "./positions.js";
import type { Terms } from "./terms.js";

const idsIn = (counterparty: string): string[] => counterparty.split(/[\s/():-]+/);

/** Case and leading zeros are ignored, so that a conversion trade never passes for an ordinary one. */
export const isConversionAccount = (counterparty: string, terms: Terms): boolean =>
  [counterparty, ...idsIn(counterparty)].some((id) => looseId(id) === looseId(terms.counterparty));

/** The same test, for every row of a table. A register has few counterparties. */
export const conversionAccountTest = (terms: Terms): ((counterparty: string) => boolean) =>
  rememberingTexts((counterparty) => isConversionAccount(counterparty, terms));

/** The conversion account alone, where its name stood beside it. Any other counterparty stays as typed. */
export function withoutName(counterparty: string, terms: Terms): string {
  const ids = idsIn(counterparty.toUpperCase());
  return ids.length > 1 && ids.includes(terms.counterparty.toUpperCase()) ? terms.counterparty : counterparty;
}
