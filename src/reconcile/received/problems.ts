// Reading the files that were received.

import type { None } from "../../shared/problems/common-facts.js";
import type { Proposal } from "../../tables/problems.js";

export interface ReceivedFacts {
  "received-no-kind": { proposals: readonly Proposal[]; headers: readonly string[] };
  "received-not-comparable": None;
  "received-other-members": { rows: number; member: string };
  "amount-contradiction": { value: string; direction: string };
  "amount-mixed-signs": { value: string; otherLine: number };
  "received-unreadable": None;
  "received-dry-run": None;
  "received-status": { header: string; value: string };
  "received-other-figure": { header: string; value: string; field: string };
  "received-undated": { rows: number };
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends ReceivedFacts {}
}
