import { total } from "./collections.js";
import type { NewHash } from "./host.js";

const [ENCODER, DECODER] = [new TextEncoder(), new TextDecoder("utf-8", { ignoreBOM: true })];

export const utf8Bytes = (text: string): Uint8Array => ENCODER.encode(text);

/** A byte-order mark is kept, as a character. */
export const utf8Text = (bytes: Uint8Array): string => DECODER.decode(bytes);

/** One character for each byte, of the same number. */
export function latin1Text(bytes: Uint8Array): string {
  return new TextDecoder("utf-16le").decode(new Uint16Array(bytes));
}

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(total(pieces, (piece) => piece.length));
  let size = 0;
  for (const piece of pieces) {
    joined.set(piece, size);
    size += piece.length;
  }
  return joined;
}

export function sha256Of(text: string, newHash: NewHash): string {
  const hash = newHash();
  hash.update(utf8Bytes(text));
  return hash.digest();
}
