// What `verify` prints under `--json`.

import { controlsJson } from "../../conversion/outputs/json/run.js";
import { verdictJson } from "../../conversion/verdict/verdict-text.js";
import { WORDING } from "../../languages/languages.js";
import { changedTerms } from "../../market/terms.js";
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
  runFingerprint: manifest?.runFingerprint,
  dryRun: manifest?.dryRun,
  newVerdict: manifest?.newVerdict,
  ...(verdict ? verdictJson(verdict, WORDING.en) : { verdict: null, openPoints: [] }),
  files,
  signature,
  key: key ?? null,
  controls: controlsJson(controls),
});
