// CDCC books the clearing account, and the member books each client. The clients' figures are the same pipeline, run on
// the book as it was before any roll-up.

import { byAccount } from "../../conversion/outputs/accounts.js";
import { planConversion } from "../../conversion/pipeline.js";
import type { Plan } from "../../conversion/plan.js";
import type { Results } from "../../conversion/results.js";
import { withoutMarks } from "../../conversion/steps/3-mark-to-market.js";
import { RunningTotals, type Totals } from "../../conversion/totals.js";
import { type Account, inParts } from "../../market/positions.js";
import { Amount } from "../../shared/amount.js";
import { groupBy, total } from "../../shared/collections.js";

export type AllocatedFigures = Pick<Totals, "long" | "short" | "cashAdjustment" | "fee">;

/** What one account converts. Its fee is rounded to the cent. */
export interface Allocation extends AllocatedFigures {
  readonly account: Account;
  readonly clearingAccount: string;
}

/** The clearing house's figures beside the sum of the clients', for one clearing account or for all. */
export interface TieOut {
  readonly clientCount: number;
  readonly clients: AllocatedFigures;
  readonly cleared: AllocatedFigures;
  /** The cleared figures less the clients'. Netting and rounding leave it with the firm. */
  readonly difference: AllocatedFigures;
}

export interface Clients {
  /** The conversion of the book's own accounts, with no marks. */
  readonly plan: Plan;
  readonly allocations: readonly Allocation[];
  /** Empty without a table of clearing accounts, since each account is then its own. */
  readonly byClearingAccount: readonly (TieOut & { readonly account: Account })[];
  readonly total: TieOut;
}

export function allocate(cleared: Plan): Clients {
  const { terms, fee, clients: rolledUp } = cleared;
  const book = rolledUp?.book ?? cleared.members.flatMap((member) => member.book);
  // A month that every client nets to nothing needs no price, and gives no trade.
  const priced = book.filter(({ contract }) => cleared.months.some(({ bax }) => bax === contract));
  const allocations: Allocation[] = [];
  const plan = planConversion({ ...withoutMarks(priced, cleared.prices), terms, fee, isWholeMarket: false }, (part) => {
    for (const own of figuresByAccount(part, cleared))
      if (own.long + own.short > 0)
        allocations.push({ ...own, clearingAccount: rolledUp?.clearingAccountOf(own.account) ?? own.account.id });
  });
  return {
    plan,
    allocations,
    byClearingAccount: rolledUp ? tieEachClearingAccount(cleared, allocations) : [],
    total: tieOut(allocations, cleared.totals),
  };
}

function figuresByAccount(results: Results, { months, fee }: Plan): (AllocatedFigures & { account: Account })[] {
  return byAccount(results).map((own) => ({
    account: own.account,
    ...new RunningTotals().add(own).totals(months, fee),
  }));
}

function tieEachClearingAccount(cleared: Plan, allocations: readonly Allocation[]): Clients["byClearingAccount"] {
  const clientsOf = groupBy(allocations, ({ account, clearingAccount }) => `${account.member}\0${clearingAccount}`);
  return cleared.members
    .flatMap(({ book }) => [...inParts(book)])
    .flatMap((part) => figuresByAccount(cleared.resultsFor(part), cleared))
    .flatMap(({ account, ...figures }) => {
      const clients = clientsOf.get(`${account.member}\0${account.id}`);
      return clients || figures.long + figures.short > 0 ? { account, ...tieOut(clients ?? [], figures) } : [];
    });
}

function tieOut(allocations: readonly Allocation[], cleared: AllocatedFigures): TieOut {
  const clients = {
    long: total(allocations, ({ long }) => long),
    short: total(allocations, ({ short }) => short),
    cashAdjustment: Amount.sum(allocations.map(({ cashAdjustment }) => cashAdjustment)),
    fee: cleared.fee && Amount.sum(allocations.flatMap(({ fee }) => fee ?? [])),
  };
  const difference = {
    long: cleared.long - clients.long,
    short: cleared.short - clients.short,
    cashAdjustment: cleared.cashAdjustment.minus(clients.cashAdjustment),
    fee: clients.fee && cleared.fee?.minus(clients.fee),
  };
  return { clientCount: allocations.length, clients, cleared, difference };
}
