import { entryOf } from "../../domain/collections.js";
import type { Break, Cause } from "../compare/breaks.js";
import type { Evidence } from "../compare/evidence.js";
import type { Line, Pair } from "../compare/lines.js";
import { labelBreaks } from "./ids.js";
import { shortfallOf, surplusOf } from "./remainders.js";
import { type Finding, type Rule, without } from "./rule.js";

export interface Move {
  /** What a line keeps when it is moved. Lines are looked up by it, so matching takes time in proportion to the rows. */
  kept(line: Line, isExpected: boolean): string;
  fits(expected: Line, received: Line, evidence: Evidence): boolean;
  breakOf(expected: Line, received: Line): Break;
}

/** Lines that share what a move keeps are nearly always interchangeable, so only a few are tried. */
const MOST_TRIED = 16;

/** One end of a move: a whole line of a pair, or only what the pair's two lines differ by. */
interface End {
  readonly pair: Pair;
  readonly line: Line;
  readonly isPart: boolean;
}

interface MatchedMove {
  readonly from: End;
  readonly to: End;
}

/**
 * Matches expected lines with received ones elsewhere. With `displacing`, a line may land where another was expected,
 * as when a whole strip slips a quarter; such a match stands only if that other line moved too.
 */
function findMoves(open: readonly Pair[], move: Move, displacing: boolean, evidence: Evidence): Finding[] {
  const leaving = open.flatMap((pair): End[] => {
    const isPart = !displacing && pair.received !== undefined;
    const line = isPart ? shortfallOf(pair) : pair.expected;
    return line ? [{ pair, line, isPart }] : [];
  });
  if (leaving.length === 0) return [];
  const keyOf = (line: Line, isExpected: boolean): string =>
    `${line.kind}\0${line.member}\0${move.kept(line, isExpected)}`;
  const arrivals = new Map<string, End[]>();
  for (const pair of open.toReversed()) {
    const isPart = !displacing && pair.expected !== undefined;
    const line = isPart ? surplusOf(pair, evidence) : pair.received;
    if (line) entryOf(arrivals, keyOf(line, false), (): End[] => []).push({ pair, line, isPart });
  }

  const went = new Map<Pair, MatchedMove>();
  const cameFrom = new Map<Pair, Pair>();
  for (const from of leaving) {
    const candidates = arrivals.get(keyOf(from.line, true)) ?? [];
    // One line too small and another too large by as much are as likely two wrong quantities.
    const to = candidates
      .slice(-MOST_TRIED)
      .findLast(({ line, isPart }) => !(isPart && from.isPart) && move.fits(from.line, line, evidence));
    if (!to) continue;
    candidates.splice(candidates.lastIndexOf(to), 1);
    went.set(from.pair, { from, to });
    cameFrom.set(to.pair, from.pair);
  }
  if (displacing) dropUnfinishedChains(open, went, cameFrom);

  return [...went.values()].map(({ from, to }) => {
    const stayed = from.isPart ? from.pair.received : undefined;
    return {
      lines: [from.pair.expected, stayed, to.pair.received, to.isPart ? to.pair.expected : undefined],
      breaks: [
        move.breakOf(from.line, to.line),
        ...[to.line, stayed].flatMap((line) => (line ? labelBreaks(from.line, line) : [])),
      ],
    };
  });
}

/** A pair with both lines must see both explained, or neither. Undoing one move may undo its neighbours'. */
function dropUnfinishedChains(open: readonly Pair[], went: Map<Pair, MatchedMove>, cameFrom: Map<Pair, Pair>): void {
  const toCheck = [...open];
  for (let pair = toCheck.pop(); pair; pair = toCheck.pop()) {
    if (!pair.expected || !pair.received || went.has(pair) === cameFrom.has(pair)) continue;
    const from = cameFrom.get(pair) ?? pair;
    const to = went.get(from)?.to.pair ?? pair;
    went.delete(from);
    cameFrom.delete(to);
    toCheck.push(from, to);
  }
}

/** Tries the likelier moves first, each on what the ones before it left. */
export function moveRule(cause: Cause, ...attempts: (readonly [Move, "into a gap" | "displacing"])[]): Rule {
  return {
    cause,
    find: (open, evidence) =>
      attempts.reduce<Finding[]>(
        (found, [move, how]) => found.concat(findMoves(without(open, found), move, how === "displacing", evidence)),
        [],
      ),
  };
}
