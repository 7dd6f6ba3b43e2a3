// Which field each column of a row would be, if that row were the header.

import { groupBy } from "../../domain/collections.js";
import type { InputRecord } from "../../domain/inputs.js";
import type { ProfileEntry } from "../../domain/profile.js";
import type { Row } from "../containers/grid.js";
import { filledWidth, isBlank } from "../containers/grid.js";
import type { ColumnChoice, Field } from "../values/headers.js";
import { CONTRACT_COUNTS, columnsNamed, FIELDS, headerKey, secondFieldOf } from "../values/headers.js";
import { isMarkedAsMoney } from "../values/numbers.js";
import { cellText } from "../values/text.js";
import type { Choice, ReadOptions } from "./context.js";
import { ACCOUNT_CHOICE } from "./context.js";
import { ownColumns } from "./own-files.js";

export type Has = (field: Field) => boolean;

/** What one kind of file looks like. */
export interface Shape {
  readonly role: InputRecord["role"];
  readonly fields: readonly Field[];
  /** Its rows hold only names, such as CLIENT and OMNIBUS, so none of them can be told to head another table. */
  readonly isAllNames?: boolean;
  /** The field a header stands for. `header` is the whole row's keys, and `under` gives a column's first cells. */
  fieldOf(key: string, header: readonly string[], under: (key: string) => string[]): Field | undefined;
  /** What a header with these fields still lacks. */
  missing(has: Has): string[];
  /** The problem with a file in which no row is a whole header, where that is not always a missing column. */
  incomplete?(missing: readonly string[]): "column-missing" | "received-no-kind";
}

/** What the user said of one file. */
export interface Statement {
  readonly options: ReadOptions;
  readonly entry: ProfileEntry | undefined;
}

export interface Match {
  /** More than one column for a field is an error, unless the profile joins them. */
  readonly columns: ReadonlyMap<Field, readonly number[]>;
  /** The fields that have one value for every row. */
  readonly fixed: ReadonlyMap<Field, string>;
  readonly choices: readonly Choice[];
  readonly missing: readonly string[];
  /** The headers that the profile names and the row lacks. */
  readonly absent: readonly string[];
}

export const isComplete = ({ missing, absent }: Match): boolean => missing.length + absent.length === 0;

/** The headers that a profile gives a field, less any that is still to be filled in. */
export const headersOf = (entry: ProfileEntry, field: Field): string[] =>
  [entry.columns?.[field] ?? []].flat().filter(Boolean);

export function matchHeader(row: Row, below: readonly Row[], shape: Shape, { options, entry }: Statement): Match {
  const { columns, choices } = entry
    ? { columns: statedColumns(row, entry), choices: [] }
    : recognisedColumns(row, below, shape, [...ownColumns(row, shape.role), ...options.columns]);
  const fixed = new Map(FIELDS.flatMap((field) => (entry?.set?.[field] ? [[field, entry.set[field]] as const] : [])));
  const has: Has = (field) => columns.has(field) || fixed.has(field);
  const needsAccount = shape.missing((field) => field === "account" || has(field)).length < shape.missing(has).length;
  const takesAccount = needsAccount && options.account !== undefined;
  if (takesAccount) fixed.set("account", options.account);
  const named = entry ? [...FIELDS.flatMap((field) => headersOf(entry, field)), ...Object.keys(entry.where ?? {})] : [];
  return {
    columns,
    fixed,
    choices: takesAccount ? [...choices, ACCOUNT_CHOICE] : choices,
    missing: shape.missing(has),
    absent: named.filter((name) => columnsNamed(row, name).length === 0),
  };
}

function statedColumns(row: Row, entry: ProfileEntry): Map<Field, number[]> {
  const found = FIELDS.map(
    (field) => [field, headersOf(entry, field).flatMap((name) => columnsNamed(row, name))] as const,
  );
  return new Map(found.filter(([, indexes]) => indexes.length > 0));
}

function recognisedColumns(row: Row, below: readonly Row[], shape: Shape, allChoices: readonly ColumnChoice[]) {
  const keys = row.cells
    .slice(0, filledWidth(row))
    .map((cell, index) => (namesItsColumn(row, index, below) ? headerKey(cell) : ""));
  const choices = allChoices.filter(
    ({ field, header }) => shape.fields.includes(field) && columnsNamed(row, header).length > 0,
  );
  const cellsAt = (index: number): string[] => below.map(({ cells }) => cellText(cells[index] ?? "")).filter(Boolean);
  const isMoneyAt = (index: number, field: Field | undefined): boolean =>
    !!field && CONTRACT_COUNTS.includes(field) && isMarkedAsMoney(row.cells[index] ?? "");
  // A column that the user chose replaces any other that goes by one of the field's usual names.
  const fields = keys.map((key, index): Field | undefined => {
    const chosen = choices.find(({ header }) => columnsNamed(row, header).includes(index));
    if (chosen) return chosen.field;
    const usual = shape.fieldOf(key, keys, (other) => cellsAt(keys.indexOf(other)));
    return choices.some((choice) => choice.field === usual) || isMoneyAt(index, usual) ? undefined : usual;
  });
  const takeSecondNames = (isNeeded: (field: Field) => boolean): void => {
    const needed = shape.fields.filter((field) => !fields.includes(field) && isNeeded(field));
    for (const [index, key] of keys.entries())
      fields[index] ??= needed.find((field) => field === secondFieldOf(key) && !isMoneyAt(index, field));
  };
  const has: Has = (field) => fields.includes(field);
  const missing = shape.missing(has);
  if (missing.length > 0)
    takeSecondNames((field) => missing.includes(field) || NEEDED_UNLESS[field]?.some(has) === false);
  const hasBareRoots = cellsAt(fields.indexOf(has("contract") ? "contract" : "product")).some((cell) =>
    /^(BAX|CRA)$/i.test(cell),
  );
  if (hasBareRoots && !has("month") && !has("expiry"))
    takeSecondNames((field) => field === "month" || field === "expiry");

  const named = [...fields.keys()].filter((index) => fields[index]);
  return { columns: groupBy(named, (index) => fields[index] as Field), choices };
}

/** A header merged across columns names the first of them. If they hold different things, it names only the group. */
function namesItsColumn({ cells, merged = [] }: Row, index: number, below: readonly Row[]): boolean {
  const isMergedWith = (other: number): boolean =>
    merged.includes(index) && merged.includes(other) && cells[other] === cells[index];
  const isGroup = (): boolean =>
    below.some(({ cells }) => !isBlank(cells[index + 1]) && cells[index + 1] !== cells[index]);
  return !isMergedWith(index - 1) && !(isMergedWith(index + 1) && isGroup());
}

/** The fields that a file cannot do without, unless it has one of these others. */
const NEEDED_UNLESS: Partial<Record<Field, readonly Field[]>> = {
  account: [],
  contract: ["product"],
  long: ["quantity"],
  short: ["quantity"],
  quantity: ["long", "short"],
};
