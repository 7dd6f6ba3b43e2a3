// Refuses a text that is far past the limits, before any of it is parsed.

import { utf8Text } from "../../shared/bytes.js";
import { LIMITS } from "../../shared/limits.js";
import { Refusal } from "../../shared/problems/problem.js";

const [LF, CR, QUOTE, SPACE] = [0x0a, 0x0d, 0x22, 0x20];

/**
 * The lines allowed beyond the limit of rows, for titles, repeated headers and totals. The exact count is made as the
 * rows are read.
 */
const OTHER_LINES = 100_000;
const PIECE_BYTES = 2 ** 16;

export function checkTextSize(text: Uint8Array): void {
  if (text.length > LIMITS.lineBytes && !isWellWithinLimits(text)) checkEachLine(text);
}

/** Short cut: no line is too long if every piece has a line end, and there are no more lines than line ends. */
function isWellWithinLimits(text: Uint8Array): boolean {
  let lineEnds = 0;
  for (let start = 0; start < text.length; start += PIECE_BYTES) {
    const piece = utf8Text(text.subarray(start, start + PIECE_BYTES));
    const inPiece = countOf("\n", piece) + countOf("\r", piece);
    lineEnds += inPiece;
    const isLast = start + PIECE_BYTES >= text.length;
    if ((inPiece === 0 && !isLast) || lineEnds > LIMITS.rows) return false;
  }
  return true;
}

function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

function checkEachLine(text: Uint8Array): void {
  let [line, filled, lineStart] = [1, 0, 0];
  let isQuoted = false;
  for (let at = nextLowByte(text, 0); at <= text.length; at = nextLowByte(text, at + 1)) {
    const byte = at < text.length ? text[at] : LF;
    if (byte === QUOTE) isQuoted = !isQuoted;
    if (byte !== LF && (byte !== CR || text[at + 1] === LF)) continue;
    if (at - lineStart > LIMITS.lineBytes) throw new Refusal("line-too-long", {}, { line });
    if (!isQuoted && (text[lineStart] ?? SPACE) > SPACE) filled++;
    if (filled > LIMITS.rows + OTHER_LINES || ++line > 4 * LIMITS.rows) throw new Refusal("too-many-rows", {});
    lineStart = at + 1;
  }
}

/** Passes over the bytes above a quote's, which are nearly all. Line ends are below it. */
function nextLowByte(text: Uint8Array, from: number): number {
  let at = from;
  while (at < text.length && (text[at] as number) > QUOTE) at++;
  return at;
}
