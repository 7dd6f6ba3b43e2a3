// What needs a program beside Node and a shell: Debian's `acl` and `openssl`, and the usual Unix tools.
import { execFileSync, execSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { bax, baxJson, filesUnder, MARKET, read, workspace } from "../support/cli.js";
import { keyFiles } from "../support/keys.js";
import { IS_LINUX } from "../support/systems.js";
import { needsOtherPrograms, PAGES, runTranscript } from "../support/transcripts.js";

const MEMBER = "out/members/0478";

describe.skipIf(!IS_LINUX)("with other programs", () => {
  test.each(PAGES.filter(needsOtherPrograms))("the commands in %s work as written", (page) => runTranscript(page));

  test("sha256sum accepts the checksums and gives the fingerprint, in the top folder and in a member's", async () => {
    workspace();
    await bax("convert", MARKET, "--out", "out", "--xlsx");
    for (const cwd of ["out", MEMBER]) {
      const shell = (command) => execSync(command, { cwd, encoding: "utf8", env: { ...process.env, LC_ALL: "C" } });
      expect(shell("sha256sum -c SHA256SUMS").trim().split("\n")).toEqual(
        filesUnder(cwd)
          .filter((path) => path !== "SHA256SUMS")
          .map((path) => `${path}: OK`),
      );
      const { fingerprint } = JSON.parse(read(`${cwd}/manifest.json`));
      expect(shell("sha256sum *.csv | sha256sum").slice(0, 64)).toBe(fingerprint);
    }
  });

  test("OpenSSL accepts our signatures, and we accept its own", async () => {
    workspace({ ...keyFiles("ours"), ...keyFiles("theirs") });
    await bax("convert", MARKET, "--out", "out", "--sign", "ours.pem");
    const openssl = (line) => spawnSync("openssl", line.split(" ")).status;
    const check = (key) =>
      openssl(`pkeyutl -verify -rawin -pubin -inkey ${key} -in ${MEMBER}/SHA256SUMS -sigfile ${MEMBER}/SHA256SUMS.sig`);
    expect([check("ours.pub"), check("theirs.pub")]).toEqual([0, 1]);
    await bax("convert", MARKET, "--out", "plain");
    openssl("pkeyutl -sign -rawin -inkey theirs.pem -in plain/SHA256SUMS -out plain/SHA256SUMS.sig");
    expect(await baxJson("verify", "plain", "--key", "theirs.pub")).toMatchObject({ exit: 0, signature: "valid" });
  });

  test.skipIf(process.getuid?.() !== 0)(
    "a prepared folder keeps its owner, group and access list, and hands them on",
    async () => {
      workspace();
      fs.mkdirSync("out");
      fs.chownSync("out", 1234, 2345);
      fs.chmodSync("out", 0o2750);
      execFileSync("setfacl", ["-m", "u:3456:rx,d:u:3456:rx", "out"]);
      const access = (path) => execFileSync("getfacl", ["-n", path], { encoding: "utf8" });
      const before = access("out");
      for (const fee of ["1", "2"]) {
        expect((await bax("dry-run", MARKET, "--out", "out", "--fee", fee)).status).toBe(0);
        expect(access("out")).toBe(before);
        for (const folder of ["out", MEMBER])
          expect(access(`${folder}/manifest.json`)).toMatch(/group: 2345\n.*user:3456:r-x\s+#effective:r--/s);
      }
    },
  );
});
