import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { BackgroundWriter } from "../../src/node/background-writer.js";
import { workspace } from "../support/cli.js";

beforeEach(() => void workspace());
afterEach(() => vi.restoreAllMocks());

const LARGE = 2 ** 18;
const { write } = fs;
const FULL = Object.assign(new Error("ENOSPC: no space left on device"), { code: "ENOSPC" });

/** Writes the pieces from one buffer, which is spoilt after each. */
function writeFile(writer, pieces) {
  const [file, buffer] = [writer.create("file"), Buffer.alloc(2 ** 20)];
  for (const piece of pieces) {
    file.write(buffer.subarray(0, piece.copy(buffer)));
    buffer.fill(0);
  }
  return file;
}

/** Keeps each write from the thread pool until it is let go. */
function heldWrites() {
  const held = [];
  vi.spyOn(fs, "write").mockImplementation((...given) => void held.push(() => write(...given)));
  return held;
}

test("pieces of any size, more than there are buffers, done in any order, make the file that plain writes would", async () => {
  const [writer, held] = [new BackgroundWriter(), heldWrites()];
  const pieces = [0, 5, LARGE - 5, 2 * LARGE + 1, ...Array(70).fill(LARGE), 3].map((size) => randomBytes(size));
  writeFile(writer, pieces).close();
  expect(held).toHaveLength(64);
  for (const letGo of held.toReversed()) letGo();
  await writer.keepUp(0);
  expect(fs.readFileSync("file").equals(Buffer.concat(pieces))).toBe(true);
});

test("a file is synced only once all of it is written", async () => {
  const [writer, held, sizes] = [new BackgroundWriter(), heldWrites(), []];
  vi.spyOn(fs, "fsync").mockImplementation((file, done) => {
    sizes.push(fs.fstatSync(file).size);
    done(null);
  });
  writeFile(writer, [randomBytes(LARGE), randomBytes(LARGE)]).close();
  held[0]();
  await vi.waitFor(() => expect(fs.statSync("file").size).toBe(LARGE));
  held[1]();
  await writer.keepUp(0);
  expect(sizes).toEqual([2 * LARGE]);
});

test("a write that takes only some of its bytes is finished", async () => {
  vi.spyOn(fs, "write").mockImplementation((file, buffer, start, _size, position, done) =>
    write(file, buffer, start, 100, position, done),
  );
  const [writer, pieces] = [new BackgroundWriter(), [randomBytes(LARGE), randomBytes(LARGE)]];
  writeFile(writer, pieces).close();
  await writer.keepUp(0);
  expect(fs.readFileSync("file").equals(Buffer.concat(pieces))).toBe(true);
});

test.each([
  ["at once", [FULL]],
  ["part of the way", [null, 100]],
])("a write that fails %s is thrown before the files count as safe", async (_, outcome) => {
  vi.spyOn(fs, "write").mockImplementation((...given) => setImmediate(given.at(-1), ...outcome));
  const writer = new BackgroundWriter();
  writeFile(writer, [randomBytes(LARGE)]).close();
  vi.spyOn(fs, "writeSync").mockImplementation(() => {
    throw FULL;
  });
  await expect(writer.keepUp(0)).rejects.toBe(FULL);
});

test("a file that is abandoned is closed only after its writes", async () => {
  const [writer, held] = [new BackgroundWriter(), heldWrites()];
  writeFile(writer, [randomBytes(LARGE)]);
  const close = vi.spyOn(fs, "closeSync");
  writer.abandon();
  expect(close).not.toHaveBeenCalled();
  held[0]();
  await vi.waitFor(() => expect(close).toHaveBeenCalledOnce());
});
