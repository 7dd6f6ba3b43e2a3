// Packing a folder for its members.

import type { None } from "../../shared/problems/common-facts.js";

export interface PackFacts {
  "pack-reconciliation": None;
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends PackFacts {}
}
