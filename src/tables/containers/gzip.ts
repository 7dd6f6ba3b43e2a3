// A .gz is one member or several, end to end, as `cat a.gz b.gz` makes. The decompressors of browsers and of newer Nodes
// refuse a second member, so fflate unpacks them. It checks no member's CRC or length, so that is done here.
import { joinBytes } from "../../shared/bytes.js";
import { LIMITS } from "../../shared/limits.js";
import { Refusal } from "../../shared/problems/problem.js";

/** Deflate packs at most about 1,000 to 1, so a piece this long unpacks to 32 MiB at most. */
const PIECE_BYTES = 2 ** 15;
/** More than the longest header and the longest block, which give nothing until they are whole. */
const MOST_BYTES_WITHOUT_OUTPUT = 2 ** 18;
/** A member ends with its CRC and its length. */
const TRAILER_BYTES = 8;
/** An empty member ends with this many zeros. */
const MOST_ZEROS_OF_A_MEMBER = 10;
/** fflate takes more trailing bytes than this for the start of another member. */
const MOST_SPARE_BYTES = 3;
/** The two ways to deflate nothing, less their last zeros. */
const EMPTY_BLOCK = /,3$|^1,0,0,255,255$/;

const damaged = (): Refusal => new Refusal("archive-damaged", {});

export async function gunzipped(bytes: Uint8Array): Promise<Uint8Array> {
  const [{ Gunzip }, { default: CRC32 }] = await Promise.all([import("fflate"), import("crc-32")]);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks: Uint8Array[] = [];
  let member = { crc: 0, size: 0 };
  let [size, taken, takenAtLastOutput] = [0, 0, 0];
  const memberEndsAt = (end: number): boolean =>
    end > TRAILER_BYTES &&
    end <= bytes.length &&
    view.getInt32(end - TRAILER_BYTES, true) === member.crc &&
    view.getUint32(end - TRAILER_BYTES / 2, true) === member.size;

  const gunzip = new Gunzip((chunk) => {
    if (chunk.length === 0) return;
    size += chunk.length;
    if (size > LIMITS.fileBytes) throw new Refusal("file-too-large", {});
    member = { crc: CRC32.buf(chunk, member.crc), size: member.size + chunk.length };
    chunks.push(chunk);
    takenAtLastOutput = taken;
  });
  gunzip.onmember = (start) => {
    if (!memberEndsAt(start)) throw damaged();
    member = { crc: 0, size: 0 };
  };

  // Some transfers pad a file with zeros, which look like the last bytes of its trailer.
  const zerosStart = bytes.findLastIndex((byte) => byte !== 0) + 1;
  const packed = bytes.subarray(0, zerosStart + MOST_SPARE_BYTES);
  while (taken < packed.length) {
    const piece = packed.subarray(taken, taken + PIECE_BYTES);
    taken += piece.length;
    try {
      gunzip.push(piece);
    } catch (error) {
      throw error instanceof Refusal ? error : damaged();
    }
    if (taken - takenAtLastOutput > MOST_BYTES_WITHOUT_OUTPUT) throw damaged();
  }
  const possibleEnds = Array.from({ length: MOST_ZEROS_OF_A_MEMBER + 1 }, (_, zeros) => zerosStart + zeros);
  // A member that gave nothing may have been cut short, and zeros would then pass for its trailer.
  const isWhole = member.size > 0 || EMPTY_BLOCK.test(bytes.subarray(0, zerosStart).slice(-5).join());
  if (!isWhole || !possibleEnds.some(memberEndsAt)) throw damaged();
  return joinBytes(chunks);
}
