// A vendor's layout, fitted to one table. It is tried only on a table that would otherwise be refused.

import { unlessEmpty } from "../../shared/collections.js";
import { type KnownLayout, type Layout, type TextsByName, usedHeaders } from "../profile.js";
import type { Row } from "../values/grid.js";
import { columnsNamed } from "../values/headers.js";
import { isFor } from "./entries.js";
import { choicesFor, type Search } from "./naming.js";

/**
 * What a known layout states of a table, together with what the user `stated` or chose with `--column`, which comes
 * first. Undefined if the table lacks one of its headers.
 */
export function fitted(
  known: KnownLayout,
  header: Row,
  stated: Partial<Layout>,
  search: Search,
): Partial<Layout> | undefined {
  const { name: _name, source: _source, for: _for, optional = [], ...layout } = known;
  const { schema } = search;
  const isThere = (name: string): boolean => columnsNamed(header, name).length > 0;
  if (!isFor(known, schema) || !usedHeaders(layout).every((name) => isThere(name) || optional.includes(name)))
    return undefined;

  const chosen = Object.fromEntries(choicesFor(header, search).map(({ field, header: name }) => [field, name]));
  const isFree = (name: string): boolean => isThere(name) && !Object.values(chosen).includes(name);
  // One layout serves a book, and also positions that were received, which have no trade price.
  const ofOtherKinds = entriesWhere(layout.columns, (field) => !schema.fields.some((own) => own === field));
  const columns = entriesWhere(
    layout.columns,
    (field, names) => !(field in ofOtherKinds) && !stated.set?.[field] && [names].flat().every(isFree),
  );
  const ofItsColumns = <Value>(byField: Readonly<Record<string, Value>> | undefined) =>
    entriesWhere(byField, (field) => field in columns && (chosen[field] ?? columns[field]) === columns[field]);
  const filters = (key: "where" | "drop"): TextsByName => ({ ...entriesWhere(layout[key], isThere), ...stated[key] });
  const values = { ...ofItsColumns(layout.values) };
  for (const [field, meanings] of Object.entries(stated.values ?? {}))
    values[field] = { ...values[field], ...meanings };
  return {
    ...layout,
    ...stated,
    columns: { ...columns, ...chosen },
    ignore: [...(layout.ignore ?? []), ...Object.values(ofOtherKinds).flat(), ...(stated.ignore ?? [])].filter(isFree),
    values: unlessEmpty(values),
    where: filters("where"),
    drop: unlessEmpty(filters("drop")),
    impliedDecimals: unlessEmpty({ ...ofItsColumns(layout.impliedDecimals), ...stated.impliedDecimals }),
  };
}

const entriesWhere = <Value>(
  record: Readonly<Record<string, Value>> = {},
  isKept: (key: string, value: Value) => boolean,
): Record<string, Value> => Object.fromEntries(Object.entries(record).filter(([key, value]) => isKept(key, value)));
