// reconciliation.xlsx, as read by read-excel-file, which shares none of our code.
import fs from "node:fs";
import readWorkbook from "read-excel-file/node";
import { beforeEach, expect, test } from "vitest";
import { baxJson, HEADER, put, records } from "../../support/cli.js";
import { sampleWorkspace } from "../../support/transcripts.js";
import { expectHeadersToAgree } from "../../support/zip-headers.js";

const BOOK = ["--positions", "input/member/book.csv", "--prices", "input/prices.csv", "--member", "0478"];
const MONDAY = [...BOOK, "--received", "input/member/monday"];
const WORKBOOK = "out/reconciliation.xlsx";

async function sheets() {
  const all = await readWorkbook(WORKBOOK, { parseNumber: (digits) => ({ digits }) });
  return Object.fromEntries(all.map(({ sheet, data }) => [sheet, data]));
}
const plain = (cell) => cell?.digits ?? cell ?? "";

beforeEach(sampleWorkspace);

test("it holds the verdict, and the rows of the CSV files with their exact digits", async () => {
  await baxJson("reconcile", MONDAY, "--xlsx", "--out", "out");
  const found = await sheets();
  expect(found["Summary-Sommaire"].map((row) => row.slice(0, 2))).toContainEqual(["Verdict", "failed"]);
  const picked = (sheet, ...columns) => found[sheet].slice(1).map((row) => columns.map((at) => plain(row[at])));
  const fromCsv = (file, ...names) => records(`out/${file}.csv`).map((row) => names.map((name) => row[name]));
  expect(picked("Breaks-Écarts", 2, 3, 6, 7, 8, 10)).toHaveLength(4);
  expect(picked("Breaks-Écarts", 2, 3, 6, 7, 8, 10)).toEqual(
    fromCsv("breaks", "account", "contract", "expected", "received", "difference", "source"),
  );
  expect(picked("Corrections, trades-opérations", 1, 3, 4, 6, 7)).toEqual(
    fromCsv("corrections/trades", "date", "account", "contract", "quantity", "price"),
  );
  expect(picked("Corrections, cash-espèces", 0, 3, 7)).toEqual([
    ["Reverse / Contrepasser", "CLIENT-OMNIBUS", "850.50"],
    ["Book / Saisir", "CLIENT-OMNIBUS", "85.05"],
  ]);
  expectHeadersToAgree(fs.readFileSync(WORKBOOK));
});

test("it changes no fingerprint, and verify holds the folder to it", async () => {
  const { fingerprint } = await baxJson("reconcile", MONDAY, "--out", "plain");
  expect((await baxJson("reconcile", MONDAY, "--xlsx", "--out", "out")).fingerprint).toBe(fingerprint);
  expect([fs.existsSync("plain/reconciliation.xlsx"), (await baxJson("verify", "out")).exit]).toEqual([false, 0]);
  fs.rmSync(WORKBOOK);
  expect((await baxJson("verify", "out")).codes).toContain("verify-missing");
});

test("its corrections are read back, and leave no break, but prove no booking", async () => {
  await baxJson("reconcile", MONDAY, "--xlsx", "--out", "out");
  const again = await baxJson("reconcile", MONDAY, "--received", WORKBOOK);
  expect(again).toMatchObject({ exit: 0, breaks: [], verdict: "incomplete" });
  expect(again.openPoints.map(({ code }) => code)).toContain("not-final");
});

test("a user's text stays text, and a row that nothing ties to the conversion is for review", async () => {
  put({
    "book.csv": `${HEADER}\n1,=1+1,BAXU24,10,0\n1,007,BAXU24,2,0\n`,
    "ledger.csv": "account,amount\n=1+1,-0.50\n007,4000.00\n",
  });
  await baxJson(
    "reconcile --positions book.csv --prices input/prices.csv --received ledger.csv --xlsx --out out".split(" "),
  );
  const found = await sheets();
  expect(found["Breaks-Écarts"].slice(1).map((row) => row[2])).toEqual(["007"]);
  expect(found["Review-À examiner"].slice(1).map((row) => [row[3], row[8]])).toEqual([["007", { digits: "4000.00" }]]);
  put({ "ledger.csv": "account,cash adjustment\n=1+1,-5.00\n007,-0.10\n" });
  await baxJson(
    "reconcile --positions book.csv --prices input/prices.csv --received ledger.csv --xlsx --out out".split(" "),
  );
  expect((await sheets())["Breaks-Écarts"].slice(1).map((row) => row[2])).toEqual(["=1+1"]);
});
