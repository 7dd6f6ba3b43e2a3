import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bax, baxJson, HEADER, put, ROOT, read, workspace } from "../../support/cli.js";
import { number, workbook, workbookParts, zipped } from "../../support/workbooks.js";

const table = (...lines) => lines.map((line) => line.split(","));
const FIRM = table(HEADER, "0101,FIRM,BAXU24,10,0");
const CLIENTS = table(HEADER, "0101,00417,BAXZ24,0,4");
const BOOK = [...FIRM, CLIENTS[1]];
const PRICES = table("contract,settlement_price", "CRAU24,95.395", "CRAZ24,95.565");
const NOTES = [["Notes on the BAX conversion"], ["Prepared by", "Craig Baxter"], ["FIRM"], ["Version", "2"]];
const COLUMNS = { member: "member", account: "account", contract: "contract", long: "long", short: "short" };
const csv = (rows) => `${rows.join("\n")}\n`;

/** `line` follows the command. `entries` make a profile. */
async function run(command, files, line = "", entries = undefined) {
  workspace({ book: csv(BOOK), prices: csv(PRICES), profile: JSON.stringify({ files: entries }), ...files });
  const words = line.split(" ").filter(Boolean);
  const unless = (option, file) => (words.includes(option) ? [] : [option, file]);
  const result = await baxJson(
    command,
    [...unless("--positions", "book"), ...unless("--prices", "prices"), ...words],
    entries ? ["--profile", "profile"] : [],
  );
  const points = result.openPoints ?? [];
  return {
    ...result,
    unread: points.flatMap(({ message }) => /^Sheet "(.*?)" was not read/.exec(message)?.[1] ?? []),
    fates: (at) => result.reading[at].sheets.map((sheet) => Object.values(sheet).join(" ")),
    held: result.totals && [result.totals.long, result.totals.short],
  };
}
const rehearsed = (sheets, line, entries) => run("dry-run", { book: workbook(sheets) }, line, entries);

describe("an unread sheet keeps a point open", () => {
  test.each([
    ["a symbol", [["BAXH25"]]],
    ["a CRA", [["CRAZ24", "5"]]],
    ["a vendor's symbol", [["BAH5 Comdty"]]],
    ["CDCC's symbol", [["BAX24SP16"]]],
    ["a product beside its month", [["BAX", "Sep 24"]]],
    ["words beside a figure", [["SEP 24 BAX", "5"]]],
    ["the conversion account", [["0961F (CDCC)"]]],
    ["a symbol far down", [...Array.from({ length: 4200 }, () => ["x"]), ["BAXH25"]]],
  ])("if it holds %s, whatever --sheet says", async (_, More) => {
    const result = await rehearsed({ Firm: FIRM, More }, "--sheet Firm --strict");
    expect([result.exit, result.unread]).toEqual([0, ["More"]]);
  });

  test("which gives the line and the key that closes it, in either language", async () => {
    const { openPoints } = await rehearsed({ Firm: FIRM, Clients: CLIENTS }, "", [{ sheet: "Firm", columns: COLUMNS }]);
    expect(openPoints).toContainEqual({
      code: "rows-left-out",
      file: "book",
      message: expect.stringMatching(/line 2 names a BAX or CRA: "BAXZ24".*"ignoreSheets": \["Clients"\]/),
      waitsForDayT: false,
    });
    const { stdout } = await bax("dry-run --positions book --prices prices --profile profile --lang fr".split(" "));
    expect(stdout.replace(/\s+/g, " ")).toContain("n’a pas été lue, alors que la ligne 2 désigne un BAX ou un CRA");
  });

  test("if it is hidden", async () => {
    const parts = workbookParts({ Firm: FIRM, Old: CLIENTS });
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace('name="Old"', 'name="Old" state="veryHidden"');
    expect((await run("dry-run", { book: zipped(parts) }, "--sheet Firm")).unread).toEqual(["Old"]);
  });

  test("if only its name gives the contract", async () => {
    expect((await rehearsed({ Firm: FIRM, BAXH25: [["K1", "5"]], BAXM25: [["none"]] })).unread).toEqual(["BAXH25"]);
  });

  test("if it spells a contract as the profile does, or has the header of a sheet whose contract is set", async () => {
    const { contract: _, ...columns } = COLUMNS;
    const coded = { A: table(HEADER, "0101,FIRM,U4,1,0"), B: [["u4"]] };
    const values = { contract: { U4: "BAXU24" } };
    expect((await rehearsed(coded, "", [{ sheet: "A", columns: COLUMNS, values }])).unread).toEqual(["B"]);
    const bare = table("member,account,long,short", "0101,FIRM,1,0");
    const entry = { sheet: "A", columns, set: { contract: "BAXU24" } };
    expect((await rehearsed({ A: bare, B: bare, NOTES }, "", [entry])).unread).toEqual(["B"]);
  });

  test.each([
    ["--prices", PRICES],
    ["--cleared", BOOK],
    ["--accounts", table("account,clearing_account", "FIRM,F", "00417,C")],
    ["--whole-market --open-interest", table("contract,open_interest", "BAXU24,10")],
  ])("in the file of %s", async (option, Main) => {
    const book = csv(option.includes("market") ? [...FIRM, "0215,B,BAXU24,0,10"] : BOOK);
    const other = workbook({ Main, Old: [["BAXH25"]] });
    expect((await run("dry-run", { book, other }, `${option} other`)).unread).toEqual(["Old"]);
  });

  test("and a member's folder does not learn its name", async () => {
    const both = workbook({ Book: [...FIRM, ...table("0215,B,BAXU24,0,10")], Prices: PRICES, Secret: [["BAXH25"]] });
    const result = await run("convert", { both }, "--positions both --prices both --out out");
    expect([result.exit, result.unread]).toEqual([0, ["Secret"]]);
    for (const name of ["manifest.json", "statement.en.html"])
      expect(read(`out/members/0101/${name}`)).not.toContain("Secret");
    expect(JSON.parse(read("out/manifest.json")).reading[0].sheets).toContainEqual({
      name: "Secret",
      fate: "could-matter",
    });
    expect((await baxJson("verify", "out")).exit).toBe(0);
  });
});

describe("the receipt gives each sheet's fate, and no point is open", () => {
  test("for notes, a sheet that is left out, or one that is read as another kind of file", async () => {
    const both = workbook({ Firm: FIRM, Prices: PRICES, NOTES, Empty: [], "Old (2)": CLIENTS });
    const entries = [{ ignoreSheets: ["old (?)"] }];
    const result = await run("dry-run", { both }, "--positions both --prices ./both --strict", entries);
    expect([result.exit, result.unread, result.held]).toEqual([0, [], [10, 0]]);
    const rest = ["NOTES nothing-relevant", "Empty nothing-relevant", "Old (2) ignored"];
    expect(result.fates(0)).toEqual(["Firm read", "Prices read-as-other prices", ...rest]);
    expect(result.fates(1)).toEqual(["Firm read-as-other positions", "Prices read", ...rest]);
    expect(result.reading[0].otherSheets).toEqual(["Prices", "NOTES", "Empty", "Old (2)"]);
  });

  test("for the other sheets of our own workbook", async () => {
    const statement = fs.readFileSync(join(ROOT, "test/stored/format-1/convert/members/0101/statement.xlsx"));
    const result = await run("dry-run", { statement }, "--positions statement --prices statement");
    expect([result.exit, result.unread]).toEqual([0, []]);
    expect(result.fates(0)).toContain("Liquidations ours");
  });
});

describe("ignoreSheets", () => {
  const sheets = { Firm: FIRM, Clients: CLIENTS };

  test("never leaves out a sheet that is named", async () => {
    const result = await rehearsed(sheets, "", [{ sheet: "Clients", ignoreSheets: ["*"] }]);
    expect([result.unread, result.held]).toEqual([[], [0, 4]]);
  });

  test("holds only for the files of its entry, and for whole names", async () => {
    const entries = [{ match: "other", ignoreSheets: ["*"] }, { ignoreSheets: ["Client", "C.*"] }];
    expect((await rehearsed(sheets, "--sheet Firm", entries)).unread).toEqual(["Clients"]);
  });

  test("by itself takes the place of no other entry", async () => {
    const entries = [
      { match: "book", ignoreSheets: ["Old"] },
      { columns: COLUMNS, drop: { account: "00417" } },
    ];
    expect((await rehearsed({ Book: BOOK, Old: BOOK }, "", entries)).held).toEqual([10, 0]);
  });
});

describe("a file that is spread over several sheets is read whole", () => {
  const spread = { Firm: FIRM, Clients: CLIENTS, Sep: PRICES.slice(0, 2), Dec: [PRICES[0], PRICES[2]] };
  const OTHER = { member: "M", account: "K", contract: "S", long: "L", short: "C" };
  const unlike = { Firm: FIRM, Clients: [Object.values(OTHER), CLIENTS[1]] };

  test("by repeating --sheet, each kind of file taking the sheets that fit it", async () => {
    const line = "--positions all --prices all --sheet Firm --sheet Clients --sheet Sep --sheet Dec";
    const result = await run("dry-run", { all: workbook(spread) }, line);
    expect([result.unread, result.fingerprint]).toEqual([[], (await run("dry-run", {})).fingerprint]);
    expect(result.reading.map(({ file }) => file)).toEqual(["all[Firm]", "all[Clients]", "all[Sep]", "all[Dec]"]);
  });

  test.each([["book"], [undefined]])("by an entry for each sheet, whose match is %s", async (match) => {
    const entries = [
      { match, sheet: "Firm", columns: COLUMNS },
      { match, sheet: "Clients", columns: OTHER },
    ];
    const result = await rehearsed(unlike, "", entries);
    expect([result.unread, result.held]).toEqual([[], [10, 4]]);
    await bax("inspect book --profile profile --save-profile again".split(" "));
    expect(JSON.parse(read("again")).files).toEqual(entries);
  });

  test("by naming a new sheet beside the one that has an entry", async () => {
    const entries = [{ match: "book", sheet: "Firm", columns: COLUMNS }];
    const result = await rehearsed({ Firm: FIRM, Clients: CLIENTS }, "--sheet Firm --sheet Clients", entries);
    expect([result.unread, result.held]).toEqual([[], [10, 4]]);
  });

  test("by the profile that inspect drafts", async () => {
    workspace({ book: workbook({ Firm: FIRM, Clients: CLIENTS }) });
    await bax("inspect book --sheet Firm --sheet Clients --save-profile drafted".split(" "));
    const { files } = JSON.parse(read("drafted"));
    expect((await rehearsed({ Firm: FIRM, Clients: CLIENTS }, "", files)).held).toEqual([10, 4]);
  });

  test("or refused, under the sheet's name, where one has lost a column", async () => {
    const entries = ["Firm", "Clients"].map((sheet) => ({ match: "book", sheet, columns: COLUMNS }));
    expect((await rehearsed(unlike, "", entries)).problems).toMatchObject([
      { code: "profile-column-absent", file: "book[Clients]" },
    ]);
  });

  test("even if one sheet is empty today, but not if all are", async () => {
    const line = "--sheet Firm --sheet Clients";
    expect((await rehearsed({ Firm: [FIRM[0]], Clients: CLIENTS }, line)).held).toEqual([0, 4]);
    expect((await rehearsed({ Firm: [FIRM[0]], Clients: [FIRM[0]] }, line)).codes).toEqual(["no-positions"]);
  });

  test("and a sheet that copies another is warned of", async () => {
    expect((await rehearsed({ A: BOOK, B: BOOK }, "--sheet A --sheet B --strict")).exit).toBe(2);
  });

  test("and the entry of a book's sheet leaves its prices alone", async () => {
    const both = workbook({ Firm: FIRM, Prices: PRICES });
    const entries = [{ match: "both", sheet: "Firm", columns: COLUMNS }];
    const result = await run("dry-run", { both }, "--positions both --prices both", entries);
    expect([result.exit, result.unread]).toEqual([0, []]);
  });

  test("as are accounts, whose sheets may not disagree", async () => {
    const mapping = (...rows) => table("account,clearing_account", ...rows);
    const given = (B) => run("dry-run", { map: workbook({ A: mapping("FIRM,F"), B }) }, "--accounts map --sheet A B");
    expect((await given(mapping("00417,C"))).held).toEqual([10, 4]);
    expect((await given(mapping("00417,C", "FIRM,C"))).problems).toMatchObject([
      { code: "account-mapped-twice", file: "map[B]", message: expect.stringContaining("line 2 of map[A]") },
    ]);
  });
});

describe("in a received folder", () => {
  /** The book's own rehearsal, as if CDCC had sent it. */
  async function sentBack(change, entries = []) {
    await run("dry-run", {}, "--out out --xlsx");
    fs.renameSync("out/members/0101", "r");
    change();
    put({ profile: JSON.stringify({ files: entries }) });
    const result = await baxJson(
      "reconcile --positions book --prices prices --received r --profile profile".split(" "),
    );
    const ours = result.openPoints?.filter(({ code }) => code === "not-compared" || code === "rows-left-out");
    return { ...result, open: ours?.map(({ file }) => file.replaceAll("\\", "/")) };
  }

  test("a workbook that is skipped opens a point for an account beside a figure, though its zeros are lost", async () => {
    const add = (Extra) => () => put({ "r/more.xlsx": workbook({ NOTES, Extra }) });
    const extra = [
      ["Who", "What"],
      [number(417), number(6250)],
    ];
    expect((await sentBack(add(extra))).open).toEqual(["r/more.xlsx"]);
    expect((await sentBack(add(extra), [{ ignoreSheets: ["Extra"] }])).open).toEqual([]);
    expect((await sentBack(add([["Other", number(6250)], [number(417)]]))).open).toEqual([]);
  });

  test("our pages are skipped where the manifest lists them", async () => {
    expect(await sentBack(() => {})).toMatchObject({ exit: 0, open: [] });
  });

  test("a page of ours that was edited, or has no manifest of ours, opens a point", async () => {
    expect((await sentBack(() => fs.appendFileSync("r/statement.en.html", "<p>Also $5"))).open).toEqual([
      "r/statement.en.html",
    ]);
    const { open } = await sentBack(() => put({ "r/manifest.json": '{ "files": 3 }' }));
    expect(open).toEqual(["r/statement.en.html", "r/statement.fr.html", "r/statement.xlsx"]);
  });

  const STRAY = table("account,contract,cash_adjustment", "K9,BAXU24,-62.50");
  test.each([
    ["statement.xlsx", workbook({ Cash: STRAY })],
    ["report.fr.html", `<html><table>${STRAY.map((row) => `<tr><td>${row.join("<td>")}`).join("")}</table>`],
    ["breaks.csv", csv(STRAY)],
  ])("another's %s is read", async (name, content) => {
    const { breaks } = await sentBack(() => put({ [`r/${name}`]: content }));
    expect(breaks.map(({ account }) => account)).toEqual(["K9"]);
  });
});
