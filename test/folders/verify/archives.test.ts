import fs from "node:fs";
import { zipSync } from "fflate";
import { beforeEach, expect, test } from "vitest";
import { bax, baxJson, filesUnder, INPUTS, POSITIONS, PRICES, put, workspace } from "../../support/cli.js";

let [files, fingerprint] = [{}, ""];
beforeEach(async () => {
  workspace({ "positions.csv": POSITIONS, "prices.csv": PRICES });
  ({ fingerprint } = await baxJson("dry-run", INPUTS, "--out", "out"));
  files = Object.fromEntries(filesUnder("out").map((path) => [path, fs.readFileSync(`out/${path}`)]));
});

const renamed = (rename) => Object.fromEntries(Object.entries(files).map(([path, bytes]) => [rename(path), bytes]));
const OTHER = Buffer.from("other");

function verified(bytes) {
  put({ "sent.ZIP": bytes });
  return baxJson("verify", "sent.ZIP");
}

test.each([
  ["the files themselves", () => files],
  ["their folder", () => renamed((path) => `sent/out/${path}`)],
  ["PowerShell's slashes", () => renamed((path) => `out/${path}`.replaceAll("/", "\\"))],
  ["what macOS adds", () => ({ ...renamed((path) => `out/${path}`), "__MACOSX/out/._manifest.json": OTHER })],
])("an archive with %s verifies", async (_, contents) =>
  expect(await verified(zipSync(contents()))).toMatchObject({ exit: 0, fingerprint }),
);

test.each([
  ["expiries.csv", "verify-changed"],
  ["members/0101/note.txt", "verify-added"],
  ["../outside.txt", "verify-added"],
  ["expiries.csv/inner", "verify-added"],
])("other bytes at %s are found", async (path, code) =>
  expect(await verified(zipSync({ ...files, [path]: OTHER }))).toMatchObject({
    exit: 1,
    problems: expect.arrayContaining([expect.objectContaining({ code, file: `sent.ZIP/${path}` })]),
  }),
);

test("a name that is there twice, a flipped bit and a cut are each refused as damage", async () => {
  const flipped = Buffer.from(zipSync(files, { level: 0 }));
  flipped[flipped.indexOf("BAXU24")] ^= 1;
  for (const bytes of [zipSync({ "./expiries.csv": OTHER, ...files }), flipped, zipSync(files).subarray(0, -30)])
    expect(await verified(bytes)).toMatchObject({ exit: 2, codes: ["archive-unreadable"] });
});

test("an archive of something else is not ours, and a folder named like one is a folder", async () => {
  expect((await verified(zipSync({ "a.txt": OTHER }))).codes).toEqual(["folder-not-ours"]);
  fs.renameSync("out", "out.zip");
  expect((await bax("verify", "out.zip")).status).toBe(0);
});

test("an archive with folders nested by the thousand is called damaged", async () => {
  put({ "deep.zip": zipSync({ [`${"a/".repeat(20_000)}b`]: new Uint8Array() }) });
  expect(await baxJson("verify", "deep.zip")).toMatchObject({ exit: 2, codes: ["archive-unreadable"] });
});
