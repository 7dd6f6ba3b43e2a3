// Which received lines are worth comparing with an expected one. Lines are looked up by the fields that a mistake would
// have left alone, and only a few of each group are tried, so that matching takes time in proportion to the rows.

import { entryOf } from "../../shared/collections.js";
import { contractsIn } from "../model/breaks.js";
import type { Line } from "../model/lines.js";
import type { End, Ends } from "./views.js";

const KEY_FIELDS = ["account", "contract", "side", "size"] as const;
type KeyField = (typeof KEY_FIELDS)[number];

/** What one mistake can change. A mark in the wrong month may be at that month's prices, which changes its size too. */
const ONE_MISTAKE: readonly KeyField[][] = [["account"], ["contract"], ["side"], ["contract", "size"]];

const TWO_MISTAKES: readonly KeyField[][] = [
  ["account", "contract"],
  ["account", "side"],
  ["account", "size"],
  ["contract", "side"],
  ["contract", "size"],
  ["side", "size"],
];

/** Lines that agree in so many fields are nearly always interchangeable, so no more than this are tried. */
const MOST_TRIED = 16;

export const oneMistakeApart = (ends: Ends): Candidates =>
  new Candidates(groupsAlike(ends, ONE_MISTAKE).flatMap(splitIfLarge));

export const twoMistakesApart = (ends: Ends): Candidates =>
  new Candidates(
    groupsAlike(ends, TWO_MISTAKES).map(({ leaving, arriving }) => ({
      leaving,
      arriving: arriving.slice(0, MOST_TRIED),
    })),
  );

/** In a large group, each expected line is tried against the received line at its own place in the list, and the next. */
const splitIfLarge = ({ leaving, arriving }: Ends): Ends[] =>
  arriving.length > MOST_TRIED
    ? leaving.map((end, at) => ({ leaving: [end], arriving: arriving.slice(at, at + 2) }))
    : [{ leaving, arriving }];

/** For each mistake, the groups of lines that agree in all the fields that it leaves alone. */
function groupsAlike({ leaving, arriving }: Ends, mistakes: readonly KeyField[][]): Ends[] {
  if (leaving.length === 0 || arriving.length === 0) return [];
  const hasQuantities = arriving.every(
    ({ line }) => line.side && line.quantity !== undefined && line.kind !== "mark-to-market",
  );
  const numbered = (valueIn: (line: Line) => unknown): NumberedField => numberedField({ leaving, arriving }, valueIn);
  const fields: Record<KeyField, NumberedField> = {
    account: numbered((line) => line.account),
    contract: numbered((line) => line.contract.name),
    side: numbered((line) => line.side),
    size: numbered((line) => (hasQuantities ? line.quantity : mainFigureOf(line))),
  };
  return mistakes.flatMap((changed) => {
    const unchanged = KEY_FIELDS.filter((field) => !changed.includes(field)).map((field) => fields[field]);
    const keyAt = (side: keyof Ends, at: number): number =>
      unchanged.reduce((key, field) => key * field.count + (field[side][at] as number), 0);
    const theirs = new Map<number, End[]>();
    for (const [at, end] of arriving.entries()) {
      const key = keyAt("arriving", at);
      if (!Number.isNaN(key)) entryOf(theirs, key, () => []).push(end);
    }
    const ours = new Map<End[], End[]>();
    for (const [at, end] of leaving.entries()) {
      const alike = theirs.get(keyAt("leaving", at));
      if (alike) entryOf(ours, alike, () => []).push(end);
    }
    return Array.from(ours, ([alike, own]) => ({ leaving: own, arriving: alike }));
  });
}

/**
 * One field of every end, with each of its `count` values as a number. Keys made of text take many times as long to
 * group. A value that no leaving end has is NaN, and so is any key made from it.
 */
type NumberedField = Record<keyof Ends, readonly number[]> & { readonly count: number };

function numberedField(ends: Ends, valueIn: (line: Line) => unknown): NumberedField {
  const numbers = new Map<unknown, number>();
  const leaving = ends.leaving.map(({ line }) => entryOf(numbers, valueIn(line), () => numbers.size));
  const arriving = ends.arriving.map(({ line }) => numbers.get(valueIn(line)) ?? Number.NaN);
  return { leaving, arriving, count: numbers.size };
}

const mainFigureOf = (line: Line): string =>
  `${line.amount?.abs() ?? (line.kind === "price" ? line.price : contractsIn(line))}`;

/** Within a group, every leaving line is a candidate for every arriving line under another key, and the other way round. */
export class Candidates {
  /** For each end, the opposite ends of each group that it is in. The lists are shared, which saves much memory. */
  readonly #opposites = new Map<End, (readonly End[])[]>();
  /** The leaving ends that have a candidate, in the order in which they were found. */
  readonly leaving: End[] = [];

  constructor(groups: readonly Ends[]) {
    for (const { leaving, arriving } of groups) {
      for (const end of leaving) {
        if (arriving.every((other) => other.pair === end.pair)) continue;
        if (!this.#opposites.has(end)) this.leaving.push(end);
        this.#addOpposites(end, arriving);
      }
      for (const end of arriving) this.#addOpposites(end, leaving);
    }
  }

  /** Unlike `push`, `concat` leaves no room to spare. */
  #addOpposites(end: End, others: readonly End[]): void {
    this.#opposites.set(end, (this.#opposites.get(end) ?? []).concat([others]));
  }

  /** Each candidate once, for a leaving end or an arriving one. */
  *of(end: End): Generator<End> {
    const seen = new Set<End>();
    for (const list of this.#opposites.get(end) ?? [])
      for (const other of list) {
        if (other.pair === end.pair || seen.has(other)) continue;
        seen.add(other);
        yield other;
      }
  }
}
