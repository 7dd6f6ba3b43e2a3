// The exchange's contracts, announcement dates and fixings.

import type { IsoDate } from "../shared/dates.js";
import type { None, Typed } from "../shared/problems/common-facts.js";

type Named = { contract: string };

export interface RulebookFacts {
  "contract-no-rules": Typed;
  "month-not-quarterly": Named;
  "option-needed": Named & { option: "announcements" | "fixings" | "cdor" | "cdor-fixings" | "curve" };
  "contracts-or-book": None;
  "announcement-absent": Named;
  "announcement-first": Named & { date: IsoDate };
  "announcements-in-month": Named & { dates: readonly IsoDate[] };
  "announcements-spacing": Named & { start: IsoDate; end: IsoDate; days: number };
  "final-converted": { bax: string; cra: string; date: IsoDate; expiry: IsoDate };
  "final-none": Named & { isSwap: boolean };
  "cdor-contracts": { count: number };
  "cdor-two-quotes": None;
  "no-fixings": None;
  "fixing-missing": Named & { dates: readonly IsoDate[] };
  "fixings-end": Named & { last: IsoDate; from: IsoDate; to: IsoDate };
  "fixing-twice": { date: IsoDate; otherLine: number };
  "fixing-range": Typed;
  "fixings-like-fractions": Named & Typed;
  "fixing-on-closed-day": { date: IsoDate };
  "fixing-jump": Typed & { date: IsoDate; before: IsoDate; other: string };
}
