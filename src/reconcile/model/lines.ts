// Either side may split a figure over several rows, so rows are summed into lines before they are compared.

import { SIDES, type Side, type Sides, signed } from "../../market/positions.js";
import { Amount } from "../../shared/amount.js";
import { groupBy, total } from "../../shared/collections.js";
import { isSame } from "../../shared/money.js";
import type { Entry, Figures } from "../entries.js";
import type { ExpectedEntry } from "./expected.js";

/**
 * The sum of the expected rows, or of the received ones, that have one key: an account, a contract and usually a side.
 * With no `side`, `quantity` is signed. `price` is set if all the rows have the same.
 */
export interface Line extends Figures, Pick<Entry, "kind" | "member" | "account" | "contract" | "side"> {
  readonly rows: readonly ExpectedEntry[];
}

/** The expected line and the received line of one key. At least one is there. */
export interface LinePair {
  readonly expected: Line | undefined;
  readonly received: Line | undefined;
  /** The received rows under this key that are already matched. An open row that equals one of them is a duplicate. */
  readonly taken?: readonly Entry[] | undefined;
}

/**
 * A received quantity with no side may be the net, the net without its sign, or long plus short. A mark's quantity is
 * not compared.
 */
export function quantityAgrees(expected: Line, { quantity, kind }: Line): boolean {
  if (quantity === undefined || quantity === expected.quantity || kind === "mark-to-market") return true;
  return (
    !expected.side &&
    [Math.abs(expected.quantity ?? 0), total(expected.rows, (row) => row.quantity ?? 0)].includes(quantity)
  );
}

export const sizesAgree = (expected: Line, received: Line): boolean =>
  quantityAgrees(expected, received) && expected.long === received.long && expected.short === received.short;

export const figuresAgree = (expected: Line, received: Line): boolean =>
  sizesAgree(expected, received) && isSame(expected.price, received.price) && isSame(expected.amount, received.amount);

/** Rows under one key that have the same content are repeats of each other. */
export const contentOf = ({ side, quantity, long, short, price, amount }: Entry): string =>
  [side, quantity, long, short, price, amount].join();

export const sidesOf = (line: Line | undefined): Sides => ({ long: line?.long ?? 0, short: line?.short ?? 0 });
export const addSides = (a: Sides, b: Sides | undefined): Sides => ({
  long: a.long + (b?.long ?? 0),
  short: a.short + (b?.short ?? 0),
});
export const areEqual = (a: Sides, b: Sides): boolean => a.long === b.long && a.short === b.short;

/** An account and a contract, which within one member name a holding. */
export const keyOf = ({ account, contract }: Pick<Entry, "account" | "contract">): string =>
  `${account}\0${contract.name}`;

export const amountOf = (rows: readonly Entry[]): Amount => Amount.sum(rows.flatMap((row) => row.amount ?? []));

export const eitherOf = ({ expected, received }: LinePair): Line => (expected ?? received) as Line;

/** Undefined for no rows. */
export function lineOf(rows: readonly Entry[], side: Side | undefined): Line | undefined {
  const first = rows[0];
  if (!first) return undefined;
  const { kind, member, account, contract } = first;
  const { quantity, long, short, price, amount } =
    rows.length === 1 && first.side === side ? first : summed(rows, side);
  // A list that was filtered has room for 17 rows, and most lines have one.
  return { kind, member, account, contract, side, rows: rows.slice(), quantity, long, short, price, amount };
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

export const lackSides = (rows: readonly Entry[]): boolean => rows.length > 0 && rows.every((row) => !row.side);

/** Pairs one member's rows of one kind by account and contract, and by side if the received rows give one. */
export function* pairUp(
  expected: readonly Entry[],
  received: readonly Entry[],
  hasNoSides: boolean,
  isNet: (entry: Entry) => boolean,
): Generator<LinePair> {
  const theirs = groupBy(received, keyOf);
  const pairsOf = (ours: readonly Entry[], found: readonly Entry[]): LinePair[] => {
    const first = ours[0];
    const addsBothSides =
      hasNoSides ||
      found.some((row) => !row.side) ||
      (first && (!first.side || (isOneNetMark(ours, found) && isNet(first))));
    if (addsBothSides) return [{ expected: lineOf(ours, undefined), received: lineOf(found, undefined) }];
    const on = (side: Side, rows: readonly Entry[]) =>
      lineOf(
        rows.filter((row) => row.side === side),
        side,
      );
    return SIDES.map((side) => ({ expected: on(side, ours), received: on(side, found) })).filter(
      (pair) => pair.expected || pair.received,
    );
  };
  for (const [key, rows] of groupBy(expected, keyOf)) {
    yield* pairsOf(rows, theirs.get(key) ?? []);
    theirs.delete(key);
  }
  for (const rows of theirs.values()) yield* pairsOf([], rows);
}

/** Lots are marked before netting, so a system that nets first sends one mark, the sum of ours on both sides. */
export function isOneNetMark(expected: readonly Entry[], received: readonly Entry[]): boolean {
  const sidesIn = (rows: readonly Entry[]): number => new Set(rows.map((row) => row.side)).size;
  if (expected[0]?.kind !== "mark-to-market" || sidesIn(expected) < 2 || sidesIn(received) !== 1) return false;
  // A sender that netted has fewer rows than we have lots. With as many, the fault is a row on the wrong side.
  return received.length < expected.length && amountOf(expected).eq(amountOf(received));
}
