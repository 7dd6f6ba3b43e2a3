import { beforeEach, describe, expect, test } from "vitest";
import { baxJson, convert, dryRun, HEADER, POSITIONS, PRICES, put, workspace } from "../../../support/cli.js";
import { book } from "../../../support/reading.js";

beforeEach(() => void workspace());

/** Rows of accounts A, B, C… in BAXU24, with the given columns. */
const file = (header, ...rows) =>
  `member,account,contract,${header}\n${rows.map((row, index) => `1,${"ABCDEF"[index]},BAXU24,${row}`).join("\n")}\n`;
const sides = async (...given) => (await book(file(...given))).outcome.map((text) => text.replace(/^1 . BAXU24 /, ""));

describe("quantities", () => {
  test.each([
    ["long,short", ["5,", ",3", "-,2"], ["5 0", "0 3", "0 2"]],
    ["long,short", ["5,-1", "0,-3", "1,0"], ["5 1", "0 3", "1 0"]],
    ["quantity", ["5", "-3"], ["5 0", "0 3"]],
    ["side,quantity", ["long,1", "L,1", "Buy,1", "b,1", "Acheteur,1", "achat,1"], Array(6).fill("1 0")],
    ["side,quantity", ["SHORT,1", "S,1", "sell,1", "vendeur,1", "Vente,1"], Array(5).fill("0 1")],
    ["side,quantity", ["S,-3", ",0"], ["0 3", "0 0"]],
    ["long,short,quantity", ["5,2,3", "0,4,-4"], ["5 2", "0 4"]],
    ["long,short,side,quantity", ["0,4,S,4"], ["0 4"]],
    ["long,short", ["0,3", "0,-3"], ["quantity-mixed-signs@3"]],
    ["side,quantity", ["S,3", "S,-3"], ["quantity-mixed-signs@3"]],
    ["long,short", ["-5,0", "2.5,0", ","], ["quantity-negative-long@2", "quantity-fraction@3", "cell-empty@4"]],
    [
      "side,quantity",
      ["long,-5", ",5", "flat,5", "long,"],
      ["quantity-negative-long@2", "cell-empty@3", "word-invalid@4", "cell-empty@5"],
    ],
    ["long,short,quantity", ["5,2,7"], ["quantity-contradiction@2"]],
    ["long,short,side", ["5,0,short"], ["quantity-contradiction@2"]],
    ["quantity,Type", ["5,Long", "3,Short"], ["column-of-sides@1"]],
    ["quantity,X", ["5,A", "3,V"], ["column-of-sides@1"]],
    ["quantity,X", ["5,Long", "3,Short", "0,Flat", "0,N/A"], ["column-of-sides@1"]],
    ["quantity,X", ["5,L", "3,C"], ["column-of-sides@1"]],
    ["quantity,X", ["5,+", "3,-"], ["column-of-sides@1"]],
    ["quantity,Type", ["5,Long position", "3,Sell Short"], ["column-of-sides@1"]],
    ["side,quantity", ["Buy to Open,5", "Short Sale,3"], ["5 0", "0 3"]],
    ["Bought,Sold", ["5,2"], ["5 2"]],
    ["Buy,Sell,Net Position", ["5,2,3"], ["5 2"]],
    ["Bought,Sold,Closing Position", ["10,0,110"], ["column-missing@1"]],
    ["SOD,Buy Qty,Sell Qty,EOD", ["100,10,0,110"], ["column-missing@1"]],
    ["Achats,Ventes,Solde", ["10,0,110"], ["column-missing@1"]],
    ["Long / Acheteur,Short / Vendeur", ["5,2"], ["5 2"]],
    ["Position,Short Pos", ["5,2"], ["column-missing@1"]],
    ["quantity,Status,Desk", ["5,A,long", "3,A,rates"], ["5 0", "3 0"]],
  ])("%s with %j gives %j", async (header, rows, outcome) => expect(await sides(header, ...rows)).toEqual(outcome));

  test("the day's trades give way to the position that --column names", async () => {
    const columns = [{ field: "quantity", header: "Solde" }];
    expect((await book(file("Achats,Ventes,Solde", "10,0,110"), { columns })).outcome).toEqual(["1 A BAXU24 110 0"]);
  });

  test("a column of sides is read once --column names it", async () => {
    expect(
      (await book(file("quantity,Type", "3,Short"), { columns: [{ field: "side", header: "Type" }] })).outcome,
    ).toEqual(["1 A BAXU24 0 3"]);
  });
});

describe("an ignored column that would change the result is warned of", () => {
  const warnings = async (header, cell, options) =>
    (await book(`account,contract,quantity,${header}\nA,BAXU24,5,${cell}\n`, { member: "0101", ...options })).warnings;

  test.each([
    ["Effective Date", "2024-04-25", "2024-04-26"],
    ["CM", "0101", "Desk 4"],
    ["Type", "OPT", "FUT"],
    ["Strike Lvl", "95.25", "0"],
    ["Short Contracts", "5", "0"],
    ["B/S Code", "2", ""],
    ["Account Type", "Net", "Client"],
    ["Trade Price", "95.10", ""],
    ["Prev Close", "95.10", "0"],
    ["Settle T-1", "95.10", "0"],
    ["PosDt", "2024-04-25", "2024-04-26"],
    ["PSTRIK", "95.25", "0"],
    ["Description", "CALL BAX SEP24 95.25", "BAX SEP24"],
    ["Sign", "-1", "1"],
    ["IsShort", "Y", "N"],
    ["PBS", "2", ""],
    ["Type de compte", "Nette", "Client"],
  ])("%s holding %s, but not %j", async (header, telling, harmless) => {
    expect([await warnings(header, telling), await warnings(header, harmless)]).toEqual([["column-ignored@1"], []]);
  });

  test("but not on a row that is no BAX or CRA future", async () =>
    expect((await book(`${HEADER},Type\n1,A,BAXU24,5,0,FUT\n1,A,OBXM24,5,0,Call\n`)).warnings).toEqual([]));

  test("so is the price of a lot traded on the day", async () => {
    const traded = async (day) => (await book(file("quantity,Trade Date,Price", `5,2024-04-${day},95.10`))).warnings;
    expect([await traded(26), await traded(25)]).toEqual([["trade-price-ignored@2"], []]);
  });

  test.each(["Trade Date", "Last Update Date"])("%s is plainly not the book's date", async (header) =>
    expect(await warnings(header, "2024-01-05")).toEqual([]),
  );
});

describe("rows together", () => {
  test("add up, and an exact repeat is warned of with both lines", async () => {
    const { rows, problems } = await dryRun({
      positions: `${HEADER},id\n1,A,BAXU24,5,0,x\n1,A,BAXU24,5,0,y\n1,A,BAXU24,5,0,x\n`,
    });
    expect(rows("positions-before")).toEqual(["1,A,BAXU24,15,0,gross"]);
    expect(problems).toMatchObject([{ code: "row-repeated", line: 4, message: expect.stringContaining("line 2") }]);
  });

  test("an option stays apart from the future of the same symbol", async () => {
    const { rows } = await dryRun({
      positions: `${HEADER},strike,put/call\n1,A,BAXU24,5,0,0,0\n1,A,BAXU24,7,0,95,C\n`,
    });
    expect([rows("positions-after"), rows("not-converted")]).toEqual([
      ["1,A,CRAU24,5,0"],
      ["1,A,BAXU24 C 95,7,0,option"],
    ]);
  });

  test("ids that differ only by zeros or case stay apart, with a warning", async () => {
    const { warnings, value } = await book(
      `${HEADER}\n1,012,BAXU24,1,0\n1,12,BAXU24,1,0\n01,a,BAXU24,1,0\n01,A,BAXU24,1,0\n`,
    );
    expect([warnings.sort(), value.length]).toEqual([["id-lookalike@3", "id-lookalike@4", "id-lookalike@4"], 4]);
  });

  test("so do ids that differ only by a no-break space", async () => {
    expect((await book(`${HEADER}\n1,A B,BAXU24,1,0\n1,A\u00a0B,BAXU24,1,0\n`)).warnings).toEqual(["id-lookalike@3"]);
  });

  test("an account has one netting, which any of its rows may state", async () => {
    const rows = (second) => `${HEADER},netting\n1,A,BAXU24,5,2,\n1,A,BAXZ24,1,0,net\n1,A,BAXH25,1,0,${second}\n`;
    expect(await book(rows("Nette"))).toMatchObject({ warnings: [], value: [{ account: { netting: "net" } }, {}, {}] });
    expect((await book(rows("gross"))).outcome).toEqual(["netting-conflict@4"]);
  });

  test.each([
    ["Netting", ["N", "N"], ["word-invalid@2", "word-invalid@3"]],
    ["Netting", ["N", "G"], ["net", "gross"]],
    ["Gross/Net", ["N", "n"], ["net", "net"]],
  ])("under %s, %j gives %j, since N alone could mean no", async (header, cells, outcome) => {
    const { errors, value } = await book(file(`quantity,${header}`, ...cells.map((cell) => `1,${cell}`)));
    expect([...errors, ...value.map(({ account }) => account.netting)]).toEqual(outcome);
  });

  test("both sides held where netting was never stated is a warning", async () => {
    expect((await book(file("long,short", "5,2"))).warnings).toEqual(["netting-unstated@2"]);
    expect((await book(file("long,short", "5,2"), { netting: "gross" })).warnings).toEqual([]);
  });

  test("a previous price is checked only where it is used", async () => {
    expect(
      (await book(`${HEADER},previous_price\n1,A,CGBM24,1,0,118.42\n1,A,BAXU24,1,0,0\n1,A,BAXZ24,1,0,4.9\n`)).outcome,
    ).toEqual(["price-like-rate@4"]);
  });
});

describe("the book is of one day", () => {
  test("several dates are refused, but trade dates are not the book's", async () => {
    expect(await sides("quantity,date", "1,2024-04-26", "1,2024-04-25", "1,2024-04-25")).toEqual(["book-dates@3"]);
    expect(await sides("quantity,Report Date", "1,2024-04-26", "1,2024-04-25")).toEqual(["book-dates@3"]);
    expect(await sides("quantity,Report Date,Date", "1,2024-04-27,2024-04-26", "1,2024-04-28,2024-04-26")).toEqual([
      "1 0",
      "1 0",
    ]);
    expect(await sides("quantity,Trade Date", "1,2024-04-26", "1,2024-01-05")).toEqual(["1 0", "1 0"]);
  });

  test.each([
    ["Positions as of 2024-04-25", ["title-date@1"]],
    ["Positions au 25 avril 2024", ["title-date@1"]],
    ["Positions of April 26, 2024 against 25/04/2024", []],
    ["Printed 2024-04-27", []],
    ["Release 1.2.3", []],
  ])("the title %s gives %j in the live run", async (title, warnings) =>
    expect((await book(`"${title}"\n${file("quantity", "1")}`, { requiredDate: "2024-04-26" })).warnings).toEqual(
      warnings,
    ),
  );

  test.each(["20240426-16:00:00", "26APR2024:16:00:00", "26-APR-24 04.00.00.000000 PM"])(
    "%s is that day",
    async (cell) =>
      expect((await book(file("quantity,COB", `1,${cell}`), { requiredDate: "2024-04-26" })).errors).toEqual([]),
  );

  test("only a rehearsal takes another day's", async () => {
    const positions = file("quantity,date", "1,2024-04-25", "-1,2024-04-25");
    expect((await dryRun({ positions })).exit).toBe(0);
    expect((await convert({ positions })).codes).toContain("book-date-wrong");
  });

  test("several files add up, but not the same one twice, whatever its name", async () => {
    put({
      "a.csv": POSITIONS,
      "copy.csv": POSITIONS,
      "b.csv": "membre;compte;contrat;quantité\n0101;FIRM;BAXU24;2\n",
      "p.csv": PRICES,
    });
    expect(
      (await baxJson("dry-run", "--positions", "a.csv", "--positions", "b.csv", "--prices", "p.csv")).totals.long,
    ).toBe(12);
    expect((await baxJson("dry-run", "--positions", "a.csv", "copy.csv", "--prices", "p.csv")).codes).toEqual([
      "file-twice",
    ]);
  });
});

describe("--member", () => {
  const two = `${HEADER}\n1,A,BAXU24,5,0\n2,A,NONSENSE,3,0\nTotal,,,8,0\n`;
  test("keeps one member's rows, and still checks the total of all", async () =>
    expect((await book(two, { member: "1" })).outcome).toEqual(["1 A BAXU24 5 0"]));
  test("that has no rows is an error", async () =>
    expect((await book(two, { member: "01" })).outcome).toEqual(["member-absent"]));
  test("names the member where the file does not", async () => {
    expect((await book("account,contract,qty\nA,BAXU24,5\n", { member: "7" })).outcome).toEqual(["7 A BAXU24 5 0"]);
    expect((await book("account,contract,qty\nA,BAXU24,5\n")).outcome).toEqual(["column-missing@1"]);
  });
});

test.each([
  ["BAX,SEP,2024", "1 A BAXU24 1 0"],
  ["BAX,9,24", "1 A BAXU24 1 0"],
  ["CRA,H,25", "1 A CRAH25 1 0"],
  ["CRA,déc.,2024", "1 A CRAZ24 1 0"],
  ["CGB,06,2024", "1 A CGBM24 1 0"],
  ["BAX,202503,2024", "1 A BAXH25 1 0"],
  ["BAX,SEP,", "month-invalid@2"],
  ["BAX,13,2024", "month-invalid@2"],
])("a product, a month and a year, %s, give %s", async (cells, outcome) =>
  expect((await book(`member,account,product,month,year,qty\n1,A,${cells},1`)).outcome).toEqual([outcome]),
);

test("an unknown contract that mentions BAX is not left unconverted in silence", async () => {
  const rows = ["Roll BAXU24", "SEP 24 3M CRA", "SR3U4", "ABAXIS"].map((name) => `1,A,${name},1,0`);
  const { warnings } = await book([HEADER, ...rows].join("\n"), { allowUnknown: true });
  expect(warnings).toEqual(["contract-like-future@2", "contract-like-future@3"]);
});

test("a ruled line under the header is no row", async () =>
  expect((await book(`${HEADER}\n------,-------,--------,----,-----\n1,A,BAXU24,1,0`)).outcome).toEqual([
    "1 A BAXU24 1 0",
  ]));

test("a file with no positions is an error", async () =>
  expect((await book(`${HEADER}\n\n`)).outcome).toEqual(["no-positions"]));
