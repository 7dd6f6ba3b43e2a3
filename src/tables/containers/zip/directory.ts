// A zip archive's central directory, as in section 4.3 of PKWARE's APPNOTE. Sizes and CRCs are taken from there,
// because a program that streams its output leaves them out of the header before each file.
import { utf8Text } from "../../../shared/bytes.js";

export class DamagedArchive extends Error {}

export interface Listing {
  readonly name: string;
  readonly method: number;
  readonly isEncrypted: boolean;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  readonly headerOffset: number;
}

// Each kind of record: its signature, the length of its fixed part, and where its fields start.
const END = { signature: 0x06054b50, length: 22, count: 10, directorySize: 12, directoryOffset: 16 };
const LOCATOR_64 = { signature: 0x07064b50, length: 20, endOffset: 8 };
const END_64 = { signature: 0x06064b50, count: 32, directorySize: 40, directoryOffset: 48 };
const HEADER = { signature: 0x04034b50, length: 30, nameLength: 26, extraLength: 28 };
const LISTING = {
  signature: 0x02014b50,
  length: 46,
  flags: 8,
  method: 10,
  crc: 16,
  packedSize: 20,
  size: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  headerOffset: 42,
};

const ENCRYPTED_FLAG = 1;
const LONGEST_COMMENT = 0xffff;
const ZIP64_EXTRA_ID = 1;
/** Stands for a figure that is given in the zip64 extra field. */
const SEE_ZIP64 = 0xffffffff;

function slice(bytes: Uint8Array, start: number, length: number): Uint8Array {
  if (start + length > bytes.length) throw new DamagedArchive("A record is cut short");
  return bytes.subarray(start, start + length);
}

const unsigned = (bytes: Uint8Array, start: number, length: 2 | 4 | 8): number =>
  slice(bytes, start, length).reduceRight((value, byte) => value * 256 + byte, 0);

function recordAt(bytes: Uint8Array, start: number, { signature }: { signature: number }): Uint8Array {
  if (unsigned(bytes, start, 4) !== signature) throw new DamagedArchive("A record is not where it should be");
  return bytes.subarray(start);
}

export function listingsOf(archive: Uint8Array): Listing[] {
  const { count, offset, size } = findDirectory(archive);
  const directory = slice(archive, offset, size);
  const listings: Listing[] = [];
  for (let start = 0; start < directory.length; ) {
    const record = recordAt(directory, start, LISTING);
    const name = slice(record, LISTING.length, unsigned(record, LISTING.nameLength, 2));
    const extra = slice(record, LISTING.length + name.length, unsigned(record, LISTING.extraLength, 2));
    const widened = zip64Figures(extra);
    listings.push({
      name: utf8Text(name),
      method: unsigned(record, LISTING.method, 2),
      isEncrypted: (unsigned(record, LISTING.flags, 2) & ENCRYPTED_FLAG) !== 0,
      crc: unsigned(record, LISTING.crc, 4),
      // In the order that the zip64 field keeps them.
      size: widened(unsigned(record, LISTING.size, 4)),
      packedSize: widened(unsigned(record, LISTING.packedSize, 4)),
      headerOffset: widened(unsigned(record, LISTING.headerOffset, 4)),
    });
    start += LISTING.length + name.length + extra.length + unsigned(record, LISTING.commentLength, 2);
  }
  if (listings.length !== count) throw new DamagedArchive("The directory does not hold as many files as it declares");
  return listings;
}

function findDirectory(archive: Uint8Array): { count: number; offset: number; size: number } {
  const end = findEnd(archive);
  const locator = end - LOCATOR_64.length;
  if (locator >= 0 && unsigned(archive, locator, 4) === LOCATOR_64.signature) {
    const record = recordAt(archive, unsigned(archive, locator + LOCATOR_64.endOffset, 8), END_64);
    return {
      count: unsigned(record, END_64.count, 8),
      offset: unsigned(record, END_64.directoryOffset, 8),
      size: unsigned(record, END_64.directorySize, 8),
    };
  }
  return {
    count: unsigned(archive, end + END.count, 2),
    offset: unsigned(archive, end + END.directoryOffset, 4),
    size: unsigned(archive, end + END.directorySize, 4),
  };
}

/** The end record is last, but for a comment or some padding. */
function findEnd(archive: Uint8Array): number {
  const last = archive.length - END.length;
  for (let start = last; start >= Math.max(0, last - LONGEST_COMMENT); start--) {
    if (unsigned(archive, start, 4) === END.signature) return start;
  }
  throw new DamagedArchive("The archive has no end record");
}

/** Gives a figure back as it is or, if it only stands for a wider one, the next figure of the zip64 field. */
function zip64Figures(extra: Uint8Array): (figure: number) => number {
  let taken = 0;
  return (figure) => (figure === SEE_ZIP64 ? unsigned(zip64Field(extra), 8 * taken++, 8) : figure);
}

/** Each extra field is an id, a length and that many bytes. */
function zip64Field(extra: Uint8Array): Uint8Array {
  for (let start = 0; ; ) {
    const field = slice(extra, start + 4, unsigned(extra, start + 2, 2));
    if (unsigned(extra, start, 2) === ZIP64_EXTRA_ID) return field;
    start += 4 + field.length;
  }
}

/** From the start of the archive, so that one that has lost its directory can still be told apart. */
export function firstName(archive: Uint8Array): string {
  if (archive.length < HEADER.length) return "";
  return utf8Text(archive.subarray(HEADER.length, HEADER.length + unsigned(archive, HEADER.nameLength, 2)));
}

/** A file's bytes as the archive holds them. */
export function packedBytes(archive: Uint8Array, { name, headerOffset, packedSize }: Listing): Uint8Array {
  const header = recordAt(archive, headerOffset, HEADER);
  const ownName = slice(header, HEADER.length, unsigned(header, HEADER.nameLength, 2));
  // No CRC covers a name, but it is written twice.
  if (comparable(utf8Text(ownName)) !== comparable(name)) throw new DamagedArchive(`${name} goes by two names`);
  return slice(header, HEADER.length + ownName.length + unsigned(header, HEADER.extraLength, 2), packedSize);
}

const comparable = (name: string): string => name.toLowerCase().replaceAll("\\", "/");
