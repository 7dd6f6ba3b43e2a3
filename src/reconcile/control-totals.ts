// The rows, contracts and dollars on each side of each comparison, added up a member at a time.

import { required } from "../shared/collections.js";
import type { Unsettled } from "./checklist/checklist.js";
import type { Kind, Level } from "./entries.js";
import type { ComparedRows } from "./member.js";
import { addTallies, type Tally, tally } from "./model/tally.js";
import type { Comparison } from "./scope.js";

export interface ComparisonTotals {
  readonly kind: Kind;
  readonly level: Level;
  expected: Tally;
  received: Tally;
}

export class ControlTotals {
  /** How many rows of each received file were compared. */
  readonly rowsOfFile = new Map<string | undefined, number>();
  readonly #totals = new Map<Comparison, ComparisonTotals>();

  constructor(comparisons: readonly Comparison[]) {
    for (const comparison of comparisons) {
      const { kind, level } = comparison;
      this.#totals.set(comparison, { kind, level, expected: tally(kind, []), received: tally(kind, []) });
    }
  }

  get all(): readonly Readonly<ComparisonTotals>[] {
    return [...this.#totals.values()];
  }

  hasNo(side: "expected" | "received"): boolean {
    return this.all.every((totals) => totals[side].rows === 0);
  }

  /** Adds one member: the rows that were matched, and the totals of the accounts that the checklist settled. */
  add(compared: readonly ComparedRows[], agreed: Unsettled["agreed"]): void {
    for (const { comparison, expected, received } of compared) {
      const totals = required(this.#totals.get(comparison), "comparison");
      const { kind, level } = comparison;
      const settled = level === "position" ? (agreed.get(kind) ?? []) : [];
      for (const part of [{ expected: tally(kind, expected), received: tally(kind, received) }, ...settled]) {
        totals.expected = addTallies(totals.expected, part.expected);
        totals.received = addTallies(totals.received, part.received);
      }
      for (const { file } of received) this.#countRows(file, 1);
      for (const [file, rows] of settled.flatMap((part) => part.rowsOfFile)) this.#countRows(file, rows);
    }
  }

  #countRows(file: string | undefined, rows: number): void {
    this.rowsOfFile.set(file, (this.rowsOfFile.get(file) ?? 0) + rows);
  }
}
