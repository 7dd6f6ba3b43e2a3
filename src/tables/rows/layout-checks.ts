// Whether the rows of a table bear out its layout.

import { Fault } from "../../shared/problems/problem.js";
import { namedHeaders } from "../profile.js";
import { isBlank, type Row, textAt, textsOf } from "../values/grid.js";
import { columnName, columnsNamed } from "../values/headers.js";
import type { Cells } from "./cells.js";
import { hasFigure, mentionsItem } from "./row-looks.js";

/** Titles are set aside, so a position among them (as when a header is sorted with the data) would be lost in silence. */
export function reportRowsAboveHeader({ table, context }: Cells): void {
  const { file, header, frame, columns, schema } = table;
  const { problems } = context;
  const isHeld = (row: Row, cell: string): boolean => schema.items.showsData(cell, row, context);
  const [itemAt = -1] = schema.items.fields.flatMap((field) => columns.get(field) ?? []);
  const rows = frame.titles.filter((title) => textsOf(title).length > 1);
  const other = rows.find((row) => frame.nth > 1 && hasFigure(row) && row.cells.some((cell) => isHeld(row, cell)));
  if (other) problems.error("second-table", { table: frame.nth, line: other.line }, { file, line: header.line });
  for (const row of other ? [] : rows) {
    const cell = row.cells[itemAt] ?? "";
    if (isHeld(row, cell)) problems.error("row-above-header", { value: cell.trim() }, { file, line: row.line });
  }
}

/** Where a profile states the columns, one that has a header or holds anything must be listed. */
export function unlistedColumnCheck(cells: Cells): ((row: Row) => void) | undefined {
  const { header, layout, statedBy, across, columns } = cells.table;
  if (statedBy === undefined) return undefined;
  const settled = new Set([
    ...namedHeaders(layout).flatMap((name) => columnsNamed(header, name)),
    ...across,
    ...columns.values(),
  ]);
  const check = (row: Row): void => {
    for (const [index, cell] of row.cells.entries()) {
      if (settled.has(index) || isBlank(cell)) continue;
      settled.add(index);
      const facts = { header: columnName(header, index), match: statedBy };
      cells.reportAt(new Fault("profile-column-unlisted", facts), header.line, index);
    }
  };
  check(header);
  return check;
}

/**
 * Refuses a row that contradicts what the sample showed when the columns were chosen. Rows of other products are only
 * listed, so they are not checked.
 */
export function assumptionCheck(cells: Cells): ((row: Row) => boolean) | undefined {
  const {
    assumptions,
    header,
    columnOf,
    schema: { items },
  } = cells.table;
  if (assumptions.length === 0) return undefined;
  return (row) => {
    const broken = assumptions.find(({ index, field, holds }) => !holds(textAt(row, index), cells.text(row, field)));
    if (!broken || (items.fields.some(cells.has) && !mentionsItem(row, items))) return true;
    const { index, field } = broken;
    const facts = { field, header: columnOf(field) ?? "", other: columnName(header, index), value: textAt(row, index) };
    cells.reportAt(new Fault("row-contradicts", facts), row.line, index);
    return false;
  };
}
