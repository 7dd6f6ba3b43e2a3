// A sheet's cells, held in memory: its merged ranges are listed after its last row, and it is gone through more than once.
import { LIMITS } from "../../../shared/limits.js";
import { Refusal } from "../../../shared/problems/problem.js";
import type { Grid, Row } from "../../values/grid.js";
import { batchesFromAnyLine } from "../batches.js";
import type { Address, Range } from "./addresses.js";
import { type Cell, EMPTY, NEVER_CALCULATED } from "./cell-values.js";
import { damaged } from "./refusals.js";

const BATCH_ROWS = 4096;
/** For a cell that two merged ranges give different values. Like any error, it is refused where a value is needed. */
const MERGED_TWICE: Cell = { text: "#REF!", isMerged: true };

export class SheetCells {
  /** By line, less one. A row with nothing in it is left out. */
  readonly #rows: ((Cell | undefined)[] | undefined)[] = [];
  readonly #hiddenLines = new Set<number>();
  #width = 0;
  #cellsCovered = 0;

  /** `mostCells` is what the sheets before this one left of the limit. */
  constructor(
    private readonly isHidden: boolean,
    private readonly mostCells: number,
  ) {}

  /** As far down as a cell is filled. */
  get height(): number {
    return this.#rows.length;
  }

  get cellCount(): number {
    return this.height * this.#width;
  }

  put({ line, column }: Address, cell: Cell, isRowHidden: boolean): void {
    if (cell.text === "") return;
    if (line > LIMITS.rows) throw new Refusal("too-many-rows", {});
    if (column >= LIMITS.columns) throw new Refusal("too-many-columns", {}, { line });
    this.#width = Math.max(this.#width, column + 1);
    const cells = this.#rows[line - 1] ?? [];
    this.#rows[line - 1] = cells;
    if (this.cellCount > this.mostCells) throw new Refusal("workbook-too-large", {});
    // Keeping either of two values for one address would drop the other in silence.
    if (cells[column]) throw damaged();
    cells[column] = cell;
    if (isRowHidden) this.#hiddenLines.add(line);
  }

  /** An array that grew a cell at a time has room to spare, which a copy has not. */
  endRow(line: number): void {
    const cells = this.#rows[line - 1];
    if (cells) this.#rows[line - 1] = cells.slice();
  }

  /** The range of an array formula that was never calculated: only its first cell holds the formula. */
  markNeverCalculated(range: Range): void {
    this.#cover(range, () => NEVER_CALCULATED);
  }

  /** The first cell is the one shown, whatever the others still hold. */
  merge(range: Range): void {
    const { first, last } = range;
    if (first.line === last.line && first.column === last.column) return;
    const shown = { ...(this.#rows[first.line - 1]?.[first.column] ?? EMPTY), isMerged: true };
    this.#cover(range, (cell) => (cell?.isMerged && cell.text !== shown.text ? MERGED_TWICE : shown));
  }

  /** A row with nothing of its own stays blank, since it could only repeat the row above. */
  #cover({ first, last }: Range, replace: (cell: Cell | undefined) => Cell): void {
    const lastColumn = Math.min(last.column, this.#width - 1);
    if (first.column > lastColumn) return;
    for (let line = first.line; line <= Math.min(last.line, this.height); line++) {
      this.#cellsCovered += lastColumn - first.column + 1;
      if (this.#cellsCovered > LIMITS.workbookCells) throw new Refusal("workbook-too-large", {});
      const cells = this.#rows[line - 1];
      if (!cells) continue;
      for (let column = first.column; column <= lastColumn; column++) cells[column] = replace(cells[column]);
    }
  }

  /** Once every cell has been put. */
  asGrid(name: string): Grid {
    const startAt = (line: number) => (line <= this.height ? { line } : undefined);
    const batches = batchesFromAnyLine(startAt(1), ({ line }) => {
      const length = Math.min(BATCH_ROWS, this.height - line + 1);
      return { rows: Array.from({ length }, (_, index) => this.#row(line + index)), next: startAt(line + length) };
    });
    return { sheet: name, batches };
  }

  #row(line: number): Row {
    const cells: string[] = [];
    const types: Cell["type"][] = [];
    const merged: number[] = [];
    const timestamps: string[] = [];
    for (const cell of this.#rows[line - 1] ?? []) {
      const { text, type, isMerged, timestamp } = cell ?? EMPTY;
      if (timestamp) timestamps[cells.length] = timestamp;
      if (isMerged) merged.push(cells.length);
      cells.push(text);
      types.push(type);
    }
    const plain = { line, cells, types, isHidden: this.isHidden || this.#hiddenLines.has(line) };
    const row = timestamps.length > 0 ? { ...plain, timestamps } : plain;
    return merged.length > 0 ? { ...row, merged } : row;
  }
}
