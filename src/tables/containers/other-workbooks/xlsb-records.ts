// The records of one part of an .xlsb, as in [MS-XLSB], section 2.1.4.
import { damaged } from "../workbook/refusals.js";
import { RecordFields } from "./fields.js";

/** Some records are for a later Excel, and stand between these pairs. */
const [OPENS_EXTENSION, CLOSES_EXTENSION] = [
  [35, 37],
  [36, 38],
];

/** Each record's type and fields, up to the type that must end the part. */
export function* recordsOf(part: Uint8Array, lastType: number): Generator<[number, RecordFields]> {
  const all = new RecordFields(new DataView(part.buffer, part.byteOffset, part.length));
  let extensions = 0;
  for (let type = all.varying(2); type !== lastType; type = all.varying(2)) {
    const body = all.take(all.varying(4));
    if (OPENS_EXTENSION.includes(type)) extensions++;
    else if (CLOSES_EXTENSION.includes(type)) extensions--;
    else if (extensions === 0) yield [type, new RecordFields(body)];
  }
  if (extensions !== 0) throw damaged();
}
