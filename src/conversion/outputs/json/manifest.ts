// manifest.json: what a folder is, and how it came to be. It is the same in every language.

import { WORDING } from "../../../languages/languages.js";
import { changedTerms } from "../../../market/terms.js";
import { baseName } from "../../../shared/inputs.js";
import { priceText } from "../../../shared/money.js";
import { problemJson } from "../../../shared/problems/json.js";
import type { Listed } from "../../../shared/problems/problem.js";
import { withoutFolders } from "../../../shared/problems/problem-text.js";
import { receiptsJson } from "../../../tables/receipts/json.js";
import type { Plan } from "../../plan.js";
import type { Run } from "../../run.js";
import { verdictJson } from "../../verdict/verdict-text.js";
import { closedLotsJson, controlsJson, totalsJson } from "./run.js";

export const MANIFEST = "manifest.json";
export const FORMAT_VERSION = 1;

const storedProblems = ({ shown }: Listed) => shown.map((problem) => problemJson(withoutFolders(problem), WORDING.en));

/** `member` is set in a member's own folder. `more` holds what only one kind of folder has. */
export function manifestText(
  plan: Plan,
  run: Run,
  member: string | null,
  fingerprint: string,
  more: object = {},
): string {
  const manifest = {
    formatVersion: FORMAT_VERSION,
    tool: "bax-cra",
    toolVersion: run.version,
    mode: run.mode,
    time: run.time,
    member,
    ...verdictJson(run, WORDING.en, baseName),
    terms: plan.terms,
    changedTerms: changedTerms(plan.terms),
    estimated: plan.prices.isEstimated ?? false,
    options: { ...run.options, reportingThreshold: run.reportingThreshold },
    inputs: run.inputs.map(({ role, name, sha256 }) => ({ role, name: baseName(name), sha256 })),
    profile: run.profile ?? null,
    reading: receiptsJson(run.receipts, baseName),
    previousPrices: Object.fromEntries(
      plan.months.flatMap(({ bax, previousPrice }) => (previousPrice ? [[bax.name, priceText(previousPrice)]] : [])),
    ),
    openInterest:
      member === null && plan.openInterest
        ? Object.fromEntries(
            [...plan.openInterest].sort(([a], [b]) => a.month - b.month).map(([bax, count]) => [bax.name, count]),
          )
        : undefined,
    totals: totalsJson(plan.totals),
    // It stands apart from the totals, which `verify` works out again from the folder alone.
    ...closedLotsJson(plan),
    controls: controlsJson(plan.controls),
    warnings: storedProblems(run.warnings),
    omittedWarnings: Object.fromEntries(run.warnings.omitted),
    acceptedWarnings: [...new Set(run.notes.shown.flatMap(({ code, isAccepted }) => (isAccepted ? code : [])))],
    notes: storedProblems(run.notes),
    omittedNotes: Object.fromEntries(run.notes.omitted),
    signedBy: run.signer?.publicKey.sha256 ?? null,
    ...more,
    fingerprint,
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
