// SheetJS gives the text of an .xls without its fonts. This finds the cells in which a raised, lowered or struck-out run
// changes what is seen.
import { joinBytes } from "../../../shared/bytes.js";
import { type Font, fontOfRecord, type TextRun } from "../workbook/rich-text.js";
import { RecordFields } from "./fields.js";
import { BEGIN, CONTINUED, END, recordsIn, viewOf } from "./xls-records.js";

/** For one sheet, the runs of each such cell, under `row,column`, both counted from 0. */
export type RunsByCell = ReadonlyMap<string, readonly TextRun[]>;

const RECORD = { font: 0x31, strings: 0xfc, sharedStringCell: 0xfd };
/** No font has this number, so the later ones are numbered one higher. */
const UNUSED_FONT = 4;
const FLAG = { isWide: 1, hasPhonetics: 4, hasRuns: 8 };

/** One map for each sheet, in the stream's order. */
export function markedRuns(stream: Uint8Array): RunsByCell[] {
  const fonts: Font[] = [];
  const table: Uint8Array[] = [];
  const sheets: Map<string, readonly TextRun[]>[] = [];
  let marked = new Map<number, readonly TextRun[]>();
  let [depth, lastType] = [0, 0];
  for (const { type, body } of recordsIn(stream)) {
    if (type !== CONTINUED) lastType = type;
    if (type === BEGIN && depth++ === 0) sheets.push(new Map());
    else if (type === END && --depth === 0 && sheets.length === 1) marked = markedStrings(table, fonts);
    else if (lastType === RECORD.strings) table.push(body);
    else if (type === RECORD.font && body.length >= 10) {
      if (fonts.length === UNUSED_FONT) fonts.push({});
      fonts.push(fontOfRecord(viewOf(body).getUint16(2, true), viewOf(body).getUint16(8, true)));
    } else if (type === RECORD.sharedStringCell && marked.size > 0) {
      const fields = new RecordFields(viewOf(body));
      const [row, column, _style, runs] = [
        fields.uint16(),
        fields.uint16(),
        fields.uint16(),
        marked.get(fields.uint32()),
      ];
      if (runs) sheets.at(-1)?.set(`${row},${column}`, runs);
    }
  }
  return sheets.slice(1);
}

/** By their places in the table of shared strings, which is laid out in [MS-XLS], section 2.5.293. */
function markedStrings(records: readonly Uint8Array[], fonts: readonly Font[]): Map<number, readonly TextRun[]> {
  const marked = new Map<number, readonly TextRun[]>();
  if (records.length === 0 || !fonts.some(({ position, isStruck }) => position || isStruck)) return marked;
  const fields = new RecordFields(viewOf(joinBytes(records)));
  // Where a string goes on in the next record, one byte says again whether its characters are wide.
  const recordStarts = new Set<number>();
  let size = 0;
  for (const { length } of records) {
    size += length;
    recordStarts.add(size);
  }
  fields.skip(8);
  for (let place = 0; fields.skip(0) < size; place++) {
    const [length, flags] = [fields.uint16(), fields.uint8()];
    const runCount = flags & FLAG.hasRuns ? fields.uint16() : 0;
    const phoneticBytes = flags & FLAG.hasPhonetics ? fields.uint32() : 0;
    for (let left = length, width = flags; left > 0; left--) {
      if (recordStarts.has(fields.skip(0))) width = fields.uint8();
      fields.skip(width & FLAG.isWide ? 2 : 1);
    }
    const runs = Array.from({ length: runCount }, () => ({ start: fields.uint16(), font: fonts[fields.uint16()] }));
    if (runs.some(({ font }) => font?.position || font?.isStruck)) marked.set(place, runs);
    fields.skip(phoneticBytes);
  }
  return marked;
}
