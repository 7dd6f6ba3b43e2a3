// A row that was booked under the wrong account, month or side looks like one missing row and one unexpected row. These
// steps pair the two, so that the break names the field that is wrong.

import { groupBy, required } from "../../shared/collections.js";
import { memoize } from "../../shared/memo.js";
import { NO_CONTRACT } from "../entries.js";
import { differences, differsIn } from "../explain/differences.js";
import { labelBreaks } from "../explain/labels.js";
import type { Break, Finding } from "../model/breaks.js";
import type { Evidence } from "../model/evidence.js";
import { contentOf, type LinePair } from "../model/lines.js";
import { oneMistakeApart, twoMistakesApart } from "./candidates.js";
import { firstComeFirstServed, type PossibleMove, settleTies } from "./ties.js";
import { type End, type Ends, endsOf, type View } from "./views.js";

/** Pairs the lines that differ in one field, such as the same trade under another account. */
export function pairByOneField(open: readonly LinePair[], view: View, evidence: Evidence): Finding[] {
  const ends = endsOf(open, view, evidence);
  const candidates = oneMistakeApart(ends);
  const repeats = repeatsAmong(ends.arriving);
  const moves = candidates.leaving.flatMap((from) => {
    const all = [...candidates.of(from)].flatMap((to) => oneFieldMove(from, to, view, evidence));
    // A row that repeats a right one is more likely a duplicate, so it is paired only if there is no other.
    const others = all.filter(({ to }) => !repeats.has(to));
    return others.length > 0 ? others : all;
  });
  // A move within one key is left to a later step. The exception is a position with its long and short swapped.
  const chosen = settleTies([...moves, ...rivalsUnderOwnKey(moves, ends, view, evidence)]).filter(
    ({ from, to, cause }) => from.pair !== to.pair || (view.isDerived && cause === "side-reversed"),
  );
  const reported = view.movesEachKeyOnce ? firstComeFirstServed(chosen, (end) => end.pair) : chosen;
  return reported.map(({ from, to }) => findingFor(from, to, view, evidence));
}

/** Pairs the lines that differ in two fields. That is weak evidence, so each must be the other's only match. */
export function pairByTwoFields(open: readonly LinePair[], view: View, evidence: Evidence): Finding[] {
  const ends = endsOf(open, view, evidence);
  const candidates = twoMistakesApart(ends);
  const repeats = repeatsAmong(ends.arriving);
  const isMatch = (from: End, to: End): boolean =>
    !repeats.has(to) && hasThirdField(from) && differsIn(2, from.line, to.line, evidence);
  const onlyMatchOf = memoize((to: End) => theOnly(candidates.of(to), (from) => isMatch(from, to)));
  return candidates.leaving.flatMap((from) => {
    const to = theOnly(candidates.of(from), (other) => isMatch(from, other));
    return to && onlyMatchOf(to) === from ? findingFor(from, to, view, evidence) : [];
  });
}

/** A price, or an account's total, has only two fields. With both wrong, nothing is left to know it by. */
const hasThirdField = ({ line }: End): boolean => line.kind !== "price" && line.contract !== NO_CONTRACT;

/** Null unless exactly one fits. It stops at the second, which keeps a book with every row wrong quick. */
function theOnly(ends: Iterable<End>, fits: (end: End) => boolean): End | null {
  let found: End | null = null;
  for (const end of ends) {
    if (!fits(end)) continue;
    if (found) return null;
    found = end;
  }
  return found;
}

/** The received lines that only repeat rows which are already accounted for under their key. */
function repeatsAmong(arriving: readonly End[]): Set<End> {
  const besideTaken = arriving.filter(({ pair }) => pair.taken);
  return new Set(
    [...groupBy(besideTaken, ({ pair }) => pair)].flatMap(([{ taken = [] }, ends]) => {
      const known = new Set(taken.map(contentOf));
      return ends.filter(({ line }) => line.rows.every((row) => known.has(contentOf(row))));
    }),
  );
}

/** The move between two lines, or none unless they differ in exactly one field. */
function oneFieldMove(from: End, to: End, view: View, evidence: Evidence): PossibleMove[] {
  if (!differsIn(1, from.line, to.line, evidence)) return [];
  const first = required(differences(from.line, to.line, evidence)?.[0], "difference");
  if (view.isDerived && from.pair !== to.pair && !isInAnotherPlace(first)) return [];
  // If one line has too few contracts and another as many too many, they are paired only across accounts. Across months
  // or sides, that is reported as two wrong quantities.
  if (from.isPart && to.isPart && first.field !== "account") return [];
  return [{ from, to, cause: first.cause }];
}

const isInAnotherPlace = ({ field }: Break): boolean => field === "account" || field === "contract" || field === "side";

/** A received line with one wrong figure under the expected line's own key is as good a match as one that moved. */
function rivalsUnderOwnKey(
  moves: readonly PossibleMove[],
  { leaving, arriving }: Ends,
  view: View,
  evidence: Evidence,
): PossibleMove[] {
  if (view.triesOwnKey === "never") return [];
  const inAMove = new Set<LinePair>();
  for (const { from, to } of moves) inAMove.add(from.pair).add(to.pair);
  const isTried = ({ pair }: End): boolean => view.triesOwnKey === "always" || inAMove.has(pair);
  const arrivingAt = groupBy(arriving.filter(isTried), ({ pair }) => pair);
  return leaving.flatMap((from) =>
    (arrivingAt.get(from.pair) ?? []).flatMap((to) => oneFieldMove(from, to, view, evidence)),
  );
}

/**
 * Where only part of a line has moved, the rest of it is right. The finding then also covers the rows that stayed
 * behind, and the expected line that the part was added to, so that the corrections book both lines afresh.
 */
function findingFor(from: End, to: End, view: View, evidence: Evidence): Finding {
  const leftTheRest = view.isDerived && (from.isPart || view.arriving(from.pair, evidence).length === 0);
  const joinedALine = view.isDerived && (to.isPart || view.leaving(to.pair, evidence).length === 0);
  const stayed = leftTheRest ? from.pair.received : undefined;
  return {
    expected: [from.pair.expected, joinedALine ? to.pair.expected : undefined],
    rows: [...to.line.rows, ...(stayed?.rows ?? [])],
    breaks: [
      ...required(differences(from.line, to.line, evidence), "differences"),
      ...[to.line, stayed].flatMap((line) => labelBreaks(from.line, line, evidence.terms)),
    ],
  };
}
