// A workbook to rows, as a person sees them. Every CRC has been checked before the first row is given.

import type { Progress } from "../../../shared/host.js";
import { LIMITS } from "../../../shared/limits.js";
import type { Grid } from "../../values/grid.js";
import { DamagedArchive } from "../zip/directory.js";
import { cellReader } from "./cell-values.js";
import { readContents } from "./contents.js";
import { readNumberFormats } from "./number-formats.js";
import { Parts } from "./parts.js";
import { damaged } from "./refusals.js";
import { SheetCells } from "./sheet.js";
import { SheetVisitor } from "./sheet-xml.js";
import { readSharedStrings } from "./strings.js";

/** One grid for each worksheet, in the order of their tabs. */
export async function workbookGrids(bytes: Uint8Array, progress: Progress): Promise<Grid[]> {
  try {
    const parts = new Parts(bytes, async () => progress("reading", 0));
    // Also after a refusal, since damage can look like any other fault and is then the one to report.
    return await readSheets(parts).finally(() => parts.checkTheRest());
  } catch (error) {
    throw error instanceof DamagedArchive ? damaged() : error;
  }
}

async function readSheets(parts: Parts): Promise<Grid[]> {
  const { sheets, stringsPart, stylesPart, ...settings } = await readContents(parts);
  const readCell = cellReader({
    strings: stringsPart === undefined ? [] : await readSharedStrings(parts, stringsPart),
    formats: stylesPart === undefined ? [] : await readNumberFormats(parts, stylesPart),
    ...settings,
  });
  const grids: Grid[] = [];
  let cellsLeft: number = LIMITS.workbookCells;
  for (const { name, part, isHidden } of sheets) {
    const sheet = new SheetCells(isHidden, cellsLeft);
    await parts.read(part, new SheetVisitor(sheet, readCell));
    cellsLeft -= sheet.cellCount;
    grids.push(sheet.asGrid(name));
  }
  return grids;
}
