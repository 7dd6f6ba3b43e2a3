// What Windows and network disks do, injected. `test/systems/` runs the command on Windows Node itself.
import fs from "node:fs";
import { resolve } from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { checkWindowsPath } from "../../src/node/windows-paths.js";
import { bax, baxJson, built, HEADER, INPUTS, POSITIONS, PRICES, put, read, workspace } from "../support/cli.js";
import { asOnWindows, failWhen, openInExcel, withoutPauses } from "../support/systems.js";

const DRY_RUN = ["dry-run", ...INPUTS, "--out", "out"];
const isWhole = async () => (await bax("verify", "out")).status === 0;
const listing = () => fs.readdirSync(".").filter((name) => !name.endsWith(".csv"));

beforeEach(() => void workspace({ "positions.csv": POSITIONS, "prices.csv": PRICES }));
afterEach(() => vi.restoreAllMocks());

describe("paths", () => {
  beforeEach(() => void asOnWindows());

  test.each([
    ["run 15:00", "run 15:00"],
    ["a\\what?\\b", "what?"],
    ['C:\\my runs" --strict', 'my runs" --strict'],
    ["out.", "out."],
    ["out \\x", "out "],
    ["runs/NUL", "NUL"],
    ["con.txt", "con.txt"],
    ["COM1", "COM1"],
    ["a\tb", "a\tb"],
    ["x".repeat(256), "x".repeat(256)],
  ])("%s is refused before any file is read", async (out, name) => {
    const { exit, codes } = await baxJson("dry-run", "--positions", "absent", "--prices", "absent", "--out", out);
    expect([exit, codes, listing()]).toEqual([2, ["name-forbidden"], []]);
    expect(() => checkWindowsPath(out)).toThrow(
      expect.objectContaining({ fault: { code: codes[0], facts: { name } } }),
    );
  });

  test.each([
    "..\\out",
    ".\\a b\\",
    "Résultats (2)",
    "console",
    "v1.2",
    "C:\\a",
    "\\\\?\\C:\\a",
    "\\\\?\\UNC\\s\\x\\a",
  ])("%s is allowed", (out) => {
    vi.spyOn(fs, "existsSync").mockImplementation((root) => ["C:\\", "\\\\s\\x\\"].includes(root));
    expect(() => checkWindowsPath(out)).not.toThrow();
  });

  test("a missing drive is named", async () =>
    expect(await bax("dry-run", INPUTS, "--out", "Q:\\runs\\out")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Q:\\ cannot be reached"),
    }));

  test("a profile is not saved under a forbidden name", async () =>
    expect((await baxJson("inspect", "positions.csv", "--save-profile", "run 15:00")).codes).toEqual([
      "name-forbidden",
    ]));
});

test("a disk that goes away after the check fails the run, and does not loop", async () => {
  vi.spyOn(fs, "existsSync").mockReturnValue(false);
  failWhen("mkdirSync", () => "ENOENT");
  expect(await baxJson(DRY_RUN)).toMatchObject({ exit: 3, codes: ["system-failed"] });
});

describe("locks", () => {
  test.each(["EPERM", "EACCES", "EBUSY"])("a scanner's brief %s at every rename is waited for", async (code) => {
    withoutPauses();
    let calls = 0;
    failWhen("renameSync", () => ++calls % 4 !== 0 && code);
    for (const fee of ["1", "2"]) expect((await bax(DRY_RUN, "--fee", fee)).status).toBe(0);
    expect([listing(), await isWhole(), read("out/member-totals.csv")]).toEqual([
      ["out"],
      true,
      expect.stringContaining(",20.00\n"),
    ]);
  });

  test("a lock that never ends fails the run, and leaves nothing", async () => {
    withoutPauses();
    failWhen("renameSync", () => "EPERM");
    expect([(await bax(DRY_RUN)).status, listing()]).toEqual([3, []]);
  });

  test("a file of the earlier run that is open in Excel is named, and that run is kept", async () => {
    await bax(DRY_RUN);
    const before = read("out/SHA256SUMS");
    openInExcel("out", "opening-trades.csv");
    expect(await bax(DRY_RUN, "--fee", "1")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(
        /opening-trades\.csv: The file is open in another program, such as Excel\. Close it/,
      ),
    });
    expect([listing(), read("out/SHA256SUMS"), await isWhole()]).toEqual([["out"], before, true]);
  });

  test.each(["openSync", "readSync"])("a file that is locked at %s is named by verify", async (name) => {
    await bax(DRY_RUN);
    failWhen(name, () => "EBUSY");
    expect(await bax("verify", "out")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/out.\S+: The file is open in another program, such as Excel\. Close it/),
    });
  });

  test.each([
    [[], { exit: 0, written: false }],
    [["--fee", "1"], { exit: 2, codes: ["price-undated", "folder-occupied"] }],
  ])("the loser of two runs, who gets EPERM, ends as it does elsewhere: %j", async (more, expected) => {
    put({ "positions.csv": `${HEADER}\n1,A,BAXU24,1,0\n1,B,BAXU24,0,1\n` });
    const live = ["convert", ...INPUTS, "--out", "out"];
    const pauses = withoutPauses();
    failWhen("renameSync", () => built([...live, ...more]).status === 0 && "EPERM");
    expect(await baxJson(live)).toMatchObject(expected);
    expect([pauses.mock.calls.length, listing(), await isWhole()]).toEqual([0, ["out"], true]);
  });
});

test("files that are only listed as links, as OneDrive's may be, verify", async () => {
  await bax(DRY_RUN);
  const list = fs.readdirSync;
  const asLink = ({ name }) => ({ name, isSymbolicLink: () => true, isFile: () => false, isDirectory: () => false });
  vi.spyOn(fs, "readdirSync").mockImplementation((path, options) => list(path, options).map(asLink));
  expect(await isWhole()).toBe(true);
});

describe("a file system that cannot sync", () => {
  test("a folder is published to, twice over", async () => {
    for (const name of ["fsync", "fsyncSync"]) failWhen(name, (file) => fs.fstatSync(file).isDirectory() && "EINVAL");
    expect([(await bax(DRY_RUN)).status, (await bax(DRY_RUN)).status, await isWhole()]).toEqual([0, 0, true]);
  });

  test("a file is not", async () => {
    failWhen("fsync", () => "EINVAL");
    expect([(await bax(DRY_RUN)).status, listing()]).toEqual([3, []]);
  });
});

describe("wildcards", () => {
  const book = (account) => `${HEADER}\n1,${account},BAXU24,1,0\n`;
  const filesRead = async (...args) => (await baxJson(args)).reading.map(({ file }) => resolve(file));
  beforeEach(() => {
    put({ "in [1]/b.CSV": book("B"), "in [1]/a.csv": book("A"), "in [1]/~$a.csv": "x", "in [1]/a.txt": "x" });
    asOnWindows();
  });

  test.each(["in [1]/*.csv", "i?*/?.csv"])("%s matches in order, in any case, and skips Excel's lock", async (path) => {
    const both = [resolve("in [1]/a.csv"), resolve("in [1]/b.CSV")];
    expect(await filesRead("inspect", path)).toEqual(both);
    expect(await filesRead("dry-run", "--positions", path, "--prices", "pri*")).toEqual([
      ...both,
      resolve("prices.csv"),
    ]);
  });

  test("one that matches nothing is a missing file", async () =>
    expect((await baxJson("inspect", "*.xlsx")).problems).toMatchObject([{ code: "file-missing", file: "*.xlsx" }]));

  test("one match will do where one is wanted", async () => {
    await bax(DRY_RUN);
    expect((await bax("verify", "ou*")).status).toBe(0);
  });
});

test("Ctrl-Break is an interruption, and leaves nothing", () => {
  const press = `import fs from "node:fs"; const sync = fs.fsync; fs.fsync = (...args) => { process.emit("SIGBREAK"); sync(...args); };`;
  const { status, stderr } = built(DRY_RUN, {
    node: ["--import", `data:text/javascript,${encodeURIComponent(press)}`],
  });
  expect([status, stderr, listing()]).toEqual([3, expect.stringContaining("[interrupted]"), []]);
});
