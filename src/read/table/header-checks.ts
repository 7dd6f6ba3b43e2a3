// What each column under a header is used for, and the faults of a header that leave its rows unreadable.

import { LIMITS } from "../../domain/limits.js";
import { Refusal } from "../../domain/problems/problem.js";
import type { ProfileEntry } from "../../domain/profile.js";
import type { ColumnReceipt } from "../../domain/receipt.js";
import { filledWidth } from "../containers/grid.js";
import { CONTRACT_COUNTS, columnName } from "../values/headers.js";
import { isMarkedAsMoney } from "../values/numbers.js";
import { cellText, unpadded } from "../values/text.js";
import type { RowFilter } from "./filters.js";
import type { Header } from "./find-header.js";
import type { Shape } from "./match-header.js";
import { headersOf } from "./match-header.js";

const EXAMPLES = 3;

export function columnUses({ row, below, columns, grid }: Header, filters: readonly RowFilter[]): ColumnReceipt[] {
  // In a sheet, a column may be filled beyond the last header.
  const width = Math.max(row.cells.length, ...(grid.sheet === undefined ? [] : below.map(filledWidth)));
  return Array.from({ length: Math.min(width, LIMITS.columns) }, (_, index) => {
    const [field = null] = [...columns].find(([, indexes]) => indexes.includes(index)) ?? [];
    const use = field ? "read" : filters.some((filter) => filter.index === index) ? "filter" : "ignored";
    const examples = [...new Set(below.map(({ cells }) => cellText(cells[index] ?? "")))].filter(Boolean);
    return { index, header: columnName(row, index), field, use, examples: examples.slice(0, EXAMPLES) };
  });
}

/** The fields that a profile's entry gives, and that this kind of file does not have. */
export const foreignFields = (entry: ProfileEntry, { fields }: Shape): string[] =>
  Object.keys({ ...entry.columns, ...entry.set }).filter((name) => !fields.some((field) => field === name));

export function checkHeader(
  { row, below, columns, missing, absent }: Header,
  shape: Shape,
  entry: ProfileEntry | undefined,
): void {
  const place = { line: row.line };
  const headers = row.cells.map(unpadded).filter(Boolean);
  const [only = "", another] = headers;
  const isOneColumn = !another && /[,;\t|]/.test(only) && below.every((other) => filledWidth(other) === 1);
  if (isOneColumn && missing.length + absent.length > 0)
    throw new Refusal("table-in-one-column", { value: only }, place);
  if (entry) {
    const { match } = entry;
    const foreign = foreignFields(entry, shape);
    if (foreign.length > 0) throw new Refusal("profile-wrong-kind", { match, fields: foreign }, place);
    if (absent.length > 0) throw new Refusal("profile-column-absent", { match, absent, headers }, place);
    if (missing.length > 0) throw new Refusal("profile-field-missing", { match, fields: missing, headers }, place);
  }
  if (missing.length > 0)
    throw new Refusal(shape.incomplete?.(missing) ?? "column-missing", { fields: missing, headers }, place);
  for (const [field, indexes] of columns) {
    const column = columnName(row, indexes[0] ?? 0);
    if (CONTRACT_COUNTS.includes(field) && isMarkedAsMoney(column))
      throw new Refusal("quantity-is-money", { value: column }, { ...place, column });
    if (indexes.length <= (entry ? headersOf(entry, field).length : 1)) continue;
    const twice = indexes.map((index) => columnName(row, index));
    throw new Refusal("column-twice", { field, headers: twice }, { ...place, column: twice[1] });
  }
}
