// duplicate: the row came twice.
import { groupBy } from "../../domain/collections.js";
import type { Entry } from "../../domain/received.js";
import { figuresAgree, sizesAgree } from "../compare/compare.js";
import { type Line, lineOf } from "../compare/lines.js";

const contentOf = ({ side, quantity, long, short, price, amount }: Entry): string =>
  [side, quantity, long, short, price, amount].join();

/**
 * The received line less its repeated rows, if dropping them gives what was expected.
 * A trade split into equal parts adds up as it is, and so is never taken for a repeat.
 */
export function withoutRepeats(expected: Line, received: Line): Line | undefined {
  if (received.rows.length < 2) return undefined;
  const groups = [...groupBy(received.rows, contentOf).values()];
  const repeated = groups.filter((group) => group.length > 1);
  // Rows that add up to nothing add up to the same when doubled. Their number gives them away.
  if (repeated.length === 0 || (figuresAgree(expected, received) && received.rows.length <= expected.rows.length))
    return undefined;
  const ways = [
    groups.map(([first]) => first), // one of each
    groups.flatMap((group) => group.slice(0, Math.ceil(group.length / 2))), // the whole file came twice
    ...repeated.slice(0, 8).map((group) => received.rows.filter((row) => row !== group.at(-1))), // one part of a split came twice
  ].flatMap((rows) => lineOf(rows, received.side) ?? []);
  // Where the sizes prove the repeat, a wrong price on it is a second mistake.
  const isProvedBySize = (line: Line): boolean => sizesAgree(expected, line) && !sizesAgree(expected, received);
  return ways.find((line) => figuresAgree(expected, line)) ?? ways.find(isProvedBySize);
}
