// Rows to CSV bytes.

import { stringify } from "csv-stringify/sync";
import { utf8Bytes } from "../bytes.js";
import { withGuard } from "../formula-guard.js";
import type { Folder } from "./folder.js";

/** Short cut: nearly every cell fits this, and is written without the slow call to csv-stringify. */
const NEEDS_NO_CARE = /^[\p{L}\p{N}_][\p{L}\p{N}_. /-]*$/u;

/** A cell of text: guarded against being run as a formula, and quoted where needed. Numbers never pass through here. */
export const textCell = (text: string): string =>
  text === "" || NEEDS_NO_CARE.test(text) ? text : stringify([[withGuard(text)]], { eof: false });

/** Cells that are already encoded, to the end of their row. */
export const line = (...cells: readonly (string | number)[]): string => `${cells.join(",")}\n`;

const BATCH_LINES = 1000;

export function writeCsvFile(folder: Folder, name: string, header: string, lines: readonly string[]): void {
  const file = folder.create(name);
  file.write(utf8Bytes(line(header)));
  for (let start = 0; start < lines.length; start += BATCH_LINES)
    file.write(utf8Bytes(lines.slice(start, start + BATCH_LINES).join("")));
  file.close();
}
