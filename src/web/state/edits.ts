// Each thing that the user can say of a table, as a change to its entry in a profile. Nothing here reads a file.

import { headersOf, type ProfileEntry, type TextsByName } from "../../tables/profile.js";

export type Edit = (entry: ProfileEntry) => ProfileEntry;

/** What a column can be read as, besides a field. */
export const [IGNORED, ACROSS] = ["(ignored)", "(across)"];

const without = <Value>(values: Readonly<Record<string, Value>> | undefined, key: string): Record<string, Value> =>
  Object.fromEntries(Object.entries(values ?? {}).filter(([other]) => other !== key));

const toggled = (texts: readonly string[] = [], text: string, isIn: boolean): string[] => [
  ...texts.filter((other) => other !== text),
  ...(isIn ? [text] : []),
];

export const listedUnder = (lists: TextsByName | undefined, name: string): string[] =>
  lists && Object.hasOwn(lists, name) ? [lists[name] ?? []].flat() : [];

export const fieldOf = (entry: ProfileEntry, column: string): string | undefined =>
  Object.keys(entry.columns ?? {}).find((field) => headersOf(entry, field).includes(column));

/** A field that loses its last column loses what was said of its values too. */
function released(entry: ProfileEntry, column: string): ProfileEntry {
  const field = fieldOf(entry, column);
  const free = { ...entry, ignore: toggled(entry.ignore, column, false) };
  if (!field) return free;
  const others = toggled(headersOf(entry, field), column, false);
  return others.length > 0
    ? { ...free, columns: { ...entry.columns, [field]: others } }
    : {
        ...free,
        columns: without(entry.columns, field),
        values: without(entry.values, field),
        impliedDecimals: without(entry.impliedDecimals, field),
        fillDown: toggled(entry.fillDown, field, false),
      };
}

/** A field has one source: its columns, one value for every row, or a heading. */
function withoutSource(entry: ProfileEntry, field: string): ProfileEntry {
  const { set, heading } = entry;
  return {
    ...headersOf(entry, field).reduce(released, entry),
    set: without(set, field),
    heading: without(heading, field),
  };
}

export const readAs =
  (column: string, use: string): Edit =>
  (entry) => {
    const free = released(entry, column);
    if (use === ACROSS) return free;
    if (use === IGNORED) return { ...free, ignore: toggled(free.ignore, column, true) };
    const cleared = withoutSource(free, use);
    return { ...cleared, columns: { ...cleared.columns, [use]: column } };
  };

/** The column's text is added to the end of an id. */
export const joinTo =
  (field: string, column: string): Edit =>
  (entry) => {
    const free = released(entry, column);
    return { ...free, columns: { ...free.columns, [field]: [...headersOf(free, field), column] } };
  };

/** With no text, the field is left with no source. */
export const giveRows =
  (key: "set" | "heading", field: string, text: string): Edit =>
  (entry) => {
    if (text === "") return { ...entry, [key]: without(entry[key], field) };
    const cleared = withoutSource(entry, field);
    return { ...cleared, [key]: { ...cleared[key], [field]: text } };
  };

/** A value is never both kept and left out. */
export const filterBy =
  (key: "where" | "drop", column: string, value: string, isListed: boolean): Edit =>
  (entry) => {
    const changed = (lists: TextsByName | undefined, isIn: boolean): TextsByName => {
      const values = toggled(listedUnder(lists, column), value, isIn);
      return { ...without(lists, column), ...(values.length > 0 && { [column]: values }) };
    };
    const other = key === "where" ? "drop" : "where";
    return {
      ...entry,
      [key]: changed(entry[key], isListed),
      ...(isListed && { [other]: changed(entry[other], false) }),
    };
  };

export const giveMeaning =
  (field: string, text: string, meaning: string): Edit =>
  (entry) => {
    const meanings = { ...without(entry.values?.[field], text), ...(meaning !== "" && { [text]: meaning }) };
    const others = without(entry.values, field);
    return { ...entry, values: Object.keys(meanings).length > 0 ? { ...others, [field]: meanings } : others };
  };

/** With no number, the field's figures are read as they are written. */
export const implyDecimals =
  (field: string, decimals: number | undefined): Edit =>
  (entry) => ({
    ...entry,
    impliedDecimals: { ...without(entry.impliedDecimals, field), ...(decimals !== undefined && { [field]: decimals }) },
  });

export const listUnder =
  (key: "skip" | "fillDown" | "accept", text: string, isListed: boolean): Edit =>
  (entry) => ({ ...entry, [key]: toggled(entry[key], text, isListed) });

export const restate =
  (changes: ProfileEntry): Edit =>
  (entry) => ({ ...entry, ...changes });

/** Under another header it is another table, so its columns are detected again. */
export const findColumnsUnder =
  (changes: ProfileEntry): Edit =>
  ({
    sheet,
    ignoreSheets,
    encoding,
    separator,
    columnStarts,
    table,
    header,
    decimalMark,
    dateOrder,
    overpunch,
    accept,
  }) => ({
    ...{
      sheet,
      ignoreSheets,
      encoding,
      separator,
      columnStarts,
      table,
      header,
      decimalMark,
      dateOrder,
      overpunch,
      accept,
    },
    ...changes,
  });

/** An account or a member that has its column keeps it. Every other column is then a contract. */
export const readAcross =
  (across: boolean): Edit =>
  (entry) => {
    const ids = Object.entries(entry.columns ?? {}).filter(([field]) => field === "member" || field === "account");
    const columns = across && entry.columns?.account ? Object.fromEntries(ids) : undefined;
    return findColumnsUnder({ headerRows: entry.headerRows, across, columns })(entry);
  };

/** These changes cut the file into other cells, so the table is detected again. */
export const findTableUnder = (changes: ProfileEntry): Edit =>
  findColumnsUnder({ table: undefined, header: undefined, columnStarts: undefined, ...changes });
