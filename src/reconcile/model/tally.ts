import { Amount } from "../../shared/amount.js";
import { total } from "../../shared/collections.js";
import type { Entry, Kind } from "../entries.js";
import { amountOf } from "./lines.js";

/** One side's control totals for one kind. */
export interface Tally {
  readonly rows: number;
  /** Undefined where the rows give none. */
  readonly contracts: number | undefined;
  readonly amount: Amount | undefined;
}

export function tally(kind: Kind, rows: readonly Entry[]): Tally {
  const isCounted = kind !== "price" && kind !== "fee" && rows.every((row) => (row.quantity ?? row.long) !== undefined);
  return {
    rows: rows.length,
    contracts: isCounted
      ? total(rows, ({ quantity = 0, long = 0, short = 0 }) => Math.abs(quantity) + long + short)
      : undefined,
    amount: ["cash-adjustment", "mark-to-market", "fee"].includes(kind) ? amountOf(rows) : undefined,
  };
}

export const addTallies = (a: Tally, b: Tally): Tally => ({
  rows: a.rows + b.rows,
  contracts: a.contracts === undefined || b.contracts === undefined ? undefined : a.contracts + b.contracts,
  amount: a.amount?.plus(b.amount ?? Amount.ZERO),
});
