// What `compare` prints under `--json`, and an amendment's manifest.

import { FORMAT_VERSION } from "../../../conversion/outputs/json/manifest.js";
import type { Delivery } from "../../../conversion/run.js";
import type { PricedLot } from "../../../market/positions.js";
import { changedTerms } from "../../../market/terms.js";
import { accountsFingerprint } from "../../../reconcile/amendments/history.js";
import { amountText } from "../../../shared/amount.js";
import type { NewHash } from "../../../shared/host.js";
import { priceText } from "../../../shared/money.js";
import {
  type AmendmentSheet,
  type BreakComparison,
  type HoldingChange,
  latestRun,
  type MemberChange,
  mapPair,
  type NamedChange,
  type RunComparison,
  stillOpen,
  totalChange,
} from "../comparison.js";

const priceJson = ({ name, before, after }: NamedChange<string>) => ({ contract: name, before, after });

const lotJson = ({ side, quantity, previousPrice }: PricedLot) => ({
  side,
  quantity,
  previousPrice: priceText(previousPrice),
});

export const holdingJson = ({ lots, ...holding }: HoldingChange) => ({
  ...holding,
  lots: lots && mapPair(lots, (side) => side.map(lotJson)),
});

export const changesJson = ({ causes, holdings }: Pick<RunComparison, "causes" | "holdings">) => ({
  terms: causes.terms,
  options: causes.options,
  prices: causes.prices.map(priceJson),
  previousPrices: causes.previousPrices.map(priceJson),
  inputs: causes.inputs,
  holdings: holdings.map(holdingJson),
});

const amountsJson = ({ cashAdjustment, markToMarket, fee }: Omit<MemberChange, "member">) => ({
  cashAdjustment: amountText(cashAdjustment),
  markToMarket: markToMarket ? amountText(markToMarket) : null,
  fee: amountText(fee),
});

const fingerprintsJson = ({ runs }: RunComparison) => ({
  oldFingerprint: runs.before?.fingerprint ?? null,
  newFingerprint: runs.after?.fingerprint ?? null,
});

export function runComparisonJson(comparison: RunComparison, { state, fingerprint, out }: Delivery) {
  const { isSame, member, members, unaffected } = comparison;
  return {
    same: isSame,
    member,
    ...fingerprintsJson(comparison),
    ...changesJson(comparison),
    members: members.map((change) => ({ member: change.member, ...amountsJson(change) })),
    unaffected,
    out: out ?? null,
    written: state === "written",
    fingerprint: fingerprint ?? null,
  };
}

export const breakComparisonJson = (comparison: BreakComparison) => ({
  same: comparison.fingerprints.before === comparison.fingerprints.after,
  oldFingerprint: comparison.fingerprints.before,
  newFingerprint: comparison.fingerprints.after,
  new: comparison.new,
  stillOpen: stillOpen(comparison),
  cleared: comparison.cleared,
  notCompared: comparison.notCompared,
  tolerated: comparison.tolerated,
});

/** The terms, options and previous prices are those of the new run. */
export function amendmentManifest(
  { comparison, issuer, fingerprint, members }: AmendmentSheet,
  newHash: NewHash,
): string {
  const { terms, isEstimated, priceDate, options, previousPrices } = latestRun(comparison);
  const inputs = mapPair(comparison.runs, (run) => run?.inputs ?? []);
  const accounts = mapPair(comparison.runs, (run) => (run ? accountsFingerprint(run.folder.hashes, newHash) : null));
  const manifest = {
    formatVersion: FORMAT_VERSION,
    tool: "bax-cra",
    toolVersion: issuer.version,
    mode: "amendment",
    time: issuer.time,
    member: comparison.member,
    ...fingerprintsJson(comparison),
    oldAccountsFingerprint: accounts.before,
    newAccountsFingerprint: accounts.after,
    dryRun: comparison.isDryRun,
    newVerdict: comparison.newVerdict,
    terms,
    changedTerms: changedTerms(terms),
    estimated: isEstimated,
    options: { priceDate, fee: options.fee },
    oldInputs: inputs.before,
    inputs: inputs.after,
    previousPrices,
    totals: amountsJson(totalChange(comparison)),
    controls: [],
    signedBy: issuer.signer?.publicKey.sha256 ?? null,
    members,
    fingerprint,
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
