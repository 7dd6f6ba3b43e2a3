// What the plan says each received file should hold.
import type { Plan } from "../../convert/plan.js";
import type { Adjustment, Mark, Results, Trade } from "../../convert/results.js";
import type { Decimal } from "../../domain/money.js";
import type { Entry, Kind } from "../../domain/received.js";
import type { Terms } from "../../domain/terms.js";

/** An expected mark remembers its lot's previous price, to be worked out again under a mistake. */
export interface ExpectedEntry extends Entry {
  readonly previousPrice?: Decimal;
}

export function tradeEntry({ account, contract, side, quantity, price }: Trade, terms: Terms): Entry {
  const closes = contract.kind === "BAX";
  return {
    kind: closes ? "liquidation" : "opening",
    member: account.member,
    account: account.id,
    contract,
    side: side === "BUY" ? "LONG" : "SHORT",
    quantity,
    price,
    effect: closes ? "CLOSE" : "OPEN",
    date: terms.nextBusinessDate,
    counterparty: terms.counterparty,
  };
}

export function cashEntry({ position: { account, month, side, quantity }, amount }: Adjustment): Entry {
  return {
    kind: "cash-adjustment",
    member: account.member,
    account: account.id,
    contract: month.bax,
    side,
    quantity,
    amount,
  };
}

function markEntry({ account, month, side, quantity, amount, previousPrice }: Mark): ExpectedEntry {
  return {
    kind: "mark-to-market",
    member: account.member,
    account: account.id,
    contract: month.bax,
    side,
    quantity,
    amount,
    previousPrice,
  };
}

/** One member's rows of one kind. */
export function expectedEntries(kind: Exclude<Kind, "price">, results: Results, terms: Terms): ExpectedEntry[] {
  switch (kind) {
    case "liquidation":
      return results.liquidations.map((trade) => tradeEntry(trade, terms));
    case "opening":
      return results.openings.map((trade) => tradeEntry(trade, terms));
    case "cash-adjustment":
      return results.adjustments.map(cashEntry);
    case "mark-to-market":
      return results.marks.map(markEntry);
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

export const expectedPrices = ({ months }: Plan): Entry[] =>
  months.map(({ bax, baxPrice }) => ({ kind: "price", member: "", account: "", contract: bax, price: baxPrice }));
