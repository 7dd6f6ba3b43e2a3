import fs from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { bax, baxJson, csvFilesIn, MARKET, put, ROOT, records, workspace } from "../../support/cli.js";
import { seeded } from "../../support/seeds.js";
import { edit, rehash } from "../../support/tamper.js";

async function findings(folder = "out") {
  const { exit, problems, controls } = await baxJson("verify", folder);
  expect(exit).toBe(problems.length > 0 ? 1 : 0);
  return [
    ...problems.filter(({ file }) => file).map(({ code, file }) => `${code} ${file}`),
    ...controls.filter(({ status }) => status === "failed").map(({ name }) => name),
  ];
}

describe("a run's folder", () => {
  beforeEach(async () => {
    workspace();
    await bax("convert", MARKET, "--out", "out", "--fee", "0.25");
  });

  test("verifies, and so does a member's, wherever it is moved", async () => {
    fs.cpSync("out/members/0687", "sent", { recursive: true });
    expect([await findings(), await findings("sent")]).toEqual([[], []]);
  });

  test.each([
    [() => edit("out/report.en.html", "424.90", "0.00"), "verify-changed out/report.en.html"],
    [
      () => edit("out/members/0101/statement.fr.html", "424,90", "0,00"),
      "verify-changed out/members/0101/statement.fr.html",
    ],
    [() => fs.rmSync("out/expiries.csv"), "verify-missing out/expiries.csv"],
    [() => fs.rmSync("out/SHA256SUMS"), "verify-missing out/SHA256SUMS"],
    [() => fs.rmSync("out/manifest.json"), "verify-missing out/manifest.json"],
    [() => put({ "out/members/0101/note.txt": "" }), "verify-added out/members/0101/note.txt"],
    [() => fs.mkdirSync("out/empty"), "verify-added out/empty"],
    [() => fs.symlinkSync("expiries.csv", "out/link"), "verify-added out/link"],
    [() => fs.appendFileSync("out/SHA256SUMS", "nonsense\n"), "verify-malformed out/SHA256SUMS"],
    [() => put({ "out/manifest.json": "{" }), "verify-malformed out/manifest.json"],
  ])("a changed, missing or added file is found: $1", async (change, finding) => {
    change();
    expect(await findings()).toContain(finding);
  });

  test.each([
    ["liquidation-trades.csv", ",12184,", ",12183,", "contracts-accounted"],
    ["not-converted.csv", /.*CGBM24.*\n/, "", "contracts-accounted"],
    ["opening-trades.csv", "SELL", "BUY", "trades-paired"],
    ["cash-adjustments.csv", "609.20", "609.21", "value-kept"],
    ["positions-after.csv", "CRAZ24", "BAXZ24", "no-bax-left"],
    ["liquidation-trades.csv", "BUY", "SELL", "market-balanced"],
    ["positions-after.csv", ",12184", ",12185", "verify-figures out/positions-after.csv"],
    ["opening-trades.csv", "95.5650", "95.5675", "verify-figures out/opening-trades.csv"],
    ["mark-to-market.csv", "261956.00", "261955.00", "verify-figures out/mark-to-market.csv"],
    ["mark-to-market.csv", ",12184,", ",12185,", "verify-figures out/mark-to-market.csv"],
    ["mark-to-market.csv", /\n.*/, "", "verify-figures out/mark-to-market.csv"],
    ["member-totals.csv", "424.90", "424.00", "verify-figures out/member-totals.csv"],
    ["expiries.csv", "2024-04-29", "2024-04-30", "verify-figures out/expiries.csv"],
    ["settlement-prices.csv", "95.0736\n", "95.0737\n", "verify-figures out/settlement-prices.csv"],
    ["members/0101/cash-adjustments.csv", "609.20", "609.21", "verify-figures out/members/0101/cash-adjustments.csv"],
    ["cash-adjustments.csv", "609.20", "lots", "verify-malformed out/cash-adjustments.csv"],
    ["positions-before.csv", "member,", "membre,", "verify-malformed out/positions-before.csv"],
    ["manifest.json", '"long": 132828', '"long": 1', "verify-manifest out/manifest.json"],
    ["manifest.json", '"fee": "0.25"', '"fee": "0.30"', "verify-figures out/member-totals.csv"],
    ["members/0101/manifest.json", '"0.32138"', '"0.32139"', "verify-manifest out/members/0101/manifest.json"],
  ])("with fresh hashes, an edit to %s (%s) is still caught", async (file, from, to, finding) => {
    edit(`out/${file}`, from, to);
    rehash("out");
    expect(await findings()).toContain(finding);
  });

  test.each([
    [() => fs.rmSync("out/members/0342", { recursive: true }), "verify-missing out/members/0342/expiries.csv"],
    [() => fs.cpSync("out/members/0342", "out/members/9999", { recursive: true }), "verify-added out/members/9999/"],
    [() => put({ "out/extra.txt": "" }), "verify-added out/extra.txt"],
    [() => fs.rmSync("out/report.fr.html"), "verify-missing out/report.fr.html"],
  ])("with fresh hashes, a file added or removed is still caught: $1", async (change, finding) => {
    change();
    rehash("out");
    expect(await findings()).toContain(finding);
  });

  test("with fresh hashes, any cell or line swapped for another of its file is caught, and never fails the program", async () => {
    const folder = "out/members/0687";
    const files = Object.entries(csvFilesIn(folder));
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...files),
        fc.constantFrom(/[^,\n]+/g, /.+/g),
        fc.nat(),
        fc.nat(),
        async ([name, text], piece, target, source) => {
          const pieces = text.match(piece);
          let index = 0;
          const edited = text.replace(piece, (found) =>
            index++ === target % pieces.length ? pieces[source % pieces.length] : found,
          );
          // Netting is the book's own word: where no figure depends on it, only the fingerprint shows a change.
          fc.pre(edited.replace(/gross|net/g, "") !== text.replace(/gross|net/g, ""));
          put({ [`${folder}/${name}`]: edited });
          rehash(folder);
          expect((await baxJson("verify", folder)).exit).toBe(1);
          put({ [`${folder}/${name}`]: text });
        },
      ),
      seeded(30),
    );
  });

  test("with fresh hashes, an edit in a member's folder is caught from that folder alone", async () => {
    edit("out/members/0101/cash-adjustments.csv", "609.20", "60.92");
    rehash("out");
    expect(await findings("out/members/0101")).toContain("value-kept");
  });
});

test("a dry run cannot shed its notice", async () => {
  workspace();
  await bax("dry-run", MARKET, "--out", "out");
  fs.rmSync("out/DRY-RUN.txt");
  rehash("out");
  expect(await findings()).toEqual(["verify-missing out/DRY-RUN.txt"]);
});

// These folders were written by the release that introduced their format, and are never written again.
test.each(["format-1/convert", "format-1/convert/members/0101", "format-1/reconcile"])(
  "the stored folder %s still verifies",
  async (folder) => {
    expect(await findings(join(ROOT, "test/stored", folder))).toEqual([]);
  },
);

describe("what was stored when signatures and profiles were released", () => {
  const stored = (...path) => join(ROOT, "test/stored/signed-format-1", ...path);

  test.each(["convert", "reconcile"])("the %s folder verifies, and gains no verdict", async (name) => {
    const result = await baxJson("verify", stored(name), "--key", stored("public-key.txt"));
    expect(result).toMatchObject({ exit: 0, problems: [], verdict: null });
  });

  test("the profile still gives the breaks that it gave", async () => {
    workspace();
    const sample = (name) => join(ROOT, "input", name);
    const files = ["--positions", sample("member/book.csv"), "--prices", sample("prices.csv")];
    await bax(
      "reconcile",
      ...files,
      "--received",
      sample("member/monday"),
      "--profile",
      stored("profile.json"),
      "--out",
      "again",
    );
    const breaks = (folder) => records(join(folder, "breaks.csv")).map(({ source, ...found }) => found);
    expect(breaks("again")).toHaveLength(4);
    expect(breaks("again")).toEqual(breaks(stored("reconcile")));
  });
});
