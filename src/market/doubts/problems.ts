// What a file may mean besides what was read.

import type { IsoDate } from "../../shared/dates.js";

export interface DoubtFacts {
  "row-cancelled": { header: string; value: string };
  "column-of-quantities": { header: string; value: string; hasSides: boolean };
  "price-not-final": { header: string; value: string };
  "row-is-sum": { account: string; rows: number };
  "profile-filter-unapplied": { match: string };
  "column-ignored": { field: string; header: string };
  "column-of-sides": { header: string };
  "column-of-directions": { header: string };
  "title-date": { value: string; date: IsoDate; isFooter: boolean };
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends DoubtFacts {}
}
