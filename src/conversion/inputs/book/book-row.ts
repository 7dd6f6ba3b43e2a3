// One row of positions, kept until the book is built.

import type { Contract } from "../../../market/contracts.js";
import { addSides, type LotPrice, type Netting, noSides, type Sides } from "../../../market/positions.js";
import type { Row } from "../../../tables/values/grid.js";
import { cellText } from "../../../tables/values/text.js";

/** The table that a row came from. */
export interface RowSource {
  readonly file: string;
  /** The lines on which its header comes again. */
  readonly headerLines: readonly number[];
  /** For each cell of `otherCells`, its header, or null if the user has settled that column. */
  readonly headers: readonly (string | null)[];
}

export interface BookRow extends Sides {
  readonly account: string;
  readonly contract: Contract;
  readonly lotPrice: LotPrice | null;
  readonly netting: Netting | null;
  /**
   * The cells of the columns that are not read, and a lot's trade date and price.
   * Two rows that differ there, as by a trade id, are no repeat.
   * They are kept as one text: as a list, they make a large book of lots take a tenth more memory.
   */
  readonly otherCells: string;
  readonly source: RowSource;
  readonly line: number;
}

const BETWEEN_CELLS = "\x1f";

export const otherCellsOf = ({ cells }: Row, unread: readonly number[]): string =>
  unread.length === 0 ? "" : unread.map((index) => cells[index]?.trim()).join(BETWEEN_CELLS);

/** Each header and value of the ignored columns that the user has said nothing about. */
export function doubtfulCells({ otherCells, source }: BookRow): [string, string][] {
  const cells = otherCells.split(BETWEEN_CELLS);
  const doubtful: [string, string][] = [];
  for (const [at, header] of source.headers.entries())
    if (header !== null) doubtful.push([header, cellText(cells[at] ?? "")]);
  return doubtful;
}

/** The rows of one account, or of one holding, in the order of their files. */
export type Rows = [BookRow, ...BookRow[]];

export function sidesOf(rows: Rows): Sides {
  const sides = noSides();
  for (const row of rows) addSides(sides, row);
  return sides;
}
