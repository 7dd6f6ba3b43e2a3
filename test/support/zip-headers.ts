// An archive's two headers for each file, read by the offsets of PKWARE's APPNOTE and not by src/.
import { expect } from "vitest";

/** Each file's own header, with the descriptor after its data if it has one, must say what the directory does. */
export function expectHeadersToAgree(bytes) {
  const archive = Buffer.from(bytes);
  const hex = (start, length) => archive.toString("hex", start, start + length);
  const end = archive.length - 22;
  const count = archive.readUInt16LE(end + 10);
  expect(count).toBeGreaterThan(0);
  for (let [index, central] = [0, archive.readUInt32LE(end + 16)]; index < count; index++) {
    const local = archive.readUInt32LE(central + 42);
    const [name, extra, comment] = [28, 30, 32].map((at) => archive.readUInt16LE(central + at));
    const data = local + 30 + name + archive.readUInt16LE(local + 28);
    const hasDescriptor = archive.readUInt16LE(local + 6) & 8;
    const sizes = hasDescriptor ? data + archive.readUInt32LE(central + 20) + 4 : local + 14;
    expect({ versionToDate: hex(local + 4, 10), crcAndSizes: hex(sizes, 12), name: hex(local + 30, name) }).toEqual({
      versionToDate: hex(central + 6, 10),
      crcAndSizes: hex(central + 16, 12),
      name: hex(central + 46, name),
    });
    central += 46 + name + extra + comment;
  }
}
