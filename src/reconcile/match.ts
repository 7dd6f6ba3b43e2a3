// Pairs what was received with what was expected, both ways, and sets aside the pairs that agree.
import { groupBy, total } from "../domain/collections.js";
import { isFuture } from "../domain/contracts.js";
import { type Decimal, ZERO } from "../domain/money.js";
import type { Entry, Kind } from "../domain/received.js";
import { type Break, breakAt, rowDifference } from "./compare/breaks.js";
import { figuresAgree } from "./compare/compare.js";
import type { Evidence } from "./compare/evidence.js";
import { expectedEntries, expectedPrices } from "./compare/expected.js";
import { amountOf, type Line, type Pair, pairUp } from "./compare/lines.js";
import { withoutRepeats } from "./rules/duplicates.js";
import { labelBreaks } from "./rules/ids.js";

/** One side's control totals for one kind. */
export interface Tally {
  readonly rows: number;
  /** Undefined where the rows give none. */
  readonly contracts: number | undefined;
  readonly amount: Decimal | undefined;
}

export interface Matched {
  readonly kind: Kind;
  readonly expected: Tally;
  readonly received: Tally;
  /** Breaks that need no diagnosis: repeats, and wrong labels on rows whose figures agree. */
  readonly breaks: readonly Break[];
  readonly disagreeing: readonly Pair[];
}

/** A book after conversion is compared on its BAX and CRA futures, and a flat row is no position. */
const isCompared = (entry: Entry): boolean =>
  entry.kind !== "position" || (isFuture(entry.contract) && (entry.long ?? 0) + (entry.short ?? 0) > 0);

/** A zero on a holding that gives rise to no amount, such as a flat net account's, is right. */
const isNothingDue = (line: Line, evidence: Evidence): boolean =>
  line.rows.every(({ amount, quantity }) => amount?.isZero() && !quantity) && !!evidence.holding(line, line.contract);

export function match(kind: Kind, entries: readonly Entry[], evidence: Evidence): Matched {
  const received = entries.filter((entry) => entry.kind === kind && isCompared(entry));
  const tallies: Tally[] = [];
  const breaks: Break[] = [];
  const disagreeing: Pair[] = [];
  for (const [ours, theirs] of byMember(kind, received, evidence)) {
    tallies.push(tally(kind, ours));
    for (const pair of pairUp(ours, theirs, (entry) => evidence.isNet(entry))) {
      const { expected } = pair;
      if (!expected && pair.received && isNothingDue(pair.received, evidence)) continue;
      const once = expected && pair.received && withoutRepeats(expected, pair.received);
      if (once) breaks.push(breakAt(once, "duplicate", rowDifference(once, pair.received)));
      const line = once ?? pair.received;
      if (expected && line && figuresAgree(expected, line)) breaks.push(...labelBreaks(expected, line));
      else disagreeing.push({ expected, received: line });
    }
  }
  return { kind, expected: tallies.reduce(add, tally(kind, [])), received: tally(kind, received), breaks, disagreeing };
}

/** A member at a time, so that the expected rows of a whole market are never all in memory. */
function* byMember(
  kind: Kind,
  received: readonly Entry[],
  { plan }: Evidence,
): Generator<[readonly Entry[], readonly Entry[]]> {
  if (kind === "price") {
    yield [expectedPrices(plan), received];
    return;
  }
  const theirs = groupBy(received, (entry) => entry.member);
  for (const results of plan.members) {
    yield [expectedEntries(kind, results, plan.terms), theirs.get(results.member) ?? []];
    theirs.delete(results.member);
  }
  for (const strangers of theirs.values()) yield [[], strangers];
}

function tally(kind: Kind, rows: readonly Entry[]): Tally {
  const isCounted = kind !== "price" && rows.every((row) => (row.quantity ?? row.long) !== undefined);
  return {
    rows: rows.length,
    contracts: isCounted
      ? total(rows, ({ quantity = 0, long = 0, short = 0 }) => Math.abs(quantity) + long + short)
      : undefined,
    amount: kind === "cash-adjustment" || kind === "mark-to-market" ? amountOf(rows) : undefined,
  };
}

const add = (a: Tally, b: Tally): Tally => ({
  rows: a.rows + b.rows,
  contracts: a.contracts === undefined ? undefined : a.contracts + (b.contracts ?? 0),
  amount: a.amount?.plus(b.amount ?? ZERO),
});
