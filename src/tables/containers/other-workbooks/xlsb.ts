// Excel's binary workbook, as in [MS-XLSB]. It has the parts of an .xlsx, with records in place of XML.
import { memoize } from "../../../shared/memo.js";
import type { Grid } from "../../values/grid.js";
import { type Cell, EMPTY, errorCell, numberCell, textCell } from "../workbook/cell-values.js";
import { FIGURE, type NumberFormat, numberedFormats } from "../workbook/number-formats.js";
import { damaged } from "../workbook/refusals.js";
import { type Font, fontOfRecord, type TextRun, textOfRuns } from "../workbook/rich-text.js";
import type { RecordFields } from "./fields.js";
import { SheetList } from "./sheet-list.js";
import { recordsOf } from "./xlsb-records.js";
import { readZipped } from "./zipped.js";

const MAIN_PART = "xl/workbook.bin";
/** The types of record in each part, from section 2.3.2. */
const BOOK = { settings: 153, sheet: 156, end: 132 };
const STYLES = { font: 43, format: 44, style: 47, beginCellStyles: 617, endCellStyles: 618, end: 279 };
const STRINGS = { string: 19, end: 160 };
const SHEET = { row: 0, beginCells: 145, endCells: 146, merge: 176, end: 130 };
/** A cell's metadata, and the formulas that several cells share. */
const BESIDE_CELLS = [49, 50, 426, 427, 428];

type Value = "blank" | "packed" | "error" | "boolean" | "float" | "string" | "shared" | "rich";
const VALUES = ["blank", "packed", "error", "boolean", "float", "string", "shared"] as const;
const numbered = (first: number, values: readonly Value[]) =>
  values.map((value, index) => [first + index, value] as const);
/** Types 8 to 11 are formulas, which start with their result. */
const CELLS = new Map<number, Value>([
  ...numbered(1, VALUES),
  ...numbered(8, ["string", "float", "boolean", "error"]),
  [62, "rich"],
]);
/** These give no column, and follow the cell before. */
const SHORT_CELLS = new Map(numbered(12, VALUES));
const [ROWS, COLUMNS] = [2 ** 20, 2 ** 14];

interface Styles {
  readonly formats: readonly NumberFormat[];
  readonly fonts: readonly Font[];
}

export const xlsbGrids = (bytes: Uint8Array): Promise<Grid[]> =>
  readZipped(bytes, async (parts) => {
    const relationships = await parts.relationshipsOf(MAIN_PART);
    const partOfKind = (wanted: string): Uint8Array | undefined => {
      const part = relationships.find(({ kind }) => kind === wanted)?.part;
      return part && parts.has(part) ? parts.bytesOf(part) : undefined;
    };
    const { tabs, countsFrom1904 } = readBook(parts.bytesOf(MAIN_PART));
    const styles = readStyles(partOfKind("styles"));
    const readValue = valueReader(readStrings(partOfKind("sharedstrings"), styles), styles, countsFrom1904);
    const sheets = new SheetList();
    // An old macro module leads nowhere.
    for (const { id, name, isHidden } of tabs.filter((tab) => tab.id !== "")) {
      const relationship = relationships.find((each) => each.id === id);
      if (!relationship) throw damaged();
      if (/^(chart|dialog|xl(intl)?macro)sheet$/.test(relationship.kind)) continue;
      readSheet(parts.bytesOf(relationship.part), readValue, sheets);
      sheets.endSheet(name, isHidden);
    }
    if (sheets.grids.length === 0) throw damaged();
    return sheets.grids;
  });

function readBook(part: Uint8Array) {
  const tabs: { id: string; name: string; isHidden: boolean }[] = [];
  let countsFrom1904 = false;
  for (const [type, fields] of recordsOf(part, BOOK.end)) {
    if (type === BOOK.settings) countsFrom1904 = (fields.uint32() & 1) === 1;
    if (type !== BOOK.sheet) continue;
    const [state, _number] = [fields.uint32(), fields.uint32()];
    tabs.push({ isHidden: state !== 0, id: fields.string(), name: fields.string() });
  }
  return { tabs, countsFrom1904 };
}

function readStyles(part: Uint8Array | undefined): Styles {
  const codes = new Map<number, string>();
  const formatIds: number[] = [];
  const fonts: Font[] = [];
  let isInCellStyles = false;
  for (const [type, fields] of part ? recordsOf(part, STYLES.end) : []) {
    if (type === STYLES.beginCellStyles || type === STYLES.endCellStyles)
      isInCellStyles = type === STYLES.beginCellStyles;
    else if (type === STYLES.format) codes.set(fields.uint16(), fields.string());
    else if (type === STYLES.style && isInCellStyles) {
      const [_parent, formatId] = [fields.uint16(), fields.uint16()];
      formatIds.push(formatId);
    } else if (type === STYLES.font) {
      const [_height, flags, _weight, script] = [fields.uint16(), fields.uint16(), fields.uint16(), fields.uint16()];
      fonts.push(fontOfRecord(flags, script));
    }
  }
  return { formats: numberedFormats(formatIds, codes), fonts };
}

function readStrings(part: Uint8Array | undefined, { fonts }: Styles): Cell[] {
  const strings: Cell[] = [];
  for (const [type, fields] of part ? recordsOf(part, STRINGS.end) : []) {
    // A cell gives the place of its string, so a record of another type would move all those after it.
    if (type === STRINGS.string) strings.push(richCell(fields, fonts));
    else if (strings.length > 0) throw damaged();
  }
  return strings;
}

/** The whole text, and then the place and the font of each change. */
function richCell(fields: RecordFields, fonts: readonly Font[]): Cell {
  const [flags, whole] = [fields.uint8(), fields.string()];
  const runs: TextRun[] = [];
  for (let left = flags & 1 ? fields.uint32() : 0; left > 0; left--)
    runs.push({ start: fields.uint16(), font: fonts[fields.uint16()] });
  return textCell(textOfRuns(whole, runs));
}

type ValueReader = (value: Value, fields: RecordFields) => Cell;

function valueReader(strings: readonly Cell[], { formats, fonts }: Styles, countsFrom1904: boolean): ValueReader {
  // The workbook itself stores a float. Its shortest digits are those that were typed, and nothing is done with it.
  const number = memoize((format: NumberFormat, float: number) => numberCell(String(float), format, countsFrom1904));
  return (value, fields) => {
    const format = formats[fields.uint32() & 0xff_ffff] ?? FIGURE;
    switch (value) {
      case "blank":
        return EMPTY;
      case "packed":
        return number(format, unpacked(fields.uint32()));
      case "float":
        return number(format, fields.float());
      case "error":
        return errorCell(fields.uint8());
      case "boolean":
        return { text: fields.uint8() ? "TRUE" : "FALSE" };
      case "string":
        return textCell(fields.string());
      case "rich":
        return richCell(fields, fonts);
      case "shared": {
        const cell = strings[fields.uint32()];
        if (!cell) throw damaged();
        return cell;
      }
    }
  };
}

/** An RkNumber: 30 bits of an integer or of the top of a float, a bit that says which, and a bit for hundredths. */
function unpacked(bits: number): number {
  const float = new DataView(new ArrayBuffer(8));
  float.setUint32(0, bits & ~3);
  const number = bits & 2 ? bits >> 2 : float.getFloat64(0);
  return bits & 1 ? number / 100 : number;
}

function readSheet(part: Uint8Array, readValue: ValueReader, sheets: SheetList): void {
  let row = { line: 0, isHidden: false };
  let [column, isInCells] = [-1, false];
  for (const [type, fields] of recordsOf(part, SHEET.end)) {
    const value = CELLS.get(type) ?? SHORT_CELLS.get(type);
    if (value) {
      column = CELLS.has(type) ? below(COLUMNS, fields) : column + 1;
      if (!isInCells || row.line === 0) throw damaged();
      sheets.put({ line: row.line, column }, readValue(value, fields), row.isHidden);
    } else if (type === SHEET.row) [row, column] = [readRow(fields), -1];
    else if (type === SHEET.beginCells || type === SHEET.endCells) isInCells = type === SHEET.beginCells;
    else if (isInCells && !BESIDE_CELLS.includes(type)) throw damaged();
    else if (type === SHEET.merge) {
      const [top, bottom, left, right] = [
        below(ROWS, fields),
        below(ROWS, fields),
        below(COLUMNS, fields),
        below(COLUMNS, fields),
      ];
      sheets.merge({ first: { line: top + 1, column: left }, last: { line: bottom + 1, column: right } });
    }
  }
  if (isInCells) throw damaged();
}

function readRow(fields: RecordFields): { line: number; isHidden: boolean } {
  const [index, _style, height, flags] = [below(ROWS, fields), fields.uint32(), fields.uint16(), fields.uint16()];
  const [isCollapsed, hasOwnHeight] = [(flags & 0x1000) !== 0, (flags & 0x2000) !== 0];
  return { line: index + 1, isHidden: isCollapsed || (hasOwnHeight && height === 0) };
}

function below(limit: number, fields: RecordFields): number {
  const index = fields.uint32();
  if (index >= limit) throw damaged();
  return index;
}
