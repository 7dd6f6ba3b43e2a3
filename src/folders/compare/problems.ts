// Comparing two folders, the amendment, and packing.
import type { None } from "../../shared/problems/common-facts.js";

export type FolderKind = "run" | "reconciliation" | "amendment";

export interface ComparisonFacts {
  "runs-differ": { isAmended: boolean };
  "breaks-open": { count: number };
  "folder-unverified": None;
  "compare-kinds": { before: FolderKind; after: FolderKind };
  "compare-other-member": { member: string };
  "amendment-marks": None;
  "amendment-of-breaks": None;
  "pack-reconciliation": None;
  "rehearsal-replaced": { before: string; after: string };
  "folder-in-source": None;
}
