// A register holds more than the conversion: reversals, cancelled rows, and the day's ordinary trades. This stage sets
// those aside, and leaves the rows to compare.

import type { SetAsideReason } from "../../tables/receipt.js";
import { type Entry, isTrade, type Received } from "../entries.js";
import { isCancelled, isReversal } from "../row-state.js";
import { ordinaryRowsAmong } from "./ordinary-trades.js";
import { takeBack } from "./take-backs.js";

/** One member's received rows, sorted. */
export interface Register {
  /** The rows to compare with the expected ones. */
  readonly standing: readonly Entry[];
  /** Reversals that found nothing to take back. Each is a break. */
  readonly strayReversals: readonly Entry[];
  /** All the other rows, each with the reason why it is not compared. */
  readonly setAside: ReadonlyMap<Entry, SetAsideReason>;
  /** The trades among those that are against other counterparties. They still change Monday's positions. */
  readonly ordinaryTrades: readonly Entry[];
}

/** `expectedTrades` is called only if there are ordinary trades. */
export function sortRegister(
  rows: readonly Entry[],
  expectedTrades: () => readonly Entry[],
  negativeSales: Received["negativeSales"],
): Register {
  const setAside = takeBack(rows, negativeSales);
  const rowsLeft = (): Entry[] => rows.filter((row) => !setAside.has(row));

  for (const row of rowsLeft().filter(isCancelled)) setAside.set(row, "cancelled");

  const ordinary = ordinaryRowsAmong(rowsLeft(), expectedTrades);
  for (const row of ordinary) setAside.set(row, "ordinary-trade");

  const left = rowsLeft();
  return {
    standing: left.filter((row) => !isReversal(row)),
    strayReversals: left.filter(isReversal),
    setAside,
    ordinaryTrades: ordinary.filter(({ kind }) => isTrade(kind)),
  };
}
