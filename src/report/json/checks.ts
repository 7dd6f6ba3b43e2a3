// What `verify` and `check-risk-file` print under `--json`.

import type { IsoDate } from "../../domain/dates.js";
import type { Receipt } from "../../domain/receipt.js";
import type { Terms } from "../../domain/terms.js";
import { changedTerms } from "../../domain/terms.js";
import type { RiskCheck } from "../../risk/checks.js";
import { WORDING } from "../../wording/languages.js";
import { verdictJson } from "../verdict.js";
import type { Verification } from "../verification.js";
import { receiptsJson } from "./receipts.js";
import { controlsJson } from "./run.js";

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
