// How high a row must be for its wrapped text. A spreadsheet may not work that out when it opens a file.
import { entryOf } from "../collections.js";
import type { Value } from "./sheets.js";

/** In points. */
const [LINE_HEIGHT, PADDING, HIGHEST_ROW] = [12.5, 2, 409];
/** A column's width is counted in digits. This much of it goes to the indent and the cell's edges. */
const EDGES = 2;
/** In digits, and on the wide side, since a blank line does less harm than a hidden one. */
const WIDEST = 1.8;
const widthOf = (character: string): number =>
  /[ fijlrtI.,:;/'’()-]/.test(character)
    ? 0.65
    : /[mwMW@%]|[^\0-\u024f]/u.test(character)
      ? WIDEST
      : /\p{Lu}/u.test(character)
        ? 1.35
        : 1.05;
/** A column usually has few distinct long texts. The limit is for one in which every row differs. */
const TEXTS_REMEMBERED = 1000;

/** A line ends between words, and within one only if it is wider than the line. */
function linesOf(text: string, room: number): number {
  let [lines, used] = [1, 0];
  for (const word of text.split(/(?<= )/)) {
    const widths = [...word.trimEnd()].map(widthOf);
    if (used > 0 && used + widths.reduce((sum, width) => sum + width, 0) > room) [lines, used] = [lines + 1, 0];
    for (const width of widths) [lines, used] = used + width > room ? [lines + 1, width] : [lines, used + width];
    used += widthOf(" ");
  }
  return lines;
}

/** For a sheet with these columns, gives each row's height in points, or undefined if one line is enough. */
export function rowHeights(widths: readonly number[]): (values: readonly Value[]) => number | undefined {
  const columns = widths.map((width) => ({ room: width - EDGES, known: new Map<string, number>() }));
  return (values) => {
    let most = 1;
    for (const [at, { room, known }] of columns.entries()) {
      const value = values[at] ?? "";
      const text = typeof value === "string" ? value : "text" in value ? value.text : "";
      if (text.length * WIDEST <= room) continue;
      if (known.size > TEXTS_REMEMBERED) known.clear();
      most = Math.max(
        most,
        entryOf(known, text, () => linesOf(text, room)),
      );
    }
    return most > 1 ? Math.min(HIGHEST_ROW, most * LINE_HEIGHT + PADDING) : undefined;
  };
}
