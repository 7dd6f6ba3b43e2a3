import { createHash } from "node:crypto";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { nodeHost } from "../../src/node/host.js";
import { fileInput } from "../../src/node/inputs.js";
import { allBytes, withSource } from "../../src/tables/containers/source.js";

const folder = fs.mkdtempSync(join(tmpdir(), "bax-cra-inputs-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const host = nodeHost(async () => {});
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const read = (input) => withSource(input, host, async (source) => [sha256(await allBytes(source)), source.sha256()]);

test.each([1, 511, 2 ** 21 - 1, 2 ** 21, 2 ** 21 + 1, 5 * 2 ** 20])(
  "a file of %i bytes is read and hashed whole",
  async (size) => {
    const bytes = Buffer.alloc(size, "a pattern of 23 letters");
    fs.writeFileSync(join(folder, "book.csv"), bytes);
    expect(await read(fileInput(join(folder, "book.csv")))).toEqual([sha256(bytes), sha256(bytes)]);
  },
);

test("chunks that share memory, with a gap between them, are joined without the gap", async () => {
  const memory = Buffer.from("first--second");
  async function* chunks() {
    yield memory.subarray(0, 5);
    yield memory.subarray(7);
  }
  expect(await read({ name: "book.csv", chunks })).toEqual([sha256("firstsecond"), sha256("firstsecond")]);
});
