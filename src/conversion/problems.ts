// A conversion that is not the one asked for.

import type { None, Typed } from "../shared/problems/common-facts.js";

export interface ConversionFacts {
  "fingerprint-differs": { expected: string; found: string };
  "verdict-incomplete": None;
  "not-convertible": Typed;
}

declare module "../shared/problems/facts.js" {
  interface ProblemFacts extends ConversionFacts {}
}
