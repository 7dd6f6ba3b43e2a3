// Verifying a folder, and the keys that sign one.

import type { None } from "../../shared/problems/common-facts.js";

export type KeyFault = "no-key" | "other-half" | "encrypted" | "other-kind";

/** What was given in the place of one run's folder. */
export type FoundInstead =
  | { found: "nothing" }
  | { found: "key" | "archive"; name: string }
  | { found: "several"; names: readonly string[] }
  | { found: "extra"; name: string; extra: readonly string[] };

export interface VerifyFacts {
  "folder-not-ours": FoundInstead;
  "format-newer": { version: number };
  "verify-changed": None;
  "verify-line-ends": { count: number };
  "verify-missing": None;
  "verify-added": None;
  "verify-malformed": None;
  "verify-manifest": { key: string };
  "verify-figures": None;
  "verify-notice": None;
  "verify-litter": None;
  "key-unusable": { wanted: "private" | "public"; found: KeyFault };
  "signature-missing": None;
  "signature-wrong": None;
  "folder-unverified": None;
  "archive-not-zip": None;
  "archive-unreadable": { isDamaged: boolean };
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends VerifyFacts {}
}
