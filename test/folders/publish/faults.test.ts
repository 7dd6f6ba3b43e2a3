// What the one live run does when the machine lets it down.
import fs from "node:fs";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import {
  bax,
  baxJson,
  built,
  filesUnder,
  HEADER,
  INPUTS,
  put,
  ROOT,
  read,
  start,
  workspace,
} from "../../support/cli.js";
import { IS_LINUX, IS_POSIX } from "../../support/systems.js";
import { sha256 } from "../../support/tamper.js";

const POSITIONS = `${HEADER}\n1,A,BAXU24,1,0\n1,B,BAXU24,0,1\n`;
const PRICES = "date,contract,settlement_price\n2024-04-26,CRAU24,95.395\n";
const CONVERT = ["convert", ...INPUTS, "--out", "runs/out"];
const DRY_RUN = ["dry-run", ...INPUTS, "--out", "runs/out"];
const faulty = (FAULT, FAULT_LOG = "") => ({
  node: ["--import", `${ROOT}test/support/fault.mjs`],
  env: { FAULT, FAULT_LOG },
});
const leftBehind = () =>
  fs.readdirSync(".", { recursive: true }).filter((path) => !/^(positions\.csv|prices\.csv|log)$/.test(path));
const isWhole = async () => (await bax("verify", "runs/out")).status === 0;

beforeEach(() => void workspace({ "positions.csv": POSITIONS, "prices.csv": PRICES }));
afterEach(() => vi.restoreAllMocks());

/** The changes to the disk that a run makes, in order. */
function operations(args) {
  built(args, faulty("", "log"));
  const lines = read("log").trim().split("\n");
  fs.rmSync("log");
  return lines;
}

test.skipIf(!IS_LINUX)(
  "every file and folder is synced before the rename that publishes them, and the parent after",
  () => {
    const lines = operations(CONVERT);
    const rename = lines.findIndex((line) => line.startsWith("rename"));
    const staging = lines[rename].slice("rename ".length);
    const synced = (part) => part.filter((line) => line.startsWith("fsync")).map((line) => line.slice("fsync ".length));
    const written = ["", ...fs.readdirSync("runs/out", { recursive: true }).map((path) => `/${path}`)];
    expect(synced(lines.slice(0, rename)).sort()).toEqual(written.map((path) => staging + path).sort());
    expect(synced(lines.slice(rename))).toEqual([`${process.cwd()}/runs`, process.cwd()]);
  },
);

describe.skipIf(!IS_POSIX)("each file operation failing in turn", () => {
  /** Fails the nth call of one function. Gives the run's result, or nothing once there is no nth call. */
  async function failing(name, nth, args) {
    const original = fs[name];
    const failure = Object.assign(new Error("ENOSPC: no space left on device"), { code: "ENOSPC" });
    let calls = 0;
    vi.spyOn(fs, name).mockImplementation((...given) => {
      if (++calls !== nth) return original(...given);
      if (name === "fsync") return given[1](failure);
      throw failure;
    });
    const result = await bax(args);
    vi.restoreAllMocks();
    return calls >= nth && result;
  }

  test.each(["mkdirSync", "openSync", "writeSync", "fsync", "fsyncSync", "renameSync"])(
    "%s: one line, exit 3, and nothing left",
    async (name) => {
      let nth = 1;
      for (let result = await failing(name, nth, CONVERT); result; result = await failing(name, ++nth, CONVERT)) {
        expect(result).toMatchObject({
          status: 3,
          stdout: "",
          stderr: expect.stringMatching(/^Error: The disk is full[^\n]*\n$/),
        });
        expect(leftBehind()).toEqual([]);
      }
      expect([nth > 1, await isWhole()]).toEqual([true, true]);
    },
  );

  test.each([
    ["writeSync", 5],
    ["renameSync", 1],
    ["renameSync", 2],
    ["fsyncSync", 1],
  ])("%s %d while replacing a dry run keeps the old one", async (name, nth) => {
    await bax(DRY_RUN);
    const before = read("runs/out/SHA256SUMS");
    expect((await failing(name, nth, [...DRY_RUN, "--fee", "1"])).status).toBe(3);
    expect([read("runs/out/SHA256SUMS"), fs.readdirSync("runs"), await isWhole()]).toEqual([before, ["out"], true]);
  });
});

describe.skipIf(!IS_LINUX)("killed", () => {
  test("at any stage, the folder is whole or absent, and the rerun succeeds and clears what was left", async () => {
    const count = operations(CONVERT).length;
    const outcomes = new Set();
    for (const nth of new Set([
      1,
      2,
      3,
      ...Array.from({ length: 8 }, (_, eighth) => Math.ceil((count * (eighth + 1)) / 9)),
      ...[6, 5, 4, 3, 2, 1, 0].map((back) => count - back),
    ])) {
      fs.rmSync("runs", { recursive: true, force: true });
      expect(built(CONVERT, faulty(`SIGKILL * ${nth}`)).signal).toBe("SIGKILL");
      outcomes.add(fs.existsSync("runs/out") ? await isWhole() : "absent");
      expect([(await bax(CONVERT)).status, fs.readdirSync("runs"), await isWhole()]).toEqual([0, ["out"], true]);
    }
    expect(outcomes).toEqual(new Set(["absent", true]));
  });

  test.each(["rename 2", "rename 3", "rm 1"])("at %s while replacing a dry run, likewise", async (point) => {
    await bax(DRY_RUN);
    expect(built(DRY_RUN, faulty(`SIGKILL ${point}`)).signal).toBe("SIGKILL");
    expect(!fs.existsSync("runs/out") || (await isWhole())).toBe(true);
    expect([(await bax(DRY_RUN)).status, fs.readdirSync("runs")]).toEqual([0, ["out"]]);
  });
});

test.skipIf(!IS_POSIX).each(["SIGINT write 10", "SIGTERM fsync 20"])(
  "%s gives a one-line cause and leaves nothing",
  (fault) => {
    expect(built(CONVERT, faulty(fault))).toMatchObject({
      status: 3,
      stdout: "",
      stderr: "Error: Interrupted. Nothing was written: run the same command again. [interrupted]\n",
    });
    expect(leftBehind()).toEqual([]);
  },
);

test.skipIf(!IS_POSIX)("Ctrl-C once the folder is being published does not undo or deny it", async () => {
  expect(built(CONVERT, faulty("SIGINT rename 1"))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Files are in"),
  });
  expect(await isWhole()).toBe(true);
});

test.skipIf(!IS_POSIX)("a read-only folder gives a one-line cause and leaves nothing", () => {
  fs.mkdirSync("runs", { mode: 0o555 });
  fs.chmodSync(".", 0o755);
  // Permissions do not bind root, so the command gives root up as soon as it has loaded.
  const dropRoot = `import fs from "node:fs"; const make = fs.mkdirSync; fs.mkdirSync = (...args) => { if (process.getuid() === 0) process.setuid(65534); return make(...args); };`;
  const { status, stderr } = built(CONVERT, {
    node: ["--import", `data:text/javascript,${encodeURIComponent(dropRoot)}`],
  });
  expect([status, stderr, leftBehind()]).toEqual([
    3,
    expect.stringMatching(/^Error: Permission is denied[^\n]*\n$/),
    ["runs"],
  ]);
});

test.skipIf(!IS_POSIX)("a closed pipe on standard output spoils no run", async () => {
  const { child, finished } = start(CONVERT);
  child.stdout.destroy();
  expect(await finished).toMatchObject({ status: 0, stderr: expect.not.stringMatching(/EPIPE/) });
  expect(await isWhole()).toBe(true);
});

describe.skipIf(!IS_LINUX)("two runs at once", () => {
  /** The first is stopped just before it publishes, until the second has finished. */
  async function race(more) {
    const first = start([...CONVERT, "--json"], faulty("SIGSTOP rename 1", "log"));
    await vi.waitFor(() => expect(read("log")).toContain("rename"), { timeout: 60_000 });
    const second = await baxJson(CONVERT, more);
    const resume = setInterval(() => first.child.kill("SIGCONT"), 20);
    const { status, stdout } = await first.finished;
    clearInterval(resume);
    expect([second.written, fs.readdirSync("runs"), await isWhole()]).toEqual([true, ["out"], true]);
    expect(JSON.parse(read("runs/out/manifest.json")).fingerprint).toBe(second.fingerprint);
    return { status, written: JSON.parse(stdout).written };
  }

  test("of the same conversion, one writes and both succeed", async () =>
    expect(await race([])).toEqual({ status: 0, written: false }));
  test("of different ones, one writes and the other is refused", async () =>
    expect((await race(["--fee", "1"])).status).toBe(2));
});

test("the hash on record is of the bytes converted, though the file changes during the run", async () => {
  const original = fs.mkdirSync;
  vi.spyOn(fs, "mkdirSync").mockImplementation((...given) => {
    fs.writeFileSync("positions.csv", "changed");
    return original(...given);
  });
  await bax(CONVERT);
  expect([read("positions.csv"), JSON.parse(read("runs/out/manifest.json")).inputs[0].sha256]).toEqual([
    "changed",
    sha256(POSITIONS),
  ]);
});

test("a file saved into a dry run's folder while it is being replaced is not lost", async () => {
  await bax(DRY_RUN);
  const original = fs.fsync;
  vi.spyOn(fs, "fsync").mockImplementation((...given) => {
    put({ "runs/out/mine.txt": "mine" });
    return original(...given);
  });
  expect((await baxJson(DRY_RUN)).codes).toEqual(["folder-touched"]);
  expect(filesUnder("runs")).toContain("out/mine.txt");
});
