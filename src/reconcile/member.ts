// One member's reconciliation. It needs nothing of any other member.

import { type MemberPlan, type Plan, resultsOf } from "../conversion/plan.js";
import { pairings } from "../market/terms.js";
import { groupBy, required } from "../shared/collections.js";
import { memoize } from "../shared/memo.js";
import type { SetAsideReason } from "../tables/receipt.js";
import type { Unsettled } from "./checklist/checklist.js";
import { type Break, breakAt, type Finding, rowDifference } from "./compare/breaks.js";
import { Evidence } from "./compare/evidence.js";
import { atLevel, expectedEntries, expectedFee, expectedPrices } from "./compare/expected.js";
import { keyOf, lackSides, lineOf, pairUp } from "./compare/lines.js";
import { type Corrections, correct } from "./corrections.js";
import { type Entry, type Kind, type Level, levelOf, type Received } from "./entries.js";
import { twinFinder } from "./explain/cancelled-twins.js";
import { causeChooser } from "./explain/figures.js";
import { asReceived, idRestorer } from "./explain/labels.js";
import { match } from "./match/match.js";
import { type DoubtfulRow, doubtfulRows, sortRegister, twinsIn, withOrdinaryTrades } from "./register/register.js";
import { type SentTwice, sentTwice } from "./register/sent-twice.js";

/** A kind of row, and for amounts the level at which they are given. Each is compared by itself. */
export interface Comparison {
  readonly kind: Kind;
  readonly level: Level;
  /** No row of it came, for any member. */
  readonly isAbsent: boolean;
}

export interface MemberReconciliation extends Corrections {
  readonly breaks: readonly Break[];
  readonly doubtful: readonly DoubtfulRow[];
  readonly setAside: ReadonlyMap<Entry, SetAsideReason>;
  readonly twins: ReturnType<typeof twinsIn>;
  readonly sentTwice: readonly SentTwice[];
  /** In the order of the comparisons. */
  readonly rows: readonly { readonly expected: readonly Entry[]; readonly received: readonly Entry[] }[];
}

export interface MemberScope {
  readonly plan: Plan;
  readonly comparisons: readonly Comparison[];
  readonly negativeSales: Received["negativeSales"];
  isTolerated(found: Break): boolean;
}

export function reconcileMember(member: string, unsettled: Unsettled, scope: MemberScope): MemberReconciliation {
  const { plan, comparisons, isTolerated } = scope;
  const { rows: entries, isOpen, agreed } = unsettled;
  // There is none for a member that is not in the book, nor for the prices, which are nobody's.
  const own = plan.members.find((each) => each.member === member);
  const evidence = new Evidence(plan, own?.book ?? []);
  const wholeResults = memoize((of: MemberPlan) => resultsOf(of, plan));
  const openResults = memoize((of: MemberPlan) =>
    resultsOf({ ...of, book: of.book.filter(({ account }) => isOpen(account.id)) }, plan),
  );
  const expectedOf = (kind: Kind, level: Level = "position"): readonly Entry[] => {
    if (kind === "price") return member === "" ? expectedPrices(plan) : [];
    if (kind === "fee") return own ? [expectedFee(own)] : [];
    return own
      ? atLevel(level, expectedEntries(kind, (level === "position" ? openResults : wholeResults)(own), plan.terms))
      : [];
  };
  const restoreAccount = idRestorer(entries.length > 0 ? evidence.accounts : new Set());
  const restored = entries.map((entry) => {
    const account = restoreAccount(entry.account);
    return member === entry.member && account === entry.account
      ? entry
      : { ...entry, member, account, asReceived: entry };
  });
  const expectedTrades = memoize(() => [...expectedOf("liquidation"), ...expectedOf("opening")]);
  const register = sortRegister(restored, expectedTrades, scope.negativeSales);
  const { standing, ordinary, unmatched, setAside } = register;
  const byKind = groupBy(standing, ({ kind }) => kind);
  for (const trade of byKind.get("liquidation") ?? []) evidence.closedAt.set(keyOf(trade), trade.price);

  const rows = comparisons.map(({ kind, level }) => {
    const received = (byKind.get(kind) ?? []).filter((row) => levelOf(row) === level);
    const expected = expectedOf(kind, level);
    return {
      received,
      expected:
        kind === "position" && ordinary.length > 0
          ? withOrdinaryTrades(expected, ordinary, received, evidence)
          : expected,
    };
  });
  const findings = rows.flatMap(({ expected, received }, at) => {
    const { kind, level, isAbsent } = required(comparisons[at], "comparison");
    // The rows that were ticked off all had a side, but for positions.
    const wasSided =
      level === "position" && kind !== "position" && !!agreed.get(kind)?.some((part) => part.received.rows > 0);
    const hasNoSides = !wasSided && lackSides(received);
    return match(
      pairUp(expected, received, hasNoSides, (entry) => evidence.nettingOf(entry) === "net"),
      evidence,
      isAbsent,
    );
  });
  const breaks = findings.flatMap((finding) => finding.breaks);
  const withCause = causeChooser(breaks);
  const withTwin = twinFinder(setAside);
  const explained = findings.map((finding) => ({
    ...finding,
    breaks: finding.breaks.map((found) => withTwin(withCause(found), finding)),
  }));
  const strays = unmatched.map((row): Finding => ({ expected: [], rows: [row], breaks: strayReversal(row) }));
  return {
    breaks: [...explained, ...strays].flatMap((finding) => finding.breaks),
    ...correct(
      explained.filter((finding) => !finding.breaks.every(isTolerated)),
      strays,
      evidence,
    ),
    doubtful: doubtfulRows(
      register,
      expectedTrades,
      new Set(pairings(plan.terms).flatMap(({ bax, cra }) => [bax, cra])),
    ),
    setAside,
    twins: twinsIn(register),
    sentTwice: rows.flatMap(({ expected, received }) => sentTwice(expected, received, breaks)),
    rows,
  };
}

function strayReversal(row: Entry): Break[] {
  const line = lineOf([{ ...row, quantity: row.quantity && -row.quantity, amount: row.amount?.negated() }], row.side);
  return line ? [breakAt(asReceived(line), "unexpected", rowDifference(undefined, line))] : [];
}
