// What keeps a reconciliation from being complete, beside what can keep any run.

import type { Verdict } from "../../conversion/verdict/open-points.js";
import { forEveryone, type OpenPointRules, type RunEvidence, verdictOf } from "../../conversion/verdict/verdict.js";
import { Amount } from "../../shared/amount.js";
import { groupBy } from "../../shared/collections.js";
import { baseName } from "../../shared/inputs.js";
import type { None } from "../../shared/problems/common-facts.js";
import { type Entry, type Kind, THE_CONVERSION } from "../entries.js";
import { sourceOf } from "../model/breaks.js";
import type { DoubtfulRow } from "../register/doubtful-rows.js";
import type { Reconciliation } from "../result.js";

export interface ReceivedOpenFacts {
  "no-counterparty": { rows: number; line: number };
  "like-expected": { rows: number; line: number; counterparty: string };
  "cancelled-copy": { rows: number; line: number };
  "kinds-absent": { kinds: readonly Kind[] };
  "marks-uncomputed": None;
  "fees-uncompared": None;
  unseen: { seemsOurs: boolean };
  "dry-run-received": None;
  "corrections-received": { areStale: boolean };
  status: { value: string; line: number };
  /** The account and the source are those of the largest difference. */
  tolerated: { amounts: number; total: Amount; account: string; source: string };
}

declare module "../../conversion/verdict/open-points.js" {
  interface OpenFacts extends ReceivedOpenFacts {}
}

interface ReconciliationEvidence extends RunEvidence {
  readonly reconciliation: Reconciliation;
}

export function reconciliationVerdict(run: RunEvidence, reconciliation: Reconciliation): Verdict {
  const { received, breaks } = reconciliation;
  return verdictOf({ ...run, reconciliation, skippedWorkbooks: received.skippedWorkbooks }, RULES, breaks.length > 0);
}

const MOST_STATUSES = 10;

const inFile = (file: string | undefined) => (file === undefined ? [] : [{ facts: {}, file }]);

/** One point for each file. */
function doubtful<Facts>(
  { reconciliation }: ReconciliationEvidence,
  why: DoubtfulRow["why"],
  more: (row: Entry) => Facts,
) {
  const rows = reconciliation.doubtful.flatMap((each) => (each.why === why ? each.row : []));
  return [...groupBy(rows, ({ file }) => file)].map(([file, alike]) => {
    const first = alike.reduce((a, b) => ((b.line ?? 0) < (a.line ?? 0) ? b : a));
    return { file, facts: { rows: alike.length, line: first.line ?? 0, ...more(first) } };
  });
}

const wasCompared = ({ compared }: Reconciliation, kind: Kind): boolean => compared.some((each) => each.kind === kind);

const uncompared = ({ reconciliation }: ReconciliationEvidence, kind: "mark-to-market" | "fee") =>
  wasCompared(reconciliation, kind) ? [] : inFile(reconciliation.received.withFigures[kind]);

const RULES: OpenPointRules<ReconciliationEvidence> = {
  "no-counterparty": (run) => doubtful(run, "no-counterparty", () => ({})),
  "like-expected": (run) => doubtful(run, "like-expected", ({ counterparty = "" }) => ({ counterparty })),
  "cancelled-copy": (run) => doubtful(run, "cancelled-copy", () => ({})),

  "kinds-absent"({ reconciliation }) {
    const kinds = THE_CONVERSION.filter((kind) => !wasCompared(reconciliation, kind));
    return forEveryone(kinds.length > 0, { kinds });
  },
  "marks-uncomputed": (run) => uncompared(run, "mark-to-market"),
  "fees-uncompared": (run) => uncompared(run, "fee"),
  unseen: ({ reconciliation }) => [
    ...reconciliation.received.unseen.map((file) => ({ file, facts: { seemsOurs: false } })),
    ...reconciliation.received.unproven.map((file) => ({ file, facts: { seemsOurs: true } })),
  ],

  "dry-run-received": ({ problems }) =>
    inFile(problems.notes.shown.find(({ code }) => code === "received-dry-run")?.file),
  "corrections-received": ({ reconciliation }) =>
    reconciliation.received.ownCorrections.map((file) => ({
      file,
      facts: { areStale: reconciliation.hasStaleCorrections },
    })),
  status: ({ reconciliation }) =>
    reconciliation.pending
      .slice(0, MOST_STATUSES)
      .map(({ file, line = 0, openStatus: value = "" }) => ({ file, facts: { value, line } })),

  tolerated({ reconciliation }) {
    const found = reconciliation.tolerated.flatMap((each) => (each.money ? { each, money: each.money } : []));
    if (found.length === 0) return [];
    const { each: largest } = found.reduce((a, b) => (b.money.gt(a.money) ? b : a));
    return forEveryone(true, {
      amounts: found.length,
      total: Amount.sum(found.map(({ money }) => money)),
      account: largest.account,
      source: sourceOf(largest, baseName),
    });
  },
};
