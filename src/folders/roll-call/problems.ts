// The roll call, and why a reply cannot be used.

import type { None } from "../../shared/problems/common-facts.js";

export interface RollCallFacts {
  "roll-call-open": { differing: number; silent: number; unusable: number };
  "roll-call-not-market": None;
  "reply-foreign": None;
  "reply-too-large": None;
  "reply-not-dry-run": { mode: "convert" | "reconcile" | "amendment" | "roll-call" };
  "reply-from-run": None;
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends RollCallFacts {}
}
