// What `verify` and `check-risk-file` print under `--json`.

import { controlsJson } from "../../conversion/outputs/json/run.js";
import type { RiskCheck } from "../../conversion/risk-check/checks.js";
import { verdictJson } from "../../conversion/verdict/verdict-text.js";
import { WORDING } from "../../languages/languages.js";
import { changedTerms, type Terms } from "../../market/terms.js";
import type { IsoDate } from "../../shared/dates.js";
import type { Receipt } from "../../tables/receipt.js";
import { receiptsJson } from "../../tables/receipts/json.js";
import type { Verification } from "./verification.js";

export const verificationJson = ({
  fingerprint,
  manifest,
  verdict,
  files,
  signature,
  key,
  controls,
}: Verification) => ({
  fingerprint,
  mode: manifest?.mode ?? null,
  member: manifest?.member ?? null,
  changedTerms: manifest ? changedTerms(manifest.terms) : null,
  oldFingerprint: manifest?.oldFingerprint,
  newFingerprint: manifest?.newFingerprint,
  dryRun: manifest?.dryRun,
  newVerdict: manifest?.newVerdict,
  ...(verdict ? verdictJson(verdict, WORDING.en) : { verdict: null, openPoints: [] }),
  files,
  signature,
  key: key ?? null,
  controls: controlsJson(controls),
});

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
