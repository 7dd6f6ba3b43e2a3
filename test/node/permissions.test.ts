// The folder above `--out`, with real permissions. Root ignores those, so the command then runs as another user.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { bax, baxJson, HEADER, INPUTS, PRICES, ROOT, workspace } from "../support/cli.js";
import { failWhen, IS_POSIX } from "../support/systems.js";

const CONVERT = ["convert", ...INPUTS, "--out", "runs/out"];

function prepare() {
  const folder = workspace({ "positions.csv": `${HEADER}\n1,A,BAXU24,1,0\n1,B,BAXU24,0,1\n`, "prices.csv": PRICES });
  for (const path of ["dist/cli", "package.json"]) fs.cpSync(ROOT + path, path, { recursive: true });
  fs.mkdirSync("runs");
  for (const path of [".", ...fs.readdirSync(".", { recursive: true })]) fs.chmodSync(path, 0o755);
  onTestFinished(() => fs.chmodSync(`${folder}/runs`, 0o755));
}

function runWith(mode, args) {
  fs.chmodSync("runs", mode);
  const asAnotherUser = "data:text/javascript,if (process.getuid() === 0) process.setuid(65534)";
  const { status, stdout } = spawnSync(process.execPath, [
    "--import",
    asAnotherUser,
    "dist/cli/main.js",
    ...args,
    "--json",
  ]);
  fs.chmodSync("runs", 0o755);
  return { ...JSON.parse(stdout), exit: status };
}

describe.skipIf(!IS_POSIX)("the folder above --out", () => {
  test.each(["runs/out", "runs/new/out", "runs/prepared"])(
    "is named before any file is read, if it cannot be written: %s",
    (out) => {
      prepare();
      fs.mkdirSync("runs/prepared");
      fs.chmodSync("runs/prepared", 0o777);
      expect(runWith(0o555, ["convert", "--positions", "absent", "--prices", "absent", "--out", out])).toMatchObject({
        exit: 3,
        problems: [{ code: "parent-unwritable", file: fs.realpathSync("runs") }],
      });
    },
  );

  test("need not be writable for a conversion that is there already", async () => {
    prepare();
    await bax(CONVERT);
    // The other user may not be able to load the libraries that verify it.
    failWhen("accessSync", () => "EACCES");
    onTestFinished(() => vi.restoreAllMocks());
    expect(await baxJson(CONVERT)).toMatchObject({ exit: 0, written: false });
  });

  test("may be a drop box, which can be written and not read", async () => {
    prepare();
    expect(runWith(0o333, CONVERT)).toMatchObject({ exit: 0, written: true });
    expect([fs.readdirSync("runs"), (await bax("verify", "runs/out")).status]).toEqual([["out"], 0]);
  });
});
