// What a workbook is to hold, and how a table is laid out in sheets.
import type { StyleName } from "./styles.js";

/** Text, a figure given by its exact digits, or text in a style of its own. */
export type Value = string | { readonly digits: string } | { readonly text: string; readonly style: StyleName };

export interface Sheet {
  readonly name: string;
  /** Of each column, in characters. A sheet prints one page wide, so the more they add up to, the smaller its text. */
  readonly widths: readonly number[];
  /** The first row is headings, and stays in view. */
  readonly hasHeadings: boolean;
  /** Made as they are written, so that a long table is never all in memory. */
  readonly rows: Iterable<readonly Value[]>;
}

/** The lines that every printed sheet has above and below its cells. */
export interface Margins {
  readonly header: readonly string[];
  readonly footer: readonly string[];
}

export type SheetColumn<Row> = readonly [heading: string, width: number, value: (row: Row, index: number) => Value];

/** Under Excel's 1,048,576. */
const SHEET_ROWS = 1_000_000;

/** A table that is too long for one sheet goes on in others, numbered from 2. */
export function tableSheets<Row>(name: string, rows: readonly Row[], columns: readonly SheetColumn<Row>[]): Sheet[] {
  const [first] = rows;
  const headings = columns.map(([text, , value]): Value => {
    const isOverFigures = first !== undefined && typeof value(first, 0) === "object";
    return { text, style: isOverFigures ? "figureHeading" : "textHeading" };
  });
  function* rowsFrom(start: number): Generator<Value[]> {
    yield headings;
    let index = start;
    for (const row of rows.slice(start, start + SHEET_ROWS)) {
      yield columns.map(([, , value]) => value(row, index));
      index++;
    }
  }
  return Array.from({ length: Math.max(1, Math.ceil(rows.length / SHEET_ROWS)) }, (_, part) => ({
    name: part === 0 ? name : `${name} ${part + 1}`,
    widths: columns.map(([, width]) => width),
    hasHeadings: true,
    rows: rowsFrom(part * SHEET_ROWS),
  }));
}
