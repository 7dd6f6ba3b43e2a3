// An .xls is one stream of a compound file. SheetJS runs out of memory on a damaged record, formula or document
// property, so the records are checked first, and it is given only those of the cells.
import { Refusal } from "../../../shared/problems/problem.js";
import type { Grid } from "../../values/grid.js";
import { checkBytes, damaged } from "../workbook/refusals.js";
import { streamsOf } from "./compound-file.js";
import { sheetJsGrids } from "./sheetjs.js";
import { BEGIN, CONTINUED, END, RECORD_HEADER_BYTES, recordsIn, viewOf, type XlsRecord } from "./xls-records.js";
import { markedRuns } from "./xls-rich-text.js";

/** Types of record. Those that only Excel 2 wrote have no place in a compound file. */
const RECORD = { password: 0x2f, codePage: 0x42, formulas: [0x06, 0x206, 0x406], lastOfExcel2: 0x09 };
const NEEDED = new Set([
  ...[BEGIN, END, ...RECORD.formulas],
  // The date system, the sheets, the formats, the styles and the shared strings.
  ...[0x22, 0x85, 0x1e, 0x41e, 0xe0, 0xfc],
  // A sheet's size, its rows and its merged ranges.
  ...[0x200, 0x208, 0xe5],
  // Numbers, text, errors, and the text that a formula gave.
  ...[0x203, 0x27e, 0xbd, 0xfd, 0x204, 0xd6, 0x205, 0x207],
]);
/** A type that SheetJS passes over in silence. Records are given it, and not cut out, since sheets are found by position. */
const PASSED_OVER = 0xd7;
const [FORMULA_LENGTH_AT, NO_FORMULA] = [20, 0xffff];
const EXCEL_97 = 0x600;
/** The code pages that are not named by their number. */
const CODE_PAGES: Readonly<Record<number, string>> = {
  367: "cp1252",
  1200: "cp1252",
  32768: "macintosh",
  32769: "cp1252",
  10000: "macintosh",
  65001: "utf-8",
};

type DecoderOf = (encoding: string) => Promise<(bytes: Uint8Array) => string>;

export async function xlsGrids(bytes: Uint8Array, decoderOf: DecoderOf): Promise<Grid[]> {
  checkBytes(bytes.length);
  const stream = workbookStream(bytes);
  const password = firstRecord(stream, RECORD.password);
  if (password) (await import("./xls-protection.js")).decrypt(stream, password.body);
  const decode = await textDecoder(stream, decoderOf);
  const runs = markedRuns(stream);
  return sheetJsGrids(neededRecords(stream), decode, runs);
}

/** Among the workbook's own records, which come before those of its sheets. */
function firstRecord(stream: Uint8Array, wanted: number): XlsRecord | undefined {
  for (const record of recordsIn(stream)) {
    if (record.type === wanted) return record;
    if (record.type === END) break;
  }
  return undefined;
}

/** Before Excel 97, text is in the workbook's code page, and SheetJS gives one character for each of its bytes. */
async function textDecoder(stream: Uint8Array, decoderOf: DecoderOf): Promise<(text: string) => string> {
  const numberIn = (type: number): number | undefined => {
    const body = firstRecord(stream, type)?.body;
    return body && body.length >= 2 ? viewOf(body).getUint16(0, true) : undefined;
  };
  if (numberIn(BEGIN) === EXCEL_97) return (text) => text;
  const codePage = numberIn(RECORD.codePage) ?? 1252;
  const decode = await decoderOf(CODE_PAGES[codePage] ?? `cp${codePage}`);
  return (text) => (/[\x80-\xff]/.test(text) ? decode(Uint8Array.from(text, (each) => each.charCodeAt(0))) : text);
}

function workbookStream(bytes: Uint8Array): Uint8Array {
  const streams = streamsOf(bytes);
  const stream = streams.get("workbook") ?? streams.get("book");
  if (!stream) throw new Refusal("file-format", { format: streams.has("encryptedpackage") ? "protected" : "document" });
  return stream();
}

/** Only a formula's result is read, so its text is skipped. */
function neededRecords(stream: Uint8Array): Uint8Array {
  const view = viewOf(stream);
  let [isNeeded, end] = [false, 0];
  for (const { type, start, body } of recordsIn(stream)) {
    const isFormula = RECORD.formulas.includes(type);
    if (isFormula ? body.length < FORMULA_LENGTH_AT + 2 : type <= RECORD.lastOfExcel2) throw damaged();
    if (isFormula) viewOf(body).setUint16(FORMULA_LENGTH_AT, NO_FORMULA);
    if (type !== CONTINUED) isNeeded = NEEDED.has(type);
    if (!isNeeded) view.setUint16(start, PASSED_OVER, true);
    end = start + RECORD_HEADER_BYTES + body.length;
  }
  return stream.subarray(0, end);
}
