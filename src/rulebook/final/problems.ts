// Final prices, and the fixings that they come from.

import type { IsoDate } from "../../shared/dates.js";
import type { None, Typed } from "../../shared/problems/common-facts.js";

type Named = { contract: string };

export interface FinalFacts {
  "contracts-or-book": None;
  "final-converted": { bax: string; cra: string; date: IsoDate; expiry: IsoDate };
  "final-none": Named & { isSwap: boolean };
  "cdor-contracts": { count: number };
  "cdor-two-quotes": None;
  "no-fixings": None;
  "fixing-missing": Named & { dates: readonly IsoDate[] };
  "fixings-end": Named & { last: IsoDate; from: IsoDate; to: IsoDate };
  "fixing-twice": { date: IsoDate; otherLine: number };
  "fixings-like-fractions": Named & Typed;
  "fixing-on-closed-day": { date: IsoDate };
  "fixing-jump": Typed & { date: IsoDate; before: IsoDate; other: string };
}

declare module "../../shared/problems/facts.js" {
  interface AddOnFacts extends FinalFacts {}
}
