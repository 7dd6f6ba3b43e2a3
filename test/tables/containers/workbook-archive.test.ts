// The archives are laid out here byte by byte, with Node's zlib, so that they share no code with the reader.
import { deflateRawSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { DamagedArchive, openArchive } from "../../../src/tables/containers/zip/archive.js";
import { seeded } from "../../support/seeds.js";

/** Little-endian figures, each as [bytes, value]. */
const fields = (...figures) =>
  Buffer.concat(
    figures.map(([length, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, length);
    }),
  );

/** One file, `a.txt`. Its first header has no CRC or sizes, as when the archive was streamed. */
function archive(content, { zip64 = false, method = 8, flags = 8, level = 6, comment = "", ...declared } = {}) {
  const {
    packed = method === 0 ? content : deflateRawSync(content, { level }),
    size = content.length,
    crc = gzipSync(content).subarray(-8).readUInt32LE(),
    count = 1,
  } = declared;
  const name = Buffer.from("a.txt");
  const narrow = (value, length = 4) => [length, zip64 ? 256 ** length - 1 : value];
  const body = Buffer.concat([
    fields([4, 0x04034b50], [2, 45], [2, flags], [2, method], [8, 0], [8, 0], [2, name.length], [2, 0]),
    name,
    packed,
    fields([4, 0x08074b50], [4, crc], [4, packed.length], [4, size]),
  ]);
  const timeField = fields([2, 0x5455], [2, 1], [1, 0]);
  const zip64Field = fields([2, 1], [2, 24], [8, size], [8, packed.length], [8, 0]);
  const extra = Buffer.concat(zip64 ? [timeField, zip64Field] : [timeField]);
  const directory = Buffer.concat([
    fields([4, 0x02014b50], [4, 45], [2, flags], [2, method], [4, 0], [4, crc], narrow(packed.length), narrow(size)),
    fields([2, name.length], [2, extra.length], [2, 0], [8, 0], narrow(0)),
    name,
    extra,
  ]);
  const end64 = [
    fields([4, 0x06064b50], [8, 44], [4, 45], [8, 0], [8, count], [8, count], [8, directory.length], [8, body.length]),
    fields([4, 0x07064b50], [4, 0], [8, body.length + directory.length], [4, 1]),
  ];
  return Buffer.concat([
    body,
    directory,
    ...(zip64 ? end64 : []),
    fields([4, 0x06054b50], [4, 0], narrow(count, 2), narrow(count, 2), narrow(directory.length), narrow(body.length)),
    fields([2, comment.length]),
    Buffer.from(comment),
  ]);
}

const unpacked = (bytes) => openArchive(bytes).map((entry) => Buffer.concat([...entry.chunks()]).toString("latin1"));
const TEXT = Buffer.from("0478,FIRM,BAXU24,1257,0\n".repeat(5));
const LONG = Buffer.from(Array.from({ length: 200_000 }, (_, at) => (at * at) % 9973).join());

test.each([
  ["deflated", LONG, {}],
  ["deflated without compression", LONG, { level: 0 }],
  ["stored", LONG, { method: 0 }],
  ["empty", Buffer.alloc(0), {}],
  ["in a zip64 archive", TEXT, { zip64: true }],
  ["in an archive with a comment", TEXT, { comment: "Sent on Friday" }],
])("a file that is %s comes out whole", (_, content, options) => {
  const bytes = archive(content, options);
  expect(openArchive(bytes)).toMatchObject([{ name: "a.txt", size: content.length }]);
  expect(unpacked(bytes)).toEqual([content.toString("latin1")]);
});

test.each([
  ["a wrong CRC", archive(TEXT, { crc: 1 })],
  ["a file shorter than declared", archive(TEXT, { size: TEXT.length + 1 })],
  ["a file longer than declared", archive(TEXT, { size: TEXT.length - 1 })],
  ["data that is not deflated", archive(TEXT, { packed: Buffer.alloc(9, 0xff) })],
  ["data long past its end", archive(TEXT, { packed: Buffer.concat([deflateRawSync(TEXT), LONG]) })],
  ["fewer files than declared", archive(TEXT, { count: 2 })],
  ["no end", archive(TEXT).subarray(0, -1)],
])("an archive with %s is damaged", (_, bytes) => expect(() => unpacked(bytes)).toThrow(DamagedArchive));

test.each([
  ["a password", { flags: 1 }],
  ["another kind of compression", { method: 12 }],
])("an archive with %s is refused, but not as damaged", (_, options) =>
  expect(() => unpacked(archive(TEXT, options))).toThrow("archive-locked"),
);

test("no more is given than the declared size", () => {
  const [entry] = openArchive(archive(LONG, { size: 100_000 }));
  let given = 0;
  expect(() => {
    for (const chunk of entry.chunks()) given += chunk.length;
  }).toThrow(DamagedArchive);
  expect(given).toBeLessThanOrEqual(100_000);
});

test("a flipped bit never gives other contents", () => {
  const options = fc.record({ zip64: fc.boolean(), method: fc.constantFrom(0, 8) });
  fc.assert(
    fc.property(options, fc.nat(), fc.nat(7), (layout, at, bit) => {
      const bytes = archive(TEXT, layout);
      bytes[at % bytes.length] ^= 1 << bit;
      let outcome = "";
      try {
        [outcome] = unpacked(bytes);
      } catch (error) {
        outcome = error instanceof DamagedArchive ? "damaged" : error.message;
      }
      expect([TEXT.toString(), "damaged", "archive-locked"]).toContain(outcome);
    }),
    seeded(2000),
  );
});
