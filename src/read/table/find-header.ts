import { groupBy } from "../../domain/collections.js";
import { LIMITS } from "../../domain/limits.js";
import { Refusal } from "../../domain/problems/problem.js";
import { filledWidth, type Grid, isBlank, type Row } from "../bytes/grid.js";
import type { ColumnChoice } from "./headers.js";
import { type Field, headerKey } from "./headers.js";

/** What one kind of file looks like. */
export interface Shape {
  readonly fields: readonly Field[];
  /** The field a header stands for. `header` is the whole row's keys, and `under` gives a column's first cells. */
  fieldOf(key: string, header: readonly string[], under: (key: string) => string[]): Field | undefined;
  /** What a header with these fields still lacks. */
  missing(has: (field: Field) => boolean): string[];
  /** The problem with a file in which no row is a whole header, where that is not always a missing column. */
  incomplete?(missing: readonly string[]): "column-missing" | "received-no-kind";
}

export interface Header {
  readonly grid: Grid;
  readonly row: Row;
  readonly titles: readonly Row[];
  /** More than one column for a field is an error, reported once the header has been chosen. */
  readonly columns: ReadonlyMap<Field, readonly [number, ...number[]]>;
  readonly choices: readonly ColumnChoice[];
  readonly missing: readonly string[];
}

const MOST_TITLE_ROWS = 100;

/** The first row near the top that names every column needed; failing that, the row that comes closest. */
export function findHeader(grid: Grid, shape: Shape, choices: readonly ColumnChoice[]): Header | undefined {
  const top: Row[] = [];
  let closest: Header | undefined;
  for (const batch of grid.batches()) {
    const searched = top.length;
    top.push(...batch.filter((row) => filledWidth(row) > 0).slice(0, MOST_TITLE_ROWS - searched));
    for (const [index, row] of top.entries()) {
      if (index < searched) continue;
      if (filledWidth(row) > LIMITS.columns) throw new Refusal("too-many-columns", {}, { line: row.line });
      const header = { grid, row, titles: top.slice(0, index), ...match(row, top.slice(index + 1), shape, choices) };
      if (header.missing.length === 0) return header;
      if (!closest || header.columns.size > closest.columns.size) closest = header;
    }
    if (top.length === MOST_TITLE_ROWS) break;
  }
  return closest;
}

function match(row: Row, below: readonly Row[], shape: Shape, allChoices: readonly ColumnChoice[]) {
  const keys = row.cells.slice(0, filledWidth(row)).map(headerKey);
  const isNamedBy = (choice: ColumnChoice, index: number): boolean => {
    const key = headerKey(choice.header);
    return key ? keys[index] === key : row.cells[index]?.trim() === choice.header;
  };
  const choices = allChoices.filter(
    (choice) => shape.fields.includes(choice.field) && keys.some((_, index) => isNamedBy(choice, index)),
  );
  const under = (key: string): string[] =>
    below.map((other) => other.cells[keys.indexOf(key)] ?? "").filter((cell) => !isBlank(cell));
  // A column that the user chose replaces any other that goes by one of the field's usual names.
  const fieldAt = (key: string, index: number): Field | undefined => {
    const chosen = choices.find((choice) => isNamedBy(choice, index));
    if (chosen) return chosen.field;
    const usual = shape.fieldOf(key, keys, under);
    return choices.some((choice) => choice.field === usual) ? undefined : usual;
  };
  const fields = keys.map(fieldAt);
  const named = [...fields.keys()].filter((index) => fields[index]);
  const columns = groupBy(named, (index) => fields[index] as Field);
  return { columns, choices, missing: shape.missing((field) => columns.has(field)) };
}
