import iconv from "iconv-lite";
import { beforeEach, describe, expect, test } from "vitest";
import { baxJson, built, dryRun, HEADER, PRICES, put, workspace } from "../../support/cli.js";
import { book } from "../../support/reading.js";

beforeEach(() => void workspace());

const ROW = "1,Été €,BAXU24,5,0";
const TEXT = `${HEADER}\n${ROW}\n`;
const BOOK = ["1 Été € BAXU24 5 0"];

describe("encodings", () => {
  test.each(
    ["utf-8", "utf-16le", "utf-16be"].flatMap((name) => [
      [name, true],
      [name, false],
    ]),
  )("%s, with a mark: %s", async (encoding, addBOM) => {
    expect(await book(iconv.encode(TEXT, encoding, { addBOM }))).toMatchObject({ outcome: BOOK, warnings: [] });
  });

  test("anything else is Windows-1252, with a warning only if an id depends on it", async () => {
    expect(await book(iconv.encode(TEXT, "windows-1252"))).toMatchObject({
      outcome: BOOK,
      warnings: ["encoding-guessed@2"],
    });
    expect(await book(iconv.encode("membre;compte;contrat;quantité\n1;A;BAXU24;5", "windows-1252"))).toMatchObject({
      errors: [],
      warnings: [],
    });
  });

  test("each such id is shown once, so that a file in two encodings gives itself away", async () => {
    const bytes = Buffer.concat([
      iconv.encode(`${TEXT}1,Été €,BAXZ24,1,0\n`, "windows-1252"),
      Buffer.from("1,Noël,BAXU24,1,0"),
    ]);
    expect((await book(bytes)).warnings).toEqual(["encoding-guessed@2", "encoding-guessed@4"]);
  });

  test("--encoding names another, and leaves a UTF-8 file alone", async () => {
    const text = TEXT.replace(" €", "");
    for (const bytes of [iconv.encode(text, "cp850"), text])
      expect(await book(bytes, { encoding: "cp850" })).toMatchObject({ outcome: ["1 Été BAXU24 5 0"], warnings: [] });
  });

  test.each([
    ["Windows-1252 marked as UTF-8", Buffer.concat([Buffer.from("\ufeff"), iconv.encode(TEXT, "windows-1252")])],
    ["UTF-16 cut in a character", iconv.encode(TEXT, "utf-16le", { addBOM: true }).subarray(0, -1)],
  ])("a file that breaks its own mark is refused: %s", async (_, bytes) =>
    expect((await book(bytes)).outcome).toEqual(["encoding-invalid"]),
  );
});

describe("containers are told by content", () => {
  test.each([
    ["a PDF", "%PDF-1.7\n", "a PDF"],
    ["a web page with no table", "<html><p>Hello", "HTML"],
    ["a picture", Buffer.from("89504e470d0a1a0a0000000d", "hex"), "not text"],
  ])("%s is named", async (_, positions, name) => {
    expect((await dryRun({ positions })).problems).toMatchObject([
      { code: "file-format", file: "positions.csv", message: expect.stringContaining(name) },
    ]);
  });

  test("standard input is -, alone or among files", () => {
    put({ "prices.csv": PRICES, "more.csv": `${HEADER}\n2,B,BAXU24,7,0\n` });
    const { stdout } = built(["dry-run", "--positions", "more.csv", "-", "--prices", "prices.csv", "--json"], {
      input: TEXT,
    });
    expect(JSON.parse(stdout).totals.long).toBe(12);
  });
});

describe("layouts", () => {
  test.each([
    ["semicolons", TEXT.replaceAll(",", ";")],
    ["tabs", TEXT.replaceAll(",", "\t")],
    ["bars", TEXT.replaceAll(",", " | ")],
    ["a sep= line", `sep=^\n${TEXT.replaceAll(",", "^")}`],
    ["every line end at once, and none at the end", `\r\n${HEADER}\r\r\n\n${ROW}`],
    ["titles, some with other separators", `Positions; "final" | 26 April, 2024\nMember,1\n\n${TEXT}`],
    ["blank rows and empty trailing columns", `${HEADER},,\n,,,,,,\n${ROW},,\n  \n`],
    ["a trailing separator on the rows only", `${HEADER}\n${ROW},\n`],
    ["a title and header repeated further down", `Book\n${TEXT}Book\n\ufeff${HEADER.toUpperCase()}\n`],
    [
      "columns in any order, and others ignored",
      'note,Short,long,Contract,ACCOUNT,member\n"two\nlines, here",0,5,BAXU24,Été €,1\n',
    ],
    ["quotes with spaces around them", `${HEADER}\n "1" , "Été €", "BAXU24" ,5,0\n`],
    ["the end-of-file mark of old systems", `${TEXT}\x1a`],
    [
      "French headers",
      "Membre compensateur;N° de compte;Symbole;Position acheteur;Position vendeur\n1;Été €;BAXU24;5;0\n",
    ],
    ["usual English headers", "Clearing_Member,Acct #,Ticker,Net Qty.\n1,Été €,BAXU24,5\n"],
  ])("%s", async (_, text) => expect(await book(text)).toMatchObject({ outcome: BOOK, warnings: [] }));

  test.each([
    ["a row with a cell too many", `${HEADER}\n1,A,BAXU24,1,250,0\n`, "row-width@2"],
    ["a split number that ends in an empty cell", `${HEADER}\n1,A,BAXU24,1,250,\n`, "row-width@2"],
    ["a split number under an unnamed column", `${HEADER},,\n1,A,BAXU24,1,250,0,\n`, "row-width@2"],
    ["a row with a cell too few", `${HEADER}\n1,A,BAXU24,5\n`, "row-width@2"],
    ["a line that may be a row cut short", `${TEXT}CLIENT\n`, "row-width@3"],
    ["a position above the header", `1,A,BAXZ24,5,0\n${TEXT}`, "row-above-header@1"],
    ["a quote that never closes", `${TEXT}1,"A,BAXU24,5,0\n${ROW}\n`, "quote-unclosed@3"],
    ["two stray quotes that swallow a row", `${HEADER},note\n${ROW},"a\n${ROW},b"\n`, "quote-unclosed@2"],
    ["no header", `${ROW}\n`, "column-missing@1"],
    ["long without short", "member,account,contract,long\n1,A,BAXU24,5\n", "column-missing@1"],
    ["the same header twice", `${HEADER},long\n${ROW},6\n`, "column-twice@1"],
    ["only blank lines", "\n \n", "file-empty"],
  ])("%s is refused", async (_, text, error) => expect((await book(text)).outcome).toEqual([error]));

  test("rows padded alike are read as they stand", async () => {
    expect((await book(`${HEADER}\n1,A,BAXU24,100,250,\n1,B,BAXU24,5,0,\n`)).outcome).toEqual([
      "1 A BAXU24 100 250",
      "1 B BAXU24 5 0",
    ]);
  });

  test("lines are counted truly through quoted line ends, across a long file", async () => {
    const rows = Array.from(
      { length: 4000 },
      (_, index) => `1,A${index},BAXU24,5,0,"first\r\nsecond\r\n${"x".repeat(index % 70)}"\r\n`,
    );
    const { errors, value } = await book(`${HEADER},note\r\n${rows.join("")}1,B,BAXU24,x,0,\r\n`);
    expect([errors, value.length]).toEqual([["number-invalid@12002"], 4000]);
  });
});

describe("--column", () => {
  const positions = "member,Portefeuille,Account,contract,Qty,quantity\n1,A,ignored,BAXU24,5,6\n";

  test("names a column, over any that goes by a usual name", async () => {
    const { rows } = await dryRun({
      positions,
      args: ["--column", "account=portefeuille", "--column", 'quantity="Qty"'],
    });
    expect(rows("positions-before")).toEqual(["1,A,BAXU24,5,0,gross"]);
  });

  test("that matches nothing is an error, not ignored", async () => {
    expect((await dryRun({ args: ["--column", "account=Portefeuile"] })).codes).toEqual(["column-not-found"]);
  });
});

test("all the problems of all the files come in one pass: twenty of a kind, and a count of the rest", async () => {
  put({
    "a.csv": HEADER + "\n1,A,BAXU24,x,0".repeat(23),
    "b.csv": `${HEADER}\n,A,BAXU24,1,0`,
    "prices.csv": "contract,settle\nCRAU24,9",
  });
  const { problems, omittedProblems } = await baxJson(
    "dry-run",
    "--positions",
    "a.csv",
    "none.csv",
    "b.csv",
    "--prices",
    "prices.csv",
  );
  expect(problems.map(({ file }) => file)).toEqual([...Array(20).fill("a.csv"), "none.csv", "b.csv", "prices.csv"]);
  expect(omittedProblems).toEqual({ "number-invalid": 3 });
});
