import type { Plan } from "../conversion/plan.js";
import { compareContracts } from "../market/contracts.js";
import { differByLeadingZeros } from "../market/positions.js";
import { pairings } from "../market/terms.js";
import { Amount } from "../shared/amount.js";
import { compareText, entryOf, groupBy } from "../shared/collections.js";
import type { Decimal } from "../shared/money.js";
import type { Problems } from "../shared/problems/problem.js";
import type { SetAsideReason } from "../tables/receipt.js";
import type { Checklist } from "./checklist/checklist.js";
import { type Break, valueText } from "./compare/breaks.js";
import { addTallies, type Tally, tally } from "./compare/tally.js";
import type { Correction } from "./corrections.js";
import { type Entry, isTrade, KINDS, type Kind, type Level, type Received, THE_CONVERSION } from "./entries.js";
import { type Comparison, reconcileMember } from "./member.js";
import { byCause, type CauseSummary } from "./outputs/summary.js";
import type { DoubtfulRow } from "./register/register.js";
import { haveStaleCorrections } from "./register/stale-corrections.js";
import { isCancelled } from "./row-state.js";

export interface ReconcileOptions {
  /** As it was typed. */
  readonly member?: string | undefined;
  /** The kinds that must be there, if the user said. Fees are compared only if they are among them. */
  readonly kinds: readonly Kind[] | undefined;
  /** An amount that is off by no more than this passes, and is still listed. */
  readonly tolerance: Decimal | undefined;
}

export interface Reconciliation {
  readonly compared: readonly { kind: Kind; level: Level; expected: Tally; received: Tally }[];
  /** Those of the book. */
  readonly members: readonly string[];
  readonly notCompared: readonly { kind: Kind; why: "not-received" | "no-previous-price" | "not-asked-for" }[];
  readonly skippedFiles: readonly string[];
  /** The received rows that turned out to be no part of the conversion. */
  readonly setAside: readonly { readonly row: Entry; readonly reason: SetAsideReason }[];
  readonly breaks: readonly Break[];
  readonly causes: readonly CauseSummary[];
  /** Set if the member that was typed differs from the received files' only by leading zeros. */
  readonly mistypedMember: { readonly typed: string; readonly inFiles: string } | undefined;
  /** Our corrections were given with files that they were not made for. No entry could then be trusted, so there is none. */
  readonly hasStaleCorrections: boolean;
  /** Reversals first. */
  readonly corrections: readonly Correction[];
  /** The rows at fault that nothing ties to the conversion, and that are not reversed. */
  readonly review: readonly Entry[];
  readonly doubtful: readonly DoubtfulRow[];
  /** The first compared row of each file that has each status which is not final. */
  readonly pending: readonly Entry[];
  readonly received: Received;
  readonly tolerance: Amount | undefined;
  readonly tolerated: readonly Break[];
}

/** Compares both ways, a member at a time, and says why each difference arose. Comparing no rows is reported as an error. */
export function reconcile(
  plan: Plan,
  checklist: Checklist,
  received: Received,
  { member: typed, kinds, ...options }: ReconcileOptions,
  problems: Problems,
): Reconciliation {
  const wanted = new Set([...received.kinds, ...(kinds ?? (received.fromFolder ? THE_CONVERSION : []))]);
  const whyNot = (kind: Kind): Reconciliation["notCompared"][number]["why"] | undefined => {
    if (kind === "mark-to-market" && !plan.totals.markToMarket) return "no-previous-price";
    if (kind === "fee" && !kinds?.includes(kind)) return "not-asked-for";
    return wanted.has(kind) ? undefined : "not-received";
  };
  const toCompare = KINDS.filter((kind) => !whyNot(kind));
  if (kinds?.some(whyNot)) problems.error("marks-not-computed", {});
  if (toCompare.includes("fee") && !plan.fee) problems.error("fee-not-given", {});
  if (!kinds && toCompare.filter(isTrade).length === 1)
    problems.warn("received-one-trade-kind", { absent: wanted.has("opening") ? "liquidation" : "opening" });

  const comparisons = toCompare.flatMap((kind): Comparison[] => {
    const levels = checklist.levelsOf(kind);
    return levels.length > 0
      ? levels.map((level) => ({ kind, level, isAbsent: false }))
      : [{ kind, level: kind === "fee" ? "member" : "position", isAbsent: true }];
  });
  const tolerance = options.tolerance && Amount.of(options.tolerance);
  const isTolerated = ({ field, money }: Break): boolean =>
    field === "amount" && !!tolerance && !!money && !money.gt(tolerance);

  const byHolding = comparisons.flatMap(({ kind, level }) => (level === "position" ? kind : []));
  const compared = comparisons.map(({ kind, level }) => ({
    kind,
    level,
    expected: tally(kind, []),
    received: tally(kind, []),
  }));
  const rowsOfFile = new Map<string | undefined, number>();
  const countRows = (file: string | undefined, rows: number): void =>
    void rowsOfFile.set(file, (rowsOfFile.get(file) ?? 0) + rows);
  const pending = new Map<string, Entry>();
  const scope = { plan, comparisons, isTolerated, negativeSales: received.negativeSales };
  let hasStaleCorrections = false;
  const members = checklist.members.map((member) => {
    const unsettled = checklist.unsettled(member, byHolding);
    const { rows, ...found } = reconcileMember(member, unsettled, scope);
    hasStaleCorrections ||= haveStaleCorrections(member, unsettled, scope, found.breaks, received.ownCorrections);
    for (const row of rows.flatMap((each) => each.received)) {
      if (row.openStatus) entryOf(pending, `${row.file}\0${row.openStatus}`, () => row);
      // A negative quantity on the long side means nothing, unless it reversed a row.
      if (row.writtenSign === "minus" && row.side === "LONG" && !isTrade(row.kind))
        problems.error("quantity-negative-long", { value: `-${row.quantity}` }, { file: row.file, line: row.line });
    }
    for (const [at, totals] of compared.entries()) {
      const agreed = (totals.level === "position" && unsettled.agreed.get(totals.kind)) || [];
      for (const side of ["expected", "received"] as const)
        totals[side] = [tally(totals.kind, rows[at]?.[side] ?? []), ...agreed.map((part) => part[side])].reduce(
          addTallies,
          totals[side],
        );
      for (const { file } of rows[at]?.received ?? []) countRows(file, 1);
      for (const [file, ticked] of agreed.flatMap((part) => part.rowsOfFile)) countRows(file, ticked);
    }
    for (const { row, twin } of found.twins) {
      const facts = { isCancelled: isCancelled(row), otherFile: twin.file ?? "", otherLine: twin.line ?? 0 };
      problems.note("received-twin", facts, { file: row.file, line: row.line });
    }
    warnOfTradesInConvertedBax(found.setAside, plan, toCompare.includes("position"), problems);
    return found;
  });
  if (
    compared.every((kind) => kind.received.rows === 0) &&
    (checklist.count === 0 || compared.every((kind) => kind.expected.rows === 0))
  )
    problems.error("received-nothing", {});

  const repeats = members.flatMap((member) => member.sentTwice);
  for (const alike of groupBy(repeats, ({ row, first }) => `${row.file}\0${first.file}`).values()) {
    const [{ row, first }] = alike;
    const facts = { rows: alike.length, file: row.file ?? "", otherFile: first.file ?? "", otherLine: first.line ?? 0 };
    problems.error("received-twice", facts, { file: row.file, line: row.line });
  }

  const all = members.flatMap((member) => member.breaks).sort(inFileOrder);
  const breaks = all.filter((found) => !isTolerated(found));
  const toCorrect = hasStaleCorrections ? [] : members;
  return {
    compared,
    members: plan.members.map(({ member }) => member),
    notCompared: KINDS.flatMap((kind) => {
      const why = whyNot(kind);
      return why && (kind !== "fee" || wanted.has(kind) || plan.fee) ? [{ kind, why }] : [];
    }),
    skippedFiles: received.skipped,
    setAside: members.flatMap((member) =>
      [...member.setAside].flatMap(([row, reason]) => (row.sharesRow ? [] : [{ row, reason }])),
    ),
    breaks,
    causes: byCause(breaks, rowsOfFile),
    mistypedMember: typed === undefined ? undefined : mistyped(typed, breaks),
    hasStaleCorrections,
    corrections: toCorrect.flatMap((member) => member.corrections).sort((a, b) => compareText(b.entry, a.entry)),
    review: toCorrect.flatMap((member) => member.review),
    doubtful: members.flatMap((member) => member.doubtful),
    pending: [...pending.values()],
    received,
    tolerance,
    tolerated: all.filter(isTolerated),
  };
}

/** A converted BAX no longer trades. A trade with no date may be of day T, and matters only beside positions. */
function warnOfTradesInConvertedBax(
  setAside: ReadonlyMap<Entry, SetAsideReason>,
  { terms }: Plan,
  comparesPositions: boolean,
  problems: Problems,
): void {
  for (const [{ kind, contract, date, file, line }, reason] of setAside) {
    const isAfterConversion = date ? date > terms.conversionDate : comparesPositions;
    if (
      reason === "ordinary-trade" &&
      isTrade(kind) &&
      isAfterConversion &&
      pairings(terms).some(({ bax }) => bax === contract)
    )
      problems.warn("received-converted-bax", { contract: contract.name }, { file, line });
  }
}

function mistyped(typed: string, breaks: readonly Break[]): Reconciliation["mistypedMember"] {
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
