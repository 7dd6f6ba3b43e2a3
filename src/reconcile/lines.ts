// Either side may be cut finer than the other, so rows are summed into lines before they are compared.
import { groupBy, total } from "../domain/collections.js";
import { sum } from "../domain/money.js";
import { type Side, signed } from "../domain/positions.js";
import type { Entry, Figures } from "../domain/received.js";
import type { ExpectedEntry } from "./expected.js";

/** The rows of one side that share a key. With no `side`, `quantity` is signed; `price` is there if all rows share it. */
export interface Line extends Figures, Pick<Entry, "kind" | "member" | "account" | "contract" | "side"> {
  readonly rows: readonly ExpectedEntry[];
}

/** The two sides' lines for one key. At least one is there. */
export interface Pair {
  readonly expected: Line | undefined;
  readonly received: Line | undefined;
}

export const keyOf = ({ kind, member, account, contract }: Omit<Entry, "side">): string =>
  `${kind}\0${member}\0${account}\0${contract.name}`;

export const eitherOf = ({ expected, received }: Pair): Line => (expected ?? received) as Line;

/** Undefined for no rows. */
export function lineOf(rows: readonly Entry[], side: Side | undefined): Line | undefined {
  const [first] = rows;
  if (!first) return undefined;
  const { kind, member, account, contract, price } = first;
  const added = (countOf: (row: Entry) => number | undefined): number | undefined =>
    rows.some((row) => countOf(row) === undefined) ? undefined : total(rows, (row) => countOf(row) ?? 0);
  return {
    kind,
    member,
    account,
    contract,
    side,
    rows,
    quantity: added((row) => (row.quantity && row.side && !side ? signed(row.side, row.quantity) : row.quantity)),
    long: added((row) => row.long),
    short: added((row) => row.short),
    price: rows.length === 1 || rows.every((row) => price && row.price?.eq(price)) ? price : undefined,
    amount: rows.length === 1 ? first.amount : first.amount && sum(rows.flatMap((row) => row.amount ?? [])),
  };
}

/** Pairs the rows of one kind by account and contract, and by side unless the received rows are coarser than that. */
export function pairUp(
  expected: readonly Entry[],
  received: readonly Entry[],
  isNet: (entry: Entry) => boolean,
): Pair[] {
  const shortKey = (row: Entry): string => `${row.account}\0${row.contract.name}`;
  const ours = groupBy(expected, shortKey);
  const theirs = groupBy(received, shortKey);
  const hasNoSides = received.length > 0 && received.every((row) => !row.side);
  const pairs: Pair[] = [];
  const add = (wanted: readonly Entry[], found: readonly Entry[]): void => {
    const isCoarser = hasNoSides || (wanted[0] && !wanted[0].side) || found.some((row) => !row.side);
    if (isCoarser || (wanted[0] && isOneNetMark(wanted, found) && isNet(wanted[0]))) {
      pairs.push({ expected: lineOf(wanted, undefined), received: lineOf(found, undefined) });
      return;
    }
    for (const side of ["LONG", "SHORT"] as const) {
      const isOnSide = (row: Entry): boolean => row.side === side;
      const pair = { expected: lineOf(wanted.filter(isOnSide), side), received: lineOf(found.filter(isOnSide), side) };
      if (pair.expected || pair.received) pairs.push(pair);
    }
  };
  for (const [key, rows] of ours) add(rows, theirs.get(key) ?? []);
  for (const [key, rows] of theirs) if (!ours.has(key)) add([], rows);
  return pairs;
}

/** Lots are marked before netting, so a system that nets first sends one mark, the sum of ours on both sides. */
export function isOneNetMark(expected: readonly Entry[], received: readonly Entry[]): boolean {
  const sidesIn = (rows: readonly Entry[]): number => new Set(rows.map((row) => row.side)).size;
  if (expected[0]?.kind !== "mark-to-market" || expected.length < 2 || sidesIn(expected) < 2 || sidesIn(received) !== 1)
    return false;
  const amountOf = (rows: readonly Entry[]) => sum(rows.flatMap((row) => row.amount ?? []));
  return amountOf(expected).eq(amountOf(received));
}
