// A capture's bytes to runs of records: the payload of each UDP packet, or a bare file a piece at a time.

import { joinBytes } from "../../shared/bytes.js";
import type { Source } from "../../tables/containers/source.js";

export const STX = 0x02;
export const ETX = 0x03;

export interface Payload {
  readonly bytes: Uint8Array;
  /** Where it starts in the file, counted from 0. */
  readonly offset: number;
  /** Its packet, counted from 1. */
  readonly packet: number | undefined;
  /** The address and port that it was sent to. Empty in a bare file. */
  readonly destination: string;
}

/** Takes what is whole from the front of the bytes in hand. */
export interface Splitter {
  /** Gives how many bytes it took. `offset` is that of the first. With `isLast`, it must take them all. */
  split(bytes: Uint8Array, offset: number, isLast: boolean, take: (payload: Payload) => void): number;
}

/** Far longer than any record, so that a file with no ETX is refused before it fills the memory. */
const LONGEST_RECORD = 2 ** 16;

export const BARE_RECORDS: Splitter = {
  split(bytes, offset, isLast, take) {
    const whole = bytes.lastIndexOf(ETX) + 1;
    const taken = isLast || bytes.length - whole > LONGEST_RECORD ? bytes.length : whole;
    take({ bytes: bytes.subarray(0, taken), offset, packet: undefined, destination: "" });
    return taken;
  },
};

/** Only one chunk, and what was left of the one before, is ever held. */
export async function forEachPayload(
  source: Source,
  splitter: Splitter,
  take: (payload: Payload) => void,
  afterChunk: () => Promise<void>,
): Promise<void> {
  let rest: Uint8Array = new Uint8Array();
  let offset = 0;
  for await (const chunk of source.chunks) {
    const bytes = joinBytes([rest, chunk]);
    const taken = splitter.split(bytes, offset, false, take);
    rest = bytes.subarray(taken);
    offset += taken;
    await afterChunk();
  }
  splitter.split(rest, offset, true, take);
}
