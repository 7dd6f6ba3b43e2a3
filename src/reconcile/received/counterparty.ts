// A counterparty's id may have its name beside it, as in `0961F (CDCC)`.

import { looseId } from "../../market/positions.js";
import type { Terms } from "../../market/terms.js";

const idsIn = (counterparty: string): string[] => counterparty.split(/[\s/():-]+/);

/** Loosely, so that a conversion trade never passes for an ordinary one. */
export const isConversionAccount = (counterparty: string, terms: Terms): boolean =>
  [counterparty, ...idsIn(counterparty)].some((id) => looseId(id) === looseId(terms.counterparty));

/** The conversion account alone, where its name stood beside it. Any other counterparty stays as typed. */
export function withoutName(counterparty: string, terms: Terms): string {
  const ids = idsIn(counterparty.toUpperCase());
  return ids.length > 1 && ids.includes(terms.counterparty.toUpperCase()) ? terms.counterparty : counterparty;
}
