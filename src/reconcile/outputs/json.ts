// A reconciliation, as `--json` and the manifest give it.

import { closedLotsJson, totalsJson } from "../../conversion/outputs/json/run.js";
import type { Delivery } from "../../conversion/run.js";
import { verdictJson } from "../../conversion/verdict/verdict-text.js";
import type { Wording } from "../../languages/english.js";
import { changedTerms } from "../../market/terms.js";
import { type Amount, amountText } from "../../shared/amount.js";
import { groupBy } from "../../shared/collections.js";
import { baseName } from "../../shared/inputs.js";
import { receiptsJson } from "../../tables/receipts/json.js";
import { clientsJson } from "../clients/tie-out.js";
import { type Break, sideText, sourceOf, valueText } from "../model/breaks.js";
import type { Tally } from "../model/tally.js";
import type { Reconciliation } from "../result.js";
import { netCashDifference, toleratedNet } from "./break-tables.js";
import type { ReconciliationContents } from "./contents.js";
import { misplacedContracts, moneyAtStake } from "./summary.js";

export function breakJson(found: Break) {
  const { kind, member, account, contract, field, expected, received, difference, cause } = found;
  return {
    kind,
    member,
    account,
    contract: contract.name,
    side: sideText(found),
    field,
    expected: valueText(expected),
    received: valueText(received),
    difference,
    cause,
    source: sourceOf(found),
    spread: found.spread,
    cancelledTwin: found.cancelledTwin && sourceOf({ ...found, rows: [found.cancelledTwin] }),
  };
}

const amountJson = (amount: Amount | undefined): string | null => (amount ? amountText(amount) : null);
const tallyJson = ({ rows, contracts, amount }: Tally) => ({
  rows,
  contracts: contracts ?? null,
  amount: amountJson(amount),
});

/** The keys that `--json` and the manifest share: everything but the list of breaks. */
export function reconciliationSummaryJson(result: Reconciliation) {
  return {
    breakCount: result.breaks.length,
    moneyAtStake: amountJson(moneyAtStake(result.breaks)),
    misplacedContracts: misplacedContracts(result.breaks),
    netCashDifference: amountJson(netCashDifference(result)),
    corrections: result.corrections.length,
    staleCorrections: result.hasStaleCorrections,
    rowsForReview: result.review.length,
    setAside: Object.fromEntries(
      [...groupBy(result.setAside, ({ reason }) => reason)].map(([reason, rows]) => [reason, rows.length]),
    ),
    causes: result.causes.map(({ cause, breaks, contracts, money, wholeFiles }) => ({
      cause,
      breaks: breaks.length,
      contracts,
      moneyAtStake: amountJson(money),
      wholeFiles: wholeFiles.map((file) => baseName(file)),
    })),
    compared: result.compared.map(({ kind, level, expected, received }) => ({
      kind,
      level: level === "position" ? undefined : level,
      expected: tallyJson(expected),
      received: tallyJson(received),
    })),
    membersCompared: result.members,
    notCompared: result.notCompared,
    skippedFiles: result.skippedFiles.map((file) => baseName(file)),
    tolerance: amountJson(result.tolerance),
    toleratedCount: result.tolerated.length,
    toleratedDifference: amountText(toleratedNet(result)),
  };
}

export function reconciliationJson(
  { reconciliation: result, plan, run, clients, confirmsClients }: ReconciliationContents,
  { fingerprint, out }: Delivery,
  words: Wording,
) {
  return {
    mode: "reconcile",
    ...verdictJson(run, words),
    fingerprint,
    out: out ?? null,
    changedTerms: changedTerms(plan.terms),
    totals: { ...totalsJson(plan.totals), ...closedLotsJson(plan) },
    clients: clients && clientsJson(clients, confirmsClients && out !== undefined),
    ...reconciliationSummaryJson(result),
    breaks: result.breaks.map(breakJson),
    tolerated: result.tolerated.map(breakJson),
    reading: receiptsJson(run.receipts),
  };
}
