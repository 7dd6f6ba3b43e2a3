// The problems of received rows that show only once the register has been sorted.

import { pairings } from "../../market/terms.js";
import { groupBy } from "../../shared/collections.js";
import type { Problems } from "../../shared/problems/problem.js";
import { type Entry, isTrade } from "../entries.js";
import type { MemberReconciliation } from "../member.js";
import { isCancelled } from "../row-state.js";
import type { Scope } from "../scope.js";
import type { SentTwice } from "./sent-twice.js";

/** For one member, given the received rows that were compared. */
export function reportRowProblems(
  compared: readonly Entry[],
  { twins, setAside }: Pick<MemberReconciliation, "twins" | "setAside">,
  scope: Scope,
  problems: Problems,
): void {
  // A negative quantity on the long side can only be a reversal, and this one took nothing back.
  for (const { kind, side, writtenSign, quantity, file, line } of compared)
    if (writtenSign === "minus" && side === "LONG" && !isTrade(kind))
      problems.error("quantity-negative-long", { value: `-${quantity}` }, { file, line });

  for (const { row, twin } of twins) {
    const facts = { isCancelled: isCancelled(row), otherFile: twin.file ?? "", otherLine: twin.line ?? 0 };
    problems.note("received-twin", facts, { file: row.file, line: row.line });
  }

  for (const [row, reason] of setAside)
    if (reason === "ordinary-trade" && tradesAConvertedBax(row, scope))
      problems.warn("received-converted-bax", { contract: row.contract.name }, { file: row.file, line: row.line });
}

/** A converted BAX no longer trades. A trade with no date may be of day T, so it counts only if positions are compared. */
function tradesAConvertedBax({ kind, contract, date }: Entry, { plan: { terms }, comparisons }: Scope): boolean {
  const isAfterDayT = date ? date > terms.conversionDate : comparisons.some((each) => each.kind === "position");
  return isTrade(kind) && isAfterDayT && pairings(terms).some(({ bax }) => bax === contract);
}

/** One error for each two files that have rows in common. */
export function reportSentTwice(repeats: readonly SentTwice[], problems: Problems): void {
  for (const alike of groupBy(repeats, ({ row, first }) => `${row.file}\0${first.file}`).values()) {
    const [{ row, first }] = alike;
    const facts = { rows: alike.length, file: row.file ?? "", otherFile: first.file ?? "", otherLine: first.line ?? 0 };
    problems.error("received-twice", facts, { file: row.file, line: row.line });
  }
}
