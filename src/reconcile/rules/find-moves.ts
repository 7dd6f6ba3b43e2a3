import { entryOf } from "../../domain/collections.js";
import type { Break, Cause } from "../breaks.js";
import { figuresAgree, isSame } from "../compare.js";
import type { Evidence } from "../evidence.js";
import { type Line, lineOf, type Pair } from "../lines.js";
import { labelBreaks } from "./ids.js";
import { type Finding, type Rule, without } from "./rule.js";

export interface Move {
  /** What a line keeps when it is moved. Lines are looked up by it, so matching takes time in proportion to the rows. */
  kept(line: Line, isExpected: boolean): string;
  fits(expected: Line, received: Line, evidence: Evidence): boolean;
  breakOf(expected: Line, received: Line): Break;
}

/** What a received line holds beyond what was expected of it: a row from elsewhere may have been added to it. */
function surplusOf({ expected, received }: Pair): Line | undefined {
  if (!expected || !received) return undefined;
  const { rows, side } = received;
  for (const row of rows.length > 1 && rows.length <= MOST_TRIED ? rows : []) {
    const [one, rest] = [
      lineOf([row], side),
      lineOf(
        rows.filter((other) => other !== row),
        side,
      ),
    ];
    if (rest && figuresAgree(expected, rest)) return one;
    if (one && figuresAgree(expected, one)) return rest;
  }
  const more = (field: "quantity" | "long" | "short"): number | undefined =>
    received[field] === undefined ? undefined : received[field] - (expected[field] ?? 0);
  const amount = received.amount?.minus(expected.amount ?? 0);
  return isSame(expected.price, received.price)
    ? { ...received, quantity: more("quantity"), long: more("long"), short: more("short"), amount }
    : undefined;
}

/** Lines that share what a move keeps are nearly always interchangeable, so only a few are tried. */
const MOST_TRIED = 16;

interface Arrival {
  readonly pair: Pair;
  readonly line: Line;
  readonly isSurplus: boolean;
}

/**
 * Matches expected lines with received ones elsewhere. With `displacing`, a line may land where another was expected,
 * as when a whole strip slips a quarter; such a match stands only if that other line moved too.
 */
function findMoves(open: readonly Pair[], move: Move, displacing: boolean, evidence: Evidence): Finding[] {
  const leaving = open.filter(({ expected, received }) => expected && (displacing || !received));
  if (leaving.length === 0) return [];
  const keyOf = (line: Line, isExpected: boolean): string =>
    `${line.kind}\0${line.member}\0${move.kept(line, isExpected)}`;
  const arrivals = new Map<string, Arrival[]>();
  for (const pair of open.toReversed()) {
    const isSurplus = !displacing && pair.expected !== undefined;
    const line = isSurplus ? surplusOf(pair) : pair.received;
    if (line) entryOf(arrivals, keyOf(line, false), (): Arrival[] => []).push({ pair, line, isSurplus });
  }

  const went = new Map<Pair, Arrival>();
  const cameFrom = new Map<Pair, Pair>();
  for (const pair of leaving) {
    const expected = pair.expected as Line;
    const candidates = arrivals.get(keyOf(expected, true)) ?? [];
    const arrival = candidates.slice(-MOST_TRIED).findLast(({ line }) => move.fits(expected, line, evidence));
    if (!arrival) continue;
    candidates.splice(candidates.lastIndexOf(arrival), 1);
    went.set(pair, arrival);
    cameFrom.set(arrival.pair, pair);
  }
  if (displacing) dropUnfinishedChains(open, went, cameFrom);

  return [...went].map(([from, { pair, line, isSurplus }]) => {
    const expected = from.expected as Line;
    const lines = [expected, pair.received, isSurplus ? pair.expected : undefined];
    return { lines, breaks: [move.breakOf(expected, line), ...labelBreaks(expected, line)] };
  });
}

/** A pair with both lines must see both explained, or neither. Undoing one move may undo its neighbours'. */
function dropUnfinishedChains(open: readonly Pair[], went: Map<Pair, Arrival>, cameFrom: Map<Pair, Pair>): void {
  const toCheck = [...open];
  for (let pair = toCheck.pop(); pair; pair = toCheck.pop()) {
    if (!pair.expected || !pair.received || went.has(pair) === cameFrom.has(pair)) continue;
    const from = cameFrom.get(pair) ?? pair;
    const to = went.get(from)?.pair ?? pair;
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
