// Goes through a table's rows, and passes on only those whose cells surely stand under the right headers.
import { isFuture } from "../../domain/contracts.js";
import { LIMITS } from "../../domain/limits.js";
import { Fault, Refusal } from "../../domain/problems/problem.js";
import { filledWidth, type Row } from "../bytes/grid.js";
import { parseSymbol } from "../values/symbols.js";
import type { ReadContext } from "./context.js";
import type { Table } from "./table.js";

/** Counts rows against the limit, across the files that share it. */
export class RowCount {
  rows = 0;

  add(): void {
    if (++this.rows > LIMITS.rows) throw new Refusal("too-many-rows", {});
  }
}

/** Gives how many rows were refused here, and so never reached `read`. */
export async function forEachRow(table: Table, context: ReadContext, read: (row: Row) => void): Promise<number> {
  const { file, header, separator } = table;
  reportRowsAboveHeader(table, context);
  const isInDoubt = doubtfulWidth(table);
  const expected = filledWidth(header);
  let [seen, refused] = [0, 0];
  for (const batch of table.batches()) {
    let next = 0;
    for (const row of batch) {
      const { line, cells } = row;
      if (cells.length > LIMITS.columns && filledWidth(row) > LIMITS.columns)
        throw new Refusal("too-many-columns", {}, { line });
      const mayRunOn = batch[++next]?.line !== line + 1;
      if (separator && mayRunOn && swallowsRows(row, separator)) throw new Refusal("quote-unclosed", {}, { line });
      if (separator && cells.length !== expected && isInDoubt(row)) {
        context.problems.error(
          "row-width",
          { expected, found: cells.length, value: cells.join(separator) },
          { file, line },
        );
        refused++;
      } else read(row);
    }
    seen += batch.length;
    await context.host.progress("reading", seen);
  }
  return refused;
}

/** Titles are skipped, so a position among them (as when a header is sorted with the data) would be lost in silence. */
function reportRowsAboveHeader({ file, titles, columns }: Table, { terms, problems }: ReadContext): void {
  for (const row of titles.filter((title) => filledWidth(title) > 1)) {
    const value = row.cells[columns.get("contract") ?? columns.get("product") ?? -1]?.trim() ?? "";
    const symbol = parseSymbol(value, terms);
    const isData =
      !(symbol instanceof Fault) &&
      ("root" in symbol ? row.cells.some((cell) => /^-?[\d.,]+$/.test(cell)) : isFuture(symbol));
    if (isData) problems.error("row-above-header", { value }, { file, line: row.line });
  }
}

/** Two stray quotes on different lines make one cell of all the rows between them. */
function swallowsRows({ cells }: Row, separator: string): boolean {
  return cells.some((cell) => /[\r\n]/.test(cell) && cell.split(separator).length >= cells.length);
}

/**
 * Whether a row of another width than the header's may have slipped. Empty cells at the end are harmless,
 * unless an unquoted comma in a number pushed them there, as in `1,250,` under `long,short`.
 */
function doubtfulWidth(table: Table): (row: Row) => boolean {
  const width = filledWidth(table.header);
  const decimals = (
    ["settlement_price", "previous_price", "price", "bax_price", "amount", "cash_adjustment", "mark_to_market"] as const
  ).map((field) => table.columns.get(field));
  const maySplitNumber = ({ cells }: Row): boolean =>
    table.separator === "," &&
    cells.some((cell, index) => {
      const fraction = decimals.includes(index) ? /^\d+(\.\d+)?\)?\s?\$?$/ : /^\d{3}(\.\d+)?\)?$/;
      return /^\s*[-−+(]?[1-9]\d{0,2}$/.test(cell) && fraction.test(cells[index + 1] ?? "");
    });
  // A system that pads its rows pads them all: then what looks like a split number is two numbers.
  let paddedWidth: number | undefined;
  const findPaddedWidth = (): number => {
    const widths = new Set<number>();
    let isAnyPlain = table.header.cells.length > width;
    for (const batch of table.batches()) {
      for (const row of batch) {
        widths.add(row.cells.length);
        isAnyPlain ||= !maySplitNumber(row);
      }
    }
    return widths.size === 1 && isAnyPlain ? Math.max(...widths) : 0;
  };
  return (row) => {
    if (row.cells.length < width) return true;
    const filled = filledWidth(row);
    if (filled > table.header.cells.length) return true;
    if (!maySplitNumber(row)) return false;
    paddedWidth ??= findPaddedWidth();
    return filled > width || row.cells.length !== paddedWidth;
  };
}
