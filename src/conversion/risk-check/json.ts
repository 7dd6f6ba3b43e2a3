// What `check-risk-file` prints under `--json`.

import { changedTerms, type Terms } from "../../market/terms.js";
import type { IsoDate } from "../../shared/dates.js";
import type { Receipt } from "../../tables/receipt.js";
import { receiptsJson } from "../../tables/receipts/json.js";
import type { RiskCheck } from "./checks.js";

export const riskChecksJson = (
  businessDate: IsoDate,
  checks: readonly RiskCheck[],
  terms: Terms,
  receipts: readonly Receipt[],
) => ({
  businessDate,
  changedTerms: changedTerms(terms),
  checks,
  reading: receiptsJson(receipts),
});
