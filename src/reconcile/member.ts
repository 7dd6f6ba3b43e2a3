// One member's reconciliation, stage by stage. It needs nothing of any other member.

import { groupBy } from "../shared/collections.js";
import type { Unsettled } from "./checklist/checklist.js";
import { type Corrections, correct } from "./corrections.js";
import { type Entry, levelOf } from "./entries.js";
import { twinFinder } from "./explain/cancelled-twins.js";
import { causeChooser } from "./explain/known-mistakes.js";
import { idRestorer } from "./explain/labels.js";
import { match, strayFinding } from "./match/match.js";
import type { Break, Finding } from "./model/breaks.js";
import { Evidence } from "./model/evidence.js";
import { ExpectedRows } from "./model/expected.js";
import { keyOf, lackSides, pairUp } from "./model/lines.js";
import { type DoubtfulRow, doubtfulRows, type Twins, twinsIn } from "./register/doubtful-rows.js";
import { withOrdinaryTrades } from "./register/ordinary-trades.js";
import { type Register, sortRegister } from "./register/register.js";
import { type SentTwice, sentTwice } from "./register/sent-twice.js";
import { type Comparison, isTolerated, type Scope } from "./scope.js";

export interface MemberReconciliation extends Corrections {
  /** Those within the tolerance too. */
  readonly breaks: readonly Break[];
  readonly setAside: Register["setAside"];
  readonly doubtful: readonly DoubtfulRow[];
  readonly twins: readonly Twins[];
  readonly sentTwice: readonly SentTwice[];
  readonly compared: readonly ComparedRows[];
}

/** The two sides of one comparison, without the accounts that the checklist settled. */
export interface ComparedRows {
  readonly comparison: Comparison;
  readonly expected: readonly Entry[];
  readonly received: readonly Entry[];
}

export function reconcileMember(member: string, unsettled: Unsettled, scope: Scope): MemberReconciliation {
  const { plan, comparisons } = scope;
  const ours = new ExpectedRows(member, plan, unsettled.isOpen);
  const evidence = new Evidence(plan, ours.book);

  // Register: set aside what was taken back, and what is no part of the conversion.
  const register = sortRegister(
    withBookIds(unsettled.rows, member, evidence),
    ours.trades,
    scope.received.negativeSales,
  );
  const standing = groupBy(register.standing, ({ kind }) => kind);
  for (const trade of standing.get("liquidation") ?? []) evidence.closedAt.set(keyOf(trade), trade.price);

  // Match: pair the rows of each kind with the expected ones, and find what differs.
  const compared = comparisons.map((comparison): ComparedRows => {
    const { kind, level } = comparison;
    const received = (standing.get(kind) ?? []).filter((row) => levelOf(row) === level);
    const expected = ours.of(kind, level);
    return kind === "position" && register.ordinaryTrades.length > 0
      ? { comparison, received, expected: withOrdinaryTrades(expected, register.ordinaryTrades, received, evidence) }
      : { comparison, received, expected };
  });
  const matched = compared.flatMap((rows) => matchRows(rows, unsettled, evidence));
  const strays = register.strayReversals.map(strayFinding);

  // Explain: where several causes fit a break, choose by all of the member's breaks.
  const findings = withCauses(matched, register);
  const breaks = findings.flatMap((finding) => finding.breaks);

  // Correct: take back the rows at fault, and book the expected ones.
  const toCorrect = findings.filter((finding) => !finding.breaks.every((found) => isTolerated(found, scope)));
  return {
    ...correct(toCorrect, strays, evidence),
    breaks: [...breaks, ...strays.flatMap((finding) => finding.breaks)],
    setAside: register.setAside,
    doubtful: doubtfulRows(register, ours.trades, plan.terms),
    twins: twinsIn(register),
    sentTwice: compared.flatMap(({ expected, received }) =>
      sentTwice(expected, received, breaks, scope.received.namedTwice),
    ),
    compared,
  };
}

/** A spreadsheet may have changed an id, as from `0042` to `42`. Such a row is matched under the book's id. */
function withBookIds(rows: readonly Entry[], member: string, evidence: Evidence): readonly Entry[] {
  if (rows.length === 0) return rows;
  const restoreAccount = idRestorer(evidence.accounts);
  return rows.map((row) => {
    const account = restoreAccount(row.account);
    return member === row.member && account === row.account ? row : { ...row, member, account, asReceived: row };
  });
}

function matchRows(rows: ComparedRows, { agreed }: Unsettled, evidence: Evidence): Finding[] {
  const { kind, level, isAbsent } = rows.comparison;
  // Apart from positions, the checklist ticks off only rows that have a side. So if it ticked any off, this sender
  // gives sides.
  const sidesWereSeen =
    level === "position" && kind !== "position" && !!agreed.get(kind)?.some((part) => part.received.rows > 0);
  const hasNoSides = !sidesWereSeen && lackSides(rows.received);
  const isNet = (row: Entry): boolean => evidence.nettingOf(row) === "net";
  return match(pairUp(rows.expected, rows.received, hasNoSides, isNet), evidence, isAbsent);
}

function withCauses(findings: readonly Finding[], { setAside }: Register): Finding[] {
  const withLikeliestCause = causeChooser(findings.flatMap(({ breaks }) => breaks));
  const withCancelledTwin = twinFinder(setAside);
  return findings.map((finding) => ({
    ...finding,
    breaks: finding.breaks.map((found) => withCancelledTwin(withLikeliestCause(found), finding)),
  }));
}
