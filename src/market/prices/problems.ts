// Prices and risk-array files.

import type { IsoDate } from "../../shared/dates.js";
import type { Decimal } from "../../shared/money.js";
import type { Compared, None, Typed } from "../../shared/problems/common-facts.js";

export interface PriceFacts {
  "no-prices": None;
  "price-date-absent": { date: IsoDate; present: readonly IsoDate[] };
  "price-undated": { date: IsoDate };
  "price-missing": { cra: string; bax: string; date: IsoDate };
  "price-conflict": { contract: string; price: Decimal; other: Decimal; otherFile: string; otherLine: number };
  "price-range": Typed;
  "price-like-rate": { value: string; price: Decimal };
  "price-decimals": Typed;
  "price-off-grid": { value: string; tick: Decimal };
  "price-jump": { contract: string; price: Decimal; previous: Decimal };
  "previous-date-stale": { date: IsoDate; expected: IsoDate };
  "previous-price-missing": { contract: string; lots: number; member: string; account: string };
  "risk-not-span": None;
  "risk-format": { format: string };
  "risk-intraday": None;
  "risk-record-short": { record: string; from: number; to: number };
  "risk-record-malformed": { record: string; from: number; to: number; value: string };
  "risk-record-missing": { record: string; subject: string };
  "risk-record-conflict": { record: string; subject: string; otherLine: number };
  "risk-prices-differ": { contract: string; first: Decimal; second: Decimal };
  "risk-no-bax": None;
  "risk-months-absent": { contracts: readonly string[] };
  "risk-check-failed": Compared;
  "risk-early": None;
  "risk-fractions": Typed;
  "risk-zip-several": { names: readonly string[] };
  "risk-zip-locked": None;
  "risk-zip-damaged": None;
  "price-like-fraction": { value: string; price: Decimal };
}
