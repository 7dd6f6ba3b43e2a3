// What a file may mean besides what was read.

import type { IsoDate } from "../../shared/dates.js";
import type { Decimal } from "../../shared/money.js";
import type { None } from "../../shared/problems/common-facts.js";

/** Rows of one holding that have these values in an ignored column. */
type Merged = { header: string; values: readonly string[]; account: string; contract: string };

export interface DoubtFacts {
  "merged-words": Merged;
  "merged-summary": Merged;
  "merged-unlike": Merged;
  "merged-accounts": Merged;
  "row-cancelled": { header: string; value: string };
  "column-of-quantities": { header: string; value: string; hasSides: boolean };
  "previous-price-far": { member: string; account: string; contract: string; price: Decimal; settlement: Decimal };
  "row-hidden": None;
  "book-date-other": { date: IsoDate; priceDate: IsoDate };
  "price-not-final": { header: string; value: string };
  "rows-add-up": { header: string | undefined; value: string };
  "row-is-sum": { account: string; rows: number };
  "running-total": { header: string; account: string; contract: string };
  "quantity-repeats": { account: string; contract: string };
  "books-overlap": { holdings: number; otherFile: string; otherLine: number };
}
