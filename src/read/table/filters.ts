// `--where`, and a profile's `where`: only the rows with one of the values given are kept.

import { groupBy } from "../../domain/collections.js";
import type { Problems } from "../../domain/problems/problem.js";
import { Refusal } from "../../domain/problems/problem.js";
import type { Fate } from "../../domain/receipt.js";
import type { Row, Watch } from "../containers/grid.js";
import { columnName, columnsNamed, headerKey } from "../values/headers.js";
import { cellText, SPREADSHEET_ERROR } from "../values/text.js";
import type { Statement } from "./match-header.js";

export interface RowFilter {
  readonly index: number;
  readonly values: readonly string[];
  keeps(row: Row): boolean;
}

export const filterKey = (cell: string): string =>
  cellText(cell)
    .normalize("NFC")
    .toLowerCase()
    .replace(/(?<=^\d+)\.0+$/, "");

/** One for each column. A row must pass them all. A `--where` whose header the table lacks leaves it alone. */
export function filtersOn(header: Row, { options, entry }: Statement): RowFilter[] {
  const ofProfile = Object.entries(entry?.where ?? {}).map(([name, values]) => ({ name, values: [values].flat() }));
  const ofOptions = [
    ...groupBy(options.where ?? [], (filter) => headerKey(filter.header) || filter.header).values(),
  ].map((alike) => ({ name: alike[0].header, values: alike.map(({ value }) => value) }));
  return [...ofProfile, ...ofOptions].flatMap(({ name, values }) => {
    const [index, ...others] = columnsNamed(header, name);
    if (index === undefined) return [];
    if (others.length > 0) throw new Refusal("where-ambiguous", { header: name }, { line: header.line });
    const kept = new Set(values.map(filterKey));
    return { index, values, keeps: ({ cells }: Row) => kept.has(filterKey(cells[index] ?? "")) };
  });
}

/** Undefined for a row that passes. One that fails only by a spreadsheet's error may belong, and is refused. */
export function fateUnder(
  filters: readonly RowFilter[],
  row: Row,
  { file, header }: { file: string; header: Row },
  problems: Problems,
): Fate | undefined {
  const failed = filters
    .filter((filter) => !filter.keeps(row))
    .map(({ index }) => ({ index, value: cellText(row.cells[index] ?? "") }));
  if (!failed[0]) return undefined;
  if (!failed.every(({ value }) => SPREADSHEET_ERROR.test(value))) return "filtered-out";
  const { index, value } = failed[0];
  problems.error("where-cell-error", { value }, { file, line: row.line, column: columnName(header, index) });
  return "refused";
}

/** Notes a value that no row has, since one that is mistyped leaves out the rows that it was meant to keep. */
export function filterWatch(header: Row, filters: readonly RowFilter[], file: string, problems: Problems): Watch {
  const watched = filters.map((filter) => ({
    ...filter,
    seen: new Map<string, string>(),
    absent: new Set(filter.values.map(filterKey)),
  }));
  return {
    see({ cells }) {
      for (const { index, seen, absent } of watched) {
        if (absent.size === 0) continue;
        const key = filterKey(cells[index] ?? "");
        absent.delete(key);
        if (seen.size < MOST_LISTED) seen.set(key, cellText(cells[index] ?? ""));
      }
    },
    report() {
      for (const { index, values, seen, absent } of watched) {
        const place = { file, line: header.line, column: columnName(header, index) };
        for (const value of values.filter((wanted) => absent.has(filterKey(wanted))))
          problems.note("where-value-absent", { value, present: [...seen.values()] }, place);
      }
    },
  };
}

const MOST_LISTED = 13;
