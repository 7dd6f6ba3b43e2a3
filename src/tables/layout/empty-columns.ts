// A column that is empty throughout, such as an optional ticker, is not read where others can give its field.

import { columnsOf } from "../rows/apply.js";
import { isItemRow } from "../rows/row-looks.js";
import type { FoundTable, Frame } from "../rows/table.js";
import type { Columns, Sample } from "../schema/columns.js";
import type { Schema } from "../schema/schema.js";
import { type Row, textAt } from "../values/grid.js";
import type { Field } from "../values/headers.js";
import { roughFigure } from "../values/numbers.js";
import { soundRows } from "./sample.js";

/** The columns that were found for a field that a row needs, and that hold nothing on any line below the header. */
export function emptyColumns(columns: Columns, { grid, bodyLine }: Frame, { columnRules }: Schema): number[] {
  let empty = columns
    .of(...columnRules.neverEmpty)
    .filter(({ isChosen, texts }) => !isChosen && texts().length > 0 && !texts().some(Boolean))
    .map(({ index }) => index);
  if (empty.length === 0) return [];
  for (const row of soundRows(grid, bodyLine)) {
    empty = empty.filter((index) => textAt(row, index) === "");
    if (empty.length === 0) break;
  }
  return empty;
}

/**
 * Whether the table is better off `after` an empty column was passed over. It is if every field is still there, or
 * has a stand-in, as an item has in its family, and a side in a quantity's sign. It also is if the rows would each be refused for lack of their account or
 * item, which some unread column may hold: the user is then asked for that column.
 */
export function isBetterWithout(before: Columns, after: Columns, { fields, items, glossary }: Schema): boolean {
  const isItem = (field: Field): boolean => items.fields.includes(field);
  const hasStandIn = (field: Field): boolean =>
    isItem(field)
      ? items.fields.some(after.has)
      : field === "side"
        ? after.of("quantity").some(({ texts }) => texts().some((text) => roughFigure(text).lt(0)))
        : !!glossary.standIns[field]?.every((other) => after.has(other) && !before.has(other));
  const lost = fields.filter((field) => before.has(field) && !after.has(field) && !hasStandIn(field));
  if (after.missing.length <= before.missing.length) return lost.length === 0;
  const hasUnread = after.all.some(({ field, texts }) => !field && texts().some(Boolean));
  return hasUnread && lost.some((field) => field === "account" || isItem(field));
}

/** Whether a row of the sample names its item only in a column that is not read, and so will be refused. */
export function missesAnItem({ layout, frame, schema }: FoundTable, sample: Sample): boolean {
  const columns = columnsOf(layout, frame.header, schema);
  const indexes = schema.items.fields.flatMap((field) => columns.get(field) ?? []);
  const isMissed = (row: Row): boolean => indexes.every((at) => textAt(row, at) === "") && isItemRow(row, schema.items);
  return indexes.length > 0 && sample.rows().some(isMissed);
}
