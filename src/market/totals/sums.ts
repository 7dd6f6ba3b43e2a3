// Running sums of the groups of rows that totals may stand for, such as one account's or one contract's.

import { entryOf, keysOf, required } from "../../shared/collections.js";
import { type Decimal, ZERO } from "../../shared/money.js";

/** What a total may pick its rows by, such as `{ account: "firm" }`. An empty one picks them all. */
export type Group = Partial<
  Record<"account" | "member" | "contract" | "product" | "month" | "expiry" | "side" | "kept", string>
>;

/** For each column of figures in turn: its sum with the signs, then without. */
export type SummedFigures = readonly Decimal[];

export interface Sum {
  readonly rows: number;
  readonly figures: SummedFigures;
}

/** A group's sum so far, and what it was at the top of the file and at each total since. */
interface Running {
  now: Sum;
  readonly checkpoints: (Sum & { readonly totalsAbove: number })[];
}

export const NOTHING: Sum = { rows: 0, figures: [] };

export class GroupSums {
  /** By the names that a group has, then by their values. Only the groups that a total asks for are summed. */
  readonly #groups = new Map<string, { names: (keyof Group)[]; sums: Map<string, Running> }>();

  constructor(groups: Iterable<Group>) {
    for (const group of groups) this.#running(group);
  }

  add(row: Group, figures: SummedFigures, totalsAbove: number): void {
    for (const { names, sums } of this.#groups.values()) {
      const running = sums.get(names.map((name) => row[name]).join("\0"));
      if (!running) continue;
      if (running.checkpoints.at(-1)?.totalsAbove !== totalsAbove)
        running.checkpoints.push({ ...running.now, totalsAbove });
      running.now = plus(running.now, figures);
    }
  }

  /** Whether the group's sum `fits`, counted from the top or from an earlier total at which it `mayStart`. */
  someSince(group: Group, mayStart: (from: number, to: number) => boolean, fits: (sum: Sum) => boolean): boolean {
    const { now, checkpoints } = this.#running(group);
    if (now.rows === 0 && keysOf(group).length > 0) return false;
    if (fits(now)) return true;
    for (let index = checkpoints.length - 1; index > 0; index--) {
      const { rows, figures, totalsAbove } = required(checkpoints[index], "checkpoint");
      if (!mayStart(checkpoints[index - 1]?.totalsAbove ?? 0, totalsAbove)) continue;
      const since = now.figures.map((figure, at) => figure.minus(figures[at] ?? ZERO));
      if (fits({ rows: now.rows - rows, figures: since })) return true;
    }
    return false;
  }

  all(group: Group): Sum {
    return this.#running(group).now;
  }

  #running(group: Group): Running {
    const names = keysOf(group).sort();
    const { sums } = entryOf(this.#groups, names.join(), () => ({ names, sums: new Map<string, Running>() }));
    return entryOf(sums, names.map((name) => group[name]).join("\0"), () => ({ now: NOTHING, checkpoints: [] }));
  }
}

export const plus = (sum: Sum = NOTHING, figures: SummedFigures, rows = 1): Sum => ({
  rows: sum.rows + rows,
  figures: figures.length === 0 ? sum.figures : figures.map((figure, at) => add(sum.figures[at], figure)),
});

/** Half of a book's figures are zero, and are passed over. */
const add = (sum: Decimal | undefined, figure: Decimal): Decimal =>
  sum && figure.isZero() ? sum : (sum?.plus(figure) ?? figure);
