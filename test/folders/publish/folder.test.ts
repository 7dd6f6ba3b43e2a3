import fs from "node:fs";
import { describe, expect, test } from "vitest";
import {
  bax,
  baxJson,
  cases,
  convert,
  csvFilesIn,
  dryRun,
  filesUnder,
  HEADER,
  INPUTS,
  MARKET,
  put,
  read,
  workspace,
} from "../../support/cli.js";
import { IS_POSIX } from "../../support/systems.js";
import { sha256 } from "../../support/tamper.js";

const manifestIn = (folder) => JSON.parse(read(`${folder}/manifest.json`));
const snapshot = (folder) =>
  filesUnder(folder).map((path) => [path, fs.statSync(`${folder}/${path}`).mtimeMs, read(`${folder}/${path}`)]);

test("the manifest records the run", async () => {
  workspace();
  await bax("convert", MARKET, "--out", "out", "--fee", "0.25");
  expect(manifestIn("out")).toMatchObject({
    formatVersion: 1,
    toolVersion: expect.stringMatching(/^\d+\.\d+\.\d+$/),
    mode: "convert",
    time: expect.stringMatching(/^\d{4}-.*Z$/),
    terms: { spread: "0.32138" },
    options: { fee: "0.25", priceDate: "2024-04-26" },
    inputs: ["positions", "prices"].map((role) => ({
      role,
      name: `${role}.csv`,
      sha256: sha256(read(cases(`market/${role}.csv`))),
    })),
    totals: { long: 132_828, short: 132_828, cashAdjustment: "0.00", fee: "66414.00" },
    controls: Array(6).fill({ status: "passed" }),
    warnings: [],
  });
});

test("a dry run has the live run's fingerprint, in any language, and is marked in every folder", async () => {
  workspace();
  const { fingerprint } = await baxJson("dry-run", MARKET, "--out", "dry", "--lang", "fr");
  expect(await baxJson("convert", MARKET, "--out", "live", "--expect", fingerprint.toUpperCase())).toMatchObject({
    exit: 0,
    fingerprint,
  });
  const notices = (folder) => filesUnder(folder).filter((path) => path.endsWith("DRY-RUN.txt"));
  expect([notices("dry").length, notices("live").length]).toEqual([7, 0]);
});

test("with another fingerprint expected, or with no --out, nothing touches the disk", async () => {
  workspace();
  expect(await baxJson("convert", MARKET, "--out", "a/b", "--expect", "0".repeat(64))).toMatchObject({
    exit: 1,
    codes: ["fingerprint-differs"],
  });
  expect(await baxJson("dry-run", MARKET)).toMatchObject({ exit: 0, written: false });
  expect(fs.readdirSync(".")).toEqual([]);
});

test("a member's folder says nothing of another member, not in a warning nor in a file's name", async () => {
  const rows = (member, sides) => `${HEADER}\n${`${member},${member}-ACCOUNT,BAXU24,${sides}\n`.repeat(30)}`;
  workspace({
    "ALPHA.csv": rows("ALPHA", "1,0"),
    "OMEGA.csv": rows("OMEGA", "0,1"),
    "prices.csv": "contract,settle\nCRAU24,95.395",
  });
  await bax("convert", "--positions", "ALPHA.csv", "OMEGA.csv", "--prices", "prices.csv", "--out", "out");
  expect(filesUnder("out/members/OMEGA").filter((path) => read(`out/members/OMEGA/${path}`).includes("ALPHA"))).toEqual(
    [],
  );
  expect(manifestIn("out/members/OMEGA")).toMatchObject({
    member: "OMEGA",
    warnings: { length: 21 },
    omittedWarnings: { "row-repeated": 9 },
    totals: { long: 0, short: 30 },
  });
});

describe("awkward ids", () => {
  const IDS = [
    "../../up",
    "/etc",
    "a\\b",
    "..",
    "CON",
    "nul.txt",
    "abc",
    "ABC",
    "Été",
    "=cmd()",
    "-5",
    "@x",
    "+1",
    'q"r,s',
    "é".repeat(128),
    "plain-1.x",
  ];
  const cell = (id) => `"${id.replaceAll('"', '""')}"`;
  const positions = `${HEADER}\n${IDS.map((id) => `${cell(id)},${cell(id)},BAXU24,1,0\n`).join("")}`;

  test("get safe folders of their own, inside the output folder", async () => {
    await dryRun({ positions });
    const names = fs.readdirSync("out/members");
    expect(fs.readdirSync(".")).toEqual(["out", "positions.csv", "prices.csv"]);
    expect(names.filter((name) => !/^_[\w-]{17,49}$/.test(name))).toEqual(["plain-1.x"]);
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(IDS.length);
    expect(names.map((name) => manifestIn(`out/members/${name}`).member).sort()).toEqual(IDS.toSorted());
    expect((await baxJson("verify", "out")).codes).toEqual([]);
  });

  test("stay text in a spreadsheet, and read back as they were", async () => {
    const { rows } = await dryRun({ positions });
    expect(rows("cash-adjustments")).toContain(
      "2024-04-29,'-5,'-5,BAXU24,CRAU24,LONG,1,95.07362,95.0736,-0.05,CAD,RECEIVE",
    );
    expect(rows("opening-trades")).toContainEqual(
      expect.stringMatching(/^'=cmd\(\)-0000001-CRA,2024-04-29,'=cmd\(\),/),
    );
    expect(rows("opening-trades")).toContainEqual(expect.stringMatching(/^"q""r,s-0000001-CRA",2024-04-29,"q""r,s",/));
    await bax("dry-run", "--positions", "out/positions-before.csv", "--prices", "prices.csv", "--out", "again");
    expect(csvFilesIn("again")).toEqual(csvFilesIn("out"));
    expect((await baxJson("reconcile", INPUTS, "--received", "out")).exit).toBe(0);
  });
});

test("a file larger than the writer's buffer is whole", async () => {
  const accounts = Array.from({ length: 9000 }, (_, index) => `Compte é ${String(index).padStart(4, "0")}`);
  const { rows } = await dryRun({
    positions: `${HEADER}\n${accounts.map((account, index) => `1,${account},BAXU24,${index + 1},0\n`).join("")}`,
  });
  expect(rows("positions-before")).toEqual(
    accounts.map((account, index) => `1,${account},BAXU24,${index + 1},0,gross`),
  );
});

describe("a folder that is already there", () => {
  const positions = `${HEADER}\n1,A,BAXU24,1,0\n2,A,BAXU24,0,1\n`;
  const again = (command, ...more) => baxJson(command, INPUTS, "--out", "out", more);

  test("repeating a finished convert writes nothing and succeeds", async () => {
    const { fingerprint } = await convert({ positions });
    const before = snapshot("out");
    expect(await again("convert")).toMatchObject({ exit: 0, written: false, fingerprint });
    expect(snapshot("out")).toEqual(before);
  });

  test.each([
    ["convert", "other figures", () => again("convert", "--fee", "1"), "folder-occupied"],
    ["convert", "another set of files", () => again("convert", "--xlsx"), "folder-occupied"],
    ["convert", "a dry run", () => again("dry-run"), "folder-occupied"],
    ["dry-run", "a live run", () => again("convert"), "folder-occupied"],
    ["dry-run", "a reconciliation", () => again("reconcile", "--received", "out"), "folder-occupied"],
    [
      "dry-run",
      "a dry run into a member's folder",
      () => baxJson("dry-run", INPUTS, "--out", "out/members/1"),
      "folder-occupied",
    ],
  ])("a %s folder is not written over by %s", async (mode, _, second, code) => {
    await (mode === "convert" ? convert : dryRun)({ positions });
    const before = snapshot("out");
    const { exit, codes } = await second();
    expect([exit, codes.at(-1), snapshot("out")]).toEqual([2, code, before]);
  });

  test.each(["convert", "dry-run"])("%s refuses its own folder once a file was added or changed", async (mode) => {
    for (const file of ["out/members/1/notes.txt", "out/expiries.csv"]) {
      await (mode === "convert" ? convert : dryRun)({ positions });
      put({ [file]: "mine" });
      expect([(await again(mode)).codes.at(-1), read(file)]).toEqual(["folder-touched", "mine"]);
    }
  });

  test("a dry run replaces an untouched dry run", async () => {
    await dryRun({ positions });
    expect((await again("dry-run", "--member", "2")).exit).toBe(0);
    expect([fs.readdirSync("out/members"), fs.readdirSync(".")]).toEqual([
      ["2"],
      ["out", "positions.csv", "prices.csv"],
    ]);
  });

  test.each(["out", "out/.keep"])("a file at %s is refused", async (file) => {
    expect(await dryRun({ files: { [file]: "" } })).toMatchObject({ exit: 2, codes: ["folder-occupied"] });
  });

  test.skipIf(!IS_POSIX)("an empty folder is filled, through a link too, and keeps its permissions", async () => {
    workspace();
    fs.mkdirSync("private", { mode: 0o700 });
    fs.symlinkSync("private", "link");
    expect((await bax("convert", MARKET, "--out", "link")).status).toBe(0);
    expect([
      fs.lstatSync("link").isSymbolicLink(),
      fs.statSync("private").mode & 0o777,
      fs.existsSync("private/manifest.json"),
    ]).toEqual([true, 0o700, true]);
  });
});
