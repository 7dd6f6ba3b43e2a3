import { noSides, type Sides } from "../market/positions.js";
import { Amount } from "../shared/amount.js";
import { entryOf, total } from "../shared/collections.js";
import type { Decimal } from "../shared/money.js";
import type { PricedMonth, Results } from "./results.js";

/** `long` and `short` count contracts converted. A figure that was not computed is undefined, not zero. */
export interface Totals extends Sides {
  readonly cashAdjustment: Amount;
  readonly markToMarket: Amount | undefined;
  readonly fee: Amount | undefined;
  /** Only for a book that was rolled up: the mark on the lots that offset in clients' net accounts. */
  readonly closedLots?: Amount | undefined;
}

export interface MemberResults extends Results {
  readonly member: string;
  readonly totals: Totals;
}

const contractsIn = (rows: readonly Sides[]): number => total(rows, ({ long, short }) => long + short);

type ByMonth = ReadonlyMap<PricedMonth, Sides>;

/** Of one member or one account, whose results may come in parts. */
export class RunningTotals {
  readonly #converted = new Map<PricedMonth, { long: number; short: number }>();
  #cash = Amount.ZERO;
  #marks = Amount.ZERO;
  #hasLots = false;
  #hasMarks = false;

  add({ before, notConverted, adjustments, marks }: Results): this {
    for (const { position, amount } of adjustments) {
      const count = entryOf(this.#converted, position.month, noSides);
      if (position.side === "LONG") count.long += position.quantity;
      else count.short += position.quantity;
      this.#cash = this.#cash.plus(amount);
    }
    for (const { amount } of marks) this.#marks = this.#marks.plus(amount);
    this.#hasLots ||= contractsIn(before) > contractsIn(notConverted);
    this.#hasMarks ||= marks.length > 0;
    return this;
  }

  get converted(): ByMonth {
    return this.#converted;
  }

  totals(months: readonly PricedMonth[], fee: Decimal | undefined): Totals {
    const counts = [...this.#converted.values()];
    const [long, short] = [total(counts, (count) => count.long), total(counts, (count) => count.short)];
    // A member with no lot to mark shows zero if there are previous prices, and "not computed" if not. Other members'
    // lots must not decide that, or its own dry run would differ from the files that it is sent.
    const isMarked = this.#hasLots ? this.#hasMarks : months.some((month) => month.previousPrice);
    return {
      long,
      short,
      cashAdjustment: this.#cash,
      markToMarket: isMarked ? this.#marks : undefined,
      fee:
        fee &&
        Amount.of(fee)
          .times(long + short)
          .toCents(),
    };
  }
}

/** An account has no fee of its own, since the fee is rounded once for the member. */
export const accountTotals = (results: Results, months: readonly PricedMonth[]): Totals =>
  new RunningTotals().add(results).totals(months, undefined);

export function grandTotals(members: readonly { totals: Totals }[]): Totals {
  const all = members.map((member) => member.totals);
  const computed = (figures: (Amount | undefined)[]): Amount | undefined => {
    const known = figures.filter((figure) => figure !== undefined);
    return known.length > 0 ? Amount.sum(known) : undefined;
  };
  const skippedForSome = all.some((totals) => !totals.markToMarket && totals.long + totals.short > 0);
  return {
    long: total(all, (totals) => totals.long),
    short: total(all, (totals) => totals.short),
    cashAdjustment: Amount.sum(all.map((totals) => totals.cashAdjustment)),
    markToMarket: skippedForSome ? undefined : computed(all.map((totals) => totals.markToMarket)),
    fee: computed(all.map((totals) => totals.fee)),
  };
}

/** The contracts that these members convert in each month, held or not. */
export function byMonth(months: readonly PricedMonth[], members: readonly { converted: ByMonth }[]): ByMonth {
  const totalOf = (month: PricedMonth, side: keyof Sides): number =>
    total(members, ({ converted }) => converted.get(month)?.[side] ?? 0);
  return new Map(months.map((month) => [month, { long: totalOf(month, "long"), short: totalOf(month, "short") }]));
}
