import { total } from "../domain/collections.js";
import { type Decimal, sum, toCents } from "../domain/money.js";
import type { Sides } from "../domain/positions.js";
import type { PricedMonth, Results } from "./results.js";

/** `long` and `short` count contracts converted. A figure that was not computed is undefined, not zero. */
export interface Totals extends Sides {
  readonly cashAdjustment: Decimal;
  readonly markToMarket: Decimal | undefined;
  readonly fee: Decimal | undefined;
}

export interface MemberResults extends Results {
  readonly member: string;
  readonly totals: Totals;
}

/** Cuts the market's results into each member's. Every list is sorted by member, so each is one run of rows. */
export function byMember(results: Results, months: readonly PricedMonth[], fee: Decimal | undefined): MemberResults[] {
  const ofAccount = (row: { account: { member: string } }): string => row.account.member;
  const before = splitByMember(results.before, ofAccount);
  const notConverted = splitByMember(results.notConverted, ofAccount);
  const marks = splitByMember(results.marks, ofAccount);
  const liquidations = splitByMember(results.liquidations, ofAccount);
  const openings = splitByMember(results.openings, ofAccount);
  const adjustments = splitByMember(results.adjustments, (row) => ofAccount(row.position));
  const after = splitByMember(results.after, ofAccount);
  return [...before.keys()].map((member) => {
    const own: Results = {
      before: before.get(member) ?? [],
      notConverted: notConverted.get(member) ?? [],
      marks: marks.get(member) ?? [],
      liquidations: liquidations.get(member) ?? [],
      openings: openings.get(member) ?? [],
      adjustments: adjustments.get(member) ?? [],
      after: after.get(member) ?? [],
    };
    return { member, ...own, totals: totalsOf(own, months, fee) };
  });
}

function splitByMember<Row>(rows: readonly Row[], memberOf: (row: Row) => string): Map<string, Row[]> {
  const found = new Map<string, Row[]>();
  for (let start = 0, end = 1; start < rows.length; end++) {
    const member = memberOf(rows[start] as Row);
    if (end < rows.length && memberOf(rows[end] as Row) === member) continue;
    found.set(member, rows.slice(start, end));
    start = end;
  }
  return found;
}

const contractsIn = (rows: readonly Sides[]): number => total(rows, ({ long, short }) => long + short);

/** Of one member, or of one account. */
export function totalsOf(results: Results, months: readonly PricedMonth[], fee: Decimal | undefined): Totals {
  const { before, notConverted, adjustments, marks } = results;
  const long = total(adjustments, ({ position }) => (position.side === "LONG" ? position.quantity : 0));
  const short = total(adjustments, ({ position }) => (position.side === "SHORT" ? position.quantity : 0));
  // For a member with nothing to mark, only the prices decide between zero and "not computed":
  // other members' lots must not, or its own dry run would differ from the files it is sent.
  const hasLots = contractsIn(before) > contractsIn(notConverted);
  const isMarked = hasLots ? marks.length > 0 : months.some((month) => month.previousPrice);
  return {
    long,
    short,
    cashAdjustment: sum(adjustments.map((row) => row.amount)),
    markToMarket: isMarked ? sum(marks.map((row) => row.amount)) : undefined,
    fee: fee && toCents(fee.times(long + short)),
  };
}

export function grandTotals(members: readonly MemberResults[]): Totals {
  const all = members.map((member) => member.totals);
  const computed = (figures: (Decimal | undefined)[]): Decimal | undefined => {
    const known = figures.filter((figure) => figure !== undefined);
    return known.length > 0 ? sum(known) : undefined;
  };
  const skippedForSome = all.some((totals) => !totals.markToMarket && totals.long + totals.short > 0);
  return {
    long: total(all, (totals) => totals.long),
    short: total(all, (totals) => totals.short),
    cashAdjustment: sum(all.map((totals) => totals.cashAdjustment)),
    markToMarket: skippedForSome ? undefined : computed(all.map((totals) => totals.markToMarket)),
    fee: computed(all.map((totals) => totals.fee)),
  };
}

/** The contracts converted in each month. */
export function byMonth(months: readonly PricedMonth[], members: readonly Results[]): Map<PricedMonth, Sides> {
  const counts = new Map(months.map((month) => [month, { long: 0, short: 0 }]));
  for (const { adjustments } of members) {
    for (const { position } of adjustments) {
      const count = counts.get(position.month);
      if (count) count[position.side === "LONG" ? "long" : "short"] += position.quantity;
    }
  }
  return counts;
}
