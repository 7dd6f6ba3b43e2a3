// Excel's 2003 XML. SheetJS gives no error for one that is cut short, so it is first gone through as XML.
import { escapeUTF8 } from "entities/escape";
import { utf8Bytes } from "../../../domain/bytes.js";
import { LIMITS } from "../../../domain/limits.js";
import type { Grid } from "../../values/grid.js";
import { NEVER_CALCULATED } from "../workbook/cell-values.js";
import { checkCells, damaged } from "../workbook/refusals.js";
import { type Attribute, readXml, type Visitor } from "../workbook/xml.js";
import { piecesOf } from "../zip/archive.js";
import { sheetJsGrids } from "./sheetjs.js";

/** What SheetJS misreads with no error, and another way to write it. */
const AMENDMENTS: readonly (readonly [RegExp, string])[] = [
  // It takes a file that starts in any other way for HTML or CSV.
  [/^\s*(<\?xml[^>]*>)?/, '<?xml version="1.0"?>'],
  // It takes an empty number for zero.
  [/<(?:ss:)?Data\s[^<>]*Type=["']Number["']\s*(?:\/>|>\s*<\/(?:ss:)?Data>)/g, ""],
  // It drops a formula that has no result.
  [
    /<(?:ss:)?Cell(\s(?=[^<>]*Formula=)[^<>]*?)(?:\/>|>\s*<\/(?:ss:)?Cell>)/g,
    `<Cell$1><Data ss:Type="String">${NEVER_CALCULATED.text}</Data></Cell>`,
  ],
  // It gives one column to an empty merged cell that has no end tag, which moves the cells after it.
  [/<(?:ss:)?Cell(\s(?=[^<>]*Merge)[^<>]*)\/>/g, "<Cell$1></Cell>"],
  // It cannot read a time zone.
  [/(Type=["']DateTime["']\s*>[\d-]+T[\d:.]+)[+-][\d:]+/g, "$1"],
];

export async function xml2003Grids(xml: string): Promise<Grid[]> {
  await readXml(piecesOf(utf8Bytes(xml.trim())), new PlaceChecker(), async () => {});
  // SheetJS looks for tags inside CDATA.
  const escaped = xml.replace(/<!\[CDATA\[(.*?)\]\]>/gs, (_, text: string) => escapeUTF8(text));
  return sheetJsGrids(AMENDMENTS.reduce((text, [fault, mend]) => text.replace(fault, mend), escaped));
}

/** A row or a cell with no `Index` follows the one before. */
class PlaceChecker implements Visitor {
  #line = 0;
  #column = 0;
  /** By column, the last line that a cell from above reaches down to. */
  #coveredUntil: number[] = [];
  #spannedColumns = 0;

  open(name: string, _path: readonly string[], attribute: Attribute): void {
    const count = (key: string, usual = 0): number => {
      const digits = attribute(`*:${key}`) ?? attribute(key) ?? `${usual}`;
      if (!/^\d{1,7}$/.test(digits)) throw damaged();
      return Number(digits);
    };
    const place = (last: number): number => {
      const index = count("Index", last + 1);
      // It would take the place of an earlier one.
      if (index <= last) throw damaged();
      return index;
    };
    if (name === "Table") [this.#line, this.#coveredUntil] = [0, []];
    else if (name === "Row") [this.#line, this.#column] = [place(this.#line), 0];
    else if (name === "Cell") this.#openCell(place(this.#column), count("MergeAcross"), count("MergeDown"));
    else if (name === "Column") {
      // SheetJS makes an object for each column of a span.
      this.#spannedColumns += count("Span");
      checkCells(this.#spannedColumns);
    }
  }

  #openCell(column: number, across: number, down: number): void {
    // LibreOffice does not skip the places under a merged cell, so the rest of such a row is in the wrong columns.
    if ((this.#coveredUntil[column] ?? 0) >= this.#line) throw damaged();
    this.#column = column + across;
    for (let each = column; each <= Math.min(this.#column, LIMITS.columns); each++)
      this.#coveredUntil[each] = this.#line + down;
  }
}
