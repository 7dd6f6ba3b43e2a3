// Comparing the book with what was received.

import type { None } from "../shared/problems/common-facts.js";

export interface ReconciliationFacts {
  /** `unseen` is what was skipped in a folder, and may hold figures. */
  "received-nothing": { unseen: readonly string[] };
  "marks-not-computed": None;
  "received-one-trade-kind": { absent: "liquidation" | "opening" };
  "breaks-found": { count: number };
  "fee-not-given": None;
  "received-twin": { isCancelled: boolean; otherFile: string; otherLine: number };
  "received-converted-bax": { contract: string };
  "received-twice": { rows: number; file: string; otherFile: string; otherLine: number };
}

declare module "../shared/problems/facts.js" {
  interface ProblemFacts extends ReconciliationFacts {}
}
