// Reconciles the members one at a time, and gathers what they show into one result.

import { compareContracts } from "../market/contracts.js";
import { differByLeadingZeros } from "../market/positions.js";
import { compareText, entryOf } from "../shared/collections.js";
import type { Problems } from "../shared/problems/problem.js";
import type { Checklist } from "./checklist/checklist.js";
import { ControlTotals } from "./control-totals.js";
import { type Entry, KINDS, levelOf } from "./entries.js";
import { reconcileMember } from "./member.js";
import { type Break, valueText } from "./model/breaks.js";
import { byCause } from "./outputs/summary.js";
import { reportRowProblems, reportSentTwice } from "./register/row-problems.js";
import { haveStaleCorrections } from "./register/stale-corrections.js";
import type { Reconciliation } from "./result.js";
import { isTolerated, type Scope } from "./scope.js";

/** It is an error if no row was compared, if rows came twice, or if amendments came without their run. The result is then not to be shown. */
export function reconcileMembers(checklist: Checklist, scope: Scope, problems: Problems): Reconciliation {
  const { plan, comparisons, received, tolerance } = scope;
  const kindsByPosition = comparisons.filter(({ level }) => level === "position").map(({ kind }) => kind);
  const totals = new ControlTotals(comparisons);
  const pending = new Map<string, Entry>();
  let hasStaleCorrections = false;

  const members = checklist.members.map((member) => {
    const unsettled = checklist.unsettled(member, kindsByPosition);
    // The compared rows are not kept, so that memory holds one member's at a time.
    const { compared, ...found } = reconcileMember(member, unsettled, scope);
    const receivedRows = compared.flatMap((rows) => rows.received);
    totals.add(compared, unsettled.agreed);
    for (const row of receivedRows) if (row.openStatus) entryOf(pending, `${row.file}\0${row.openStatus}`, () => row);
    hasStaleCorrections ||= haveStaleCorrections(member, unsettled, scope, found.breaks);
    reportRowProblems(receivedRows, found, scope, problems);
    return found;
  });

  // Nothing to compare is an error, unless rows were expected and all that came were set aside: those show as missing.
  if (totals.hasNo("received") && (checklist.count === 0 || totals.hasNo("expected")))
    problems.error("received-nothing", { unseen: received.unseen });
  reportSentTwice(
    members.flatMap((member) => member.sentTwice),
    problems,
  );

  const differences = members.flatMap((member) => member.breaks).sort(inFileOrder);
  const breaks = differences.filter((found) => !isTolerated(found, scope));
  // The corrections would book again all that the amendments left as it was.
  if (breaks.length > 0) for (const file of received.loneAmendments) problems.error("amendment-alone", {}, { file });
  if (breaks.some((found) => found.kind === "cash-adjustment" && levelOf(found) === "position"))
    for (const file of received.amendmentsWithoutCash) problems.error("amendment-cash-alone", {}, { file });
  const toCorrect = hasStaleCorrections ? [] : members;
  const corrections = toCorrect.flatMap((member) => member.corrections);
  return {
    compared: totals.all,
    members: plan.members.map(({ member }) => member),
    notCompared: scope.notCompared,
    skippedFiles: received.skipped,
    setAside: members.flatMap((member) =>
      [...member.setAside].flatMap(([row, reason]) => (row.sharesRow ? [] : { row, reason })),
    ),
    breaks,
    causes: byCause(breaks, totals.rowsOfFile),
    mistypedMember: mistypedMember(scope.typedMember, breaks),
    hasStaleCorrections,
    corrections: ["REVERSE", "BOOK"].flatMap((wanted) => corrections.filter(({ entry }) => entry === wanted)),
    review: toCorrect.flatMap((member) => member.review),
    doubtful: members.flatMap((member) => member.doubtful),
    pending: [...pending.values()],
    received,
    tolerance,
    tolerated: differences.filter((found) => isTolerated(found, scope)),
  };
}

function mistypedMember(typed: string | undefined, breaks: readonly Break[]): Reconciliation["mistypedMember"] {
  if (typed === undefined) return undefined;
  const inFiles = breaks
    .flatMap(({ rows }) => rows.map((row) => (row.asReceived ?? row).member))
    .find((member) => differByLeadingZeros(member, typed));
  return inFiles === undefined ? undefined : { typed, inFiles };
}

const inFileOrder = (a: Break, b: Break): number =>
  KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
  compareText(a.member, b.member) ||
  compareText(a.account, b.account) ||
  compareContracts(a.contract, b.contract) ||
  compareText(a.side ?? "", b.side ?? "") ||
  compareText(a.field, b.field) ||
  compareText(valueText(a.received), valueText(b.received));
