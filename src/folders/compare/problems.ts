// Comparing two folders, and the amendment.

import type { None } from "../../shared/problems/common-facts.js";

export type FolderKind = "run" | "reconciliation" | "amendment" | "roll-call";

export interface ComparisonFacts {
  "runs-differ": { isAmended: boolean };
  "breaks-open": { count: number };
  "compare-kinds": { before: FolderKind; after: FolderKind };
  "compare-other-member": { member: string };
  "amendment-marks": None;
  "amendment-of-breaks": None;
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends ComparisonFacts {}
}
