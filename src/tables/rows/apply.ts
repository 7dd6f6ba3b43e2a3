// Applies a layout to a grid, which gives the table. Nothing is guessed here, nor anywhere else in this folder.

import { headersOf, type Layout, namedHeaders } from "../profile.js";
import type { ReceiptDraft } from "../receipt.js";
import { isMessageGrid } from "../schema/messages.js";
import type { Schema } from "../schema/schema.js";
import { isBlank, type Row, withCell } from "../values/grid.js";
import { columnName, columnsNamed, type Field } from "../values/headers.js";
import { spreadAcross } from "./across.js";
import { hasCodedFigures, withPlainFigures } from "./coded-figures.js";
import { filterKey, filtersOn } from "./filters.js";
import { dataLines } from "./lines.js";
import { messageRows } from "./message-rows.js";
import { unfoldOutline } from "./outline.js";
import type { FoundTable, Table } from "./table.js";

/** Each field's columns under a header. */
export function columnsOf(layout: Partial<Layout>, header: Row, { glossary }: Schema): Map<Field, number[]> {
  const found = glossary.fields.map(
    (field) => [field, headersOf(layout, field).flatMap((name) => columnsNamed(header, name))] as const,
  );
  return new Map(found.filter(([, indexes]) => indexes.length > 0));
}

/** The fields that a report's shape gives to each row. They stand in cells that are added after the last column. */
export const shapedFields = ({ heading = {}, across }: Partial<Layout>, schema: Schema): Field[] => [
  ...schema.glossary.fields.filter((field) => heading[field]),
  ...(across ? [schema.items.fields[0], schema.across.figure] : []),
];

export function acrossColumns(layout: Partial<Layout>, header: Row): number[] {
  const named = namedHeaders(layout).flatMap((name) => columnsNamed(header, name));
  return layout.across
    ? [...header.cells.keys()].filter((index) => !named.includes(index) && !isBlank(header.cells[index]))
    : [];
}

export function apply(foundTable: FoundTable, receipt: ReceiptDraft): Table {
  const { layout, frame, schema } = foundTable;
  const { header } = frame;
  const own = columnsOf(layout, header, schema);
  const [itemAt] = own.get(schema.items.fields[0]) ?? [];
  const isOutline = itemAt !== undefined && own.get("account")?.join() === `${itemAt}`;
  const shaped = shapedFields(layout, schema).filter((field) => !own.has(field) && !layout.set?.[field]);
  const added: Field[] = isOutline ? ["account", ...shaped] : shaped;
  const fields = new Map([...own, ...added.map((field, at): [Field, number[]] => [field, [header.cells.length + at]])]);
  const across = acrossColumns(layout, header);
  const read = [...own.values(), across].flat();
  const table: Table = {
    ...foundTable,
    header,
    columns: new Map(
      [...fields].flatMap(([field, [index = 0, other]]) => (other === undefined ? [[field, index]] : [])),
    ),
    joined: new Map([...fields].filter(([, indexes]) => indexes.length > 1)),
    fixed: new Map(
      schema.glossary.fields.flatMap((field) => (layout.set?.[field] ? [[field, layout.set[field]]] : [])),
    ),
    unread: [...header.cells.keys()].filter((index) => !read.includes(index)),
    across,
    filters: filtersOn(header, layout),
    receipt,
    columnOf: (field) =>
      own
        .get(field)
        ?.map((index) => columnName(header, index))
        .join("/"),
    batches(observer) {
      const lines = isMessageGrid(frame.grid) ? messageRows(frame.grid, observer) : dataLines(table, observer);
      const rows = isOutline ? unfoldOutline(lines, itemAt, header.cells.length, schema.items) : lines;
      const meant = withValues(layout.across ? spreadAcross(rows, table, observer) : rows, layout, fields);
      return hasCodedFigures(layout) ? withPlainFigures(meant, table, observer) : meant;
    },
  };
  return table;
}

/** Replaces each cell that the layout's `values` list with what it stands for. */
function* withValues(
  batches: Iterable<Row[]>,
  { values = {} }: Layout,
  fields: Map<Field, number[]>,
): Generator<Row[]> {
  const columns = [...fields].flatMap(([field, indexes]) => {
    const meanings = new Map(Object.entries(values[field] ?? {}).map(([text, meaning]) => [filterKey(text), meaning]));
    return meanings.size > 0 ? indexes.map((index) => ({ index, meanings })) : [];
  });
  const translated = (row: Row): Row =>
    columns.reduce((changed, { index, meanings }) => {
      const meaning = meanings.get(filterKey(row.cells[index] ?? ""));
      return meaning === undefined ? changed : withCell(changed, index, meaning);
    }, row);
  for (const batch of batches) yield columns.length > 0 ? batch.map(translated) : batch;
}
