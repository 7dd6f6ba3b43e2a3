// A row may be missing because it did come, and was then cancelled or reversed.

import { groupBy } from "../../shared/collections.js";
import type { SetAsideReason } from "../../tables/receipt.js";
import type { Entry } from "../entries.js";
import type { Break, Finding } from "../model/breaks.js";
import { figuresAgree, keyOf, lineOf } from "../model/lines.js";
import { isCancelled, isReversal } from "../row-state.js";

/**
 * Gives a function that looks for a missing row among those that were taken back, and adds it to the break. A cancelled
 * row is preferred to a reversed one.
 */
export function twinFinder(setAside: ReadonlyMap<Entry, SetAsideReason>): (found: Break, finding: Finding) => Break {
  const takenBack = [...setAside].flatMap(([row, reason]) =>
    (reason === "cancelled" || reason === "reversed") && !isReversal(row) ? row : [],
  );
  const byHolding = groupBy(takenBack, keyOf);
  return (found, { expected }) => {
    if (found.cause !== "missing") return found;
    const isTwin = (row: Entry): boolean => {
      const line = row.kind === found.kind && (!found.side || row.side === found.side) && lineOf([row], found.side);
      return !!line && expected.some((ours) => ours && figuresAgree(ours, line));
    };
    const twins = (byHolding.get(keyOf(found)) ?? []).filter(isTwin);
    const cancelledTwin = twins.find((row) => isCancelled(row)) ?? twins[0];
    return cancelledTwin ? { ...found, cancelledTwin } : found;
  };
}
