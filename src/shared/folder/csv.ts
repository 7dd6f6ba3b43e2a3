// Rows to CSV bytes.

import { stringify } from "csv-stringify/sync";
import { utf8Bytes } from "../bytes.js";
import { withGuard } from "../formula-guard.js";
import type { Folder, Sink } from "./folder.js";

/** Nearly every cell, which is then spared the slow call to csv-stringify. */
const NEEDS_NO_CARE = /^\w[\w.-]*$/;

/** A cell of text: guarded against being run as a formula, and quoted where needed. Numbers never pass through here. */
export const textCell = (text: string): string =>
  text === "" || NEEDS_NO_CARE.test(text) ? text : stringify([[withGuard(text)]], { eof: false });

/** Cells that are already encoded, to the end of their row. */
export const line = (...cells: readonly (string | number)[]): string => `${cells.join(",")}\n`;

const BATCH_BYTES = 2 ** 18;

/**
 * Gathers the pieces of rows, and gives `write` many rows at a time. `write` must be done with the bytes when it returns.
 * To make a text of each row instead would slow a large conversion by a tenth.
 */
export class RowWriter {
  readonly #buffer = new Uint8Array(BATCH_BYTES);
  #size = 0;
  #write: Sink["write"] = () => {};

  /** `fill` adds the rows. One writer serves many files, one after another. */
  writeTo(write: Sink["write"], fill: () => void): void {
    this.#write = write;
    fill();
    this.#flush();
  }

  /** A piece that is already encoded. */
  add(piece: Uint8Array): this {
    if (this.#size + piece.length > BATCH_BYTES) this.#flush();
    if (piece.length > BATCH_BYTES) this.#write(piece);
    else {
      this.#buffer.set(piece, this.#size);
      this.#size += piece.length;
    }
    return this;
  }

  /** A whole number that is not negative, with zeros before it to fill `leastDigits`. */
  addDigits(number: number, leastDigits = 1): this {
    let digits = 1;
    for (let limit = 10; number >= limit; limit *= 10) digits++;
    digits = Math.max(digits, leastDigits);
    if (this.#size + digits > BATCH_BYTES) this.#flush();
    for (let at = digits - 1, rest = number; at >= 0; at--) {
      const tens = Math.floor(rest / 10);
      this.#buffer[this.#size + at] = 0x30 + (rest - 10 * tens);
      rest = tens;
    }
    this.#size += digits;
    return this;
  }

  /** A short text of ASCII characters alone, such as an amount. */
  addAscii(text: string): this {
    if (this.#size + text.length > BATCH_BYTES) this.#flush();
    for (let at = 0; at < text.length; at++) this.#buffer[this.#size + at] = text.charCodeAt(at);
    this.#size += text.length;
    return this;
  }

  #flush(): void {
    if (this.#size > 0) this.#write(this.#buffer.subarray(0, this.#size));
    this.#size = 0;
  }
}

const BATCH_LINES = 1000;

export function writeCsvFile(folder: Folder, name: string, header: string, lines: readonly string[]): void {
  const file = folder.create(name);
  file.write(utf8Bytes(line(header)));
  for (let start = 0; start < lines.length; start += BATCH_LINES)
    file.write(utf8Bytes(lines.slice(start, start + BATCH_LINES).join("")));
  file.close();
}
