// What is signed or booked from a stored page, with no other document at hand.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import readWorkbook from "read-excel-file/node";
import { describe, expect, test } from "vitest";
import { baxJson, HEADER, read, workspace } from "../../support/cli.js";
import { BOOK, compared, DATED_PRICES, runInto, twoRuns } from "../../support/comparing.js";
import { sampleWorkspace } from "../../support/transcripts.js";

const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const textOf = (markup) =>
  markup
    .replace(/<style>.*?<\/style>|<[^>]+>/gs, " ")
    .replaceAll("&#39;", "'")
    .replace(/\s+/g, " ");
const pageText = (path) => textOf(read(path));
const signOffOf = (path) => textOf(read(path).split("<footer>")[1]);

describe("a reconciliation's sign-off", () => {
  /** One received file for each account, of which the first is wrong. Gives every file that is read. */
  async function reconcile(accounts) {
    const ids = Array.from({ length: accounts }, (_, index) => `A${index}`);
    const files = {
      "book.csv": [HEADER, ...ids.map((id) => `1,${id},BAXU24,1,0`)].join("\n"),
      "prices.csv": DATED_PRICES,
      ...Object.fromEntries(
        ids.map((id) => [`${id}.csv`, `account,cash adjustment\n${id},${id === "A0" ? "-0.50" : "-0.05"}\n`]),
      ),
    };
    workspace(files);
    const received = ids.map((id) => `${id}.csv`);
    await baxJson("reconcile --positions book.csv --prices prices.csv --out out --received".split(" "), received);
    return Object.keys(files).map((name) => ({ name, hash: sha256(fs.readFileSync(name)) }));
  }

  test("gives the verdict, the time, the breaks and each input, and claims nothing of the fingerprint", async () => {
    const inputs = await reconcile(6);
    const { time } = JSON.parse(read("out/manifest.json"));
    const signOff = signOffOf("out/reconciliation.en.html");
    expect(signOff).toMatch(new RegExp(`FAILED.*${time.slice(11, 19)} UTC Breaks: 1 .*different files can share it`));
    for (const { name, hash } of inputs) expect(signOff).toContain(`${name} ${hash}`);
  });

  test("gives one digest of more than eight inputs, which the page lists above", async () => {
    const hashes = (await reconcile(7)).map(({ hash }) => hash).sort();
    const digest = sha256(`${hashes.join("\n")}\n`);
    expect(signOffOf("out/reconciliation.en.html")).toContain(`Digest of the 9 files read ${digest}`);
    expect(signOffOf("out/reconciliation.fr.html")).toContain(digest);
    for (const hash of hashes) expect(pageText("out/reconciliation.en.html")).toContain(hash);
  });
});

describe("an amendment's page", () => {
  const PAGE = "amendment/members/0101/statement.en.html";

  test("leads with what the member pays, and shows each entry with what to do", async () => {
    const book = ["0101,FIRM,BAXU24,4,0", BOOK[1], "0215,OMNI,BAXU24,0,4", BOOK[3]];
    await twoRuns({ command: "convert", book }, { command: "convert" });
    await compared("--out", "amendment");
    // A long receives 0.05 of cash and 21.50 of marks, and there are six fewer.
    expect(pageText(PAGE)).toMatch(/Français Under this amendment, member 0101 pays CDCC \$0\.30 .*\$129\.00 to pay/);
    for (const words of [
      "Take that entry back: do not enter the row as written.",
      "Take back (REVERSE) 29 April 2024 FIRM BAXU24 Sell 10 95.0736",
      "Enter (BOOK) 29 April 2024 FIRM CRAU24 Buy 4 95.3950",
      "Take back (REVERSE) 29 April 2024 FIRM BAXU24 Long 10 -0.50 Enter (BOOK) 29 April 2024 FIRM BAXU24 Long 4 -0.20",
      "trades.csv Book them at once",
      "marks.csv Book them at the next settlement, and only if",
      "member-totals.csv No fee changed",
    ])
      expect(pageText(PAGE)).toContain(words);
    expect(pageText("amendment/report.en.html")).toContain("members pay $0.30 and receive $0.30");
    expect(signOffOf(PAGE)).toMatch(/Verdict of the new run: INCOMPLETE.* UTC/);
  });

  test("says which files are empty, that only the fee of the totals is booked, and no option's name", async () => {
    await twoRuns({ args: ["--fee", "0.25", "--allow-unknown"] });
    await compared("--out", "amendment");
    const page = pageText(PAGE);
    expect(page.match(/This file has no entry/g)).toHaveLength(3);
    expect(page).toMatch(/Change in the fee: \$3\.50 to pay.*member-totals\.csv Book only the fee of this file/);
    expect(page).toContain("Fee for each contract: none → 0.25");
    expect(page).not.toMatch(/Option|allowUnknown/);
  });

  test("says so when there is nothing to book", async () => {
    await twoRuns();
    await compared("--out", "amendment");
    expect(pageText("amendment/report.en.html")).toContain("There is nothing to book");
  });
});

describe("a statement's advice", () => {
  const REPEATED = ["0101,FIRM,BAXU24,10,0", "0101,FIRM,BAXU24,10,0"];
  const prices = DATED_PRICES.replace("95.395", "95.3951");

  test.each([
    ["en", /repeats line 2/, /not a multiple/, [/Remove one/, /Check it against/, /Add the exchange's/]],
    ["fr", /répète exactement/, /pas un multiple/, [/Retirez-en/, /Comparez-le/, /Ajoutez /]],
  ])("in %s, is left to the operator's report, and the facts stay", async (language, repeat, offGrid, advice) => {
    workspace();
    const book = [...REPEATED, "0215,OMNI,BAXU24,0,20"];
    await runInto("out", { command: "convert", book, prices, args: ["--xlsx"] });
    const statement = pageText(`out/members/0101/statement.${language}.html`);
    const [summary] = await readWorkbook("out/members/0101/statement.xlsx");
    for (const fact of [repeat, offGrid]) expect(statement).toMatch(fact);
    for (const each of advice) {
      expect(pageText(`out/report.${language}.html`)).toMatch(each);
      expect(statement + summary.data.join()).not.toMatch(each);
    }
  });

  test("stays in a member's own rehearsal", async () => {
    workspace();
    await runInto("out", { book: REPEATED });
    expect(pageText("out/members/0101/statement.en.html")).toContain("Remove one if it is a duplicate.");
  });
});

test("a reconciliation's workbook has what is at stake and each next step, in rows high enough for them", async () => {
  sampleWorkspace();
  await baxJson(
    "reconcile --positions input/member/book.csv --member 0478 --prices input/prices.csv".split(" "),
    "--received input/member/monday --xlsx --out out".split(" "),
  );
  const [summary, breaks] = await readWorkbook("out/reconciliation.xlsx", { parseNumber: String });
  // 585 contracts closed 0.0006 too low, and 850.50 booked for 85.05.
  expect(breaks.data.map((row) => row[11]).filter(Boolean)).toEqual(["At stake / En jeu", "877.50", "765.45"]);
  const steps = summary.data.flatMap(([, text], at) => (/^(Next step|Marche à suivre)/.test(text) ? [at + 1] : []));
  expect(steps).toHaveLength(8);
  const sheet = strFromU8(unzipSync(fs.readFileSync("out/reconciliation.xlsx"))["xl/worksheets/sheet1.xml"]);
  for (const row of steps) expect(Number(sheet.match(`<row r="${row}" ht="([\\d.]+)"`)?.[1])).toBeGreaterThan(25);
  expect(sheet).toMatch(/<pageSetup paperSize="1".*Member 0478.*Run of .* UTC/s);
});
