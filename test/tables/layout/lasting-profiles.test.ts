// A profile survives what changes from day to day, and nothing else.
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { lastingName, undated } from "../../../src/tables/layout/sheet-names.js";
import { anyFiguresPattern, linePattern } from "../../../src/tables/values/line-text.js";
import { baxJson, cases, PRICES, put, read, workspace } from "../../support/cli.js";
import { workbook } from "../../support/workbooks.js";

const COLUMNS = { account: "Portf", contract: "Instr", long: "Lots A", short: "Lots B", netting: "Basis" };
const profile = (...files) => JSON.stringify({ files });
const cells = (...rows) => rows.map((row) => row.split(","));
const book = (lots) => cells("account,contract,quantity", `A,BAXU24,${lots}`);
const codesOf = ({ problems }) => problems.map(({ code }) => code);

const dryRun = (positions, ...more) =>
  baxJson("dry-run", "--positions", positions, "--prices", "prices.csv", "--member", "0478", ...more);
const underProfile = (positions, ...more) => dryRun(positions, "--profile", "p.json", ...more);
const draft = (file) => baxJson("inspect", file, "--member", "0478", "--save-profile", "p.json");

describe("a number in a line that is set aside", () => {
  test.each([
    [["Control", "", "6043", "26593"], "Control 7 1,026,595", "Control 6043"],
    [["Margin required", "1250300.55"], "Margin required (1,250.10)", "Margin required USD 5"],
    [["Marge", "1 250 300,55 $"], "Marge -980,10 $", "Marge brute 5"],
    [["", "12", "345"], "9 1345", "A 9 1345"],
    [["Run 25/04/2024 by BATCH01, job 88121"], "Run 26/04/2024 by BATCH01, job 9", "Run 26/04/2024 by BATCH02, job 9"],
  ])("may change in %j", (parts, tomorrow, other) => {
    const line = linePattern(anyFiguresPattern(parts));
    expect([line.test(tomorrow), line.test(other)]).toEqual([true, false]);
  });

  test("stays as it is in a profile that states it", () =>
    expect(["Control 6043", "Control 6044"].map((text) => linePattern("Control 6043").test(text))).toEqual([
      true,
      false,
    ]));

  test("may change in a drafted footer, but not in a title, nor from zero", async () => {
    const report = (member, batch, rejected) =>
      `Report for member ${member}\naccount,contract,quantity\nA,BAXU24,5\n\nPrepared in batch ${batch}\nLines rejected by the feed: ${rejected}\n`;
    workspace({ "prices.csv": PRICES, "book.csv": report("0478", 88121, 0) });
    await draft("book.csv");
    const isNoticed = async (...figures) => {
      put({ "book.csv": report(...figures) });
      return (await underProfile("book.csv")).openPoints.some(({ code }) => code === "layout-unconfirmed");
    };
    expect(await isNoticed("0478", 88122, 0)).toBe(false);
    expect(await isNoticed("0215", 88121, 0)).toBe(true);
    expect(await isNoticed("0478", 88121, 3)).toBe(true);
  });
});

describe("a date in a sheet's name", () => {
  test.each([
    ["Pos 0425", "Pos {date}"],
    ["Pos_2024-04-25", "Pos_{date}"],
    ["20240425 EOD", "{date} EOD"],
    ["25.04.24", "{date}"],
    ["Apr 25", "{date}"],
    ["Pos 25Apr24", "Pos {date}"],
    ["Positions au 1er août 2024", "Positions au {date}"],
    ["Book April 25, 2024", "Book {date}"],
    ["Sheet1", "Sheet1"],
    ["Desk 12", "Desk 12"],
    ["Member 0478", "Member 0478"],
    ["BAXU24", "BAXU24"],
  ])("%s is %s", (name, expected) => expect(undated(name)).toBe(expected));

  test("stays where it tells two sheets apart, or may have given a field", () => {
    expect(lastingName("Apr 25", ["Apr 25", "Apr 26"])).toBe("Apr 25");
    expect(lastingName("Acct 1012", ["Acct 1012"], { account: "1012" })).toBe("Acct 1012");
    expect(lastingName("Sep 24", ["Sep 24"], { contract: "BAXU24" })).toBe("Sep 24");
  });

  test("may change after a draft, where only one sheet fits", async () => {
    const cover = cells("Daily pack");
    workspace({
      "prices.csv": PRICES,
      "thursday.xlsx": workbook({ cover, "Pos 0425": book(5) }),
      "friday.xlsx": workbook({ cover, "Pos 0426": book(7), "Pos old": book(1) }),
      "both.xlsx": workbook({ "Pos 0425": book(5), "Pos 0426": book(7) }),
    });
    await draft("thursday.xlsx");
    expect(JSON.parse(read("p.json")).files).toMatchObject([{ sheet: "Pos {date}" }]);
    expect((await underProfile("friday.xlsx")).totals.long).toBe(7);
    expect(codesOf(await underProfile("both.xlsx"))).toEqual(["sheet-ambiguous"]);
    expect((await underProfile("both.xlsx", "--sheet", "Pos 0426")).totals.long).toBe(7);
  });

  test("may change in a sheet that is left out", async () => {
    workspace({
      "prices.csv": PRICES,
      "book.xlsx": workbook({ Book: book(5), "Trades 0426": book(7) }),
      "p.json": profile({ match: "book.xlsx", sheet: "Book", ignoreSheets: ["Trades {date}"] }),
    });
    expect((await underProfile("book.xlsx")).openPoints.map(({ code }) => code)).not.toContain("rows-left-out");
  });
});

test("an entry applies only to the files that it is for, in inspect too", async () => {
  const entry = (role, quantity, other) => ({
    for: role,
    columns: { account: "K", contract: "C", quantity },
    ignore: [other],
  });
  workspace({
    "prices.csv": PRICES,
    "book.csv": "K,C,Ours,Theirs\nA,BAXU24,5,1\n",
    "cdcc.csv": "K,C,Ours,Theirs\nA,BAXU24,2,5\n",
    "p.json": profile(entry("cleared", "Theirs", "Ours"), entry("positions", "Ours", "Theirs")),
  });
  expect(await underProfile("book.csv", "--cleared", "cdcc.csv")).toMatchObject({ exit: 0, totals: { long: 5 } });
  put({ "p.json": profile(entry("cleared", "Theirs", "Ours")) });
  expect((await underProfile("book.csv")).exit).toBe(2);
  expect((await baxJson("inspect", "cdcc.csv", "--profile", "p.json")).exit).toBe(0);
  put({ "p.json": profile({ for: "book" }) });
  expect(codesOf(await underProfile("book.csv"))).toEqual(["profile-invalid"]);
});

test("a line of totals that a layout gives a contract is doubted", async () => {
  workspace();
  fs.copyFileSync(cases("market/prices.csv"), "prices.csv");
  const totalsUnder = async (more) => {
    put({ "p.json": profile({ columns: COLUMNS, ignore: ["Desk"], ...more }) });
    return (await underProfile(cases("page/footer-of-totals.csv"))).problems.slice(0, 1);
  };
  const doubt = [{ code: "row-is-sum", severity: "warning", line: 17 }];
  expect(await totalsUnder({ fillDown: ["contract"] })).toMatchObject(doubt);
  expect(await totalsUnder({ values: { contract: { "": "BAXU24" } } })).toMatchObject(doubt);
  expect(await totalsUnder({ skip: ["Control {number} {number}"] })).toEqual([]);
});
