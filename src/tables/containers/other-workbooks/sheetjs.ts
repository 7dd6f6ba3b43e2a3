// The cells of an .xls, through SheetJS. It takes any bytes for a sheet, so the records are checked first.
import { type CellObject, read, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { memoize } from "../../../shared/memo.js";
import type { Grid } from "../../values/grid.js";
import { type Cell, EMPTY, errorCell, numberCell, textCell } from "../workbook/cell-values.js";
import { parseFormatCode } from "../workbook/number-formats.js";
import { damaged } from "../workbook/refusals.js";
import { textOfRuns } from "../workbook/rich-text.js";
import { SheetList } from "./sheet-list.js";
import type { RunsByCell } from "./xls-rich-text.js";

type Decode = (text: string) => string;

export function sheetJsGrids(records: Uint8Array, decode: Decode, runs: readonly RunsByCell[]): Grid[] {
  const { SheetNames, Sheets, Workbook } = parsed(records);
  if (SheetNames.length === 0) throw damaged();
  const readCell = cellReader(Boolean(Workbook?.WBProps?.date1904), decode);
  const sheets = new SheetList();
  for (const [index, name] of SheetNames.entries()) {
    const stored = Sheets[name];
    if (!stored) throw damaged();
    if (stored["!type"] === "chart") continue;
    fill(sheets, stored, readCell, runs[index]);
    sheets.endSheet(decode(name), Workbook?.Sheets?.some((tab) => tab.name === name && tab.Hidden) ?? false);
  }
  return sheets.grids;
}

function parsed(records: Uint8Array): WorkBook {
  try {
    return read(records, {
      type: "array",
      dense: true,
      raw: true,
      cellNF: true,
      // It tells the hidden rows only with this.
      cellStyles: true,
      cellText: false,
      cellHTML: false,
      cellFormula: false,
    });
  } catch {
    throw damaged();
  }
}

function fill(sheets: SheetList, stored: WorkSheet, readCell: (cell: CellObject) => Cell, marked?: RunsByCell): void {
  // The arrays have holes, which may be vast.
  for (const [row, cells] of Object.entries<CellObject[]>(stored["!data"] ?? [])) {
    const line = Number(row) + 1;
    const { hidden, hpt: height } = stored["!rows"]?.[line - 1] ?? {};
    for (const [place, cell] of Object.entries(cells)) {
      const column = Number(place);
      if (!(line >= 1 && column >= 0)) throw damaged();
      const runs = marked?.get(`${row},${place}`);
      const shown = runs ? textCell(textOfRuns(String(cell.v), runs)) : readCell(cell);
      sheets.put({ line, column }, shown, hidden === true || height === 0);
    }
  }
  for (const { s, e } of stored["!merges"] ?? []) {
    if (!(s.r <= e.r && s.c <= e.c)) throw damaged();
    sheets.merge({ first: { line: s.r + 1, column: s.c }, last: { line: e.r + 1, column: e.c } });
  }
}

function cellReader(countsFrom1904: boolean, decode: Decode): (cell: CellObject) => Cell {
  // A sheet has few distinct formats and numbers.
  const formatOf = memoize((code: string) => parseFormatCode(decode(code)));
  const number = memoize((code: string, digits: string) => numberCell(digits, formatOf(code), countsFrom1904));
  return ({ t: type, v: value, z: code }) => {
    if (type === "e") return errorCell(Number(value));
    if (type === "z" || value === undefined) return EMPTY;
    if (type === "b") return { text: value ? "TRUE" : "FALSE" };
    // The workbook itself stores a float. Its shortest digits are those that were typed, and nothing is done with it.
    return type === "n" ? number(String(code ?? ""), String(value)) : textCell(decode(String(value)));
  };
}
