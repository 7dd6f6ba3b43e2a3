// The fields of our files, by what they hold.

import { keysOf } from "../../shared/collections.js";
import type { Field } from "../../tables/values/headers.js";
import { phraseOf } from "../../tables/values/words.js";
import { NAMES, OTHER_MEANINGS, type OtherMeaning } from "./header-names.js";

declare module "../../tables/values/headers.js" {
  interface FieldNames extends Record<keyof typeof NAMES, true> {}
}

export const FIELDS = keysOf(NAMES);
export const AMOUNT_FIELDS = ["amount", "cash_adjustment", "mark_to_market", "debit", "credit", "fee"] as const;

export const CONTRACT_COUNTS: readonly Field[] = ["long", "short", "quantity", "open_interest"];
/** The figures that add up from row to row. */
export const SUMMED_FIELDS: readonly Field[] = ["long", "short", "quantity", ...AMOUNT_FIELDS];

/** What else a header's words say that its column is, beside the field that it seems to be. */
export const otherMeaningsOf = (header: string): OtherMeaning[] =>
  keysOf(OTHER_MEANINGS).filter((meaning) => OTHER_MEANINGS[meaning].test(phraseOf(header)));
