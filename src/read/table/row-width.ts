// Whether the cells of a row of text surely stand under the right headers.

import type { Row } from "../values/grid.js";
import { filledWidth } from "../values/grid.js";
import type { Table } from "./table.js";

export const headerWidth = ({ header, layout }: Table): number =>
  layout.header === "none" ? header.cells.length : filledWidth(header);

/** Two stray quotes on different lines make one cell of all the rows between them. */
export function swallowsRows({ cells }: Row, separator: string): boolean {
  return cells.some((cell) => /[\r\n]/.test(cell) && cell.split(separator).length >= cells.length);
}

/**
 * Whether a row of another width than the header's may have slipped. Empty cells at the end are harmless,
 * unless an unquoted comma in a number pushed them there, as in `1,250,` under `long,short`.
 */
export function doubtfulWidth(table: Table): (row: Row) => boolean {
  const width = headerWidth(table);
  const decimals = (
    ["settlement_price", "previous_price", "price", "bax_price", "amount", "cash_adjustment", "mark_to_market"] as const
  ).map((field) => table.columns.get(field));
  const maySplitNumber = ({ cells }: Row): boolean =>
    table.layout.separator === "," &&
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
