import type { Plan } from "../convert/plan.js";
import { compareText, groupBy, total } from "../domain/collections.js";
import { compareContracts } from "../domain/contracts.js";
import { type Decimal, sum } from "../domain/money.js";
import type { Problems } from "../domain/problems/problem.js";
import { type Entry, isTrade, KINDS, type Kind, type Received } from "../domain/received.js";
import { type Break, breakAt, CAUSES, type Cause, rowDifference, valueText } from "./compare/breaks.js";
import { Evidence } from "./compare/evidence.js";
import { diagnose } from "./diagnose.js";
import { type Matched, match } from "./match.js";
import { restoreIds } from "./rules/ids.js";

export interface ReconcileOptions {
  /** The kinds that must be there, if the user said. */
  readonly kinds: readonly Kind[] | undefined;
  /** An amount that is off by no more than this passes, and is still listed. */
  readonly tolerance: Decimal | undefined;
}

export interface CauseSummary {
  readonly cause: Cause;
  readonly breaks: readonly Break[];
  readonly contracts: number;
  /** Undefined where none of the breaks has a price or an amount at stake. */
  readonly money: Decimal | undefined;
  /** The received files of which this one cause accounts for every row, with none missing. */
  readonly wholeFiles: readonly string[];
}

export interface Reconciliation {
  readonly compared: readonly Pick<Matched, "kind" | "expected" | "received">[];
  readonly notCompared: readonly { kind: Kind; why: "not-received" | "no-previous-price" }[];
  readonly skippedFiles: readonly string[];
  readonly breaks: readonly Break[];
  readonly causes: readonly CauseSummary[];
  readonly tolerance: Decimal | undefined;
  readonly tolerated: readonly Break[];
}

const A_FOLDER_HOLDS: readonly Kind[] = ["liquidation", "opening", "cash-adjustment"];

/** Compares both ways, and says why each difference arose. Comparing no rows is reported as an error. */
export function reconcile(
  plan: Plan,
  received: Received,
  { kinds, tolerance }: ReconcileOptions,
  problems: Problems,
): Reconciliation {
  const wanted = new Set([...received.kinds, ...(kinds ?? (received.fromFolder ? A_FOLDER_HOLDS : []))]);
  const isSkipped = (kind: Kind): boolean => kind === "mark-to-market" && !plan.totals.markToMarket;
  const toCompare = KINDS.filter((kind) => wanted.has(kind) && !isSkipped(kind));
  if (kinds?.some(isSkipped)) problems.error("marks-not-computed", {});
  if (!kinds && toCompare.filter(isTrade).length === 1) {
    problems.warn("received-one-trade-kind", { absent: wanted.has("opening") ? "liquidation" : "opening" });
  }

  const evidence = new Evidence(plan);
  const entries = restoreIds(received.entries, plan);
  const matched = toCompare.map((kind) => match(kind, entries, evidence));
  if (
    matched.every((kind) => kind.received.rows === 0) &&
    (entries.length === 0 || matched.every((kind) => kind.expected.rows === 0))
  ) {
    problems.error("received-nothing", {});
  }
  // Where nothing of a kind came, its rows are missing, whatever else might account for an absent row.
  const absent = matched.flatMap((kind) => (kind.received.rows === 0 ? kind.disagreeing : []));
  const all = [
    ...matched.flatMap((kind) => kind.breaks),
    ...absent.flatMap(({ expected }) =>
      expected ? breakAt(expected, "missing", rowDifference(expected, undefined)) : [],
    ),
    ...diagnose(
      matched.flatMap((kind) => (kind.received.rows === 0 ? [] : kind.disagreeing)),
      evidence,
    ),
  ].sort(inFileOrder);

  const isTolerated = ({ field, money }: Break): boolean =>
    field === "amount" && !!tolerance && !!money?.lte(tolerance);
  const breaks = all.filter((found) => !isTolerated(found));
  return {
    compared: matched.map(({ kind, expected, received: theirs }) => ({ kind, expected, received: theirs })),
    notCompared: KINDS.filter((kind) => !toCompare.includes(kind)).map((kind) => ({
      kind,
      why: isSkipped(kind) ? "no-previous-price" : "not-received",
    })),
    skippedFiles: received.skipped,
    breaks,
    causes: byCause(breaks, entries),
    tolerance,
    tolerated: all.filter(isTolerated),
  };
}

const inFileOrder = (a: Break, b: Break): number =>
  KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
  compareText(a.member, b.member) ||
  compareText(a.account, b.account) ||
  compareContracts(a.contract, b.contract) ||
  compareText(a.side ?? "", b.side ?? "") ||
  compareText(a.field, b.field) ||
  compareText(valueText(a.received), valueText(b.received));

export function moneyAtStake(breaks: readonly Break[]): Decimal | undefined {
  const amounts = breaks.flatMap((found) => found.money ?? []);
  return amounts.length > 0 ? sum(amounts) : undefined;
}

/** The causes with the most breaks first. */
function byCause(breaks: readonly Break[], entries: readonly Entry[]): CauseSummary[] {
  if (breaks.length === 0) return [];
  const rowsOfFile = groupBy(entries, (entry) => entry.file);
  const causesOfFile = groupBy(breaks, (found) => found.rows[0]?.file);
  const lacksRows = new Set(breaks.flatMap(({ kind, cause }) => (cause === "missing" ? [kind] : [])));
  return [...groupBy(breaks, (found) => found.cause)]
    .sort(([a, first], [b, second]) => second.length - first.length || CAUSES.indexOf(a) - CAUSES.indexOf(b))
    .map(([cause, alike]) => {
      const explained = groupBy(new Set(alike.flatMap((found) => found.rows)), (row) => row.file);
      const isWhole = (file: string | undefined): file is string =>
        (explained.get(file)?.length ?? 0) === Math.max(2, rowsOfFile.get(file)?.length ?? 0) &&
        (causesOfFile.get(file) ?? []).every((found) => found.cause === cause && !lacksRows.has(found.kind));
      const wholeFiles = cause === "unexplained" ? [] : [...explained.keys()].filter(isWhole);
      return {
        cause,
        breaks: alike,
        contracts: total(alike, (found) => found.contracts),
        money: moneyAtStake(alike),
        wholeFiles,
      };
    });
}
