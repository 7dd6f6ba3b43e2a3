// One contract's trades, less those that were cancelled or given twice.

import type { Series } from "../../../market/series.js";
import { entryOf, groupBy } from "../../../shared/collections.js";
import type { Problems } from "../../../shared/problems/problem.js";
import type { TapeTrade } from "../procedures/tape.js";
import type { Cancellation } from "./events.js";

/** In order of time. */
export function standingTrades(
  series: Series,
  all: readonly TapeTrade[],
  cancellations: readonly Cancellation[],
  problems: Problems,
): TapeTrade[] {
  const trades = withoutRepeats(
    all.toSorted((a, b) => a.time - b.time),
    problems,
  );
  const ids = new Set(cancellations.map(({ id }) => id));
  const byId = groupBy(
    trades.filter(({ id }) => ids.has(id)),
    ({ id }) => id,
  );
  const cancelled = new Set<TapeTrade>();
  for (const cancellation of cancellations.toSorted((a, b) => a.time - b.time)) {
    const { id, time, file, line } = cancellation;
    const named = id ? (byId.get(id) ?? []) : trades.filter((trade) => trade.time <= time && !cancelled.has(trade));
    const matching = id && named.length === 1 ? named : named.filter((trade) => isAsStated(trade, cancellation));
    const trade = matching.at(-1);
    const facts = { contract: series.name, id };
    // A swap future's cancellation never gives a trade number. Its trades never set its price, so the latest equal one
    // is taken.
    const isAmbiguous =
      series.product !== "swap" &&
      matching.some((other) => other.time !== trade?.time || other.type !== trade.type || !isAsStated(other, trade));
    if (isAmbiguous) problems.error("cancel-ambiguous", { ...facts, count: matching.length }, { file, line });
    else if (!trade) problems.warn("cancel-unmatched", facts, { file, line });
    else {
      if (!isAsStated(trade, cancellation))
        problems.warn("cancel-differs", { ...facts, otherLine: trade.line }, { file, line });
      cancelled.add(trade);
    }
  }
  return trades.filter((trade) => !cancelled.has(trade));
}

const isAsStated = (trade: TapeTrade, { price, quantity }: Pick<Cancellation, "price" | "quantity">): boolean =>
  (price?.eq(trade.price) ?? true) && (quantity ?? trade.quantity) === trade.quantity;

/** Trades with no id may well be alike. With the same id too, they are one trade, as where two files overlap. */
function withoutRepeats(inOrder: readonly TapeTrade[], problems: Problems): TapeTrade[] {
  const atThisTime = new Map<string, TapeTrade>();
  const unnumbered = new Map<string, TapeTrade>();
  return inOrder.filter((trade, index) => {
    const { id, time, file, line } = trade;
    if (time !== inOrder[index - 1]?.time) {
      atThisTime.clear();
      unnumbered.clear();
    }
    const first = entryOf(atThisTime, id, () => trade);
    const isRepeat = id !== "" && first !== trade && first.type === trade.type && isAsStated(trade, first);
    if (isRepeat) problems.warn("trade-repeated", { id, otherFile: first.file, otherLine: first.line }, { file, line });
    else if (id === "") warnIfInAnotherFile(trade, unnumbered, problems);
    return !isRepeat;
  });
}

/** With no id, nothing tells whether two files overlap or two trades are alike. `seen` holds those of the same time. */
function warnIfInAnotherFile(trade: TapeTrade, seen: Map<string, TapeTrade>, problems: Problems): void {
  const { price, quantity, type, file, line } = trade;
  const first = entryOf(seen, `${price} ${quantity} ${type}`, () => trade);
  if (first.file !== file)
    problems.warn("trade-in-two-files", { otherFile: first.file, otherLine: first.line }, { file, line });
}
