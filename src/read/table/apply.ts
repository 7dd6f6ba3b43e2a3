// A layout, to the table that it describes. Nothing is guessed here, nor anywhere else in this folder.

import type { Layout } from "../../domain/layout.js";
import { headersOf, namedHeaders } from "../../domain/layout.js";
import type { ReceiptDraft } from "../../domain/receipt.js";
import type { Row } from "../values/grid.js";
import { withCell } from "../values/grid.js";
import type { Field } from "../values/headers.js";
import { columnName, columnsNamed, FIELDS } from "../values/headers.js";
import { filterKey, filtersOn } from "./filters.js";
import { dataLines } from "./lines.js";
import type { Located, Table } from "./table.js";

/** Each field's columns under a header. */
export function columnsOf(layout: Partial<Layout>, header: Row): Map<Field, number[]> {
  const found = FIELDS.map(
    (field) => [field, headersOf(layout, field).flatMap((name) => columnsNamed(header, name))] as const,
  );
  return new Map(found.filter(([, indexes]) => indexes.length > 0));
}

export function apply(located: Located, receipt: ReceiptDraft): Table {
  const { layout, frame, statedBy } = located;
  const { header } = frame;
  const fields = columnsOf(layout, header);
  const filters = filtersOn(header, layout);
  const read = [...fields.values()].flat();
  const unread = [...header.cells.keys()].filter((index) => !read.includes(index));
  const listed = namedHeaders(layout).flatMap((name) => columnsNamed(header, name));
  const table: Table = {
    ...located,
    header,
    columns: new Map(
      [...fields].flatMap(([field, [index = 0, other]]) => (other === undefined ? [[field, index]] : [])),
    ),
    joined: new Map([...fields].filter(([, indexes]) => indexes.length > 1)),
    fixed: new Map(FIELDS.flatMap((field) => (layout.set?.[field] ? [[field, layout.set[field]]] : []))),
    unread,
    doubtful: statedBy === undefined ? unread.filter((index) => !listed.includes(index)) : [],
    filters,
    receipt,
    columnOf: (field) =>
      fields
        .get(field)
        ?.map((index) => columnName(header, index))
        .join("/"),
    batches: (observer) => withValues(dataLines(table, observer), layout, fields),
  };
  return table;
}

/** Puts what a text stands for in its place. */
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
