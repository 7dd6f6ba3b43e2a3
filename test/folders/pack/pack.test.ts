import fs from "node:fs";
import { unzipSync, zipSync } from "fflate";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { baxJson, built, filesUnder, put } from "../../support/cli.js";
import { BOOK, compared, twoRuns } from "../../support/comparing.js";
import { keyFiles } from "../../support/keys.js";
import { failWhen } from "../../support/systems.js";
import { edit } from "../../support/tamper.js";
import { expectHeadersToAgree } from "../../support/zip-headers.js";

const contentsOf = (folder, prefix = "") =>
  Object.fromEntries(
    filesUnder(folder).map((path) => [
      prefix + path.replaceAll("\\", "/"),
      new Uint8Array(fs.readFileSync(`${folder}/${path}`)),
    ]),
  );
const packed = (folder, ...args) => baxJson("pack", folder, "--out", "sent", ...args);

beforeEach(async () => {
  const run = {
    book: [...BOOK, "Société/1,A,BAXU24,1,0"],
    args: ["--sign", "k.pem", "--xlsx", "--account-statements"],
  };
  await twoRuns({ ...run, args: [...run.args, "--fee", "1"] }, run, keyFiles("k"));
});
afterEach(() => vi.restoreAllMocks());

test.each(["old", "amendment"])(
  "each archive of %s holds one member's folder and nothing else, and verifies",
  async (folder) => {
    await compared("--out", "amendment", "--sign", "k.pem");
    const names = fs.readdirSync(`${folder}/members`);
    const expected = names.map((name) => contentsOf(`${folder}/members/${name}`, `${name}/`));
    put({ [`${folder}/members/0101/.DS_Store`]: "x" });

    const { exit, archives } = await packed(folder, "--key", "k.pub");
    expect([exit, names.length, fs.readdirSync("sent")]).toEqual([0, 4, names.map((name) => `${name}.zip`)]);
    expect(names.map((name) => unzipSync(fs.readFileSync(`sent/${name}.zip`)))).toEqual(expected);
    for (const { member, file, fingerprint } of archives) {
      expectHeadersToAgree(fs.readFileSync(`sent/${file}`));
      expect(await baxJson("verify", `sent/${file}`, "--key", "k.pub")).toMatchObject({ exit: 0, member, fingerprint });
    }
  },
);

test("the bytes are the same in another time zone, from a zip of the run, and from the member's folder alone", async () => {
  await packed("old");
  put({ "old.zip": zipSync(Object.fromEntries(Object.entries(contentsOf("old")).toReversed())) });
  expect(built(["pack", "old.zip", "--out", "again"], { env: { TZ: "Asia/Tokyo" } }).status).toBe(0);
  expect(contentsOf("again")).toEqual(contentsOf("sent"));
  await baxJson("pack", "old/members/0101", "--out", "alone");
  expect(contentsOf("alone")).toEqual({ "0101.zip": contentsOf("sent")["0101.zip"] });
});

test("the same command again writes nothing, and another run's archives never replace them", async () => {
  await packed("old");
  const before = contentsOf("sent");
  expect(await packed("old")).toMatchObject({ exit: 0, written: false });
  expect(await packed("new")).toMatchObject({ exit: 2, codes: ["folder-occupied"] });
  expect(contentsOf("sent")).toEqual(before);
});

test.each([
  ["a folder that was edited", () => edit("old/members/0215/statement.en.html", "0215", "0101"), [], 2],
  ["a folder that the key did not sign", () => put(keyFiles("other")), ["--key", "other.pub"], 2],
  ["a disk that fills up", () => failWhen("openSync", (path) => String(path).endsWith("0478.zip") && "ENOSPC"), [], 3],
])("%s leaves nothing", async (_, spoil, args, exit) => {
  spoil();
  const before = fs.readdirSync(".");
  expect([(await packed("old", ...args)).exit, fs.readdirSync(".")]).toEqual([exit, before]);
});
