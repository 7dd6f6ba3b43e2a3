// An .xls is a compound file, as in [MS-CFB]: sectors, and a table that chains them. SheetJS reads what is left of one
// that was cut short, and follows a chain that loops until memory runs out. So the table is checked first.
import type { Grid } from "../../values/grid.js";
import { damaged } from "../workbook/damaged.js";
import { sheetJsGrids } from "./sheetjs.js";
import { checkBytes } from "./size.js";

const HEADER = { signature: 0xe011cfd0 | 0, sectorShift: 30, nextList: 68, list: 76, length: 512 };
const SECTOR_SIZES = [512, 4096];

export function xlsGrids(bytes: Uint8Array): Grid[] {
  checkBytes(bytes.length);
  checkChains(chainTable(bytes));
  return sheetJsGrids(bytes);
}

/** For each sector of the file, the one that follows it. A negative number ends a chain. */
function chainTable(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const numbers = (start: number, length: number): number[] => {
    if (start + length > bytes.length) throw damaged();
    return Array.from({ length: length / 4 }, (_, index) => view.getInt32(start + 4 * index, true));
  };
  // The sectors that hold the table are listed in the header, and then in a chain of their own.
  const list = numbers(HEADER.list, HEADER.length - HEADER.list);
  const size = 2 ** view.getUint16(HEADER.sectorShift, true);
  if (view.getInt32(0, true) !== HEADER.signature || !SECTOR_SIZES.includes(size)) throw damaged();
  const sectorCount = Math.ceil(bytes.length / size) - 1;
  const sector = (index: number): number[] => numbers((index + 1) * size, size);
  for (let next = view.getInt32(HEADER.nextList, true); next >= 0; next = list.pop() ?? -1) {
    if (list.length > sectorCount) throw damaged();
    list.push(...sector(next));
  }
  return list
    .filter((index) => index >= 0)
    .flatMap(sector)
    .slice(0, sectorCount);
}

/** Every chain stays inside the file, and none meets another or itself. */
function checkChains(nextOf: readonly number[]): void {
  const followers = new Set(nextOf);
  const seen = new Set<number>();
  for (const start of nextOf.keys()) {
    if (followers.has(start)) continue;
    for (let sector = start; sector >= 0; sector = nextOf[sector] ?? -1) {
      if (seen.has(sector) || sector >= nextOf.length) throw damaged();
      seen.add(sector);
    }
  }
  // A ring has no start.
  if (seen.size < nextOf.length) throw damaged();
}
