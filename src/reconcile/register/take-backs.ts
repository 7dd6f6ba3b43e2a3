// Rows that undo each other are set aside in pairs. A register can take a row back in four ways.

import { groupBy } from "../../shared/collections.js";
import type { SetAsideReason } from "../../tables/receipt.js";
import { type Entry, isTrade, type Received } from "../entries.js";
import { isCancelled, isContraEntry, isCorrection, isReversal } from "../row-state.js";
import { EqualRows, effectKey, figuresKey, oppositeEffectKey, sourceKey } from "./equal-rows.js";
import { likeliestOriginal, mayReverse } from "./originals.js";
import { originalFinder } from "./same-id.js";

type SetAside = Map<Entry, SetAsideReason>;

/** A row can be taken back only once, so the order matters. Each way sees only the rows that those before it left. */
export function takeBack(rows: readonly Entry[], negativeSales: Received["negativeSales"]): SetAside {
  const setAside: SetAside = new Map();
  // 1. A trade id names the very row to take back. It goes first, so that no match by figures alone can take that row.
  byTradeId(rows, setAside);
  // 2. Only the sender reverses by an unusual sign. That goes before our own corrections, which were written for the
  // rows that the sender's files left standing.
  byUnusualSign(rows, negativeSales, setAside);
  // 3. A negative quantity, or a REVERSE among our corrections, repeats the figures of its row.
  byReversal(rows, setAside);
  // 4. An opposite row is the loosest match, so it goes last. A row marked "Reversal" may also have been taken back
  // above.
  byContraEntry(rows, setAside);
  return setAside;
}

/** `T1, BUY, 10, Cancelled` takes back the nearest `T1, BUY, 10` above it in its file. */
function byTradeId(rows: readonly Entry[], setAside: SetAside): void {
  const cancellations = rows.filter((row) => row.sameId?.above && !isContraEntry(row));
  if (cancellations.length === 0) return;
  const originalOf = originalFinder(rows.filter((row) => !isCancelled(row) && !isReversal(row)));
  for (const cancellation of cancellations) {
    const original = originalOf(cancellation);
    if (original) setAside.set(original, "cancelled").set(cancellation, "cancelled");
  }
}

/**
 * In a file that writes its sales as `SELL, -10`, the row `SELL, 10` takes one back, and the other way round. The cash
 * on its line goes with it. Likewise the cash `SHORT, -10, -0.50` takes back `SHORT, 10, 0.50`. With nothing to take
 * back, such a row counts as it was read.
 */
function byUnusualSign(rows: readonly Entry[], negativeSales: Received["negativeSales"], setAside: SetAside): void {
  const hasUnusualSign = (row: Entry): boolean => {
    if (isCancelled(row) || !row.writtenSign) return false;
    if (!isTrade(row.kind)) return row.writtenSign === "minus";
    return row.side === "SHORT" && row.writtenSign !== (negativeSales.has(row.file) ? "minus" : "plus");
  };
  const open = sendersRowsLeft(rows, setAside);
  const reversals = open.filter(hasUnusualSign);
  if (reversals.length === 0) return;
  const usual = open.filter((row) => !hasUnusualSign(row));
  const originals = new EqualRows(usual, figuresKey, setAside);
  const bySource = groupBy(open, sourceKey);
  const entriesOnLineOf = (row: Entry): readonly Entry[] => bySource.get(sourceKey(row)) ?? [];
  const keyUndoneBy = (row: Entry): string => figuresKey({ ...row, amount: row.amount?.negated() });

  for (const reversal of reversals) {
    const original = likeliestOriginal(reversal, originals.under(keyUndoneBy(reversal)));
    if (!original) continue;
    for (const entry of entriesOnLineOf(reversal)) {
      // A line may hold a purchase too, which this sale's sign says nothing about.
      if (entry !== reversal && isTrade(entry.kind)) continue;
      const undone = entriesOnLineOf(original).find((row) => figuresKey(row) === keyUndoneBy(entry));
      if (undone) setAside.set(undone, "reversed").set(entry, "reversed");
    }
  }
}

/** `BUY, -10` takes back a `BUY, 10` in any file, and so does a REVERSE among our corrections or in an amendment. */
function byReversal(rows: readonly Entry[], setAside: SetAside): void {
  const reversals = rows.filter(isReversal);
  if (reversals.length === 0) return;
  const others = rows.filter((row) => !isReversal(row));
  const originals = new EqualRows(others, figuresKey, setAside);
  const sendersFirst = [...reversals.filter((row) => !isCorrection(row)), ...reversals.filter(isCorrection)];
  for (const reversal of sendersFirst) {
    const original = likeliestOriginal(reversal, originals.under(figuresKey(reversal)));
    if (original) setAside.set(original, "reversed").set(reversal, "reversed");
  }
}

/** `SELL, 10, Reversal` takes back a `BUY, 10` at the same price. One that is marked as reversed is preferred. */
function byContraEntry(rows: readonly Entry[], setAside: SetAside): void {
  const open = sendersRowsLeft(rows, setAside);
  const contraEntries = open.filter(isContraEntry);
  if (contraEntries.length === 0) return;
  const originals = new EqualRows(open, effectKey, setAside);
  for (const contra of contraEntries) {
    // One contra entry may have been taken back by another.
    if (setAside.has(contra)) continue;
    const opposites = originals.under(oppositeEffectKey(contra), contra).filter((row) => mayReverse(contra, row));
    const original = opposites.find(isCancelled) ?? opposites[0];
    if (original) setAside.set(original, "reversed").set(contra, "reversed");
  }
}

const sendersRowsLeft = (rows: readonly Entry[], setAside: SetAside): Entry[] =>
  rows.filter((row) => !isReversal(row) && !isCorrection(row) && !setAside.has(row));
