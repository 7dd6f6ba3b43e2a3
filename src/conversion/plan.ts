// What the pipeline is asked for, and what it works out.

import type { Account, Book, Sides } from "../market/positions.js";
import type { Prices } from "../market/prices.js";
import type { Terms } from "../market/terms.js";
import type { Decimal } from "../shared/money.js";
import type { Cleared } from "./controls/cleared.js";
import type { Control, OpenInterest } from "./controls/control.js";
import type { Expiry, NotConverted, PricedMonth, Results } from "./results.js";
import type { MemberResults, Totals } from "./totals.js";

export interface Request {
  readonly book: Book;
  readonly prices: Prices;
  readonly terms: Terms;
  /** Dollars for each contract converted. */
  readonly fee: Decimal | undefined;
  readonly isWholeMarket: boolean;
  readonly openInterest?: OpenInterest | undefined;
  readonly cleared?: Cleared | undefined;
  /** Set where `book` was rolled up from the member's own accounts. */
  readonly clients?: ClientBook | undefined;
}

export interface ClientBook {
  readonly book: Book;
  clearingAccountOf(client: Account): string;
}

/** The whole conversion, worked out. Previewing, writing, reconciling and explaining are all uses of it. */
export interface Plan extends Omit<Request, "book" | "cleared"> {
  readonly months: readonly PricedMonth[];
  readonly expiries: readonly Expiry[];
  readonly members: readonly MemberPlan[];
  readonly totals: Totals;
  readonly controls: readonly Control[];
  /** The trades and the cash of some whole accounts, worked out again. */
  resultsFor(accounts: Book): Results;
}

/** What is kept of a member. Its rows would take several times the memory of its book, so they are made again when wanted. */
export interface MemberPlan {
  readonly member: string;
  readonly book: Book;
  readonly totals: Totals;
  readonly converted: ReadonlyMap<PricedMonth, Sides>;
  readonly notConverted: readonly NotConverted[];
}

export const resultsOf = ({ member, book, totals }: MemberPlan, plan: Plan): MemberResults => ({
  member,
  totals,
  ...plan.resultsFor(book),
});

/** The plan as one member's folder shows it. */
export const planOf = (member: MemberPlan, plan: Plan): Plan => ({ ...plan, members: [member], totals: member.totals });

/** On part of the market, a published price that disagrees is a warning. Any other failed control stops the run. */
export const stopsTheRun = ({ name, status }: Control, plan: Plan): boolean =>
  status === "failed" && (plan.isWholeMarket || name !== "published-price");
