import { total } from "./collections.js";
import type { NewHash } from "./host.js";

const [ENCODER, DECODER] = [new TextEncoder(), new TextDecoder("utf-8", { ignoreBOM: true })];

/** Up to this size V8 keeps an array of bytes on its own heap, where it costs far less than one that the encoder makes. */
const SMALL = 64;

export function utf8Bytes(text: string): Uint8Array {
  if (text.length > SMALL) return ENCODER.encode(text);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) return ENCODER.encode(text);
    bytes[at] = code;
  }
  return bytes;
}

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
