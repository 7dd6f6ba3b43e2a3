// The sheets of a workbook in any format but .xlsx, which share one limit.
import { LIMITS } from "../../../shared/limits.js";
import type { Grid } from "../../values/grid.js";
import type { Address, Range } from "../workbook/addresses.js";
import type { Cell } from "../workbook/cell-values.js";
import { checkCells, damaged } from "../workbook/refusals.js";
import { SheetCells } from "../workbook/sheet.js";

/** Collects the cells of one sheet at a time, since 2003 XML tells only at its end that a sheet is hidden. */
export class SheetList {
  readonly #grids = new Map<string, Grid>();
  readonly #cells: (readonly [Address, Cell, boolean])[] = [];
  readonly #merged: Range[] = [];
  #count = 0;
  #placesLeft: number = LIMITS.workbookCells;

  put(address: Address, cell: Cell, isRowHidden: boolean): void {
    if (cell.text === "") return;
    checkCells(++this.#count);
    this.#cells.push([address, cell, isRowHidden]);
  }

  merge(range: Range): void {
    checkCells(++this.#count);
    this.#merged.push(range);
  }

  endSheet(name: string, isHidden: boolean): void {
    if (this.#grids.has(name)) throw damaged();
    const sheet = new SheetCells(isHidden, this.#placesLeft);
    for (const [address, cell, isRowHidden] of this.#cells.splice(0)) sheet.put(address, cell, isRowHidden);
    for (const range of this.#merged.splice(0)) sheet.merge(range);
    this.#placesLeft -= sheet.cellCount;
    this.#grids.set(name, sheet.asGrid(name));
  }

  get grids(): Grid[] {
    return [...this.#grids.values()];
  }
}
