// A payload to its records, and the little of each header that tells whether to decode the rest.

import { Refusal } from "../../shared/problems/problem.js";
import { type Message, messageOf } from "./layouts.js";
import { ETX, type Payload, STX } from "./payloads.js";
import type { RecordPlace } from "./problems.js";

/** What may stand between records in a file: line ends, spaces, NUL padding and an end-of-file mark. */
const PADDING = [0x0a, 0x0d, 0x20, 0x00, 0x1a];

export interface FeedFrame {
  /** Between STX and ETX. */
  readonly bytes: Uint8Array;
  readonly at: RecordPlace;
}

/** `before` is how many records came before this payload. */
export function framesIn({ bytes, offset, packet }: Payload, before: number): FeedFrame[] {
  const frames: FeedFrame[] = [];
  for (let start = 0; start < bytes.length; start++) {
    if (PADDING.includes(bytes[start] ?? 0)) continue;
    const at = { record: before + frames.length + 1, offset: offset + start, packet };
    let end = start + 1;
    while (end < bytes.length && bytes[end] !== ETX && bytes[end] !== STX) end++;
    if (bytes[start] !== STX || bytes[end] !== ETX)
      throw new Refusal("feed-record-cut", { ...at, lacks: bytes[start] === STX ? "ETX" : "STX" }, { line: at.record });
    frames.push({ bytes: bytes.subarray(start + 1, end), at });
    start = end;
  }
  return frames;
}

export const asciiText = (bytes: Uint8Array): string => Reflect.apply(String.fromCharCode, undefined, bytes);

export interface FeedHeader {
  readonly sequence: number;
  readonly type: string;
  /** Undefined for a type that is not read. */
  readonly message: Message | undefined;
}

/** A header does not name its version, but the tenth byte tells them apart. */
const HEADER_PATTERNS = { D7: /^(\d{10})([A-Z][A-Z ])\d{20}/, D4: /^(\d{9})([A-Z][A-Z ])/ };
const LONGEST_HEADER = 32;

/** It refuses a header of any other version, and a message that we read under the header of the wrong one. */
export function headerOf({ bytes, at }: FeedFrame): FeedHeader {
  const text = asciiText(bytes.subarray(0, LONGEST_HEADER));
  for (const version of ["D7", "D4"] as const) {
    const [, sequence, code] = HEADER_PATTERNS[version].exec(text) ?? [];
    const type = code?.trimEnd();
    if (!type) continue;
    const message = messageOf(type, version);
    if (!message || message.header === version) return { sequence: Number(sequence), type, message };
  }
  throw new Refusal("feed-header", { ...at, value: text }, { line: at.record });
}
