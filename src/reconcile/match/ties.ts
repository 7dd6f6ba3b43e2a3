// Where an expected line could be paired with several received ones, or the other way round, we do not guess: the tie is
// settled only if one cause accounts for all the lines in it.

import { CRA_MONTHS_TO_EXPIRY, isFuture } from "../../market/contracts.js";
import { groupBy } from "../../shared/collections.js";
import { CAUSES, type Cause } from "../model/breaks.js";
import type { End } from "./views.js";

/** An expected line and a received one that could be the same row, and the mistake that would have moved it. */
export interface PossibleMove {
  readonly from: End;
  readonly to: End;
  readonly cause: Cause;
}

/** The moves to report. No line is in two of them. */
export const settleTies = (moves: readonly PossibleMove[]): PossibleMove[] => tiesAmong(moves).flatMap(settle);

/** Moves are in one tie if they share a line, directly or through other moves. They keep their order. */
function tiesAmong(moves: readonly PossibleMove[]): PossibleMove[][] {
  const movesFrom = groupBy(moves, ({ from }) => from);
  const movesTo = groupBy(moves, ({ to }) => to);
  const tieOf = new Map<End, ReadonlySet<End>>();
  for (const first of movesFrom.keys()) {
    if (tieOf.has(first)) continue;
    const tie = new Set([first]);
    // The loop also visits the ends that it adds.
    for (const end of tie) {
      tieOf.set(end, tie);
      for (const { from, to } of movesFrom.get(end) ?? movesTo.get(end) ?? []) tie.add(from).add(to);
    }
  }
  return [...groupBy(moves, ({ from }) => tieOf.get(from)).values()];
}

/** Each cause in turn has first pick of the lines. The first that leaves no line over wins; if none does, nothing is paired. */
function settle(tie: readonly PossibleMove[]): readonly PossibleMove[] {
  if (tie.length === 1) return tie;
  const lines = new Set(tie.map(({ from }) => from)).size + new Set(tie.map(({ to }) => to)).size;
  const byCause = groupBy(tie, ({ cause }) => cause);
  for (const cause of CAUSES) {
    const preferred = byCause.get(cause);
    if (!preferred) continue;
    // A move that is listed twice is passed over the second time.
    const chosen = firstComeFirstServed([...preferred.filter(isAQuarterEarly), ...preferred, ...tie], (end) => end);
    if (chosen.length * 2 === lines) return chosen;
  }
  return [];
}

/** Keeps each move, unless an earlier one already uses the same thing. `needs` gives the thing that an end uses up. */
export function firstComeFirstServed(moves: readonly PossibleMove[], needs: (end: End) => unknown): PossibleMove[] {
  const taken = new Set<unknown>();
  return moves.filter(({ from, to }) => {
    const isFree = !taken.has(needs(from)) && !taken.has(needs(to));
    if (isFree) taken.add(needs(from)).add(needs(to));
    return isFree;
  });
}

/**
 * The commonest wrong month. A CRA is named for the start of its quarter, so a system that goes by expiry is three
 * months early.
 */
const isAQuarterEarly = ({ from: { line: ours }, to: { line: theirs } }: PossibleMove): boolean =>
  isFuture(ours.contract) &&
  isFuture(theirs.contract) &&
  ours.contract.month - theirs.contract.month === CRA_MONTHS_TO_EXPIRY;
