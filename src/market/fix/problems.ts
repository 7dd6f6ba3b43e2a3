// FIX and FIXML.

import type { None, Typed } from "../../shared/problems/common-facts.js";

/** It names no trade, one that is already cancelled, or several that differ. */
export type AmendmentFailure = "unknown" | "cancelled" | "several";

export interface FixFacts {
  "fix-cut": None;
  "fix-checksum": { stated: string; counted: string };
  "fix-length": { stated: number; counted: number };
  "fix-count": { stated: string; counted: number };
  "fix-malformed": { standard: "FIX" | "FIXML" };
  "fix-entity": None;
  "fix-value": Typed & { field: string };
  "fix-field-absent": { field: string };
  "fix-field-twice": { field: string; values: readonly string[] };
  "fix-end-of-day": { types: readonly string[] };
  "fix-unmatched": Typed & { why: AmendmentFailure; isCorrection: boolean };
  "fix-resent-differs": Typed;
  "fix-no-positions": { types: readonly string[]; hasTrades: boolean };
  "fix-no-owner": { fields: readonly string[]; isWholeMarket: boolean };
  "fix-not-read-here": None;
  "fix-gap": { session: string; from: number; to: number };
  "fix-reports-missing": { stated: number; counted: number };
  "fix-position-twice": { otherFile: string; otherLine: number };
  "fix-other-text": Typed;
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends FixFacts {}
}
