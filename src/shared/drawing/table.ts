/** A table whose cells are already text, ready for a terminal or a page. */
export interface DrawnTable {
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly string[])[];
  readonly total?: readonly string[] | undefined;
  /** How many rows there are in all, of which `rows` may be only the first. */
  readonly count: number;
}

export interface Column {
  readonly label: string;
  /** Figures line up on the right. An id is a user's text, and may be long. A wide cell has a line to itself on a phone. */
  readonly kind: "text" | "figure" | "id" | "wide";
}

export interface ColumnOf<Row> extends Column {
  cell(row: Row, index: number): string;
  readonly total?: string | undefined;
}

const columnOf =
  (kind: Column["kind"]) =>
  <Row>(label: string, cell: ColumnOf<Row>["cell"], total?: string): ColumnOf<Row> => ({ label, kind, cell, total });

export const text = columnOf("text");
export const figure = columnOf("figure");
export const id = columnOf("id");
export const wide = columnOf("wide");

/** A column given as `undefined` is left out, as for a figure that was not computed. */
export function table<Row>(
  rows: readonly Row[],
  wanted: readonly (ColumnOf<Row> | undefined)[],
  most = rows.length,
): DrawnTable {
  const columns = wanted.filter((column) => column !== undefined);
  return {
    columns: columns.map(({ label, kind }) => ({ label, kind })),
    rows: rows.slice(0, most).map((row, index) => columns.map((column) => column.cell(row, index))),
    total:
      rows.length > 1 && columns.some((column) => column.total)
        ? columns.map((column) => column.total ?? "")
        : undefined,
    count: rows.length,
  };
}
