// A zip archive's files. fflate inflates them, but checks neither their CRC nor their size, so that is done here.
import CRC32 from "crc-32";
import { Inflate } from "fflate";
import { Refusal } from "../../../shared/problems/problem.js";
import { DamagedArchive, type Listing, listingsOf, packedBytes } from "./directory.js";

export { DamagedArchive };

export interface ArchiveEntry {
  readonly name: string;
  /** Once unpacked, as the archive declares it. No more than this is ever given. */
  readonly size: number;
  /** From the start each time. The CRC is checked after the last chunk, so trust nothing before the end. */
  chunks(): Iterable<Uint8Array>;
}

const [STORED, DEFLATED] = [0, 8];
/** Deflate packs at most about 1,000 to 1, so a piece this long unpacks to 8 MiB at most. */
const PIECE_BYTES = 2 ** 13;
/** Twice the longest block that gives nothing until it is whole. */
const MOST_BYTES_WITHOUT_OUTPUT = 2 ** 17;

/** The files, without the folders. Nothing is unpacked yet. */
export function openArchive(bytes: Uint8Array): ArchiveEntry[] {
  return listingsOf(bytes)
    .filter(({ name }) => !name.endsWith("/") && !name.endsWith("\\"))
    .map((listing) => ({ name: listing.name, size: listing.size, chunks: () => checkedChunks(bytes, listing) }));
}

function* checkedChunks(archive: Uint8Array, listing: Listing): Generator<Uint8Array> {
  const { name, method, isEncrypted } = listing;
  // Such an archive may be sound, so it is not called damaged.
  if (isEncrypted || (method !== STORED && method !== DEFLATED)) throw new Refusal("archive-locked", {});
  const packed = packedBytes(archive, listing);
  let [size, crc] = [0, 0];
  for (const chunk of method === STORED ? piecesOf(packed) : inflated(packed)) {
    size += chunk.length;
    if (size > listing.size) throw new DamagedArchive(`${name} is longer than declared`);
    crc = CRC32.buf(chunk, crc);
    yield chunk;
  }
  if (size < listing.size) throw new DamagedArchive(`${name} is shorter than declared`);
  if (crc >>> 0 !== listing.crc) throw new DamagedArchive(`${name} fails its CRC`);
}

export function* piecesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) yield bytes.subarray(start, start + PIECE_BYTES);
}

function* inflated(packed: Uint8Array): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const inflater = new Inflate((chunk) => {
    if (chunk.length > 0) ready.push(chunk);
  });
  let [taken, takenAtLastOutput] = [0, 0];
  for (const piece of piecesOf(packed)) {
    taken += piece.length;
    try {
      inflater.push(piece, taken === packed.length);
    } catch (cause) {
      throw new DamagedArchive("The data cannot be inflated", { cause });
    }
    if (ready.length > 0) takenAtLastOutput = taken;
    if (taken - takenAtLastOutput > MOST_BYTES_WITHOUT_OUTPUT) throw new DamagedArchive("The data runs past its end");
    yield* ready.splice(0);
  }
}
