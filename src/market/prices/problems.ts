// Files of prices.

import type { IsoDate } from "../../shared/dates.js";
import type { Decimal } from "../../shared/money.js";
import type { None, Typed } from "../../shared/problems/common-facts.js";

export interface PriceFacts {
  "no-prices": None;
  "price-date-absent": { date: IsoDate; present: readonly IsoDate[] };
  "price-undated": { date: IsoDate };
  "price-conflict": { contract: string; price: Decimal; other: Decimal; otherFile: string; otherLine: number };
  "price-range": Typed;
  "price-like-rate": { value: string; price: Decimal };
  "price-decimals": Typed;
  "price-off-grid": { value: string; tick: Decimal };
  "previous-date-stale": { date: IsoDate; expected: IsoDate };
  "price-like-fraction": { value: string; price: Decimal };
  "prices-estimated": None;
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends PriceFacts {}
}
