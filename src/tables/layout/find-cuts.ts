// Where the columns of a print report start.

import { lineReader } from "../containers/csv.js";
import { isNumber } from "../rows/row-looks.js";
import type { Items } from "../schema/glossary.js";
import { pagesIn } from "../values/line-text.js";
import { labelIn } from "../values/total-labels.js";

const MOST_LINES = 2000;
const RULE = /[-=_]{2,}/g;
const isRuled = (line: string): boolean => /^[\s=_+-]+$/.test(line) && /[-=_]{2}/.test(line);
const hasGap = (line: string): boolean => /\S {2,}\S/.test(line);

/**
 * The columns start after the gaps of a ruled line, or else where the header and every row have a blank. Undefined for
 * text that is no print report.
 */
export function findCuts(text: Uint8Array, items: Items): number[] | undefined {
  // The 24 of `BAX SEP 24` is no figure.
  const anyItem = new RegExp(`(${items.fullName.source})\\d*`, "giu");
  const hasNumber = (line: string): boolean => line.replace(anyItem, "X").trim().split(/\s+/).some(isNumber);
  const lines: string[] = [];
  for (const batch of lineReader(text, (line, whole) => ({ line, cells: [whole] }))())
    if (lines.push(...batch.map(({ cells }) => cells[0] ?? "")) >= MOST_LINES) break;
  const isRow = (line: string): boolean =>
    hasNumber(line) &&
    hasGap(line.trimEnd()) &&
    pagesIn(line).length === 0 &&
    !line.includes(": ") &&
    !labelIn(line.trim().split("  ")[0] ?? "");
  const ofItems = lines.filter((line) => isRow(line) && items.isMentioned(line));
  const rows = ofItems.length > 0 ? ofItems : lines.filter(isRow);
  const above = lines.slice(0, Math.max(0, lines.indexOf(rows[0] ?? "")));
  const ruled = above.findLast((line) => isRuled(line) && (line.match(RULE)?.length ?? 0) > 1);
  const header = above.findLast(
    (line) =>
      !isRuled(line) &&
      !hasNumber(line) &&
      line.trim().split(/ +/).length > 1 &&
      (hasGap(line) || line.length >= (rows[0]?.trimEnd().length ?? 0) - 2),
  );
  const starts = ruled
    ? Array.from(ruled.matchAll(RULE), ({ index }) => index)
    : blankCuts(header === undefined ? [] : [...upperRow(header, above, hasNumber), header], rows);
  return starts.length > 1 && rows.length + above.length > 1
    ? starts.map((start, at) => (at === 0 ? 1 : start + 1))
    : undefined;
}

/** A header that leaves the first column blank may be the lower of two rows. */
function upperRow(header: string, lines: readonly string[], hasNumber: (line: string) => boolean): string[] {
  const upper = lines[lines.lastIndexOf(header) - 1] ?? "";
  return hasGap(upper) && !hasNumber(upper) && upper.search(/\S/) + 2 < header.search(/\S/) ? [upper] : [];
}

/**
 * Cuts where every line has a blank. A single blank may lie inside a header, as in `PRIOR QTY`, or a value, as in `BAX
 * SEP 24`. So it is a cut only with a header and values on its right, and values on its left.
 */
function blankCuts(headers: readonly string[], rows: readonly string[]): number[] {
  const all = [...headers, ...rows];
  const width = Math.max(0, ...all.map((line) => line.length));
  const filled = Array.from({ length: width }, (_, at) =>
    all.some((line) => (line[at] ?? " ") !== " ") ? "x" : " ",
  ).join("");
  const runs = Array.from(filled.matchAll(/x+/g), ({ 0: run, index }) => {
    const isIn = (line: string): boolean => line.slice(index, index + run.length).trim() !== "";
    return {
      start: index,
      end: index + run.length,
      isWhole: rows.some(isIn) && headers.some(isIn),
      isUsed: rows.some(isIn),
    };
  });
  return runs.flatMap((run, at) => {
    const before = runs[at - 1];
    if (!before) return run.start;
    // A figure that is wider than those seen grows to the left, so the cut lies as far that way as it can.
    const isCut = run.start - before.end > 1 || (run.isWhole && before.isUsed);
    return isCut
      ? rows.some((row) => isNumber(row.slice(run.start, run.end).trim()))
        ? Math.min(run.start, before.end + 2)
        : run.start
      : [];
  });
}
