// The columns that give a row's contract and its quantity.

import type { Typed } from "../../shared/problems/common-facts.js";

export interface ColumnFacts {
  "contract-unreadable": { value: string; valid: readonly string[] };
  "contract-conflict": { value: string; first: string; second: string };
  "month-invalid": Typed;
  "month-ambiguous": Typed;
  "expiry-bare-month": Typed;
  "expiry-invalid": { value: string; product: string };
  "quantity-negative-long": Typed;
  "quantity-mixed-signs": { value: string; otherLine: number };
  "quantity-contradiction": Typed;
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends ColumnFacts {}
}
