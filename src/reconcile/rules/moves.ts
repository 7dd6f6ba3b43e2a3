// Mistakes that put a right row in the wrong place: on the other side, in another month, or under another account.
import { entryOf } from "../../domain/collections.js";
import { isFuture } from "../../domain/contracts.js";
import { looseId } from "../../domain/positions.js";
import { type Break, breakAt, type Cause, labelDifference, rowDifference, sideText } from "../breaks.js";
import { figuresAgree, isSame, sizesAgree } from "../compare.js";
import type { Evidence } from "../evidence.js";
import { type Line, lineOf, type Pair } from "../lines.js";
import { labelBreaks } from "./ids.js";
import { type Finding, type Rule, without } from "./rule.js";

interface Move {
  /** What a line keeps when it is moved. Lines are looked up by it, so matching takes time in proportion to the rows. */
  kept(line: Line, isExpected: boolean): string;
  fits(expected: Line, received: Line, evidence: Evidence): boolean;
  breakOf(expected: Line, received: Line): Break;
}

const sizeOf = (line: Line): string => `${line.amount?.abs() ?? [line.quantity, line.long, line.short]}`;
const monthOf = ({ contract }: Line): number => (isFuture(contract) ? contract.month : 0);

const TO_OTHER_SIDE: Move = {
  kept: (line) => `${line.account}\0${line.contract.name}\0${sizeOf(line)}`,
  fits: (expected, received) =>
    expected.side !== received.side && sizesAgree(expected, received) && isSame(expected.price, received.price),
  breakOf: (expected, received) => {
    const difference = labelDifference("side", sideText(expected), sideText(received), received);
    return breakAt(expected, "side-reversed", { ...difference, money: rowDifference(expected, received).money });
  },
};

const TO_ANY_MONTH: Move = {
  kept: (line) => `${line.account}\0${line.contract.kind}\0${line.side}\0${sizeOf(line)}`,
  fits: (expected, received, evidence) =>
    expected.contract !== received.contract &&
    (figuresAgree(expected, received) || (sizesAgree(expected, received) && isAtItsOwnPrice(received, evidence))),
  breakOf: (expected, received) =>
    breakAt(
      expected,
      "wrong-month",
      labelDifference("contract", expected.contract.name, received.contract.name, received),
    ),
};

const A_QUARTER_EARLY: Move = {
  ...TO_ANY_MONTH,
  kept: (line, isExpected) => `${TO_ANY_MONTH.kept(line, isExpected)}\0${monthOf(line) - (isExpected ? 3 : 0)}`,
};

const TO_OTHER_ACCOUNT: Move = {
  kept: (line) => `${line.contract.name}\0${line.side}\0${sizeOf(line)}\0${line.price}\0${line.amount?.isNegative()}`,
  fits: (expected, received) => expected.account !== received.account && figuresAgree(expected, received),
  breakOf: (expected, received) => {
    const cause = looseId(expected.account) === looseId(received.account) ? "id-reformatted" : "wrong-account";
    return breakAt(expected, cause, labelDifference("account", expected.account, received.account, received));
  },
};

/** A trade booked in the wrong month may well carry that month's price. */
function isAtItsOwnPrice({ kind, contract, price }: Line, evidence: Evidence): boolean {
  const { quotes, date } = evidence.plan.prices;
  if (!price || kind === "price") return false;
  if (kind === "liquidation" && isSame(evidence.monthOf(contract)?.baxPrice, price)) return true;
  return quotes.some((quote) => quote.contract === contract && quote.date === date && quote.price.eq(price));
}

/** What a received line holds beyond what was expected of it: a row from elsewhere may have been added to it. */
function surplusOf({ expected, received }: Pair): Line | undefined {
  if (!expected || !received || received.kind === "price") return undefined;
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
function moveRule(cause: Cause, ...attempts: (readonly [Move, "into a gap" | "displacing"])[]): Rule {
  return {
    cause,
    find: (open, evidence) =>
      attempts.reduce<Finding[]>(
        (found, [move, how]) => found.concat(findMoves(without(open, found), move, how === "displacing", evidence)),
        [],
      ),
  };
}

/** A position has no side in its key: reversed, it stays in place with long and short swapped. */
const SWAPPED_POSITION: Rule = {
  cause: "side-reversed",
  find: (open) =>
    open.flatMap(({ expected, received }) => {
      if (
        expected?.kind !== "position" ||
        !received ||
        expected.long !== received.short ||
        expected.short !== received.long
      )
        return [];
      const text = rowDifference(expected, received);
      const difference = labelDifference("side", text.expected, text.received, received);
      return {
        lines: [expected, received],
        breaks: [breakAt(expected, "side-reversed", difference), ...labelBreaks(expected, received)],
      };
    }),
};

export const MOVE_RULES: readonly Rule[] = [
  SWAPPED_POSITION,
  moveRule("side-reversed", [TO_OTHER_SIDE, "displacing"], [TO_OTHER_SIDE, "into a gap"]),
  moveRule("wrong-month", [A_QUARTER_EARLY, "displacing"], [TO_ANY_MONTH, "into a gap"], [TO_ANY_MONTH, "displacing"]),
  moveRule("wrong-account", [TO_OTHER_ACCOUNT, "into a gap"], [TO_OTHER_ACCOUNT, "displacing"]),
];
