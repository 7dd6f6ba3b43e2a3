import { entryOf, total } from "../domain/collections.js";
import { type Decimal, sum, toCents } from "../domain/money.js";
import type { Sides } from "../domain/positions.js";
import { noSides } from "../domain/positions.js";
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

export function grandTotals(members: readonly { totals: Totals }[]): Totals {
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

type ByMonth = ReadonlyMap<PricedMonth, Sides>;

export function convertedByMonth({ adjustments }: Results): ByMonth {
  const counts = new Map<PricedMonth, { long: number; short: number }>();
  for (const { position } of adjustments) {
    const count = entryOf(counts, position.month, noSides);
    if (position.side === "LONG") count.long += position.quantity;
    else count.short += position.quantity;
  }
  return counts;
}

/** The contracts that these members convert in each month, held or not. */
export function byMonth(months: readonly PricedMonth[], members: readonly { converted: ByMonth }[]): ByMonth {
  const totalOf = (month: PricedMonth, side: keyof Sides): number =>
    total(members, ({ converted }) => converted.get(month)?.[side] ?? 0);
  return new Map(months.map((month) => [month, { long: totalOf(month, "long"), short: totalOf(month, "short") }]));
}
