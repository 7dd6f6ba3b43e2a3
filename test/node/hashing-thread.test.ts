// Hashes made on the second thread are those of Node's own SHA-256.
import { createHash } from "node:crypto";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { newHash } from "../../src/node/hash.js";
import { HashingThread } from "../../src/node/hashing-thread.js";
import { seeded } from "../support/seeds.js";

afterEach(() => vi.restoreAllMocks());

const MIB = 2 ** 20;
/** No two slots' worth of these are alike. */
const BYTES = createHash("shake256", { outputLength: 20 * MIB }).digest();
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

async function readyThread() {
  const thread = new HashingThread();
  await vi.waitUntil(() => thread.isReady, { timeout: 100_000 });
  return thread;
}

/** Feeds three hashes in turns from one buffer, which is spoiled after each piece, as a writer's is. */
function expectRightHashes(make) {
  const size = fc.constantFrom(0, 1, 2 ** 16 - 1, 2 ** 16, 2 ** 17, 2 ** 17 + 1, 300_000);
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(2), fc.nat(MIB), size)), (pieces) => {
      const hashes = [0, 1, 2].map(() => ({ ours: make(), nodes: createHash("sha256") }));
      for (const [which, start, length] of pieces) {
        const piece = Buffer.from(BYTES.subarray(start, start + length));
        for (const hash of Object.values(hashes[which])) hash.update(piece);
        piece.fill(0);
      }
      for (const { ours, nodes } of hashes) expect(ours.digest()).toBe(nodes.digest("hex"));
    }),
    seeded(60),
  );
}

test("pieces of any size, of several files at once, give each file's hash", async () => {
  const thread = await readyThread();
  expectRightHashes(() => thread.newHash());
});

test("one piece that is larger than all the slots together gives its hash", async () => {
  const hash = (await readyThread()).newHash();
  hash.update(BYTES);
  expect(hash.digest()).toBe(sha256(BYTES));
});

test("after a large file, later ones go to the thread, and every hash is the same", async () => {
  const handedOver = vi.spyOn(HashingThread.prototype, "newHash");
  const hashesOnThread = () => {
    const hash = newHash();
    hash.update(BYTES.subarray(0, 4 * MIB));
    expect(hash.digest()).toBe(sha256(BYTES.subarray(0, 4 * MIB)));
    return handedOver.mock.calls.length > 0;
  };
  await vi.waitUntil(hashesOnThread, { timeout: 100_000 });
  expectRightHashes(newHash);
});

test("a thread that may not be started is never ready", () => {
  vi.spyOn(process, "getBuiltinModule").mockReturnValue({
    Worker: class {
      constructor() {
        throw new Error("Access to this API has been restricted");
      }
    },
  });
  expect(new HashingThread().isReady).toBe(false);
});

test("a thread that has stopped gives an error, and no hash", async () => {
  const hash = (await readyThread()).newHash();
  vi.spyOn(Atomics, "store").mockReturnValue(0);
  vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");
  expect(() => hash.digest()).toThrow("has stopped");
});
