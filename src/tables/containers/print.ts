// A print report's lines, cut into the columns that spaces align.

import { utf8Text } from "../../shared/bytes.js";
import type { Items } from "../schema/glossary.js";
import type { Grid, Row } from "../values/grid.js";
import { startsWithDigit } from "../values/text.js";
import { labelIn } from "../values/total-labels.js";
import { lineReader } from "./csv.js";

/**
 * Where the cuts were `stated`, columns may touch. In `records`, which have no header, words may touch too. Where the cuts
 * were found, a figure that crosses one is not cut.
 */
export function printGrid(
  text: Uint8Array,
  columnStarts: readonly number[],
  cuts: "records" | "stated" | "found",
  items: Items,
): Grid {
  // Whatever stands left of the first column belongs to it.
  const starts = columnStarts.map((start, at) => (at === 0 ? 0 : start - 1));
  const cut = (line: number, text: string): Row => {
    const sliced = (): Row => ({
      line,
      text,
      cells: starts.map((start, at) => text.slice(start, starts[at + 1]).trim()),
    });
    const isCrossed = starts.some((start) => start > 0 && crosses(text, start));
    const isProse = !text.trim().includes("  ") && /\S \p{Ll}/u.test(text) && !items.isMentioned(text);
    if (!isCrossed && !isProse) return sliced();
    const isLabel = !!labelIn(text.trim().split("  ")[0] ?? "");
    const isData = !isLabel && items.fullName.test(text);
    const cutsWord =
      isProse || isLabel || starts.some((start) => start > 0 && /^\p{L}\p{L}/u.test(text.slice(start - 1)));
    const mayBeHeader = !isProse && !isLabel && !/\d/.test(text);
    if (cuts === "records" && !isLabel && (isProse ? /\d{6}/ : /\d/).test(text)) return sliced();
    if (cuts !== "found" && (isData || mayBeHeader || !cutsWord)) return sliced();
    return (!isData && byPhrases(line, text, starts)) || { line, text, cells: [text.trim()], isUncut: true };
  };
  return { columnStarts, unendedLine: unendedLineOf(text), batches: lineReader(text, cut) };
}

function unendedLineOf(text: Uint8Array): string | undefined {
  const isLineEnd = (byte: number): boolean => /[\r\n\f\cZ]/.test(String.fromCharCode(byte));
  return utf8Text(text.subarray(text.findLastIndex(isLineEnd) + 1)) || undefined;
}

/** The space in `1 250` is part of the figure. */
const crosses = (text: string, start: number): boolean =>
  start < text.length &&
  text[start] !== " " &&
  (text[start - 1] !== " " ||
    (startsWithDigit(text.charAt(start - 2)) &&
      /(^| )[-(]?\d{1,3} $/.test(text.slice(0, start)) &&
      /^\d{3}\b/.test(text.slice(start))));

/** A label may run across columns, and belongs to the one where it starts. Undefined if a figure does. */
function byPhrases(line: number, text: string, starts: readonly number[]): Row | undefined {
  const cells = starts.map(() => "");
  const columnAt = (place: number): number => starts.findLastIndex((start) => start <= place);
  for (const { 0: phrase, index } of text.matchAll(/\S+( \S+)*/g)) {
    const column = columnAt(index);
    if (column !== columnAt(index + phrase.length - 1) && !/\p{L}/u.test(phrase)) return undefined;
    cells[column] = `${cells[column]} ${phrase}`.trim();
  }
  return { line, text, cells };
}
