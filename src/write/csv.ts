// Rows to CSV bytes. A large run repeats the same accounts and the same ends of rows,
// so layouts encode each once and this writer only copies.

import { stringify } from "csv-stringify/sync";
import { withGuard } from "../domain/formula-guard.js";

const NEEDS_NO_CARE = /^\w[\w.-]*$/;

/** A cell of text: guarded against being run as a formula, and quoted where needed. Numbers never pass through here. */
export const textCell = (text: string): string =>
  text === "" || NEEDS_NO_CARE.test(text) ? text : stringify([[withGuard(text)]], { eof: false });

/** The last cells of a row, already encoded, with the comma before them and the line end. */
export const ending = (...cells: (string | number)[]): Uint8Array => Buffer.from(`,${cells.join(",")}\n`);

export const line = (cells: readonly (string | number)[]): string => `${cells.join(",")}\n`;

const DIGIT_ZERO = 0x30;
const BUFFER_BYTES = 2 ** 18;
/** Far more than any row's start: ids are limited in length. */
const LONGEST_PIECE = 2 ** 14;

export class CsvWriter {
  readonly #buffer = Buffer.allocUnsafe(BUFFER_BYTES + LONGEST_PIECE);
  #size = 0;
  #consume: (bytes: Uint8Array) => void = () => {};

  /** Gives `consume` all that `fill` writes. It must use the bytes at once: the buffer is used again. */
  into(consume: (bytes: Uint8Array) => void, fill: () => void): void {
    this.#consume = consume;
    fill();
    this.#flush();
  }

  /** Text that is already encoded as cells. */
  text(text: string): this {
    if (text.length * 3 > LONGEST_PIECE) {
      this.#flush();
      this.#consume(Buffer.from(text));
      return this;
    }
    const buffer = this.#buffer;
    let size = this.#size;
    // For a short ASCII text, a loop is several times faster than a call into Buffer.write.
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit > 0x7f) return this.#advance(buffer.write(text, this.#size));
      buffer[size++] = unit;
    }
    return this.#advance(text.length);
  }

  /** A whole number, padded with zeros to `width` digits. */
  digits(number: number, width: number): this {
    for (let place = width - 1, rest = number; place >= 0; place--, rest = Math.floor(rest / 10)) {
      this.#buffer[this.#size + place] = DIGIT_ZERO + (rest % 10);
    }
    return this.#advance(width);
  }

  bytes(bytes: Uint8Array): this {
    this.#buffer.set(bytes, this.#size);
    return this.#advance(bytes.length);
  }

  #advance(bytes: number): this {
    this.#size += bytes;
    if (this.#size >= BUFFER_BYTES) this.#flush();
    return this;
  }

  #flush(): void {
    if (this.#size > 0) this.#consume(this.#buffer.subarray(0, this.#size));
    this.#size = 0;
  }
}
