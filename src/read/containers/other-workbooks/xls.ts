// An .xls is a compound file, as in [MS-CFB]: sectors, and a table that chains them into streams. SheetJS reads what is
// left of one that was cut short, and runs out of memory on a chain that loops, or on a damaged record, formula or
// document property. So the table and the records are checked first, and it is given only the workbook's own stream.
import { CFB } from "@e965/xlsx";
import { Refusal } from "../../../domain/problems/problem.js";
import type { Grid } from "../../values/grid.js";
import { checkBytes, damaged } from "../workbook/refusals.js";
import { sheetJsGrids } from "./sheetjs.js";

const HEADER = { signature: 0xe011cfd0 | 0, sectorShift: 30, nextList: 68, list: 76, length: 512 };
const SECTOR_SIZES = [512, 4096];
/** Types of record. Those that only Excel 2 wrote have no place in a compound file. */
const RECORD = { begin: 0x809, end: 0x0a, formulas: [0x06, 0x206, 0x406], lastOfExcel2: 0x09 };
const [FORMULA_LENGTH_AT, NO_FORMULA] = [20, 0xffff];

export function xlsGrids(bytes: Uint8Array): Grid[] {
  checkBytes(bytes.length);
  checkChains(chainTable(bytes));
  return sheetJsGrids(checkedRecords(workbookStream(bytes)));
}

function workbookStream(bytes: Uint8Array): Uint8Array {
  let streams: (ArrayLike<number> | undefined)[];
  try {
    const file = CFB.read(bytes, { type: "array" });
    streams = ["/Workbook", "/Book", "/EncryptedPackage"].map((name) => CFB.find(file, name)?.content);
  } catch {
    throw damaged();
  }
  const [recent, older, encrypted] = streams;
  const stream = recent ?? older;
  if (!stream) throw new Refusal("file-format", { format: encrypted ? "protected" : "document" });
  return Uint8Array.from(stream);
}

/** Each record is a type, a length and that many bytes. Only a formula's result is read, so its text is skipped. */
function checkedRecords(stream: Uint8Array): Uint8Array {
  const view = new DataView(stream.buffer);
  let [at, depth] = [0, 0];
  while (at + 4 <= stream.length) {
    const [type, length] = [view.getUint16(at, true), view.getUint16(at + 2, true)];
    // What follows the last sheet is padding.
    if (depth === 0 && type !== RECORD.begin) break;
    const isFormula = RECORD.formulas.includes(type);
    const isSound = isFormula ? length >= FORMULA_LENGTH_AT + 2 : type > RECORD.lastOfExcel2;
    if (!isSound || at + 4 + length > stream.length) throw damaged();
    if (isFormula) view.setUint16(at + 4 + FORMULA_LENGTH_AT, NO_FORMULA);
    depth += Number(type === RECORD.begin) - Number(type === RECORD.end);
    at += 4 + length;
  }
  if (at === 0 || depth > 0) throw damaged();
  return stream.subarray(0, at);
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
