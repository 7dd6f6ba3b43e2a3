import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { bax, baxJson, put, read, workspace } from "../../support/cli.js";
import { workbook } from "../../support/workbooks.js";

const text = (...lines) => `${lines.join("\n")}\n`;
const cells = (...lines) => lines.map((line) => line.split(","));
const FILES = {
  book: text("Open positions at 2024-04-26", "Account,Symbol,Qty,Trader", "A,BAXU24,10,Roy", "B,BAXU24,-4,Roy"),
  prices: text(
    "date,contract,settlement_price",
    "2024-04-25,BAXU24,95.065",
    "2024-04-26,BAXU24,95.0736",
    "2024-04-26,CRAU24,95.395",
  ),
  cleared: text("contract,long,short", "BAXU24,10,4"),
};
const DRY_RUN = "dry-run --positions book --prices prices --cleared cleared".split(" ");
const MEMBER = ["--member", "7"];
const SAVE = ["--save-profile", "p.json"];
const USE = ["--profile", "p.json"];

async function draft(files = {}, ...options) {
  workspace({ ...FILES, ...files });
  const first = await baxJson(DRY_RUN, MEMBER, options, SAVE);
  return { first, entries: fs.existsSync("p.json") ? JSON.parse(read("p.json")).files : undefined };
}

const COMPLETE = { verdict: "complete", totals: { long: 10, short: 4 }, problems: [], notes: [] };

test("only the file that needs an entry has one, and the run's own result is unchanged", async () => {
  const { first, entries } = await draft();
  expect(entries).toEqual([
    {
      for: "positions",
      header: 2,
      columns: { account: "Account", contract: "Symbol", quantity: "Qty" },
      set: { member: "7" },
      ignore: ["Trader"],
      skip: ["Open positions at *"],
    },
  ]);
  expect(first).toEqual({ ...(await baxJson(DRY_RUN, MEMBER)), savedProfile: "p.json" });
  expect(first.openPoints).toMatchObject([{ message: expect.stringContaining("--save-profile") }]);
  expect(await baxJson(DRY_RUN, USE)).toMatchObject(COMPLETE);
});

// biome-ignore format: a table
test.each([
  ["--column", text("Book,Symbol,Qty", "A,BAXU24,10", "B,BAXU24,-4"), ["--column", "account=Book"]],
  ["--account", text("Symbol,Long,Short", "BAXU24,10,4"), ["--account", "A", "--netting", "gross"]],
  ["--where", text("Account,Symbol,Qty,Level", "A,BAXU24,10,Sum", "A,BAXU24,10,Lot", "B,BAXU24,-4,Sum"), ["--where", "Level=Sum"]],
  ["--decimal-mark", text("Account;Symbol;Qty", "A;BAXU24;10.000", "B;BAXU24;-4.000"), ["--decimal-mark", "."]],
  ["--encoding", Buffer.from(text("Compte,Contrat,Qt\x82", "A,BAXU24,10", "B,BAXU24,-4"), "latin1"), ["--encoding", "cp850"]],
  ["--sheet", workbook({ Now: cells("Account,Symbol,Qty", "A,BAXU24,10", "B,BAXU24,-4"), Old: cells("Account,Symbol,Qty", "A,BAXU24,3") }), ["--sheet", "Now"]],
])("%s is kept in the draft, and may be given again or left out", async (_, book, options) => {
  await draft({ book }, ...options);
  expect(await baxJson(DRY_RUN, USE)).toMatchObject(COMPLETE);
  expect(await baxJson(DRY_RUN, MEMBER, options, USE)).toMatchObject(COMPLETE);
});

test("the values that --where left out are dropped, and a new one still keeps a point open", async () => {
  const rows = ["Account,Symbol,Qty,Level", "A,BAXU24,10,Sum", "B,BAXU24,-4,Sum", "A,BAXU24,6,Lot", "A,CGBM24,4,Fill"];
  const { first, entries } = await draft({ book: text(...rows) }, "--where", "Level=Sum");
  expect(first.verdict).toBe("incomplete");
  expect(entries).toMatchObject([{ where: { Level: ["Sum"] }, drop: { Level: ["Lot", "Fill"] } }]);
  put({ book: text(...rows, "C,BAXU24,1,Late") });
  expect((await baxJson(DRY_RUN, USE)).openPoints).toMatchObject([{ code: "rows-left-out" }]);
});

test("a sheet that could matter is left out only if the user named the others", async () => {
  const book = workbook({
    Now: cells("Account,Symbol,Qty,Trader", "A,BAXU24,10,Roy", "B,BAXU24,-4,Roy"),
    Late: [["BAXU24", "3"]],
  });
  await draft({ book });
  expect((await baxJson(DRY_RUN, USE)).openPoints).toMatchObject([{ code: "rows-left-out" }]);
});

test("an entry is for the kind of file that it was given as, even where two kinds have the same header", async () => {
  const prices = text("Symbol,Value", "CRAU24,95.395");
  const book = text("Account,Symbol,Qty,Value", "A,BAXU24,10,x", "B,BAXU24,-4,x");
  const { first, entries } = await draft({ book, prices, cleared: book.replaceAll("x", "y") });
  expect([first.exit, first.savedProfile]).toEqual([2, "p.json"]);
  expect(entries.map((entry) => [entry.for, entry.match])).toEqual([
    ["positions", undefined],
    ["prices", undefined],
    ["cleared", undefined],
  ]);
  expect((await baxJson(DRY_RUN, USE)).problems).toMatchObject([{ code: "profile-field-missing", file: "prices" }]);
});

test("--column finishes the draft of a refused run", async () => {
  const { first, entries } = await draft({ book: text("Book,Symbol,Qty", "A,BAXU24,10", "B,BAXU24,-4") });
  expect([first.codes, entries[0].columns.account]).toEqual([["column-missing"], ""]);
  expect(await baxJson(DRY_RUN, USE, "--column", "account=Book")).toMatchObject(COMPLETE);
});

test("--column does not take a column that the profile ignores", async () => {
  await draft({ book: text("Account,Symbol,Qty,Ref", "A,BAXU24,10,95.1", "B,BAXU24,-4,95.1") });
  expect((await baxJson(DRY_RUN, USE, "--column", "previous_price=Ref")).codes).toEqual(["column-not-found"]);
});

test("a table with its contracts across the top is drafted", async () => {
  await draft({ book: text("Account,BAXU24,BAXZ24", "A,10,0", "B,-4,0") });
  expect(await baxJson(DRY_RUN, USE)).toMatchObject(COMPLETE);
});

test("the profile of a run keeps its entries, and gains what is new", async () => {
  await draft();
  put({ cleared: text("contract,long,short,Desk", "BAXU24,10,4,North") });
  await baxJson(DRY_RUN, USE, "--save-profile", "q.json");
  expect(JSON.parse(read("q.json")).files).toEqual([
    expect.objectContaining({ for: "cleared", ignore: ["Desk"] }),
    ...JSON.parse(read("p.json")).files,
  ]);
  expect(await baxJson(DRY_RUN, "--profile", "q.json")).toMatchObject(COMPLETE);
});

test("a column in doubt is not silenced", async () => {
  await draft({ book: text("Account,Symbol,Qty,Status", "A,BAXU24,10,Cancelled", "B,BAXU24,-4,Open") });
  expect((await baxJson(DRY_RUN, USE)).codes).toEqual(["profile-column-unlisted"]);
});

test("nor is a filter that was lost with its file's name", async () => {
  const entry = { match: "old.csv", columns: { account: "Account", contract: "Symbol" }, where: { Trader: "Lee" } };
  await draft({ "old.json": JSON.stringify({ files: [entry] }) }, "--profile", "old.json");
  expect((await baxJson(DRY_RUN, MEMBER, USE)).codes).toEqual(["profile-filter-unapplied"]);
});

test("where no file needs an entry the profile is empty, and a run that found no table saves none", async () => {
  const book = text("Account,Symbol,Qty", "A,BAXU24,10", "B,BAXU24,-4");
  expect((await draft({ book })).entries).toEqual([]);
  expect(await baxJson(DRY_RUN, MEMBER, USE)).toMatchObject(COMPLETE);
  expect(await draft({ book: "" })).toMatchObject({ first: { exit: 2, savedProfile: null }, entries: undefined });
});

test("a file that is there is kept, and no folder is written, unless it is the same profile", async () => {
  await draft();
  expect((await baxJson(DRY_RUN, MEMBER, SAVE)).exit).toBe(0);
  put({ "p.json": "mine" });
  expect(await baxJson(DRY_RUN, MEMBER, SAVE, "--out", "out")).toMatchObject({
    exit: 2,
    codes: ["file-exists"],
    verdict: "incomplete",
    savedProfile: null,
  });
  expect([read("p.json"), fs.existsSync("out")]).toEqual(["mine", false]);
});

test("a profile is not saved in the run's own folder", async () => {
  workspace(FILES);
  const { codes } = await baxJson(DRY_RUN, MEMBER, "--out", "out", "--save-profile", "out/p.json");
  expect([codes, fs.existsSync("out")]).toEqual([["option-conflict"], false]);
});

test("a reconciliation drafts what was received too", async () => {
  workspace(FILES);
  put({
    "sent/cash.csv": text("Cash statement", "Account,Amount,Ref", "A,0.50 CR,77", "B,0.20 DR,78"),
    "sent/trades.csv": text(
      "Account,Symbol,Side,Qty,Price,Contra,Venue",
      ...["A,BAXU24,Sell,10,95.0736", "A,CRAU24,Buy,10,95.395", "B,BAXU24,Buy,4,95.0736", "B,CRAU24,Sell,4,95.395"].map(
        (trade) => `${trade},0961F,MX`,
      ),
    ),
  });
  const reconcile = "reconcile --positions book --prices prices --received sent".split(" ");
  expect((await baxJson(reconcile, MEMBER, SAVE)).verdict).toBe("incomplete");
  expect((await baxJson(reconcile, USE, "--complete")).verdict).toBe("complete");
});

describe("the run prints what the draft ignores, skips and guesses", () => {
  const book = text("Report of 2024-04-26", "Account,Titre,Qty,Level,Desk", "A,BAXU24,10,Sum,N", "A,BAXU24,10,Lot,N");
  const printed = async (language) => {
    workspace({ ...FILES, book });
    const { stdout } = await bax(DRY_RUN, MEMBER, "--where", "Level=Sum", SAVE, "--lang", language);
    return stdout.trimEnd().split("\n").slice(-9);
  };

  test("in English", async () =>
    expect(await printed("en")).toEqual([
      "What the drafted profile says, for you to check",
      "  book: read as positions",
      '    It ignores the column "Desk", which holds "N".',
      '    It skips the line "Report of *".',
      '    It drops the rows whose "Level" is "Lot".',
      '    It guesses that "Titre" is the contract.',
      '    Every row has "7" for member.',
      "",
      "The profile is in p.json. If all of that is right, run again with --profile p.json in place of --save-profile.",
    ]));

  test("in French", async () =>
    expect((await printed("fr")).join("\n")).toMatch(/ignore la colonne «\sDesk.*saute.*exclut.*devine/s));
});

test.each([
  [{ for: "cleared", ignore: ["Trader"] }, 'it is "for" cleared, and the file was given as positions'],
  [{ match: "old.csv", ignore: ["Trader"] }, 'its "match" does not fit the file\'s name'],
  [{ columns: { account: "Account", contract: "Symbol", quantity: "Lots" } }, 'the file has no column "Lots"'],
  [{ where: { Level: "Detail" }, drop: { Level: "Summary" }, ignore: ["Trader"] }, 'the file has no column "Level"'],
  [
    { columns: { account: "Account", settlement_price: "Qty" } },
    "it states fields or a layout that the file does not have",
  ],
])("a profile that fits nothing says why its nearest entry did not: %j", async (entry, why) => {
  workspace({ ...FILES, "p.json": JSON.stringify({ files: [{ ignore: ["Other"] }, entry] }) });
  const { message } = (await baxJson(DRY_RUN, MEMBER, USE)).notes.find(({ code }) => code === "profile-unused");
  expect(message).toContain(`"${entry.match ?? "#2"}" comes nearest to "book", but ${why}.`);
});
