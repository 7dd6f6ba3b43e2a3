// An OpenDocument spreadsheet, as in ODF 1.3, part 3, chapter 9. A row or a cell may be written once and repeated.
import { utf8Text } from "../../../shared/bytes.js";
import { LIMITS } from "../../../shared/limits.js";
import { memoize } from "../../../shared/memo.js";
import { Refusal } from "../../../shared/problems/problem.js";
import type { Grid } from "../../values/grid.js";
import { numberCell } from "../workbook/cell-values.js";
import { damaged } from "../workbook/refusals.js";
import type { Attribute, Visitor } from "../workbook/xml.js";
import { type NumberReader, OdsCell } from "./ods-cell.js";
import { OdsStyles } from "./ods-styles.js";
import { SheetList } from "./sheet-list.js";
import { readZipped } from "./zipped.js";

export const odsGrids = (bytes: Uint8Array): Promise<Grid[]> =>
  readZipped(bytes, async (parts) => {
    if (utf8Text(parts.bytesOf("meta-inf/manifest.xml")).includes("encryption-data"))
      throw new Refusal("file-format", { format: "protected" });
    const styles = new OdsStyles();
    if (parts.has("styles.xml")) await parts.read("styles.xml", styles);
    const content = new Content(styles);
    await parts.read("content.xml", content);
    const { grids } = content.sheets;
    if (grids.length === 0) throw new Refusal("file-format", { format: "document" });
    return grids;
  });

/** The elements of a sheet that lead to its cells. The rest are shapes, forms and settings. */
const OF_THE_GRID = /^(covered-)?table-(cell|(header-)?(row|column)(s|-group)?)$/;

class Content implements Visitor {
  readonly sheets = new SheetList();
  #countsFrom1904 = false;
  readonly #readNumber = memoize((...[digits, format]: Parameters<NumberReader>) =>
    numberCell(digits, format, this.#countsFrom1904),
  );
  #sheet: { name: string; isHidden: boolean; columnStyles: (string | undefined)[] } | undefined;
  #row = { line: 1, repeats: 0, isHidden: false, style: undefined as string | undefined };
  #column = 0;
  #cell: { content: OdsCell; repeats: number; height: number; width: number } | undefined;
  /** The depth of an element that is being skipped. */
  #skippedAt: number | undefined;

  constructor(private readonly styles: OdsStyles) {}

  open(name: string, path: readonly string[], attribute: Attribute): void {
    if (this.#skippedAt !== undefined) return;
    if (path[1] !== "body") this.styles.open(name, path, attribute);
    else if (!this.#openInBody(name, path, attribute)) this.#skippedAt = path.length;
  }

  text(text: string): void {
    if (this.#skippedAt === undefined) this.#cell?.content.addText(text);
  }

  close(name: string, path: readonly string[], text: string): void {
    if (this.#skippedAt !== undefined) {
      if (this.#skippedAt === path.length) this.#skippedAt = undefined;
    } else if (path[1] !== "body") this.styles.close(name, path, text);
    else if (name === "table-cell") this.#closeCell();
    else if (this.#cell) this.#cell.content.close();
    else if (name === "table" && this.#sheet) {
      this.sheets.endSheet(this.#sheet.name, this.#sheet.isHidden);
      this.#sheet = undefined;
    }
  }

  /** False for an element to skip. */
  #openInBody(name: string, path: readonly string[], attribute: Attribute): boolean {
    if (this.#cell) return name !== "table-cell" && this.#cell.content.open(name, path, attribute);
    if (name === "null-date") this.#countsFrom1904 = attribute("*:date-value")?.startsWith("1904") ?? false;
    if (name === "table" && path.at(-1) === "spreadsheet") this.#openSheet(attribute);
    else if (!this.#sheet) return true;
    else if (!OF_THE_GRID.test(name)) return false;
    else if (name === "table-column") {
      const { columnStyles } = this.#sheet;
      const count = Math.min(countOf(attribute, "columns-repeated"), LIMITS.columns - columnStyles.length);
      columnStyles.push(...new Array(count).fill(attribute("*:default-cell-style-name")));
    } else if (name === "table-row") this.#openRow(attribute);
    else if (name.endsWith("cell") && path.at(-1) !== "table-row") throw damaged();
    else if (name === "table-cell") this.#openCell(attribute);
    else if (name === "covered-table-cell") {
      this.#column += countOf(attribute, "columns-repeated");
      return false;
    }
    return true;
  }

  #openSheet(attribute: Attribute): void {
    const isHidden = this.styles.hidesSheet(attribute("*:style-name"));
    this.#sheet = { name: attribute("*:name") ?? "", isHidden, columnStyles: [] };
    this.#row = { ...this.#row, line: 1, repeats: 0 };
  }

  #openRow(attribute: Attribute): void {
    this.#column = 0;
    this.#row = {
      line: this.#row.line + this.#row.repeats,
      repeats: countOf(attribute, "rows-repeated"),
      isHidden: (attribute("*:visibility") ?? "visible") !== "visible",
      style: attribute("*:default-cell-style-name"),
    };
  }

  #openCell(attribute: Attribute): void {
    const style = attribute("*:style-name") ?? this.#row.style ?? this.#sheet?.columnStyles[this.#column];
    this.#cell = {
      content: new OdsCell(attribute, this.styles, style, this.#readNumber),
      repeats: countOf(attribute, "columns-repeated"),
      height: countOf(attribute, "rows-spanned"),
      width: countOf(attribute, "columns-spanned"),
    };
  }

  #closeCell(): void {
    if (!this.#cell) return;
    const { content, repeats, height, width } = this.#cell;
    const [{ cell }, row, isMerged] = [content, this.#row, height * width > 1];
    // The empty cells run to the edges of the sheet.
    const lines = cell.text !== "" || isMerged ? row.repeats : 0;
    for (let line = row.line; line < row.line + lines; line++) {
      for (let column = this.#column; column < this.#column + repeats; column++) {
        const first = { line, column };
        this.sheets.put(first, cell, row.isHidden);
        if (isMerged) this.sheets.merge({ first, last: { line: line + height - 1, column: column + width - 1 } });
      }
    }
    this.#column += repeats;
    this.#cell = undefined;
  }
}

function countOf(attribute: Attribute, what: `${"rows" | "columns"}-${"repeated" | "spanned"}`): number {
  const digits = attribute(`*:number-${what}`) ?? "1";
  if (!/^[1-9]\d{0,8}$/.test(digits)) throw damaged();
  return Number(digits);
}
