// What verify says that a folder is, and which files it holds to belong there.
import fs from "node:fs";
import { expect, test } from "vitest";
import { bax, baxJson, convert, dryRun, HEADER, INPUTS, put, read } from "../../support/cli.js";
import { edit, rehash } from "../../support/tamper.js";

const positions = `${HEADER}\n0101,A,BAXU24,70,0\n0215,B,BAXU24,0,70\n`;
const firstLine = async (...args) => (await bax("verify", args)).stdout.split("\n")[0];
const codesAfterRehash = async () => {
  rehash("out");
  return [...new Set((await baxJson("verify", "out")).codes)];
};

test("the first line says whose folder it is, whatever its name", async () => {
  await convert({ positions });
  fs.cpSync("out/members/0101", "0215", { recursive: true });
  expect(await firstLine("0215")).toBe("This is member 0101's folder, from the live run.");
  await bax("dry-run", INPUTS, "--out", "dry");
  expect(await firstLine("dry/members/0215", "--lang", "fr")).toBe(
    "Ceci est le dossier du membre 0215, issu d’une simulation.",
  );
  expect(await firstLine("dry")).toMatch(/^This is the top folder, from a dry run/);
});

test.each(["statement.xlsx", "accounts/A.fr.html"])("a removed %s fails with fresh hashes", async (name) => {
  await convert({ positions, args: ["--xlsx", "--account-statements"] });
  fs.rmSync(`out/members/0101/${name}`);
  expect(await codesAfterRehash()).toEqual(["verify-missing"]);
});

test.each(["statement.xlsx", "accounts/A.fr.html", "DRY-RUN.txt"])(
  "an added %s fails with fresh hashes",
  async (name) => {
    await convert({ positions });
    put({ [`out/members/0101/${name}`]: "x" });
    expect(await codesAfterRehash()).toEqual(["verify-added"]);
  },
);

test("a dry run whose manifests and notices were made over as live is told by its pages", async () => {
  await dryRun({ positions });
  for (const folder of ["out", "out/members/0101", "out/members/0215"]) {
    edit(`${folder}/manifest.json`, '"dry-run"', '"convert"');
    fs.rmSync(`${folder}/DRY-RUN.txt`);
  }
  expect(await codesAfterRehash()).toEqual(["verify-notice"]);
});

test("each member's fingerprint is the same in the JSON, the manifest, the report and its own folder", async () => {
  const { members } = await convert({ positions });
  for (const [index, { member, fingerprint }] of members.entries()) {
    expect((await baxJson("verify", `out/members/${member}`)).fingerprint).toBe(fingerprint);
    expect(JSON.parse(read("out/manifest.json")).members[index]).toEqual({ member, folder: member, fingerprint });
    expect(read("out/report.fr.html")).toContain(fingerprint);
  }
  edit("out/manifest.json", members[0].fingerprint, members[1].fingerprint);
  expect(await codesAfterRehash()).toEqual(["verify-manifest"]);
});

test("what a desktop leaves behind gets a note, and a dry run is still replaced", async () => {
  const { fingerprint } = await dryRun({ positions });
  const litter = [
    "desktop.ini",
    "members/.DS_Store",
    "members/0101/Thumbs.db",
    "members/0101/~$statement.xlsx",
    "._expiries.csv",
  ];
  put(Object.fromEntries(litter.map((path) => [`out/${path}`, "x"])));
  const found = await baxJson("verify", "out");
  expect([found.exit, found.fingerprint, found.notes.length]).toEqual([0, fingerprint, litter.length]);
  expect((await baxJson("dry-run", INPUTS, "--out", "out")).written).toBe(true);
});

test("a folder is not litter, whatever its name", async () => {
  await dryRun({ positions });
  put({ "out/Thumbs.db/mine.csv": "x" });
  expect((await baxJson("verify", "out")).codes).toEqual(["verify-added"]);
});

test("help is an ordinary word after a command", async () => {
  await dryRun({ positions });
  expect((await bax("verify", "nothere", "help")).status).toBe(2);
  expect((await bax("verify", "help")).status).toBe(2);
  await bax("dry-run", INPUTS, "--out", "help");
  expect((await bax("verify", "help")).stdout).toContain("help verifies");
  expect((await bax("help")).stdout).toContain("Commands:");
});
