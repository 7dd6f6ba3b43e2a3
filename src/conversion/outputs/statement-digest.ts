// All that a statement shows of some results, gathered as they pass: the top of each list, and the sums.

import type { Account, Sides } from "../../market/positions.js";
import { Amount } from "../../shared/amount.js";
import { entryOf } from "../../shared/collections.js";
import { type Decimal, isSame } from "../../shared/money.js";
import type { Mark, PricedMonth, Results } from "../results.js";
import { accountTotals, type Totals } from "../totals.js";
import { byAccount } from "./accounts.js";

/** No CSV file has the totals by account, so far more of them are kept than of other rows. */
const MOST_ACCOUNTS = 200;

const LISTS = ["before", "after", "liquidations", "openings", "adjustments"] as const;
export type List = (typeof LISTS)[number];

export interface AccountTotals extends Totals {
  readonly account: Account;
}

/** The lots of one month that were held the day before, or those that were traded on the day. */
export interface MarkedLots extends Sides {
  readonly month: PricedMonth;
  /** Undefined where they were traded at several prices. */
  readonly previousPrice: Decimal | undefined;
  readonly amount: Amount;
}

export class StatementDigest {
  readonly top: { [Name in List]: Results[Name][number][] } = {
    before: [],
    after: [],
    liquidations: [],
    openings: [],
    adjustments: [],
  };
  readonly counts: Record<List, number> = { before: 0, after: 0, liquidations: 0, openings: 0, adjustments: 0 };
  readonly accounts: AccountTotals[] = [];
  readonly #lots = new Map<
    number,
    { month: PricedMonth; previousPrice: Decimal | undefined; long: number; short: number; amount: Amount }
  >();

  /** `most` rows of each list are kept. */
  constructor(
    private readonly months: readonly PricedMonth[],
    private readonly most: number,
  ) {}

  add(results: Results): this {
    for (const list of LISTS) {
      const top: unknown[] = this.top[list];
      top.push(...results[list].slice(0, this.most - top.length));
      this.counts[list] += results[list].length;
    }
    for (const own of byAccount(results, MOST_ACCOUNTS - this.accounts.length))
      this.accounts.push({ account: own.account, ...accountTotals(own, this.months) });
    for (const mark of results.marks) this.#addMark(mark);
    return this;
  }

  get marks(): MarkedLots[] {
    return [...this.#lots].sort(([a], [b]) => a - b).map(([, lots]) => lots);
  }

  #addMark({ month, previousPrice, side, quantity, amount }: Mark): void {
    const rank = 2 * month.bax.month + Number(!isSame(previousPrice, month.previousPrice));
    const lots = entryOf(this.#lots, rank, () => ({ month, previousPrice, long: 0, short: 0, amount: Amount.ZERO }));
    if (!isSame(previousPrice, lots.previousPrice)) lots.previousPrice = undefined;
    if (side === "LONG") lots.long += quantity;
    else lots.short += quantity;
    lots.amount = lots.amount.plus(amount);
  }
}
