import { createPrivateKey } from "node:crypto";
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { bax, baxJson, built, convert, dryRun, filesUnder, HEADER, INPUTS, put, read } from "../../support/cli.js";
import { keyFiles } from "../../support/keys.js";
import { edit, rehash } from "../../support/tamper.js";

const positions = `${HEADER}\n0101,A,BAXU24,70,0\n0215,B,BAXU24,0,70\n`;
const KEYS = { ...keyFiles("ours"), ...keyFiles("theirs") };
const SIGN = ["--sign", "ours.pem"];
const signed = (...args) => convert({ positions, files: KEYS, args: [...SIGN, ...args] });
const verified = (folder, key = "ours.pub") => baxJson("verify", folder, "--key", key);
const MEMBER = "out/members/0215";

test("every folder is signed, and the fingerprint is the unsigned one", async () => {
  const { fingerprint } = await signed("--xlsx", "--account-statements");
  for (const folder of ["out", "out/members/0101", MEMBER])
    expect(await verified(folder)).toMatchObject({ exit: 0, signature: "valid" });
  expect((await baxJson("dry-run", INPUTS)).fingerprint).toBe(fingerprint);
});

test("nothing of the private key, nor its name, is written or printed", async () => {
  const run = await signed();
  const all = JSON.stringify(run) + filesUnder("out").map((path) => read(`out/${path}`));
  expect(all).not.toContain(KEYS["ours.pem"].split("\n")[1]);
  expect(all).not.toContain("ours.pem");
});

test("a statement edited from $3.50 to $3,500.00 fails with the key, and is not vouched for without it", async () => {
  await signed();
  edit(`${MEMBER}/statement.en.html`, "$3.50", "$3,500.00");
  const checksums = read(`${MEMBER}/SHA256SUMS`);
  rehash(MEMBER);
  expect(read(`${MEMBER}/SHA256SUMS`)).not.toBe(checksums);
  expect(await verified(MEMBER)).toMatchObject({ exit: 1, codes: ["signature-wrong"], signature: "wrong" });
  const { stdout } = await bax("verify", MEMBER);
  expect(stdout).toMatch(
    /has a signature, which was NOT checked.*nothing here shows .* its pages and workbook were not edited/s,
  );
});

test("another key fails", async () => {
  await signed();
  expect(await verified("out", "theirs.pub")).toMatchObject({ exit: 1, codes: ["signature-wrong"] });
});

test("a folder that was never signed fails only with a key", async () => {
  await convert({ positions, files: KEYS });
  expect(await verified("out")).toMatchObject({ exit: 1, codes: ["signature-missing"] });
  expect(await baxJson("verify", "out")).toMatchObject({ exit: 0, signature: "none" });
});

test("a signature that was removed is missed, with or without a key", async () => {
  await signed();
  fs.rmSync(`${MEMBER}/SHA256SUMS.sig`);
  expect((await verified(MEMBER)).codes).toEqual(["verify-missing", "signature-missing"]);
  expect((await baxJson("verify", MEMBER)).codes).toEqual(["verify-missing"]);
});

describe("a key that cannot be used is refused before anything is written", () => {
  const encrypted = createPrivateKey(KEYS["ours.pem"]).export({
    type: "pkcs8",
    format: "pem",
    cipher: "aes-128-cbc",
    passphrase: "x",
  });
  const [p256, ed448] = [keyFiles("k", "ec", { namedCurve: "P-256" }), keyFiles("k", "ed448")];
  test.each([
    ["an elliptic-curve key", p256["k.pem"], "not of the kind Ed25519"],
    ["an Ed448 key", ed448["k.pem"], "not of the kind Ed25519"],
    ["the public half", KEYS["ours.pub"], "This is a public key"],
    ["a key with a passphrase", encrypted, "passphrase"],
    ["a key cut short", KEYS["ours.pem"].slice(0, 50), "not a private key"],
    ["an empty file", "", "not a private key"],
  ])("%s", async (_, key, message) => {
    const { exit, problems } = await convert({ positions, files: { key }, args: ["--sign", "key"] });
    expect([exit, problems[0].message, fs.existsSync("out")]).toEqual([2, expect.stringContaining(message), false]);
  });

  test("verify refuses a key of another kind, and a private one", async () => {
    await signed();
    put(p256);
    for (const key of ["k.pub", "ours.pem"])
      expect(await verified("out", key)).toMatchObject({ exit: 2, codes: ["key-unusable"] });
  });
});

test("the key may come through a pipe", async () => {
  await dryRun({ positions, files: KEYS });
  expect(built(["dry-run", ...INPUTS, "--out", "out", "--sign", "-"], { input: KEYS["ours.pem"] }).status).toBe(0);
  expect((await verified("out")).exit).toBe(0);
});

test("convert is repeated over a signed folder with the same key or none, and no other", async () => {
  await signed();
  const again = async (...args) => (await baxJson("convert", INPUTS, "--out", "out", args)).exit;
  expect([await again(...SIGN), await again(), await again("--sign", "theirs.pem")]).toEqual([0, 0, 2]);
  expect((await verified("out")).exit).toBe(0);
});

test("a reconciliation can be signed", async () => {
  await signed();
  await bax("reconcile", INPUTS, "--received", "out", "--out", "breaks", SIGN);
  expect(await verified("breaks")).toMatchObject({ exit: 0, mode: "reconcile" });
});
