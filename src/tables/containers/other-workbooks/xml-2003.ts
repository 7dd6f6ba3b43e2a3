// Excel's 2003 XML. A row, a column or a cell with no `Index` follows the one before.
import { utf8Bytes } from "../../../shared/bytes.js";
import { LIMITS } from "../../../shared/limits.js";
import { memoize } from "../../../shared/memo.js";
import type { Grid } from "../../values/grid.js";
import {
  type Cell,
  EMPTY,
  NEVER_CALCULATED,
  numberCell,
  shortestDigits,
  textCell,
  timestampCell,
} from "../workbook/cell-values.js";
import { type NumberFormat, parseFormatCode } from "../workbook/number-formats.js";
import { damaged } from "../workbook/refusals.js";
import { RichText } from "../workbook/rich-text.js";
import { withoutEscapes } from "../workbook/strings.js";
import { type Attribute, isTrue, readXml, type Visitor } from "../workbook/xml.js";
import { piecesOf } from "../zip/archive.js";
import { inherited } from "./inheritance.js";
import { SheetList } from "./sheet-list.js";

export async function xml2003Grids(xml: string): Promise<Grid[]> {
  const workbook = new Workbook();
  await readXml(piecesOf(utf8Bytes(xml.trim())), workbook, async () => {});
  const { grids } = workbook.sheets;
  if (grids.length === 0) throw damaged();
  return grids;
}

/** A format may have a name in place of a code. */
const NAMED_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^(General Date|(Long|Medium|Short) Time)$/, "d h"],
  [/^(Long|Medium|Short) Date$/, "d"],
  [/^(Euro )?Currency$/, "$0.00"],
  [/^(General Number|Fixed|Standard|Percent|Scientific|Yes\/No|True\/False|On\/Off)$/, "General"],
];
const DEFAULT_STYLE = "Default";

interface Style {
  readonly parent: string | undefined;
  /** Its own number format, which beats that of its parent. */
  code?: string;
}

interface OpenCell {
  readonly column: number;
  readonly down: number;
  readonly format: NumberFormat;
  readonly hasFormula: boolean;
  data?: { readonly type: string; readonly text: RichText };
}

class Workbook implements Visitor {
  readonly sheets = new SheetList();
  readonly #styles = new Map<string, Style>();
  readonly #formatOf = memoize((code: string) =>
    parseFormatCode(NAMED_FORMATS.find(([name]) => name.test(code))?.[1] ?? code),
  );
  readonly #readNumber = memoize(numberCell);
  #lastStyle: Style = { parent: undefined };
  #countsFrom1904 = false;
  #sheet = { name: "", isHidden: false };
  #table = newTable(undefined);
  #row = { line: 0, isHidden: false, style: undefined as string | undefined };
  /** The last column that was taken, counted from 1. */
  #column = 0;
  #cell: OpenCell | undefined;

  open(name: string, path: readonly string[], prefixed: Attribute): void {
    const attribute: Attribute = (key) => prefixed(`*:${key}`) ?? prefixed(key);
    const place = `${path.at(-1)}/${name}`;
    if (place === "Styles/Style") this.#openStyle(attribute);
    else if (place === "Style/NumberFormat") this.#lastStyle.code = attribute("Format") ?? "General";
    else if (place === "ExcelWorkbook/Date1904") this.#countsFrom1904 = true;
    else if (place === "Workbook/Worksheet") this.#sheet = { name: attribute("Name") ?? "", isHidden: false };
    else if (place === "Worksheet/Table") this.#table = newTable(attribute("StyleID"));
    else if (place === "Table/Column") this.#openColumn(attribute);
    else if (place === "Table/Row") this.#openRow(attribute);
    else if (place === "Row/Cell") this.#openCell(attribute);
    else if (place === "Cell/Data" && this.#cell && !this.#cell.data)
      this.#cell.data = { type: attribute("Type") ?? "", text: new RichText() };
    // Anywhere else, its values would be lost. A comment has data of its own.
    else if (/^(Row|Cell|Data)$/.test(name) && path[2] === "Table" && !path.includes("Comment")) throw damaged();
  }

  /** Rich text is HTML inside the data, as in `250<Sup>1</Sup>`. */
  text(text: string, path: readonly string[]): void {
    if (path[path.indexOf("Cell") + 1] !== "Data") return;
    const position = path.includes("Sup") ? "raised" : path.includes("Sub") ? "lowered" : undefined;
    this.#cell?.data?.text.add(withoutEscapes(text), { position, isStruck: path.includes("S") });
  }

  close(name: string, path: readonly string[], text: string): void {
    const place = `${path.at(-1)}/${name}`;
    if (place === "Row/Cell") this.#closeCell();
    else if (place === "WorksheetOptions/Visible") this.#sheet.isHidden = text.includes("Hidden");
    else if (place === "Workbook/Worksheet") this.sheets.endSheet(this.#sheet.name, this.#sheet.isHidden);
    else if (/^br$/i.test(name)) this.text("\n", path);
  }

  #openStyle(attribute: Attribute): void {
    const id = attribute("ID") ?? "";
    this.#lastStyle = { parent: id === DEFAULT_STYLE ? undefined : (attribute("Parent") ?? DEFAULT_STYLE) };
    this.#styles.set(id, this.#lastStyle);
  }

  #openColumn(attribute: Attribute): void {
    const table = this.#table;
    const first = countIn(attribute, "Index", table.lastColumn + 1);
    table.lastColumn = first + countIn(attribute, "Span");
    table.columnStyles.fill(attribute("StyleID"), first, table.lastColumn + 1);
  }

  #openRow(attribute: Attribute): void {
    const line = indexAfter(this.#table.lastLine, attribute);
    const isHidden = isTrue(attribute("Hidden")) || Number.parseFloat(attribute("Height") ?? "") === 0;
    this.#row = { line, isHidden, style: attribute("StyleID") };
    this.#table.lastLine = line + countIn(attribute, "Span");
    this.#column = 0;
  }

  #openCell(attribute: Attribute): void {
    const { coveredUntil, columnStyles, style: ofTable } = this.#table;
    const [column, down] = [indexAfter(this.#column, attribute), countIn(attribute, "MergeDown")];
    // LibreOffice does not skip the places under a merged cell, so the rest of such a row is in the wrong columns.
    if (this.#cell || (coveredUntil[column] ?? 0) >= this.#row.line) throw damaged();
    this.#column = column + countIn(attribute, "MergeAcross");
    coveredUntil.fill(this.#row.line + down, column, this.#column + 1);
    const style = attribute("StyleID") ?? this.#row.style ?? columnStyles[column] ?? ofTable ?? DEFAULT_STYLE;
    const format = this.#formatOf(inherited(this.#styles, style, "code") ?? "");
    this.#cell = { column, down, format, hasFormula: attribute("Formula") !== undefined };
  }

  #closeCell(): void {
    if (!this.#cell) return;
    const { column, down } = this.#cell;
    const { line, isHidden } = this.#row;
    const first = { line, column: column - 1 };
    this.sheets.put(first, this.#valueOf(this.#cell), isHidden);
    if (down > 0 || this.#column > column)
      this.sheets.merge({ first, last: { line: line + down, column: this.#column - 1 } });
    this.#cell = undefined;
  }

  #valueOf({ data, format, hasFormula }: OpenCell): Cell {
    const text = data?.text.text ?? "";
    const value = text.trim();
    if (data?.type === "Error") return { text: value || "#N/A" };
    if (value === "" && data?.type !== "String") return hasFormula ? NEVER_CALCULATED : EMPTY;
    if (data?.type === "Number") return this.#readNumber(shortestDigits(value), format, this.#countsFrom1904);
    if (data?.type === "DateTime") return timestampCell(value, format);
    return data?.type === "Boolean" ? { text: isTrue(value.toLowerCase()) ? "TRUE" : "FALSE" } : textCell(text);
  }
}

/** Its columns are counted from 1. */
const newTable = (style: string | undefined) => ({
  style,
  lastLine: 0,
  lastColumn: 0,
  columnStyles: new Array<string | undefined>(LIMITS.columns + 1),
  /** By column, the last line that a cell from above reaches down to. */
  coveredUntil: new Array<number>(LIMITS.columns + 1),
});

function countIn(attribute: Attribute, key: string, usual = 0): number {
  const digits = attribute(key) ?? `${usual}`;
  if (!/^\d{1,7}$/.test(digits)) throw damaged();
  return Number(digits);
}

function indexAfter(last: number, attribute: Attribute): number {
  const index = countIn(attribute, "Index", last + 1);
  // It would take the place of an earlier one.
  if (index <= last) throw damaged();
  return index;
}
