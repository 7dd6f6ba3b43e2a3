// What the plan says each received file should hold.

import type { MemberPlan, Plan } from "../../conversion/plan.js";
import type { Adjustment, Position, PricedMonth, Results, Trade } from "../../conversion/results.js";
import { CANADA } from "../../market/calendars.js";
import type { Terms } from "../../market/terms.js";
import { Amount } from "../../shared/amount.js";
import type { Decimal } from "../../shared/money.js";
import { type Entry, isTrade, type Kind, type Level, NO_CONTRACT } from "../entries.js";

/** An expected amount remembers what it was worked out from, to be worked out again under a mistake. */
export interface ExpectedEntry extends Entry {
  readonly month?: PricedMonth;
  readonly previousPrice?: Decimal | undefined;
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

/** The same amounts, as a file would give them that has one for each account, or one for the member. */
export const atLevel = (level: Level, entries: readonly ExpectedEntry[]): readonly ExpectedEntry[] =>
  level === "position"
    ? entries
    : entries.map((entry) => ({ ...entry, contract: NO_CONTRACT, account: level === "account" ? entry.account : "" }));

export const expectedFee = ({ member, totals }: MemberPlan): Entry => ({
  kind: "fee",
  member,
  account: "",
  contract: NO_CONTRACT,
  amount: totals.fee ?? Amount.ZERO,
});

export const expectedPrices = ({ months }: Plan): Entry[] =>
  months.map(({ bax, baxPrice }) => ({ kind: "price", member: "", account: "", contract: bax, price: baxPrice }));

/** The plan enters the trades on the weekend or on T+1. Cash may be dated from T to the business day after T+1. */
export function isRightDate({ kind, date }: Entry, { conversionDate, nextBusinessDate }: Terms): boolean {
  if (!date) return true;
  if (isTrade(kind)) return date > conversionDate && date <= nextBusinessDate;
  return date >= conversionDate && (date <= nextBusinessDate || date <= CANADA.after(nextBusinessDate));
}
