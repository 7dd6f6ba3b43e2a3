import { cellText, unpadded } from "./text.js";

/** `money` is a number that is shown with a currency. */
export type CellType = "number" | "money" | "date";

export interface Row {
  /** Where the row starts in the file, or its number in the sheet. */
  readonly line: number;
  readonly cells: readonly string[];
  /** In a workbook: the cells that hold a true number or date, whose text here is in plain notation. */
  readonly types?: readonly (CellType | undefined)[];
  /** In a workbook: the day and time of each date that has a time. Its text here is the day alone. */
  readonly timestamps?: readonly (string | undefined)[];
  /** In a workbook: the row or its sheet is hidden. */
  readonly isHidden?: boolean;
  /** In a workbook: the columns of this row that lie in a merged range. */
  readonly merged?: readonly number[];
  /** In a print report: the whole line, and whether it runs across the cuts between columns. */
  readonly text?: string;
  readonly isUncut?: boolean;
}

/** One way to see a file as rows: a sheet of a workbook, or text cut at one separator or into aligned columns. */
export interface Grid {
  readonly sheet?: string;
  readonly separator?: string;
  readonly columnStarts?: readonly number[];
  /** In a print report: its last line, if no line end follows it. */
  readonly unendedLine?: string | undefined;
  /** Each call starts afresh: at the top, or at the line `from`. */
  batches(from?: number): Iterable<readonly Row[]>;
}

export function* rowsFrom(grid: Grid, line?: number): Generator<Row> {
  for (const batch of grid.batches(line)) yield* batch;
}

export const isTrueNumber = ({ types }: Row, index: number): boolean =>
  types?.[index] === "number" || types?.[index] === "money";

export const isBlank = (cell: string | undefined): boolean => !cell || unpadded(cell) === "";

/** The number of cells up to the last that holds something. */
export const filledWidth = (row: Row): number => row.cells.findLastIndex((cell) => !isBlank(cell)) + 1;

/** The same row, with text in one cell. */
export function withCell(row: Row, index: number, text: string): Row {
  const cells = row.cells.slice();
  while (cells.length < index) cells.push("");
  cells[index] = text;
  return row.types?.[index] ? { ...row, cells, types: row.types.with(index, undefined) } : { ...row, cells };
}

export const textAt = ({ cells }: Row, index: number | undefined): string => cellText(cells[index ?? -1] ?? "");

/** The distinct texts of a row. A title merged across a sheet has one. */
export function textsOf({ cells }: Row): string[] {
  const texts = cells.map(cellText).filter(Boolean);
  return texts.length > 20 ? [...new Set(texts)] : texts.filter((text, at) => texts.indexOf(text) === at);
}

export function firstText({ cells }: Row): string {
  for (const cell of cells) {
    const text = cellText(cell);
    if (text !== "") return text;
  }
  return "";
}
