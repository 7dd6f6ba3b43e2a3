// What the plan says each received file should hold.

import { type MemberPlan, type Plan, resultsOf } from "../../conversion/plan.js";
import type { Adjustment, Position, PricedMonth, Results, Trade } from "../../conversion/results.js";
import { CANADA } from "../../market/calendars.js";
import type { Book } from "../../market/positions.js";
import type { Terms } from "../../market/terms.js";
import { Amount } from "../../shared/amount.js";
import type { Decimal } from "../../shared/money.js";
import { type Entry, isTrade, type Kind, type Level, NO_CONTRACT } from "../entries.js";

/** An expected amount remembers what it was worked out from, to be worked out again under a mistake. */
export interface ExpectedEntry extends Entry {
  readonly month?: PricedMonth;
  readonly previousPrice?: Decimal | undefined;
}

/** What one member should have received, worked out when it is first asked for. */
export class ExpectedRows {
  /** Empty for a member that is not in the book. */
  readonly book: Book;
  readonly #own: MemberPlan | undefined;
  #ofAllAccounts: Results | undefined;
  #ofOpenAccounts: Results | undefined;
  #trades: readonly Entry[] | undefined;

  /** Rows by position are given only for the accounts that are open: the checklist has settled the others. */
  constructor(
    private readonly member: string,
    private readonly plan: Plan,
    private readonly isOpen: (account: string) => boolean,
  ) {
    this.#own = plan.members.find((each) => each.member === member);
    this.book = this.#own?.book ?? [];
  }

  of(kind: Kind, level: Level): readonly Entry[] {
    // Price rows have no member, so they are filed under "".
    if (kind === "price") return this.member === "" ? expectedPrices(this.plan) : [];
    if (!this.#own) return [];
    if (kind === "fee") return [expectedFee(this.#own)];
    return atLevel(level, expectedEntries(kind, this.#resultsAt(level, this.#own), this.plan.terms));
  }

  readonly trades = (): readonly Entry[] => {
    this.#trades ??= [...this.of("liquidation", "position"), ...this.of("opening", "position")];
    return this.#trades;
  };

  #resultsAt(level: Level, own: MemberPlan): Results {
    if (level !== "position") {
      this.#ofAllAccounts ??= resultsOf(own, this.plan);
      return this.#ofAllAccounts;
    }
    this.#ofOpenAccounts ??= this.plan.resultsFor(own.book.filter(({ account }) => this.isOpen(account.id)));
    return this.#ofOpenAccounts;
  }
}

export const effectOf = (kind: Kind): string => (kind === "liquidation" ? "CLOSE" : "OPEN");

export function tradeEntry({ account, contract, side, quantity, price }: Trade, terms: Terms): Entry {
  const kind = contract.kind === "BAX" ? "liquidation" : "opening";
  return {
    kind,
    member: account.member,
    account: account.id,
    contract,
    side: side === "BUY" ? "LONG" : "SHORT",
    quantity,
    price,
    effect: effectOf(kind),
    date: terms.nextBusinessDate,
    counterparty: terms.counterparty,
  };
}

export function amountEntry(
  kind: Kind,
  { account, month, side, quantity }: Position,
  amount: Amount,
  previousPrice?: Decimal,
): ExpectedEntry {
  return {
    kind,
    member: account.member,
    account: account.id,
    contract: month.bax,
    side,
    quantity,
    amount,
    month,
    previousPrice,
  };
}

export const cashEntry = ({ position, amount }: Adjustment): Entry => amountEntry("cash-adjustment", position, amount);

export function expectedEntries(kind: Exclude<Kind, "price" | "fee">, results: Results, terms: Terms): ExpectedEntry[] {
  switch (kind) {
    case "liquidation":
      return results.liquidations.map((trade) => tradeEntry(trade, terms));
    case "opening":
      return results.openings.map((trade) => tradeEntry(trade, terms));
    case "cash-adjustment":
      return results.adjustments.map(cashEntry);
    case "mark-to-market":
      return results.marks.map((mark) => amountEntry(kind, mark, mark.amount, mark.previousPrice));
    case "position":
      return results.after.map(({ account, contract, long, short }) => ({
        kind,
        member: account.member,
        account: account.id,
        contract,
        long,
        short,
      }));
  }
}

/** Files the amounts under their account alone, or their member alone, for a sender that gives only such totals. */
const atLevel = (level: Level, entries: readonly ExpectedEntry[]): readonly ExpectedEntry[] =>
  level === "position"
    ? entries
    : entries.map((entry) => ({ ...entry, contract: NO_CONTRACT, account: level === "account" ? entry.account : "" }));

const expectedFee = ({ member, totals }: MemberPlan): Entry => ({
  kind: "fee",
  member,
  account: "",
  contract: NO_CONTRACT,
  amount: totals.fee ?? Amount.ZERO,
});

const expectedPrices = ({ months }: Plan): Entry[] =>
  months.map(({ bax, baxPrice }) => ({ kind: "price", member: "", account: "", contract: bax, price: baxPrice }));

/** The plan enters the trades on the weekend or on T+1. Cash may be dated from T to the business day after T+1. */
export function isRightDate({ kind, date }: Entry, { conversionDate, nextBusinessDate }: Terms): boolean {
  if (!date) return true;
  if (isTrade(kind)) return date > conversionDate && date <= nextBusinessDate;
  return date >= conversionDate && (date <= nextBusinessDate || date <= CANADA.after(nextBusinessDate));
}
