// A layout's `where` keeps only the rows with one of the values given, and its `drop` leaves such rows out.

import { entryOf } from "../../shared/collections.js";
import { Fault, Refusal } from "../../shared/problems/problem.js";
import type { Layout } from "../profile.js";
import type { Fate } from "../receipt.js";
import { isBlank, type Row, textAt } from "../values/grid.js";
import { columnsNamed, soleName } from "../values/headers.js";
import { cellText, SPREADSHEET_ERROR } from "../values/text.js";
import type { Cells } from "./cells.js";
import type { RowFilter } from "./table.js";

export const filterKey = (cell: string): string =>
  cellText(cell)
    .normalize("NFC")
    .toLowerCase()
    .replace(/(?<=^\d+)\.0+$/, "");

/** A row must pass them all. Those that drop come first. */
export function filtersOn(header: Row, { where = {}, drop = {} }: Partial<Layout>): RowFilter[] {
  return [drop, where].flatMap((filters) =>
    Object.entries(filters).flatMap(([name, listed]) => {
      const [index, ...others] = columnsNamed(header, name);
      if (index === undefined) return [];
      if (others.length > 0) throw new Refusal("where-ambiguous", { header: name }, { line: header.line });
      const [values, isDrop] = [[listed].flat(), filters === drop];
      const keys = new Set(values.map(filterKey));
      return { index, values, isDrop, keeps: ({ cells }: Row) => keys.has(filterKey(cells[index] ?? "")) !== isDrop };
    }),
  );
}

/** A row with nothing in a filter's column does not fail it. It may be the total of both kept and dropped rows. */
export const failsAFilter = (row: Row, filters: readonly RowFilter[]): boolean =>
  filters.some(({ keeps, index }) => !keeps(row) && !isBlank(row.cells[index]));

const MOST_LISTED = 13;

/** Applies a table's filters to its rows, and remembers which values were seen. */
export class Filtering {
  /** For each `where`: its values that no row has had yet, and the first few that rows do have. */
  readonly #wanted;

  constructor(
    private readonly cells: Cells,
    private readonly matters?: (row: Row) => boolean,
  ) {
    this.#wanted = cells.table.filters.flatMap(({ index, values, isDrop }) =>
      isDrop
        ? []
        : { index, absent: new Map(values.map((value) => [filterKey(value), value])), seen: new Map<string, string>() },
    );
  }

  /**
   * Undefined for a row that passes. If the cell that fails holds a spreadsheet's error, the row may belong, so it is
   * refused.
   */
  fateOf(row: Row): Fate | undefined {
    for (const { index, absent, seen } of this.#wanted) {
      if (absent.size === 0) continue;
      const key = filterKey(row.cells[index] ?? "");
      absent.delete(key);
      if (seen.size < MOST_LISTED) seen.set(key, textAt(row, index));
    }
    const failed = this.cells.table.filters.filter((filter) => !filter.keeps(row));
    const [first] = failed;
    if (!first) return undefined;
    if (first.isDrop) return "filtered-out";
    const { receipt, header } = this.cells.table;
    const sure = failed.find(({ index }) => !SPREADSHEET_ERROR.test(textAt(row, index)));
    if (sure) {
      const value = textAt(row, sure.index);
      entryOf(receipt.valuesLeftOut, sure.index, () => new Set()).add(value);
      if (this.matters?.(row)) receipt.addFilteredOut(soleName(header, sure.index), value, row.line);
      return "filtered-out";
    }
    this.cells.reportAt(new Fault("where-cell-error", { value: textAt(row, first.index) }), row.line, first.index);
    return "refused";
  }

  /** Notes a value that no row has, since one that is mistyped leaves out the rows that it was meant to keep. */
  report(): void {
    const { cells } = this;
    for (const { index, absent, seen } of this.#wanted)
      for (const value of absent.values())
        cells.reportAt(
          new Fault("where-value-absent", { value, present: [...seen.values()] }),
          cells.table.header.line,
          index,
          "note",
        );
  }
}
