// What `roll-call` prints under `--json`, and the manifests of its folder.

import { FORMAT_VERSION } from "../../../conversion/outputs/json/manifest.js";
import type { Delivery } from "../../../conversion/run.js";
import type { Wording } from "../../../languages/english.js";
import { changedTerms } from "../../../market/terms.js";
import { type Amount, amountText } from "../../../shared/amount.js";
import { type Issuer, mapPair, type Pair } from "../../compare/comparison.js";
import { changesJson, holdingJson } from "../../compare/outputs/json.js";
import { type CalledMember, confirmedIn, type Disagreement, type Remark, type Roll, statusOf } from "../roll.js";
import { remarkText, unusableLine } from "./sentences.js";
import { type RollCallWording, withRollCall } from "./words.js";

/** The columns of roll-call.csv. */
export const rowJson = (called: CalledMember) => ({
  member: called.member,
  status: statusOf(called),
  long: called.long,
  short: called.short,
  file: called.answer?.reply.file ?? null,
  time: called.answer?.reply.time ?? null,
  verdict: called.answer?.reply.verdict ?? null,
});

const amountsJson = (amounts: Pair<Amount | null>) => mapPair(amounts, (amount) => amount && amountText(amount));

const disagreementJson = (found: Disagreement) => ({
  ...changesJson(found),
  cashAdjustment: mapPair(found.cashAdjustment, amountText),
});

const remarkJson = (remark: Remark, words: RollCallWording) => ({
  code: remark.code,
  message: remarkText(remark, words),
  totals: "totals" in remark ? amountsJson(remark.totals) : undefined,
  holdings: "holdings" in remark ? remark.holdings.map(holdingJson) : undefined,
});

export function rollCallJson(roll: Roll, { state, out }: Delivery, usual: Wording) {
  const words = withRollCall(usual);
  return {
    fingerprint: roll.run.fingerprint,
    confirmed: confirmedIn(roll),
    members: roll.members.map((called) => ({
      ...rowJson(called),
      ...(called.answer?.disagreement && disagreementJson(called.answer.disagreement)),
      remarks: (called.answer?.remarks ?? []).map((remark) => remarkJson(remark, words)),
    })),
    superseded: roll.superseded.map(({ member, file, time, verdict }) => ({
      member,
      file,
      time,
      verdict: verdict ?? null,
    })),
    unusable: roll.unusable.map((reply) => ({
      file: reply.file,
      cause: reply.cause.code,
      message: unusableLine(reply, words),
    })),
    out: out ?? null,
    written: state === "written",
  };
}

/** The terms and the day are the run's. `more` holds what only the top folder's manifest, or a member's, may say. */
export function rollCallManifest(
  { run }: Roll,
  issuer: Issuer,
  member: string | null,
  fingerprint: string,
  more: object,
): string {
  const manifest = {
    formatVersion: FORMAT_VERSION,
    tool: "bax-cra",
    toolVersion: issuer.version,
    mode: "roll-call",
    time: issuer.time,
    member,
    dryRun: run.isDryRun,
    terms: run.terms,
    changedTerms: changedTerms(run.terms),
    estimated: run.isEstimated,
    options: { priceDate: run.priceDate, fee: null },
    previousPrices: {},
    totals: {},
    controls: [],
    signedBy: null,
    ...more,
    fingerprint,
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
