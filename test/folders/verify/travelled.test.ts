// Folders that went through another program on their way.

import fs from "node:fs";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { baxJson, dryRun, filesUnder, INPUTS, put, read } from "../../support/cli.js";
import { keyFiles } from "../../support/keys.js";
import { IS_POSIX } from "../../support/systems.js";
import { edit } from "../../support/tamper.js";

describe("a signed folder whose line ends became CRLF", () => {
  async function converted(names) {
    await dryRun({ files: keyFiles("k"), args: ["--sign", "k.pem", "--xlsx"] });
    for (const path of filesUnder("out").filter((each) => names.test(each)))
      put({ [`out/${path}`]: read(`out/${path}`).replaceAll("\n", "\r\n") });
  }
  const TEXT = /(csv|json|html|txt|SUMS)$/;

  test.each([
    ["in all its text", TEXT, "out"],
    ["in all of a member's text", TEXT, "out/members/0101"],
    ["in its CSV files", /csv$/, "out"],
    ["in its checksums", /SUMS$/, "out"],
  ])("%s fails with one message", async (_, names, folder) => {
    await converted(names);
    expect(await baxJson("verify", folder, "--key", "k.pub")).toMatchObject({
      exit: 1,
      codes: ["verify-line-ends"],
      signature: "not-checked",
    });
  });

  test("still has a file that was also edited named", async () => {
    await converted(TEXT);
    edit("out/opening-trades.csv", ",10,", ",11,");
    expect((await baxJson("verify", "out")).codes).toEqual(["verify-line-ends", "verify-changed"]);
  });
});

describe.each([
  ".DS_Store",
  "__MACOSX/._a.csv",
  "desktop.ini",
  "a.csv\uf03aZone.Identifier",
  "~$a.xlsx",
  ...(IS_POSIX ? ["a.csv:Zone.Identifier"] : []),
])("%s", (litter) => {
  test("is passed over in a folder, and beside it in a zip", async () => {
    const { fingerprint } = await dryRun({ files: { [litter]: "x" } });
    put({ [`out/members/0101/${litter}`]: "x" });
    const paths = [litter, ...filesUnder("out").map((path) => `out/${path}`)];
    put({ "sent.zip": zipSync(Object.fromEntries(paths.map((path) => [path, fs.readFileSync(path)]))) });
    for (const sent of ["out", "sent.zip"])
      expect(await baxJson("verify", sent)).toMatchObject({ exit: 0, fingerprint });
  });

  test("leaves --out empty, and stays there", async () => {
    const { written } = await dryRun({ files: { [`out/${litter}`]: "x" } });
    expect([written, read(`out/${litter}`)]).toEqual([true, "x"]);
  });

  test("is not read when a shell's wildcard takes it in, or from a folder of received files", async () => {
    await dryRun({ files: { [litter]: "x" } });
    put({ [`out/${litter}`]: "[ZoneTransfer]\nHostUrl=https://example.org/BAXU24,1.25.csv" });
    const [name] = litter.split("/");
    const { exit, notes } = await baxJson("reconcile", INPUTS, name, "--received", "out");
    expect([exit, notes[0]]).toMatchObject([0, { code: "file-litter", file: name }]);
  });
});
