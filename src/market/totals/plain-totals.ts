// Most totals are the sum of the rows since the total before, or of every row so far. These are checked as they pass,
// which spares a long report a second reading.

import type { Cells } from "../../tables/rows/cells.js";
import type { Row } from "../../tables/values/grid.js";
import type { Total } from "./check-totals.js";
import { RowFigures } from "./row-figures.js";
import { NOTHING, plus, type Sum } from "./sums.js";

/** Rows are held until a total asks for their sum, so that a table with none is never added up. */
const MOST_HELD = 5000;

export class PlainTotals {
  /** Every total so far is right. If not, one may still be right in another way, which `checkTotals` looks for. */
  allAgree: boolean;
  readonly #figures: RowFigures;
  #held: Row[] = [];
  #fromTop = NOTHING;

  constructor(private readonly cells: Cells) {
    this.#figures = new RowFigures(cells);
    this.allAgree = cells.table.filters.length === 0;
  }

  addRow(row: Row): void {
    this.allAgree &&= this.#held.push(row) <= MOST_HELD;
  }

  addTotal(total: Total): void {
    this.allAgree &&= !total.idField && !total.isOfProduct && this.#agrees(total);
    this.#held = [];
  }

  #agrees({ row, label }: Total): boolean {
    const [stated, group] = [this.#figures.of(row), this.#sumHeld()];
    if (!stated || !group) return false;
    this.#fromTop = plus(this.#fromTop, group.figures, group.rows);
    const isSum = (sum: Sum): boolean => sum.rows > 0 && !this.#figures.disagreement(row, stated, sum);
    const isOfGroup = label.of === "" || this.#held.every((held) => this.cells.text(held, "account") === label.of);
    return (!label.isGrand && isOfGroup && isSum(group)) || (label.of === "" && isSum(this.#fromTop));
  }

  /** Undefined if a figure cannot be read. */
  #sumHeld(): Sum | undefined {
    let sum = NOTHING;
    for (const row of this.#held) {
      const figures = this.#figures.of(row);
      if (!figures) return undefined;
      sum = plus(sum, figures);
    }
    return sum;
  }
}
