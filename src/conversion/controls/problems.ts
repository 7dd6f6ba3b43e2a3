// The controls.

import type { Compared, None } from "../../shared/problems/common-facts.js";

export type ControlName =
  | "contracts-accounted"
  | "trades-paired"
  | "value-kept"
  | "no-bax-left"
  | "market-balanced"
  | "published-price"
  | "open-interest"
  | "cleared-positions";

export interface ControlFacts {
  "control-failed": Compared & { control: ControlName };
  "published-price-missing": { contracts: readonly string[] };
  "cleared-is-book": None;
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends ControlFacts {}
}
