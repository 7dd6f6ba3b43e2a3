// Plain text for a terminal: no colour, so that it reads the same in a log.

import type { Wording } from "../../languages/english.js";
import type { DrawnTable } from "../../shared/drawing/table.js";
import type { Progress } from "../../shared/host.js";
import { printable } from "../../shared/wording/formats.js";
import type { Receipt } from "../../tables/receipt.js";
import { receiptLine } from "../../tables/receipts/receipt-tables.js";

export interface Stream {
  write(text: string): unknown;
  readonly isTTY?: boolean;
}

type Lines = string | false | undefined | readonly Lines[];

const flat = (lines: Lines): string[] => (typeof lines === "object" ? lines.flatMap(flat) : lines ? [lines] : []);

/** Blocks of lines, with a blank line between them. Empty ones are left out. */
export const paragraphs = (...blocks: Lines[]): string =>
  `${blocks
    .map((block) => flat(block).map(printable).join("\n"))
    .filter(Boolean)
    .join("\n\n")}\n`;

export const indented = (...lines: Lines[]): string[] => flat(lines).map((line) => `  ${line}`);

/** Cells in columns, each as wide as its widest. */
export function aligned(
  rows: readonly (readonly string[])[],
  isRight: (column: number) => boolean = () => false,
): string[] {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  return rows.map((row) =>
    row
      .map((cell, column) => cell[isRight(column) ? "padStart" : "padEnd"](widths[column] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}

export function tableLines({ columns, rows, total, count }: DrawnTable, { word, reporting }: Wording): string[] {
  if (count === 0) return [word.none];
  const lines = aligned(
    [columns.map(({ label }) => label), ...rows, ...(total ? [total] : [])],
    (column) => columns[column]?.kind === "figure",
  );
  return count > rows.length ? [...lines, reporting.moreRows(count - rows.length)] : lines;
}

export const cautionLines = (cautions: readonly [string, string][]): string[] =>
  cautions.map(([name, meaning]) => `*** ${name} *** ${meaning}`);

/** One line a file. */
export const receiptLines = (receipts: readonly Receipt[], words: Wording): string[] => [
  words.receipts.heading,
  ...indented(receipts.map((receipt) => receiptLine(receipt, words))),
];

const QUIET_MS = 400;
const REDRAW_MS = 100;

/** Shows progress on one line, redrawn in place, if the run takes a while. Nothing is written to a pipe. */
export function progressOn(stream: Stream, { word }: Wording): { progress: Progress; clear(): void } {
  let next = performance.now() + QUIET_MS;
  let isDrawn = false;
  return {
    async progress(stage, rows) {
      if (stream.isTTY && performance.now() >= next) {
        stream.write(`\r\x1b[K${word.stage[stage]}… ${rows > 0 ? word.rows(rows) : ""}`);
        isDrawn = true;
        next = performance.now() + REDRAW_MS;
      }
      await new Promise(setImmediate);
    },
    clear() {
      if (isDrawn) stream.write("\r\x1b[K");
      isDrawn = false;
    },
  };
}
