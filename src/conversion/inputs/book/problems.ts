// A book of positions.

import type { IsoDate } from "../../../shared/dates.js";
import type { None, Typed } from "../../../shared/problems/common-facts.js";

/** Rows of one holding that have these values in an ignored column. */
type Merged = { header: string; values: readonly string[]; account: string; contract: string };

export interface BookFacts {
  "contract-unlisted": { value: string; name: string; valid: readonly string[] };
  "contract-expired": { value: string; name: string; expiry: IsoDate; valid: readonly string[] };
  "contract-unknown": Typed;
  "contract-like-future": Typed;
  "cdor-swap-future": Typed;
  "no-positions": None;
  "member-absent": { member: string; present: readonly string[] };
  "too-many-members": None;
  "netting-conflict": { account: string; otherFile: string; otherLine: number };
  "netting-unstated": { account: string; contract: string };
  "row-repeated": { otherFile: string; otherLine: number };
  "trade-price-ignored": { date: IsoDate; header: string };
  "trade-price-missing": { date: IsoDate };
  "trade-date-missing": { value: string };
  "lot-after-the-day": { value: string; priceDate: IsoDate; isAmbiguous: boolean };
  "book-dates": { date: IsoDate; other: IsoDate };
  "book-date-wrong": { date: IsoDate; expected: IsoDate };
  "merged-words": Merged;
  "merged-summary": Merged;
  "merged-unlike": Merged;
  "merged-accounts": Merged;
  "book-date-other": { date: IsoDate; priceDate: IsoDate };
  "rows-add-up": { header: string | undefined; value: string };
  "running-total": { header: string; account: string; contract: string };
  "quantity-repeats": { account: string; contract: string };
  "books-overlap": { holdings: number; otherFile: string; otherLine: number };
  "where-no-rows": None;
  "id-lookalike": { value: string; other: string };
}

declare module "../../../shared/problems/facts.js" {
  interface ProblemFacts extends BookFacts {}
}
