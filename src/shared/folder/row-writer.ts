// Rows of CSV, put together as bytes. To make a text of each row, and then encode it, would slow a large run.

import { utf8Bytes } from "../bytes.js";
import { textCell } from "./csv.js";
import type { Sink } from "./folder.js";

const BATCH_BYTES = 2 ** 18;
const WORD_BYTES = 4;

/** Text that many rows have in common, encoded once. It is kept in words of four bytes, which are copied faster. */
export class Piece {
  readonly words: readonly number[];
  readonly size: number;

  constructor(text: string) {
    const bytes = utf8Bytes(text);
    const words: number[] = [];
    bytes.forEach((byte, at) => {
      const [word, place] = [Math.floor(at / WORD_BYTES), at % WORD_BYTES];
      words[word] = (words[word] ?? 0) | (byte << (8 * place));
    });
    [this.words, this.size] = [words, bytes.length];
  }
}

/** By character code: whether `textCell` leaves the character as it is at the start of a cell, and further in. */
const IS_PLAIN_FIRST = Array.from({ length: 128 }, (_, code) => /\w/.test(String.fromCharCode(code)));
const IS_PLAIN_LATER = Array.from({ length: 128 }, (_, code) => /[\w. /-]/.test(String.fromCharCode(code)));

/** Gathers rows, and gives `write` many at a time. `write` must be done with the bytes when it returns. */
export class RowWriter {
  #bytes = new Uint8Array(BATCH_BYTES);
  #view = new DataView(this.#bytes.buffer);
  #size = 0;
  #write: Sink["write"] = () => {};
  /** The last text that was not plain. An account's rows come together, so it is often wanted again. */
  #other = { text: "", piece: new Piece("") };

  /** `fill` adds the rows. One writer serves many files, one after another. */
  writeTo(write: Sink["write"], fill: () => void): void {
    this.#write = write;
    fill();
    this.#flush();
  }

  add({ words, size }: Piece): this {
    // The last word may run past the piece's end. What is added next overwrites that.
    const start = this.#makeRoom(size + WORD_BYTES);
    const view = this.#view;
    for (let at = 0; at < words.length; at++) view.setInt32(start + at * WORD_BYTES, words[at] as number, true);
    this.#size = start + size;
    return this;
  }

  /** As `textCell` gives it. Nearly every id is plain ASCII, and is copied as it is. */
  addText(text: string): this {
    const start = this.#makeRoom(text.length);
    const bytes = this.#bytes;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (!(at === 0 ? IS_PLAIN_FIRST : IS_PLAIN_LATER)[code]) return this.#addOtherText(text);
      bytes[start + at] = code;
    }
    this.#size = start + text.length;
    return this;
  }

  /** A figure that is already text, such as `-12.50`. */
  addFigure(figure: string): this {
    const start = this.#makeRoom(figure.length);
    const bytes = this.#bytes;
    for (let at = 0; at < figure.length; at++) bytes[start + at] = figure.charCodeAt(at);
    this.#size = start + figure.length;
    return this;
  }

  /** A whole number that is not negative, with zeros before it to fill `leastDigits`. */
  addCount(count: number, leastDigits = 1): this {
    // The loop below divides in 32 bits.
    if (count >= 2 ** 31) return this.addFigure(`${count}`.padStart(leastDigits, "0"));
    let digits = 1;
    for (let limit = 10; count >= limit; limit *= 10) digits++;
    digits = Math.max(digits, leastDigits);
    const start = this.#makeRoom(digits);
    const bytes = this.#bytes;
    for (let at = start + digits - 1, rest = count | 0; at >= start; at--, rest = (rest / 10) | 0)
      bytes[at] = 0x30 + (rest % 10);
    this.#size = start + digits;
    return this;
  }

  #addOtherText(text: string): this {
    if (this.#other.text !== text) this.#other = { text, piece: new Piece(textCell(text)) };
    return this.add(this.#other.piece);
  }

  /** Gives the place at which that many bytes may be put. */
  #makeRoom(size: number): number {
    if (this.#size + size > this.#bytes.length) this.#flush(size);
    return this.#size;
  }

  #flush(roomWanted = 0): void {
    if (this.#size > 0) this.#write(this.#bytes.subarray(0, this.#size));
    this.#size = 0;
    if (roomWanted <= this.#bytes.length) return;
    this.#bytes = new Uint8Array(roomWanted);
    this.#view = new DataView(this.#bytes.buffer);
  }
}
