import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bax, baxJson, put, ROOT, read, workspace } from "../../support/cli.js";
import { CAUSES, HEADLINES, makeSentFolders, ONLY_CLAIMS, UNSOUND } from "../../support/sent-folders.js";
import { edit, rehash } from "../../support/tamper.js";

const headlineIn = (stdout) => stdout.split("\n\n")[1];

describe.each(["en", "fr"])("in %s", (language) => {
  const verify = (folder, key) => bax("verify", folder, key ? ["--key", key] : [], "--lang", language);

  test("a sound folder exits 0, and its headline says what it lacks", async () => {
    await makeSentFolders();
    for (const [folder, key, , en, fr] of HEADLINES) {
      const { status, stdout } = await verify(folder, key);
      expect([status, headlineIn(stdout)], folder).toEqual([0, expect.stringMatching({ en, fr }[language])]);
    }
  });

  test("with another key or an edited manifest, a folder only claims to be a member's, and nothing passed", async () => {
    await makeSentFolders();
    const { headline, claim, passed } = UNSOUND[language];
    expect((await verify("live/members/0478", "cdcc.pub")).stdout.split("\n\n")[3]).toMatch(passed);
    for (const [folder, key] of ONLY_CLAIMS) {
      const { status, stdout } = await verify(folder, key);
      expect([status, headlineIn(stdout)], folder).toEqual([1, expect.stringMatching(headline)]);
      expect(stdout).toContain(claim);
      expect(stdout).not.toMatch(passed);
    }
  });

  test("several archives, a key, and an archive with a file added at its top are refused with the cause", async () => {
    await makeSentFolders();
    for (const [cause, given] of Object.entries({ several: "sent", key: "cdcc.pub", extra: "added.zip" })) {
      const { status, stderr } = await verify(given);
      expect([status, stderr]).toEqual([2, expect.stringMatching(CAUSES[language][cause])]);
      expect(stderr).toContain("[folder-not-ours]");
    }
  });
});

test("a folder as Windows extracts it is compared and packed too, and a fault in it has its whole path", async () => {
  await makeSentFolders();
  expect((await bax("compare", "0478", "sent/0478.zip")).status).toBe(0);
  expect((await bax("pack", "0478", "--out", "again")).status).toBe(0);
  expect(fs.readFileSync("again/0478.zip")).toEqual(fs.readFileSync("sent/0478.zip"));
  put({ "0478/0478/note.txt": "" });
  expect(await baxJson("verify", "0478")).toMatchObject({
    exit: 1,
    problems: expect.arrayContaining([expect.objectContaining({ code: "verify-added", file: "0478/0478/note.txt" })]),
  });
});

test("a folder that holds one archive names it", async () => {
  await makeSentFolders();
  fs.rmSync("sent/0101.zip");
  expect((await bax("verify", "sent")).stderr).toContain('The archive "0478.zip" is here');
});

test("an amendment records the new run's verdict, and one that records none is not taken as complete", async () => {
  await makeSentFolders();
  expect((await baxJson("verify", "amended")).newVerdict).toBe("complete");
  expect(JSON.parse(read("amended-to-incomplete/members/0478/manifest.json")).newVerdict).toBe("incomplete");
  edit("amended/members/0478/manifest.json", '"newVerdict": "complete",', "");
  rehash("amended/members/0478");
  const { status, stdout } = await bax("verify", "amended/members/0478");
  expect([status, headlineIn(stdout)]).toEqual([0, expect.stringMatching(/^NO VERDICT\./)]);
});

test("a folder of the first release says that it has no verdict", async () => {
  workspace();
  const { stdout } = await bax("verify", join(ROOT, "test/stored/format-1/convert"));
  expect(headlineIn(stdout)).toMatch(/^NO VERDICT\./);
});

test("a reconciliation's fingerprint is not said to identify the run", async () => {
  await makeSentFolders();
  expect((await bax("verify", "live")).stdout).toContain("the right run");
  expect((await bax("verify", "reconciled")).stdout).not.toContain("the right run");
});
