// The sample member across two days: Monday's files have four breaks, and Tuesday's have the corrections booked.
import fs from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { beforeEach, describe, expect, test } from "vitest";
import { bax, baxJson, dataLines, filesUnder, put, ROOT, read, workspace } from "../support/cli.js";
import { reconciled, TRADES } from "../support/reconciling.js";

const sample = (path) => join(ROOT, "input", path);
const [MONDAY, TUESDAY] = [sample("member/monday"), sample("member/tuesday")];
const command = (member = "0478") => [
  ...["reconcile", "--positions", sample("member/book.csv"), "--prices", sample("prices.csv")],
  ...["--member", member, "--received"],
];

describe("Monday's corrections", () => {
  beforeEach(async () => {
    workspace();
    await bax(command(), MONDAY, "--out", "monday");
  });

  test.each(["corrections", "corrections/cash.csv", "corrections/trades.csv"])(
    "%s beside Tuesday's files gives no entries",
    async (path) => {
      const found = await baxJson(command(), TUESDAY, `monday/${path}`, "--out", "out");
      expect(found).toMatchObject({ exit: 1, staleCorrections: true, corrections: 0 });
      expect(found.openPoints).toContainEqual(
        expect.objectContaining({ message: expect.stringMatching(/Remove them/) }),
      );
      for (const name of ["trades", "cash"]) expect(dataLines(read(`out/corrections/${name}.csv`))).toEqual([]);
      expect(read("out/reconciliation.en.html")).toContain("Remove the old corrections");
      expect(read("out/reconciliation.fr.html")).toContain("Retirez les anciennes corrections");
    },
  );

  const zipped = (top) =>
    zipSync(
      Object.fromEntries(filesUnder("monday").map((path) => [top + path, fs.readFileSync(join("monday", path))])),
    );

  test.each(["monday", "flat.zip", "nested.zip"])("are applied when %s is given back whole", async (given) => {
    put({ "flat.zip": zipped(""), "nested.zip": zipped("monday/") });
    const found = await baxJson(command(), MONDAY, given);
    expect(found).toMatchObject({ exit: 0, verdict: "incomplete", breakCount: 0 });
    expect(found.openPoints).toContainEqual(
      expect.objectContaining({ code: "not-final", file: `${given}/corrections/cash.csv` }),
    );
    expect(await baxJson(command(), TUESDAY, given)).toMatchObject({ staleCorrections: true, corrections: 0 });
  });

  test("that are given in part leave the entries that are still needed", async () => {
    const found = await baxJson(command(), MONDAY, "monday/corrections/trades.csv");
    expect(found).toMatchObject({ breakCount: 1, staleCorrections: false, corrections: 2 });
  });
});

const [A, B] = ["A,CRAU24,BUY,10,95.395", "B,CRAU24,BUY,4,95.395"];
test.each([
  ["a repeat that is gone", [TRADES, A, A, B], [TRADES, A, B], "opening"],
  ["a missing row that has come", [TRADES, A], [TRADES, A, B], "opening"],
  [
    "cash by account that now comes by position",
    ["account,cash_adjustment", "A,-0.50"],
    ["account,contract,cash_adjustment", "A,BAXU24,-0.50", "B,BAXU24,-0.20"],
    "cash-adjustment",
  ],
])("the correction of %s is stale", async (_, monday, tuesday, kind) => {
  await reconciled(["A,BAXU24,10,0", "B,BAXU24,4,0"], monday, { args: ["--kinds", kind, "--out", "monday"] });
  put({ r: tuesday.join("\n") });
  const files = ["--positions", "positions.csv", "--prices", "prices.csv", "--received", "r", "monday/corrections"];
  expect(await baxJson("reconcile", files, "--kinds", kind)).toMatchObject({ staleCorrections: true, corrections: 0 });
});

test.each([
  ["en", "The row for FIRM CRAH26 did come, on line 28 of register.csv, but it was cancelled."],
  ["fr", "L’écriture de FIRM CRAH26 a bien été reçue, à la ligne 28 de register.csv, mais elle a été annulée."],
])("a missing row names its cancelled twin, in %s", async (language, said) => {
  expect(read(join(MONDAY, "register.csv")).split("\n")[27]).toMatch(/CRAH26.*Cancelled/);
  expect((await bax(command(), MONDAY, "--lang", language)).stdout).toContain(said);
});

test.each([
  ["a reversed row", ["B,CRAU24,BUY,4,95.395,", "B,CRAU24,BUY,-4,95.395,"], "r:3"],
  ["no cancelled row of another size", ["B,CRAU24,BUY,5,95.395,Cancelled"], undefined],
  ["no cancelled row of the other side", ["B,CRAU24,SELL,4,95.395,Cancelled"], undefined],
])("a missing row's twin is %s", async (_, rows, twin) => {
  const lines = [`${TRADES},status`, `${A},`, ...rows];
  const { breaks } = await reconciled(["A,BAXU24,10,0", "B,BAXU24,4,0"], lines, { args: ["--kinds", "opening"] });
  expect(breaks.map(({ cause, cancelledTwin }) => [cause, cancelledTwin])).toEqual([["missing", twin]]);
});

test("a member typed without its leading zero is told so before the breaks are counted", async () => {
  const { stdout } = await bax(command("478"), TUESDAY);
  expect(stdout).toMatch(/\n\nThe member was typed as 478, and the received files say 0478\..*\n27 breaks/);
  expect((await bax(command(), MONDAY)).stdout).not.toContain("was typed");
});

test("a member that the book has with other zeros is told so", async () => {
  const { problems } = await reconciled(["A,BAXU24,10,0"], [TRADES, A], { args: ["--member", "001"] });
  expect(problems[0].message).toMatch(/^The member was typed as "001", and the positions say "1"\./);
});

test("a cause counts the contracts that its table shows, and not those behind an amount", async () => {
  // Two trades of 12 rows each, and cash by account.
  expect((await bax(command("478"), TUESDAY)).stdout).toContain("27 breaks · 65,272 contracts");
  await reconciled(["A,BAXU24,10,0", "B,BAXU24,4,0"], ["account,contract,cash_adjustment", "A,BAXU24,-0.50"]);
  const { stdout } = await bax(
    "reconcile",
    "--positions",
    "positions.csv",
    "--prices",
    "prices.csv",
    "--received",
    "r",
  );
  expect(stdout).toContain("[missing]: 1 break · $0.20 at stake");
});
