// A folder that was made for `--out` beforehand stays the very same folder.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { BUILT, bax, baxJson, built, HEADER, INPUTS, PRICES, ROOT, read, start, workspace } from "../support/cli.js";
import { failWhen, IS_LINUX } from "../support/systems.js";

const DRY_RUN = ["dry-run", ...INPUTS, "--out", "runs/out"];
const CONVERT = ["convert", ...INPUTS, "--out", "runs/out"];
const faulty = (FAULT, FAULT_LOG = "") => ({
  node: ["--import", `${ROOT}test/support/fault.mjs`],
  env: { FAULT, FAULT_LOG },
});
const isWhole = async () => (await bax("verify", "runs/out")).status === 0;
const shell = (script) =>
  spawnSync("sh", ["-c", `bax() { "${process.execPath}" "${BUILT}" "$@"; }; ${script}`], { encoding: "utf8" });

describe.skipIf(!IS_LINUX)("a prepared folder", () => {
  /** While the folder is held open, no other can be given its number. */
  let handle = 0;
  const isSameFolder = () => fs.statSync("runs/out").ino === fs.fstatSync(handle).ino;
  beforeEach(() => {
    workspace({ "positions.csv": `${HEADER}\n1,A,BAXU24,1,0\n1,B,BAXU24,0,1\n`, "prices.csv": PRICES });
    fs.mkdirSync("runs/out", { recursive: true });
    handle = fs.openSync("runs/out", "r");
  });
  afterEach(() => {
    vi.restoreAllMocks();
    fs.closeSync(handle);
  });

  test("may be the current one, again and again", () => {
    const run = "bax dry-run --positions ../../positions.csv --prices ../../prices.csv --out .";
    expect(shell(`cd runs/out && ${run} && ${run} --fee 1 && bax verify .`)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^\nNote: [^\n]*\[rehearsal-replaced\]\n$/),
    });
  });

  test("that was deleted under the shell gives one line", () =>
    expect(shell(`cd runs/out && "${process.execPath}" -e 'fs.rmdirSync("../out")' && bax verify .`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^Error: The current folder has been deleted[^\n]*\n$/),
    }));

  test.each([
    ["an empty one", async () => {}],
    ["an earlier dry run", () => bax(DRY_RUN, "--fee", "1")],
  ])("is as it was after a failure at any rename: %s", async (_, prepare) => {
    await prepare();
    const state = () => [fs.readdirSync("runs", { recursive: true }).sort(), isSameFolder()];
    const before = state();
    let nth = 0;
    for (let status = 3; status === 3; ) {
      expect(state()).toEqual(before);
      let calls = -++nth;
      failWhen("renameSync", () => ++calls === 0 && "EIO");
      status = (await bax(DRY_RUN)).status;
      vi.restoreAllMocks();
    }
    expect([nth > 15, isSameFolder(), await isWhole()]).toEqual([true, true, true]);
  });

  test.each([1, 2, 3, 4, 12, 25])("is put back by the next run, after a kill at rename %d", async (nth) => {
    await bax(DRY_RUN);
    expect(built(DRY_RUN, faulty(`SIGKILL rename ${nth}`)).signal).toBe("SIGKILL");
    // The first rename takes an empty hidden folder out of it.
    if (nth > 1) expect(!fs.existsSync("runs/out") || (await isWhole())).toBe(true);
    expect((await bax(DRY_RUN)).status).toBe(0);
    expect([fs.readdirSync("runs"), isSameFolder(), await isWhole()]).toEqual([["out"], true, true]);
  });

  test("is given back untouched by a run that takes it just after another has filled it", async () => {
    const first = start([...CONVERT, "--fee", "1"], faulty("SIGSTOP rename 2", "log"));
    await vi.waitFor(() => expect(read("log").match(/^rename/gm)).toHaveLength(2), { timeout: 60_000 });
    const second = await baxJson(CONVERT);
    const resume = setInterval(() => first.child.kill("SIGCONT"), 20);
    const { status } = await first.finished;
    clearInterval(resume);
    expect([status, second.written, fs.readdirSync("runs"), isSameFolder()]).toEqual([2, true, ["out"], true]);
    expect((await baxJson("verify", "runs/out")).fingerprint).toBe(second.fingerprint);
  });

  test("that cannot be renamed, as in a container's image, is replaced by one with its mode", async () => {
    fs.chmodSync("runs/out", 0o750);
    failWhen("renameSync", (from) => from.endsWith("/out") && "EXDEV");
    expect([(await bax(CONVERT)).status, fs.statSync("runs/out").mode & 0o777]).toEqual([0, 0o750]);
    expect(await isWhole()).toBe(true);
  });

  test("that is a mount point is refused before anything is written", async () => {
    failWhen("renameSync", () => "EXDEV");
    expect(await baxJson(CONVERT)).toMatchObject({ exit: 2, codes: ["price-undated", "folder-is-top"] });
    expect(fs.readdirSync("runs", { recursive: true })).toEqual(["out"]);
  });
});
