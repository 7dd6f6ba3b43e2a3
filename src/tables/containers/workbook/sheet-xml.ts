// A worksheet's XML to its cells.
import { type Address, parseAddress, parseLine, parseRange, type Range } from "./addresses.js";
import { type Cell, NEVER_CALCULATED, type StoredCell } from "./cell-values.js";
import { damaged } from "./refusals.js";
import type { SheetCells } from "./sheet.js";
import { StringReader } from "./strings.js";
import { type Attribute, isTrue, type Visitor } from "./xml.js";

export class SheetVisitor implements Visitor {
  /** Of the last cell. A row or a cell with no address follows the one before. */
  #address: Address = { line: 0, column: -1 };
  #isRowHidden = false;
  #cell: StoredCell | undefined;
  #arrayRange: string | undefined;
  readonly #neverCalculated: Range[] = [];
  readonly #inlineString = new StringReader();
  readonly #merged: Range[] = [];

  constructor(
    private readonly sheet: SheetCells,
    private readonly readCell: (stored: StoredCell) => Cell,
  ) {}

  open(name: string, path: readonly string[], attribute: Attribute): void {
    const parent = path.at(-1);
    if (name === "c" && path[1] === "sheetData") this.#openCell(attribute);
    else if (name === "row" && path[1] === "sheetData") this.#openRow(attribute);
    else if (name === "f" && parent === "c") this.#openFormula(attribute);
    else if (name === "mergeCell" && parent === "mergeCells") this.#merged.push(parseRange(attribute("ref") ?? ""));
    else if (parent === undefined && name !== "worksheet") throw damaged();
    else if (this.#cell) this.#inlineString.open(name, path, attribute);
  }

  close(name: string, path: readonly string[], text: string): void {
    const cell = this.#cell;
    if (path.length === 0) this.#closeSheet();
    if (name === "row") this.sheet.endRow(this.#address.line);
    if (!cell) return;
    if (name === "v") cell.value = text;
    else if (name === "c") this.#closeCell(cell);
    else this.#inlineString.close(name, path, text);
  }

  #openRow(attribute: Attribute): void {
    const number = attribute("r");
    this.#address = { line: number ? parseLine(number) : this.#address.line + 1, column: -1 };
    this.#isRowHidden = isTrue(attribute("hidden")) || Number.parseFloat(attribute("ht") ?? "") === 0;
  }

  #openCell(attribute: Attribute): void {
    const address = attribute("r");
    const { line, column } = this.#address;
    if (this.#cell || line === 0) throw damaged();
    this.#address = address ? parseAddress(address) : { line, column: column + 1 };
    this.#arrayRange = undefined;
    this.#cell = {
      type: attribute("t") || "n",
      style: Number(attribute("s") ?? 0),
      value: undefined,
      inlineString: undefined,
      hasFormula: false,
    };
  }

  #openFormula(attribute: Attribute): void {
    if (this.#cell) this.#cell.hasFormula = true;
    // A shared formula has a range too, but each of its cells has a formula and a result of its own.
    if (attribute("t") !== "shared") this.#arrayRange = attribute("ref");
  }

  #closeCell(stored: StoredCell): void {
    stored.inlineString = this.#inlineString.take();
    const cell = this.readCell(stored);
    this.sheet.put(this.#address, cell, this.#isRowHidden);
    if (cell === NEVER_CALCULATED && this.#arrayRange) this.#neverCalculated.push(parseRange(this.#arrayRange));
    this.#cell = undefined;
  }

  #closeSheet(): void {
    for (const range of this.#neverCalculated.splice(0)) this.sheet.markNeverCalculated(range);
    for (const range of this.#merged.splice(0)) this.sheet.merge(range);
  }
}
