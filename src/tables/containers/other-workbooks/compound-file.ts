// A compound file, as in [MS-CFB]: sectors, a table that chains them into streams, and a tree of the streams' names.
// SheetJS reads what is left of one that was cut short, and runs out of memory on a chain or a tree that loops.
import { joinBytes } from "../../../shared/bytes.js";
import { damaged } from "../workbook/refusals.js";
import { viewOf } from "./xls-records.js";

const HEADER = {
  signature: 0xe011cfd0 | 0,
  sectorShift: 30,
  directory: 48,
  smallTable: 60,
  nextList: 68,
  list: 76,
  length: 512,
};
const SECTOR_SIZES = [512, 4096];
const ENTRY = { nameLength: 64, left: 68, right: 72, child: 76, start: 116, size: 120, length: 128 };
/** A stream below this size is kept in small sectors, inside the root's own stream. */
const SMALL = { below: 4096, sectorSize: 64 };

/** The streams at the top of the file, by their names in lower case. Each is copied out when it is asked for. */
export function streamsOf(bytes: Uint8Array): Map<string, () => Uint8Array> {
  const nextOf = chainTable(bytes);
  checkChains(nextOf);
  const header = viewOf(bytes);
  const size = 2 ** header.getUint16(HEADER.sectorShift, true);
  const large = (start: number): Uint8Array => chained(bytes.subarray(size), size, nextOf, start);
  const directory = large(header.getInt32(HEADER.directory, true));
  const entryAt = (index: number): Uint8Array => {
    if ((index + 1) * ENTRY.length > directory.length) throw damaged();
    return directory.subarray(index * ENTRY.length, (index + 1) * ENTRY.length);
  };
  const numberIn = (entry: Uint8Array, at: number): number => viewOf(entry).getInt32(at, true);
  const small = (start: number): Uint8Array => {
    const { buffer, length } = large(header.getInt32(HEADER.smallTable, true));
    const table = new Int32Array(buffer, 0, Math.floor(length / 4));
    return chained(large(numberIn(entryAt(0), ENTRY.start)), SMALL.sectorSize, table, start);
  };
  const streams = new Map<string, () => Uint8Array>();
  // A set gives each entry once, even if the tree loops. The root is no child of its own.
  const indexes = new Set([numberIn(entryAt(0), ENTRY.child)]);
  for (const index of indexes) {
    if (index <= 0) continue;
    const entry = entryAt(index);
    indexes.add(numberIn(entry, ENTRY.left)).add(numberIn(entry, ENTRY.right));
    const [name = ""] = new TextDecoder("utf-16le").decode(entry.subarray(0, ENTRY.nameLength)).split("\0");
    streams.set(name.toLowerCase(), () => {
      const length = numberIn(entry, ENTRY.size);
      const stream = (length < SMALL.below ? small : large)(numberIn(entry, ENTRY.start));
      if (length < 0 || length > stream.length) throw damaged();
      return stream.subarray(0, length);
    });
  }
  return streams;
}

function chained(sectors: Uint8Array, size: number, nextOf: ArrayLike<number>, start: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  for (let sector = start; sector >= 0; sector = nextOf[sector] ?? -1) {
    if (pieces.length > nextOf.length) throw damaged();
    pieces.push(sectors.subarray(sector * size, (sector + 1) * size));
  }
  return joinBytes(pieces);
}

/** For each sector of the file, the one that follows it. A negative number ends a chain. */
function chainTable(bytes: Uint8Array): number[] {
  const view = viewOf(bytes);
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
