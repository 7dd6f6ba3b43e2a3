// Either side may be cut finer than the other, so rows are summed into lines before they are compared.
import { groupBy, total } from "../../domain/collections.js";
import { type Decimal, sum } from "../../domain/money.js";
import { SIDES, type Side, signed } from "../../domain/positions.js";
import type { Entry, Figures } from "../../domain/received.js";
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

/** What tells one member's holdings apart. */
export const holdingKey = (account: string, contract: Entry["contract"]): string => `${account}\0${contract.name}`;

export const keyOf = ({ kind, member, account, contract }: Omit<Entry, "side">): string =>
  `${kind}\0${member}\0${holdingKey(account, contract)}`;

export const amountOf = (rows: readonly Entry[]): Decimal => sum(rows.flatMap((row) => row.amount ?? []));

export const eitherOf = ({ expected, received }: Pair): Line => (expected ?? received) as Line;

/** Undefined for no rows. */
export function lineOf(rows: readonly Entry[], side: Side | undefined): Line | undefined {
  const first = rows[0];
  if (!first) return undefined;
  const { kind, member, account, contract } = first;
  const { quantity, long, short, price, amount } =
    rows.length === 1 && first.side === side ? first : summed(rows, side);
  return { kind, member, account, contract, side, rows, quantity, long, short, price, amount };
}

function summed(rows: readonly Entry[], side: Side | undefined): Figures {
  const { price, amount } = rows[0] ?? {};
  const added = (countOf: (row: Entry) => number | undefined): number | undefined =>
    rows.some((row) => countOf(row) === undefined) ? undefined : total(rows, (row) => countOf(row) ?? 0);
  return {
    quantity: added((row) => (row.quantity && row.side && !side ? signed(row.side, row.quantity) : row.quantity)),
    long: added((row) => row.long),
    short: added((row) => row.short),
    price: rows.every((row) => price && row.price?.eq(price)) ? price : undefined,
    amount: amount && amountOf(rows),
  };
}

/** Pairs one member's rows of one kind by account and contract, and by side unless the received rows are coarser than that. */
export function* pairUp(
  expected: readonly Entry[],
  received: readonly Entry[],
  isNet: (entry: Entry) => boolean,
): Generator<Pair> {
  const shortKey = (row: Entry): string => holdingKey(row.account, row.contract);
  const theirs = groupBy(received, shortKey);
  const hasNoSides = received.length > 0 && received.every((row) => !row.side);
  const pairsOf = (ours: readonly Entry[], found: readonly Entry[]): Pair[] => {
    const first = ours[0];
    const isCoarser =
      hasNoSides ||
      found.some((row) => !row.side) ||
      (first && (!first.side || (isOneNetMark(ours, found) && isNet(first))));
    if (isCoarser) return [{ expected: lineOf(ours, undefined), received: lineOf(found, undefined) }];
    const on = (side: Side, rows: readonly Entry[]) =>
      lineOf(
        rows.filter((row) => row.side === side),
        side,
      );
    return SIDES.map((side) => ({ expected: on(side, ours), received: on(side, found) })).filter(
      (pair) => pair.expected || pair.received,
    );
  };
  for (const [key, rows] of groupBy(expected, shortKey)) {
    yield* pairsOf(rows, theirs.get(key) ?? []);
    theirs.delete(key);
  }
  for (const rows of theirs.values()) yield* pairsOf([], rows);
}

/** Lots are marked before netting, so a system that nets first sends one mark, the sum of ours on both sides. */
export function isOneNetMark(expected: readonly Entry[], received: readonly Entry[]): boolean {
  const sidesIn = (rows: readonly Entry[]): number => new Set(rows.map((row) => row.side)).size;
  if (expected[0]?.kind !== "mark-to-market" || sidesIn(expected) < 2 || sidesIn(received) !== 1) return false;
  return amountOf(expected).eq(amountOf(received));
}
