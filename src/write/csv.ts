// Rows to CSV bytes.

import { stringify } from "csv-stringify/sync";
import { utf8Bytes } from "../domain/bytes.js";
import { withGuard } from "../domain/formula-guard.js";
import type { Folder } from "./folder.js";

const NEEDS_NO_CARE = /^\w[\w.-]*$/;

/** A cell of text: guarded against being run as a formula, and quoted where needed. Numbers never pass through here. */
export const textCell = (text: string): string =>
  text === "" || NEEDS_NO_CARE.test(text) ? text : stringify([[withGuard(text)]], { eof: false });

/** Cells that are already encoded, to the end of their row. */
export const line = (...cells: readonly (string | number)[]): string => `${cells.join(",")}\n`;

const BATCH_CHARACTERS = 2 ** 15;

/** Gives `write` the lines as UTF-8, many at a time. */
export function writeLines(lines: Iterable<string>, write: (bytes: Uint8Array) => void): void {
  let batch = "";
  for (const text of lines) {
    batch += text;
    if (batch.length < BATCH_CHARACTERS) continue;
    write(utf8Bytes(batch));
    batch = "";
  }
  if (batch !== "") write(utf8Bytes(batch));
}

export function writeCsvFile(folder: Folder, name: string, header: string, lines: Iterable<string>): void {
  const file = folder.create(name);
  file.write(utf8Bytes(line(header)));
  writeLines(lines, file.write);
  file.close();
}
