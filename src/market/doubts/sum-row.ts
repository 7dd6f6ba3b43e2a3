// A line of totals with no label, such as `Control,,6043,26593`, reads as a holding once it is given a contract.

import type { Cells } from "../../tables/rows/cells.js";
import { addSides, noSides, type Sides } from "../positions.js";

interface Seen extends Sides {
  readonly line: number;
  readonly account: string;
}

/** Watches a table's rows for one whose figures are the sums of all the others. */
export class SumRowDoubt {
  readonly #all = noSides();
  #rows = 0;
  #largest: Seen | undefined;

  constructor(private readonly cells: Cells) {}

  see(line: number, account: string, sides: Sides): void {
    const { long, short } = sides;
    if (long + short === 0) return;
    addSides(this.#all, sides);
    this.#rows++;
    if (!this.#largest || long + short > this.#largest.long + this.#largest.short)
      this.#largest = { line, account, long, short };
  }

  /**
   * In a small book, one side may add up by chance. So a row that names its own contract must add up on both sides, and
   * then gets only a note. If the layout fills in missing contracts, a line of totals is more likely, and gets a
   * warning.
   */
  report(): void {
    const { table, context } = this.cells;
    const { fillDown = [], heading, values, totals } = table.layout;
    const row = this.#largest;
    if (!row || totals === false || 2 * row.long !== this.#all.long || 2 * row.short !== this.#all.short) return;
    const isContractLent = ["contract", "product"].some(
      (field) => fillDown.includes(field) || heading?.[field] || values?.[field]?.[""],
    );
    const [others, hasBothSides] = [this.#rows - 1, row.long > 0 && row.short > 0];
    const [facts, place] = [
      { account: row.account, rows: others },
      { file: table.file, line: row.line },
    ];
    if (isContractLent && others >= (hasBothSides ? 2 : 3)) context.problems.warn("row-is-sum", facts, place);
    else if (hasBothSides && others >= 3) context.problems.note("row-is-sum", facts, place);
  }
}
