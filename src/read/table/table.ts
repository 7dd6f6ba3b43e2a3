// Bytes to a table: which sheet or separator, which row is the header, which column holds which field.

import { Refusal } from "../../domain/problems/problem.js";
import { containerOf } from "../bytes/container.js";
import { checkTextSize, textGrids } from "../bytes/csv.js";
import { toUtf8 } from "../bytes/encoding.js";
import { filledWidth, type Grid, isBlank, type Row } from "../bytes/grid.js";
import { allBytes, type Source } from "../bytes/source.js";
import type { ReadContext } from "./context.js";
import { sheetsSeen } from "./context.js";
import { findHeader, type Header, type Shape } from "./find-header.js";
import { type Field, headerKey } from "./headers.js";

export interface Table {
  readonly file: string;
  readonly header: Row;
  readonly titles: readonly Row[];
  readonly columns: ReadonlyMap<Field, number>;
  /** Undefined for a sheet of a workbook. */
  readonly separator: string | undefined;
  readonly isEncodingGuessed: boolean;
  /** The rows below the header, less blank ones, ruled lines and repeats of the header or a title. From the top each time. */
  batches(): Iterable<readonly Row[]>;
}

export async function openTable(source: Source, shape: Shape, context: ReadContext): Promise<Table> {
  const [table, ...others] = await openTables(source, shape, context);
  if (table && others.length === 0) return table;
  throw new Refusal("sheet-ambiguous", { sheets: context.options.sheets });
}

/** One table, or one for each sheet of a workbook that `--sheet` names. */
export async function openTables(source: Source, shape: Shape, context: ReadContext): Promise<Table[]> {
  const { grids, isEncodingGuessed } = await gridsOf(source, context);
  const headers = chooseHeaders(grids, shape, context);
  context.sheets.push(
    ...sheetsSeen(
      source.name,
      grids,
      headers.map(({ grid }) => grid),
    ),
  );
  return headers.map((header) => {
    const { grid, row, titles } = header;
    for (const choice of header.choices) context.usedChoices.add(choice);
    const file = headers.length > 1 ? `${source.name}[${grid.sheet}]` : source.name;
    return {
      file,
      header: row,
      titles,
      columns: soleColumns(header),
      separator: grid.separator,
      isEncodingGuessed,
      batches: () => dataBatches(header),
    };
  });
}

function soleColumns({ columns, row }: Header): Map<Field, number> {
  return new Map(
    [...columns].map(([field, indexes]) => {
      const headers = indexes.map((index) => row.cells[index]?.trim() ?? "");
      if (headers.length > 1)
        throw new Refusal("column-twice", { field, headers }, { line: row.line, column: headers[1] });
      return [field, indexes[0]];
    }),
  );
}

async function gridsOf(source: Source, context: ReadContext): Promise<{ grids: Grid[]; isEncodingGuessed: boolean }> {
  const container = containerOf(source.head);
  if (container === "workbook") {
    const { workbookGrids } = await import("../workbook/workbook.js");
    return { grids: await workbookGrids(await allBytes(source)), isEncodingGuessed: false };
  }
  if (container === "span-xml") throw new Refusal("file-format", { format: "markup" });
  if (container !== "text" && container !== "risk-array") throw new Refusal("file-format", { format: container });
  const { utf8, isGuessed } = await toUtf8(await allBytes(source), context.options.encoding);
  checkTextSize(utf8);
  return { grids: textGrids(utf8), isEncodingGuessed: isGuessed };
}

function chooseHeaders(grids: readonly Grid[], shape: Shape, context: ReadContext): Header[] {
  const headers: Header[] = [];
  let refusal: Refusal | undefined;
  for (const grid of grids) {
    try {
      const header = findHeader(grid, shape, context.options.columns);
      if (header) headers.push(header);
    } catch (error) {
      // Quotes that make no sense under one separator may be sound under another.
      if (!(error instanceof Refusal)) throw error;
      refusal ??= error;
    }
  }
  headers.sort((a, b) => b.columns.size - a.columns.size);
  const [best, ...others] = headers.filter((header) => header.missing.length === 0);
  if (best) return best.grid.sheet === undefined ? [best] : chooseSheets([best, ...others], context);
  const [closest] = headers;
  if (refusal && (closest?.columns.size ?? 0) < 2) throw refusal;
  if (!closest) throw new Refusal("file-empty", {});
  const found = closest.row.cells.filter((cell) => !isBlank(cell)).map((cell) => cell.trim());
  const code = shape.incomplete?.(closest.missing) ?? "column-missing";
  throw new Refusal(code, { fields: closest.missing, headers: found }, { line: closest.row.line });
}

function chooseSheets(complete: Header[], context: ReadContext): Header[] {
  const named = complete.filter(({ grid }) => {
    const choice = context.options.sheets.find(
      (name) => name.trim().toLowerCase() === grid.sheet?.trim().toLowerCase(),
    );
    if (choice !== undefined) context.usedChoices.add(choice);
    return choice !== undefined;
  });
  if (named.length > 0) return named;
  if (complete.length === 1) return complete;
  throw new Refusal("sheet-ambiguous", { sheets: complete.map(({ grid }) => grid.sheet ?? "") });
}

function* dataBatches({ grid, row: header, titles }: Header): Generator<readonly Row[]> {
  const keyOf = (row: Row): string => row.cells.slice(0, filledWidth(row)).map(headerKey).join();
  const headerAndTitles = new Set([header, ...titles].map(keyOf));
  // A row's first cell nearly always tells that it is data, and mostly by its first character.
  const firstCell = (row: Row): string => row.cells.find((cell) => !isBlank(cell)) ?? "";
  const initialOf = (cell: string): number => cell.trimStart().charCodeAt(0) | LOWER_CASE;
  const firstCells = new Set([header, ...titles].map((row) => firstCell(row).trim().toLowerCase()));
  const initials = new Set([header, ...titles].map((row) => initialOf(firstCell(row))));
  const isData = (row: Row): boolean => {
    const first = firstCell(row);
    if (row.line <= header.line || first === "") return false;
    if (RULED.test(first) && row.cells.every((cell) => isBlank(cell) || RULED.test(cell))) return false;
    return !(
      initials.has(initialOf(first)) &&
      firstCells.has(first.trim().toLowerCase()) &&
      headerAndTitles.has(keyOf(row))
    );
  };
  for (const batch of grid.batches()) yield batch.filter(isData);
}

const LOWER_CASE = 0x20;
/** As a database client draws under a header. */
const RULED = /^\s*[-=_][-=_+ ]*$/;
