// A short cut past csv-parse, which takes many times as long. It splits lines whose cells are bare, or wholly between two
// quotes, as in `0478,"Smith, J.",BAXU24`. A test holds it equal to csv-parse.

import { utf8Text } from "../../shared/bytes.js";

const LF = 0x0a;
const CR = 0x0d;
const QUOTE = 0x22;
const LAST_ASCII = 0x7f;

const LONGEST_CHUNK = 2 ** 16;
const LONGEST_SHARED = 12;

/** A copy of the chunk being split. A line end is put after it, and there is room to read past its last cell. */
const BYTES = new Uint8Array(LONGEST_CHUNK + LONGEST_SHARED);
const VIEW = new DataView(BYTES.buffer);

/**
 * `text` is what the `chunk` decodes to, and the `separator` is one byte. Undefined if any cell is not so simple, or if
 * csv-parse `trims` and a bare cell has spaces around it.
 */
export function splitSimple(
  chunk: Uint8Array,
  text: string,
  separator: string,
  trims: boolean,
): string[][] | undefined {
  const size = chunk.length;
  if (size > LONGEST_CHUNK) return undefined;
  BYTES.set(chunk);
  BYTES[size] = LF;
  const between = separator.charCodeAt(0);
  const isAllAscii = text.length === size;
  const records: string[][] = [];
  let above: string[] = [];
  /** How many more bytes than characters the cells so far have. */
  let surplus = 0;
  for (let at = 0; at < size; ) {
    // Most rows are as wide as the one above, and an array that grows takes twice the room.
    const cells = above.slice();
    let after: number | undefined = between;
    let width = 0;
    while (after === between) {
      const isQuoted = BYTES[at] === QUOTE;
      const start = isQuoted ? at + 1 : at;
      const end = endOfCell(start, isQuoted ? QUOTE : between);
      if (isQuoted && BYTES[end] !== QUOTE) return undefined;
      at = isQuoted ? end + 1 : end;
      after = BYTES[at++];
      if (after !== between && after !== LF && after !== CR) return undefined;

      const slot = slotFor(start, end);
      let cell = RECENT[slot];
      if (cell === undefined) {
        cell =
          isAllAscii || isAscii(start, end)
            ? text.slice(start - surplus, end - surplus)
            : utf8Text(chunk.subarray(start, end));
        if (slot !== UNSHARED) RECENT[slot] = cell;
      }
      if (trims && !isQuoted && cell.trim() !== cell) return undefined;
      if (!isAllAscii) surplus += end - start - cell.length;
      if (width++ < cells.length) cells[width - 1] = cell;
      else cells.push(cell);
    }
    if (after === CR && BYTES[at] === LF) at++;
    above = cells.length === width ? cells : cells.slice(0, width);
    records.push(above);
  }
  return records;
}

/** The place of the first line end, quote or `separator`. */
function endOfCell(start: number, separator: number): number {
  for (let at = start; ; at++) {
    const byte = BYTES[at] as number;
    if (byte === separator || (byte <= QUOTE && (byte === LF || byte === CR || byte === QUOTE))) return at;
  }
}

function isAscii(start: number, end: number): boolean {
  for (let at = start; at < end; at++) if ((BYTES[at] as number) > LAST_ASCII) return false;
  return true;
}

// A column repeats a few short texts. Each is kept in a slot with its bytes, and given again as the very same string,
// which is then quick to compare and to look up.
const SLOT_BITS = 12;
/** For a text that gets no slot. It stays empty. */
const UNSHARED = 2 ** SLOT_BITS;
const RECENT = new Array<string | undefined>(UNSHARED + 1).fill(undefined);
/** Four numbers for each slot: the length of its text, and its bytes in fours. */
const KEYS = new Int32Array(4 * UNSHARED);
/** A text that has come again since another last wanted its slot keeps it, so that ids do not push out the common texts. */
const IS_IN_USE = new Uint8Array(UNSHARED);

/** The first four of `count` bytes as one number, or as many as there are. */
const wordAt = (at: number, count: number): number =>
  count >= 4 ? VIEW.getInt32(at, true) : count > 0 ? VIEW.getInt32(at, true) << (32 - 8 * count) : 0;

/** The slot that now belongs to these bytes, if any. It is emptied if it held others. */
function slotFor(start: number, end: number): number {
  const length = end - start;
  if (length > LONGEST_SHARED) return UNSHARED;
  const first = wordAt(start, length);
  const second = wordAt(start + 4, length - 4);
  const third = wordAt(start + 8, length - 8);
  // Multiplying by large odd numbers spreads alike texts over the slots.
  const slot = Math.imul(first ^ Math.imul(second ^ third, 0x9e3779b1), 0x85ebca6b) >>> (32 - SLOT_BITS);
  const key = 4 * slot;
  if (KEYS[key] === length && KEYS[key + 1] === first && KEYS[key + 2] === second && KEYS[key + 3] === third) {
    IS_IN_USE[slot] = 1;
    return slot;
  }
  if (IS_IN_USE[slot] === 1) {
    IS_IN_USE[slot] = 0;
    return UNSHARED;
  }
  KEYS[key] = length;
  KEYS[key + 1] = first;
  KEYS[key + 2] = second;
  KEYS[key + 3] = third;
  RECENT[slot] = undefined;
  return slot;
}
