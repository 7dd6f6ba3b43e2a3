// Reading a SPAN risk-array file.

import type { Decimal } from "../../shared/money.js";
import type { None, Typed } from "../../shared/problems/common-facts.js";

export interface RiskFileFacts {
  "risk-not-span": None;
  "risk-format": { format: string };
  "risk-intraday": None;
  "risk-record-short": { record: string; from: number; to: number };
  "risk-record-malformed": { record: string; from: number; to: number; value: string };
  "risk-record-missing": { record: string; subject: string };
  "risk-record-conflict": { record: string; subject: string; otherLine: number };
  "risk-prices-differ": { contract: string; first: Decimal; second: Decimal };
  "risk-early": None;
  "risk-fractions": Typed;
  "risk-zip-several": { names: readonly string[] };
  "risk-zip-locked": None;
  "risk-zip-damaged": None;
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends RiskFileFacts {}
}
