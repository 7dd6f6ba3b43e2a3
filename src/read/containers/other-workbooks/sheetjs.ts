// What SheetJS reads, as the sheets that an .xlsx gives. It takes any bytes for a sheet, so callers check them first.
import { type CellObject, read, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { LIMITS } from "../../../domain/limits.js";
import { memoize } from "../../../domain/memo.js";
import { Refusal } from "../../../domain/problems/problem.js";
import type { Grid } from "../../values/grid.js";
import { type Cell, EMPTY, numberCell, textCell } from "../workbook/cell-values.js";
import { parseFormatCode } from "../workbook/number-formats.js";
import { damaged } from "../workbook/refusals.js";
import { Sheet } from "../workbook/sheet.js";

/** What is hidden in one sheet, for a format in which SheetJS does not tell. */
export interface Hidden {
  readonly isSheetHidden: boolean;
  readonly lines: ReadonlySet<number>;
}

/** By their numbers in [MS-XLS], section 2.5.10. */
const ERRORS: Readonly<Record<string, string>> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
};

export function sheetJsGrids(content: Uint8Array | string, hidden: readonly Hidden[] = []): Grid[] {
  const { SheetNames, Sheets, Workbook } = parsed(content, typeof content !== "string" && hidden.length === 0);
  // Of two sheets with one name, SheetJS keeps the last.
  if (SheetNames.length === 0 || new Set(SheetNames).size < SheetNames.length) throw damaged();
  const readCell = cellReader(Boolean(Workbook?.WBProps?.date1904));
  let cellsLeft: number = LIMITS.workbookCells;
  return SheetNames.flatMap((name, index) => {
    const stored = Sheets[name];
    if (!stored) throw damaged();
    if (stored["!type"] === "chart") return [];
    const isHidden = hidden[index]?.isSheetHidden ?? Workbook?.Sheets?.some((tab) => tab.name === name && tab.Hidden);
    const sheet = new Sheet(isHidden ?? false, cellsLeft);
    fill(sheet, stored, readCell, hidden[index]?.lines);
    cellsLeft -= sheet.cellCount;
    return { sheet: name, batches: () => sheet.batches() };
  });
}

function parsed(content: Uint8Array | string, isBinary: boolean): WorkBook {
  try {
    return read(content, {
      type: typeof content === "string" ? "string" : "array",
      dense: true,
      raw: true,
      cellNF: true,
      // A binary workbook tells its hidden rows only with this. In XML, it would make a cell of every merged place.
      cellStyles: isBinary,
      cellText: false,
      cellHTML: false,
      cellFormula: false,
    });
  } catch (error) {
    throw /password|encrypt/i.test(String(error)) ? new Refusal("file-format", { format: "protected" }) : damaged();
  }
}

function fill(sheet: Sheet, stored: WorkSheet, readCell: (cell: CellObject) => Cell, lines?: Hidden["lines"]): void {
  // The arrays have holes, which may be vast.
  for (const [row, cells] of Object.entries<CellObject[]>(stored["!data"] ?? [])) {
    const line = Number(row) + 1;
    if (!(line >= 1)) throw damaged();
    const { hidden, hpt: height } = stored["!rows"]?.[line - 1] ?? {};
    const isHidden = lines?.has(line) ?? (hidden === true || height === 0);
    for (const [column, cell] of Object.entries(cells))
      sheet.put({ line, column: Number(column) }, readCell(cell), isHidden);
  }
  for (const { s, e } of stored["!merges"] ?? [])
    sheet.merge({ first: { line: s.r + 1, column: s.c }, last: { line: e.r + 1, column: e.c } });
}

function cellReader(countsFrom1904: boolean): (cell: CellObject) => Cell {
  // A sheet repeats few formats and numbers.
  const formatOf = memoize(parseFormatCode);
  const number = memoize((code: string, digits: string) => numberCell(digits, formatOf(code), countsFrom1904));
  return ({ t: type, v: value, z: code }) => {
    if (type === "e") return { text: ERRORS[String(value)] ?? "#N/A" };
    if (type === "z" || value === undefined) return EMPTY;
    if (type === "b") return { text: value ? "TRUE" : "FALSE" };
    // The workbook itself stores a float. Its shortest digits are those that were typed, and nothing is done with it.
    return type === "n" ? number(String(code ?? ""), String(value)) : textCell(String(value));
  };
}
