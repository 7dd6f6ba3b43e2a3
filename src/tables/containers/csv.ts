// Text to rows. It is taken a chunk of whole lines at a time, so a large file is never all in memory as rows.

import { CsvError, type Info, type Options, parse } from "csv-parse/sync";
import { utf8Text } from "../../shared/bytes.js";
import { LIMITS } from "../../shared/limits.js";
import { Refusal } from "../../shared/problems/problem.js";
import type { Grid, Row } from "../values/grid.js";
import { type BatchReader, batchesFromAnyLine, type RowBatch } from "./batches.js";
import { splitSimple } from "./simple-csv.js";

const [LF, CR, END_OF_FILE] = [0x0a, 0x0d, 0x1a];
export const SEPARATORS = [",", ";", "\t", "|"] as const;
const LINE_END = /\r\n|\r|\n/g;
const FIRST_CHUNK_BYTES = 2 ** 11;
/** Few enough that their rows are still in the processor's cache when they are read. */
const CHUNK_BYTES = 2 ** 14;

/** The separator of the text's `sep=` line, or else each one that appears near the top. */
export function separatorsIn(text: Uint8Array): string[] {
  const top = utf8Text(text.subarray(0, 2 ** 18));
  const [, stated] = /^"?sep=([^\r\n"])"?[,;\t]*(\r|\n)/i.exec(top) ?? [];
  const present = SEPARATORS.filter((separator) => top.includes(separator));
  return stated ? [stated] : present.length > 0 ? present : [","];
}

export function textGrid(utf8: Uint8Array, separator: string): Grid {
  const text = utf8.at(-1) === END_OF_FILE ? utf8.subarray(0, -1) : utf8;
  return { separator, batches: csvReader(text, separator, 1) };
}

export const csvBatches = (text: Uint8Array, separator: string, firstLine = 1): Iterable<Row[]> =>
  csvReader(text, separator, firstLine)();

/** Where a chunk of text starts, and about how many bytes it is to have. */
interface ChunkStart {
  readonly line: number;
  readonly byte: number;
  readonly size: number;
}

const startIn = (text: Uint8Array, start: ChunkStart): ChunkStart | undefined =>
  start.byte < text.length ? start : undefined;

function csvReader(text: Uint8Array, separator: string, firstLine: number): BatchReader {
  const read = ({ line, byte, size }: ChunkStart): RowBatch<ChunkStart> => {
    const { records, bytes, maySpanLines } = parseChunk(text.subarray(byte), size, separator, line);
    const rows: Row[] = [];
    for (const cells of records) {
      rows.push({ line, cells });
      line += maySpanLines ? 1 + lineEndsIn(cells) : 1;
    }
    return { rows, next: startIn(text, { line, byte: byte + bytes, size: Math.min(size * 4, CHUNK_BYTES) }) };
  };
  return batchesFromAnyLine(startIn(text, { line: firstLine, byte: 0, size: FIRST_CHUNK_BYTES }), read);
}

/** Reads whole lines, with no thought for quotes. `rowOf` makes each one a row. */
export function lineReader(text: Uint8Array, rowOf: (line: number, text: string) => Row): BatchReader {
  const read = ({ line, byte, size }: ChunkStart): RowBatch<ChunkStart> => {
    const end = endOfLine(text, byte + size);
    const lines = utf8Text(text.subarray(byte, end))
      .replace(/[\f\cZ]/g, "")
      .split(LINE_END);
    if (lines.at(-1) === "") lines.pop();
    const rows = lines.map((whole, at) => rowOf(line + at, whole));
    return { rows, next: startIn(text, { line: line + rows.length, byte: end, size }) };
  };
  return batchesFromAnyLine(startIn(text, { line: 1, byte: 0, size: CHUNK_BYTES }), read);
}

const lineEndsIn = (cells: string[]): number => cells.join(" ").match(LINE_END)?.length ?? 0;

interface Chunk {
  readonly records: string[][];
  readonly bytes: number;
  /** A quoted cell may hold line ends. */
  readonly maySpanLines: boolean;
}

/** The whole records at the start of `text`: about `size` bytes of them, and at least one. */
function parseChunk(text: Uint8Array, size: number, separator: string, line: number): Chunk {
  const end = endOfLine(text, size);
  const bytes = text.subarray(0, end);
  const chunk = utf8Text(bytes);
  const trim = separator !== "\t" && chunk.includes('"');
  const simple = splitSimple(bytes, chunk, separator, trim);
  if (simple) return { records: simple, bytes: end, maySpanLines: false };
  const options: Options = {
    delimiter: separator,
    record_delimiter: chunk.includes("\r") ? ["\r\n", "\n", "\r"] : "\n",
    relax_column_count: true,
    relax_quotes: true, // for ="0123"
    trim,
  };
  try {
    return { records: withoutStackTraces(() => parse(chunk, options)), bytes: end, maySpanLines: true };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // The chunk ended inside a quoted cell, or holds a broken one. Keep the records before it, if there are any.
    const whole = Number(error.records);
    if (whole > 0) {
      const parsed = parse(chunk, { ...options, to: whole, info: true }) as unknown as {
        record: string[];
        info: Info;
      }[];
      return {
        records: parsed.map(({ record }) => record),
        bytes: parsed.at(-1)?.info.bytes ?? end,
        maySpanLines: true,
      };
    }
    const mayCloseLater = error.code === "CSV_QUOTE_NOT_CLOSED" && end < Math.min(text.length, LIMITS.lineBytes);
    if (mayCloseLater) return parseChunk(text, end * 2, separator, line);
    throw new Refusal("quote-unclosed", { hasTextAfter: error.code !== "CSV_QUOTE_NOT_CLOSED" }, { line });
  }
}

/** csv-parse builds an Error for each uneven row even when told to allow them, and its stack is most of the cost. */
function withoutStackTraces<T>(work: () => T): T {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  try {
    return work();
  } finally {
    Error.stackTraceLimit = limit;
  }
}

function endOfLine(text: Uint8Array, from: number): number {
  for (let at = from; at < text.length; at++) {
    if (text[at] === LF || (text[at] === CR && text[at + 1] !== LF)) return at + 1;
  }
  return text.length;
}
