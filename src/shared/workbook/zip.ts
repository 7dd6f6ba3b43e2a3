// A workbook's parts, or any files, to an archive. fflate lays the archive out. The deflating is left to the
// CompressionStream of Node or the browser, which works on one piece while the next is being made.
import CRC32 from "crc-32";
import { Zip, type ZipInputFile } from "fflate";
import { joinBytes, utf8Bytes } from "../bytes.js";
import type { WorkbookPart } from "./parts.js";

const DEFLATED = 8;
const PIECE_LENGTH = 2 ** 16;
/** The same for every file, so that the clock has no part in the bytes. A zip keeps local time. */
const FILE_TIME = new Date(2000, 0, 1);

/**
 * Bit 3 of a header's flags says that the sizes follow the data. fflate sets it only in the header before each file, and
 * LibreOffice refuses an archive whose directory disagrees. fflate shifts `flag` one bit left into both.
 */
const SIZES_FOLLOW = (8 >> 1) as NonNullable<ZipInputFile["flag"]>;

type Write = (bytes: Uint8Array) => void;
type ZippedFile = readonly [name: string, pieces: Iterable<Uint8Array>];

export const writeZip = (parts: Iterable<WorkbookPart>, write: Write): Promise<void> => zipFiles(encoded(parts), write);

function* encoded(parts: Iterable<WorkbookPart>): Generator<ZippedFile> {
  for (const [name, xml] of parts) yield [name, piecesOf(xml)];
}

/** Only one file is in memory at a time, and only in its deflated form. */
export async function zipFiles(files: Iterable<ZippedFile>, write: Write): Promise<void> {
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    write(bytes);
  });
  for (const [filename, pieces] of files) {
    const { packed, size, crc } = await deflated(pieces);
    const file: ZipInputFile = { filename, size, crc, compression: DEFLATED, flag: SIZES_FOLLOW, mtime: FILE_TIME };
    zip.add(file);
    file.ondata?.(null, packed as Uint8Array<ArrayBuffer>, true);
  }
  zip.end();
}

async function deflated(pieces: Iterable<Uint8Array>): Promise<{ packed: Uint8Array; size: number; crc: number }> {
  const { readable, writable } = new CompressionStream("deflate-raw");
  const packed: Uint8Array[] = [];
  const collected = readable.pipeTo(new WritableStream({ write: (bytes) => void packed.push(bytes) }));
  const writer = writable.getWriter();
  let [size, crc] = [0, 0];
  let previous = Promise.resolve();
  for (const piece of pieces) {
    size += piece.length;
    crc = CRC32.buf(piece, crc);
    await previous;
    previous = writer.write(piece as Uint8Array<ArrayBuffer>);
  }
  await Promise.all([previous, writer.close(), collected]);
  return { packed: joinBytes(packed), size, crc };
}

function* piecesOf(texts: Iterable<string>): Generator<Uint8Array> {
  let piece = "";
  for (const text of texts) {
    piece += text;
    if (piece.length < PIECE_LENGTH) continue;
    yield utf8Bytes(piece);
    piece = "";
  }
  if (piece !== "") yield utf8Bytes(piece);
}
