// Checking that a risk-array file shows the conversion.

import type { Compared, None } from "../../shared/problems/common-facts.js";

export interface RiskCheckFacts {
  "risk-no-bax": None;
  "risk-months-absent": { contracts: readonly string[] };
  "risk-check-failed": Compared;
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends RiskCheckFacts {}
}
