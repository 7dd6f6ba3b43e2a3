// The records of an .xls, as in [MS-XLS], section 2.1.4: each is a type, a length and that many bytes.
import { damaged } from "../workbook/refusals.js";

export interface XlsRecord {
  readonly type: number;
  /** Where its type stands in the stream. */
  readonly start: number;
  /** A view of the stream, and no copy. */
  readonly body: Uint8Array;
}

export const RECORD_HEADER_BYTES = 4;
export const [BEGIN, END, CONTINUED] = [0x809, 0x0a, 0x3c];

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Those of the workbook and of each sheet. What follows the last sheet is padding. */
export function* recordsIn(stream: Uint8Array): Generator<XlsRecord> {
  const view = viewOf(stream);
  let [start, depth] = [0, 0];
  while (start + RECORD_HEADER_BYTES <= stream.length) {
    const type = view.getUint16(start, true);
    if (depth === 0 && type !== BEGIN) break;
    const end = start + RECORD_HEADER_BYTES + view.getUint16(start + 2, true);
    if (end > stream.length) throw damaged();
    depth += Number(type === BEGIN) - Number(type === END);
    yield { type, start, body: stream.subarray(start + RECORD_HEADER_BYTES, end) };
    start = end;
  }
  if (start === 0 || depth > 0) throw damaged();
}
