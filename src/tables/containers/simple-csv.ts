// A short cut past csv-parse, which takes many times as long. It splits lines whose cells are bare, or wholly between two
// quotes, as in `0478,"Smith, J.",BAXU24`. A test holds it equal to csv-parse.

import { latin1Text, utf8Text } from "../../shared/bytes.js";
import { keepIn, slotFor, textIn } from "./recent-cells.js";

const LF = 0x0a;
const CR = 0x0d;
const QUOTE = 0x22;
const LAST_ASCII = 0x7f;

const LONGEST_CHUNK = 2 ** 16;
/** A tab, or a visible character of one byte other than a quote. */
const SIMPLE_SEPARATOR = /^[\t!#-~]$/;

/** A copy of the chunk being split. A line end is put after it, and there is room to read four bytes at any place. */
const BYTES = new Uint8Array(LONGEST_CHUNK + 4);
const VIEW = new DataView(BYTES.buffer);
/** Where each cell of the line above starts, and then where that line ends. The line being split overwrites them. */
const STARTS = new Int32Array(LONGEST_CHUNK + 2);

/**
 * `text` is what the `chunk` decodes to. Undefined if any cell is not so simple, or if csv-parse `trims` and a bare cell
 * has spaces around it.
 */
export function splitSimple(
  chunk: Uint8Array,
  text: string,
  separator: string,
  trims: boolean,
): string[][] | undefined {
  const size = chunk.length;
  if (size > LONGEST_CHUNK || !SIMPLE_SEPARATOR.test(separator)) return undefined;
  BYTES.set(chunk);
  BYTES[size] = LF;
  const between = separator.charCodeAt(0);
  const isAllAscii = text.length === size;
  /** It has one character for each byte, so a cell of ASCII stands at the same place in both. */
  const byteText = isAllAscii ? text : latin1Text(chunk);
  const textAt = (start: number, end: number): string =>
    isAllAscii || isAscii(start, end) ? byteText.slice(start, end) : utf8Text(chunk.subarray(start, end));

  const records: string[][] = [];
  let above: string[] = [];
  for (let at = 0; at < size; ) {
    // Most cells are the same as the one above, so a line starts as a copy of that line.
    const cells = above.slice();
    let sameUntil = at;
    let width = 0;
    for (; width === 0 || BYTES[at - 1] === between; width++) {
      const startAbove = STARTS[width] as number;
      STARTS[width] = at;
      if (width < above.length) {
        if (sameUntil <= at) sameUntil = firstDifference(at, startAbove, size);
        const nextIfSame = at + (STARTS[width + 1] as number) - startAbove;
        if (nextIfSame <= sameUntil) {
          at = nextIfSame;
          continue;
        }
      }

      const isQuoted = BYTES[at] === QUOTE;
      const start = isQuoted ? at + 1 : at;
      const end = endOfCell(start, isQuoted ? QUOTE : between);
      if (isQuoted && BYTES[end] !== QUOTE) return undefined;
      const slot = slotFor(VIEW, start, end);
      const cell = textIn(slot) ?? keepIn(slot, textAt(start, end));
      if (trims && !isQuoted && cell.trim() !== cell) return undefined;
      if (width < cells.length) cells[width] = cell;
      else cells.push(cell);
      at = isQuoted ? end + 2 : end + 1;
    }
    STARTS[width] = at;
    if (BYTES[at - 1] !== LF && BYTES[at - 1] !== CR) return undefined;
    if (BYTES[at - 1] === CR && BYTES[at] === LF) at++;
    above = cells.length === width ? cells : cells.slice(0, width);
    records.push(above);
  }
  return records;
}

/** Compares the bytes from `start` with those from `other`, four at a time. It stops near `limit`. */
function firstDifference(start: number, other: number, limit: number): number {
  for (let at = start; at < limit; at += 4) {
    const differing = VIEW.getInt32(at, true) ^ VIEW.getInt32(at - start + other, true);
    // The lowest bit that is set lies in the first byte that differs.
    if (differing !== 0) return at + ((31 - Math.clz32(differing & -differing)) >> 3);
  }
  return limit;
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
