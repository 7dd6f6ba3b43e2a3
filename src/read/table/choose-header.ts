// Which sheet or separator a file is to be read by. Each is tried, and the one with a whole header is taken.

import { Refusal } from "../../domain/problems/problem.js";
import type { Grid } from "../containers/grid.js";
import { filledWidth } from "../containers/grid.js";
import type { Header } from "./find-header.js";
import { findHeader, findNthHeader } from "./find-header.js";
import type { Shape, Statement } from "./match-header.js";
import { isComplete } from "./match-header.js";

/** One header, or one for each sheet that is named. Where none is whole, the one that comes closest. */
export function chooseHeaders(all: readonly Grid[], shape: Shape, statement: Statement): [Header, ...Header[]] {
  const { entry, options } = statement;
  const grids = entry?.sheet === undefined ? all : sheetNamed(entry.sheet, all);
  const headers: Header[] = [];
  let refusal: Refusal | undefined;
  for (const grid of grids) {
    try {
      const header = entry?.table
        ? findNthHeader(grid, entry.table, shape, statement)
        : findHeader(grid, shape, statement);
      if (header) headers.push(header);
    } catch (error) {
      // Quotes that make no sense under one separator may be sound under another.
      if (!(error instanceof Refusal)) throw error;
      refusal ??= error;
    }
  }
  headers.sort((a, b) => b.columns.size - a.columns.size || filledWidth(b.row) - filledWidth(a.row));
  const isNamed = ({ grid }: Header): boolean => options.sheets.some((name) => isSheet(grid, name));
  const [best, ...others] = headers.filter(isComplete);
  if (best) {
    const [named, ...moreNamed] = [best, ...others].filter(isNamed);
    if (named) return [named, ...moreNamed];
    if (best.grid.sheet === undefined || others.length === 0) return [best];
    throw new Refusal("sheet-ambiguous", { sheets: [best, ...others].map(({ grid }) => grid.sheet ?? "") });
  }
  const closest = headers.find(isNamed) ?? headers[0];
  if (refusal && (closest?.columns.size ?? 0) < 2) throw refusal;
  if (!closest)
    throw entry?.table ? new Refusal("table-absent", { table: entry.table }) : new Refusal("file-empty", {});
  return [closest];
}

export const isSheet = ({ sheet }: Grid, name: string): boolean =>
  name.trim().toLowerCase() === sheet?.trim().toLowerCase();

function sheetNamed(name: string, grids: readonly Grid[]): readonly Grid[] {
  const present = grids.flatMap(({ sheet }) => sheet ?? []);
  const named = grids.filter((grid) => isSheet(grid, name));
  if (present.length > 0 && named.length === 0) throw new Refusal("sheet-missing", { wanted: [name], present });
  return named.length > 0 ? named : grids;
}

/** Whether the top of a sheet has a cell like a BAX symbol. */
export function holdsBax(grid: Grid): boolean {
  const [top = []] = grid.batches();
  return top.some(
    ({ cells }) => cells.length > 2 && cells.some((cell) => /^\s*(BAX\s*$|BAX.{0,11}\d\s*$|BA[HMUZ]\d)/i.test(cell)),
  );
}
