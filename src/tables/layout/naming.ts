// Which fields a row would name if it were the header, for one kind of file and with what the user stated.

import { memoize } from "../../shared/memo.js";
import { type Layout, type ProfileEntry, usedHeaders } from "../profile.js";
import { shapedFields } from "../rows/apply.js";
import type { ReadSettings } from "../rows/context.js";
import { hasFigure } from "../rows/row-looks.js";
import { type ColumnChoice, Columns } from "../schema/columns.js";
import type { Schema } from "../schema/schema.js";
import type { Row } from "../values/grid.js";
import { columnsNamed, type Has, isPlace } from "../values/headers.js";
import type { HeaderSearch, Naming } from "./find-header.js";

/** The file that is being searched, the kind that it is read as, and what the user stated. */
export interface Search {
  readonly file: string;
  readonly schema: Schema;
  readonly settings: ReadSettings;
}

export function headerSearch(entry: ProfileEntry | undefined, search: Search): HeaderSearch {
  const { settings, schema } = search;
  const ignore = [...(entry?.ignore ?? []), ...settings.options.columns.map(({ header }) => header)];
  return {
    stated: { ...entry, ignore },
    schema,
    isOfSeveral: !!schema.hasSeveralTables && !entry,
    naming: memoize((row: Row) => namingOf(row, entry, search)),
  };
}

export const choicesFor = (header: Row, { schema, settings }: Search): ColumnChoice[] =>
  [...schema.knownFiles.columnsOf(header), ...settings.options.columns].filter(
    ({ field, header: name }) => schema.fields.includes(field) && columnsNamed(header, name).length > 0,
  );

/**
 * The fields that need no column: those that are set for every row, or given by a heading or by the items across the
 * top.
 */
export const givenBy = (layout: Partial<Layout> = {}, schema: Schema): Set<string> =>
  new Set([...Object.keys(layout.set ?? {}), ...shapedFields(layout, schema)]);

export function namingOf(row: Row, entry: ProfileEntry | undefined, search: Search): Naming {
  const { schema, settings } = search;
  const isWhole = (has: Has): boolean =>
    schema.missing((field) => has(field) || (field === "account" && settings.options.account !== undefined)).length ===
      0 || schema.missing(has).length === 0;
  if (entry?.columns) {
    const names = usedHeaders(entry);
    const present = names.filter((name) => columnsNamed(row, name).length > 0);
    return {
      fields: [],
      known: present.filter((name) => !isPlace(name)).length,
      isWhole: present.length === names.length,
    };
  }
  const choices = choicesFor(row, search);
  const across = entry?.across ?? (!hasFigure(row) && row.cells.filter(schema.items.isMentioned).length > 1);
  const columns = new Columns(row, schema, choices, givenBy({ ...entry, across }, schema));
  columns.takeSecondNames();
  const byPlace = choices.filter(({ header }) => isPlace(header)).flatMap(({ header }) => columnsNamed(row, header));
  return {
    fields: columns.all.flatMap(({ field }) => field ?? []),
    known: columns.all.filter(({ field, index }) => field && !byPlace.includes(index)).length,
    isWhole: isWhole(columns.has),
  };
}
