// Reading the files that were received.

import type { None } from "../../shared/problems/common-facts.js";
import type { FieldsLacking, LackingByKind } from "../../tables/problems.js";

export interface ReceivedFacts {
  "received-no-kind": FieldsLacking & { byKind: LackingByKind };
  "received-not-comparable": None;
  "received-other-members": { rows: number; member: string };
  "amount-contradiction": { value: string; direction: string };
  "amount-mixed-signs": { value: string; otherLine: number };
  "received-unreadable": None;
  "received-dry-run": None;
  "received-status": { header: string; value: string };
  "received-other-figure": { header: string; value: string; field: string };
  "received-undated": { rows: number };
  "received-out-of-date": None;
  "amendment-alone": None;
  "amendment-cash-alone": None;
  "amendment-marks-alone": None;
  /** `other` is the same amendment, or a run that was made after it. */
  "amendment-twice": { other: string };
  /** The fingerprint of the run that it amends. Null if its member had no positions in that run. */
  "amendment-unlinked": { follows: string | null };
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends ReceivedFacts {}
}
