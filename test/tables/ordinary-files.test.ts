// What ordinary exports hold around and inside their tables.
import { zipSync } from "fflate";
import { beforeEach, describe, expect, test } from "vitest";
import { baxJson, dryRun, HEADER, INPUTS, put, workspace } from "../support/cli.js";
import { book, prices } from "../support/reading.js";
import { CASH, reconciled, TRADES } from "../support/reconciling.js";
import { laidOut, riskFile } from "../support/risk-files.mjs";

beforeEach(() => void workspace());

const TABLE = `${HEADER}\n1,A,BAXU24,5,0\n1,B,BAXZ24,0,2\n1,C,CGBM24,10,0\n`;
const HOLDINGS = ["1 A BAXU24 5 0", "1 B BAXZ24 0 2", "1 C CGBM24 10 0"];

describe("below the table", () => {
  test.each([
    "(3 rows affected)",
    "3 rows selected.",
    "(3 lignes)",
    "(3 ligne(s) affectée(s))",
    "3 rows in set (0.01 sec)",
    "Record count: 3",
    "Total records,3,,,",
    "Nombre d’enregistrements : 3",
    "T,3",
    "TRL,0000003,17",
    "TRAILER,20240426,3,15,2",
    "99,13,3",
    "TRL000003",
    "*** End of report ***",
    "Fin du rapport",
    "EOF",
    "(3 rows affected)\n\nCompletion time: 2024-04-26T18:02:11.1-04:00",
    "Total,,,15,2\n(3 rows)",
  ])("%j is checked and set aside", async (below) =>
    expect(await book(TABLE + below)).toMatchObject({ outcome: HOLDINGS, warnings: [] }),
  );

  test.each([
    ["(4 rows affected)", "row-count-disagrees@5"],
    ["(5 rows affected)", "row-count-disagrees@5"],
    ["2 lignes sélectionnées", "row-count-disagrees@5"],
    ["T,4", "row-count-disagrees@5"],
    ["T,3,18", "trailer-total-disagrees@5"],
    ["T,A", "row-width@5"],
  ])("%j is refused", async (below, error) => expect((await book(TABLE + below)).outcome).toEqual([error]));

  test("a trailer that fits only by counting the header and itself is a warning", async () =>
    expect((await book(`${TABLE}T,5`)).warnings).toEqual(["row-count-doubtful@5"]));

  test("rows below a trailer are counted from it, with a warning", async () =>
    expect(await book(`${TABLE}T,3\n1,D,BAXU24,1,0\nT,1`)).toMatchObject({
      errors: [],
      warnings: ["rows-after-trailer@5"],
    }));

  test("a member called T is no trailer", async () =>
    expect((await book(`${TABLE}T,3,CGBM24,3,0`)).outcome).toHaveLength(4));
});

describe("a second table", () => {
  test.each([
    ["with the same width", `${TABLE}member,account,contract,Bought,Sold\n1,A,BAXU24,1,0`, 5],
    ["under a title, of something else", `${TABLE}\nEncaisse\nDevise,Solde\nCAD,12.50`, 7],
    ["with its columns in another order", `${TABLE}member,account,contract,short,long\n1,A,BAXU24,1,0`, 5],
    ["under the same header and a new title", `Start of day\n${TABLE}\nEnd of day\n${TABLE}`, 8],
    ["under the same header, after a count", `${TABLE}(3 rows)\n${TABLE}`, 6],
    ["under the same title and header, after an end mark", `Positions\n${TABLE}Fin du rapport\nPositions\n${TABLE}`, 8],
    ["below one that is no book", `Symbol,Price,Fill\nBAXU24,95.07,3\n${TABLE}`, 3],
  ])("%s is refused where it starts", async (_, text, line) =>
    expect((await book(text)).errors).toEqual([`second-table@${line}`]),
  );

  test("is not started by a title and a header that only turn the page", async () =>
    expect((await book(`Positions\n${TABLE}\nPositions\n${HEADER}\n1,D,BAXU24,1,0`)).outcome).toHaveLength(4));

  test("under the same header can be chosen by a profile", async () => {
    const columns = { member: "member", account: "account", contract: "contract", long: "long", short: "short" };
    put({
      "positions.csv": `Start of day\n${HEADER}\n1,A,BAXU24,100,0\nEnd of day\n${HEADER}\n1,A,BAXU24,120,0`,
      "prices.csv": "contract,settle\nCRAU24,95.395",
      "profile.json": JSON.stringify({ files: [{ match: "positions.csv", table: 2, columns }] }),
    });
    const { exit, totals } = await baxJson("dry-run", INPUTS, "--profile", "profile.json", "--strict");
    expect([exit, totals.long]).toEqual([0, 120]);
  });

  test("of cancelled trades is set aside in a received file", async () => {
    const lines = [TRADES, "A,BAXU24,SELL,10,95.0736", "", "Opérations annulées", TRADES, "B,BAXU24,SELL,4,95.0736"];
    const { breaks } = await reconciled(["A,BAXU24,10,0", "B,BAXU24,4,0"], lines);
    expect(breaks.map(({ account, cause }) => `${account} ${cause}`)).toEqual(["B missing"]);
  });

  test("is read too in a received file, with a receipt of its own", async () => {
    const lines = [
      TRADES,
      "A,BAXU24,SELL,10,95.0736",
      "A,CRAU24,BUY,10,95.395",
      "",
      "Cash",
      CASH,
      "A,BAXU24,LONG,10,0.50",
    ];
    const { found, reading } = await reconciled(["A,BAXU24,10,0"], lines);
    expect(found).toEqual(["A,BAXU24,LONG,amount,-0.50,0.50,1.00,sign-reversed"]);
    expect(reading.slice(2)).toMatchObject([
      { table: 1, rows: 5, rowsUsed: 2 },
      { table: 2, headerLine: 6, rows: 2, rowsUsed: 1 },
    ]);
  });
});

test.each(["NULL", "null", "\\N", "--", "\0", "\0\0 "])("%j is an empty cell, and no account", async (cell) => {
  expect((await book(`${HEADER}\n1,A\0\0,BAXU24,5,${cell}\n\0\0\0`)).outcome).toEqual(["1 A BAXU24 5 0"]);
  expect((await book(`${HEADER}\n1,${cell},BAXU24,5,0`)).outcome).toEqual(["cell-empty@2"]);
});

test.each([
  "20240426;063000",
  "20240426 235959",
  "20240426T063000Z",
  "2024-04-26 15:00:00 America/Toronto",
  "2024-04-26T23:30:00.123-04:00[America/Toronto]",
  "26/04/2024 3 PM",
  "2024-04-26-17.00.00.000000",
  "Apr 26 2024 12:00:00:000AM",
  "2024-04-26 15:00 UTC-4",
  "26 avril 2024 à 15 h 00 (heure de l’Est)",
  "Fri Apr 26 15:00:00 EDT 2024",
  "Fri Apr 26 2024 15:00:00 GMT-0400 (Eastern Daylight Time)",
  "2024-04-26;15:00:00 America/Port-au-Prince",
])("%s is that day", async (date) =>
  expect((await prices(`date,contract,settle\n"${date}",CRAU24,95.395`)).outcome).toEqual(["CRAU24 95.395"]),
);

test.each([
  ["MX:BAXU2024", "BAXU24"],
  ["CRAU24 (XMOD)", "CRAU24"],
  ["/BAXU24:XMOD", "BAXU24"],
  ["CGBM4.MX", "CGBM24"],
  ["BAM 240621P50.00", "BAM 240621P50.00"],
  ["BAM4", "BAXM24"],
])("%s is %s", async (symbol, name) =>
  expect((await book(`${HEADER}\n1,A,${symbol},5,0`)).outcome).toEqual([`1 A ${name} 5 0`]),
);

test("another exchange's BAX is not ours", async () =>
  expect((await book(`${HEADER}\n1,A,NYSE:BAX,5,0`)).outcome).toEqual(["contract-unknown@2"]));

describe("a vendor's header", () => {
  test("is read where the file cannot do without it", async () =>
    expect((await book("BizDt,Mbr,PosAcct,Sym,MMY,Long1,Short1\n2024-04-26,1,A,BAX,202409,5,0")).outcome).toEqual([
      "1 A BAXU24 5 0",
    ]));

  test("is left alone beside a usual one", async () =>
    expect(await book(`${HEADER},ClientAccountID,Sym,MMY\n1,A,CRAU24,5,0,U77,CRA,202412`)).toMatchObject({
      outcome: ["1 A CRAU24 5 0"],
      warnings: [],
    }));
});

test("a --column that is right is not called wrong, in a file that lacks another or is not there", async () => {
  const args = ["--column", "account=Portefeuille"];
  expect((await dryRun({ positions: "member,Portefeuille,contract\n1,A,BAXU24", args })).codes).toEqual([
    "column-missing",
  ]);
  expect((await dryRun({ args: [...args, "--positions", "absent.csv"] })).codes).toEqual(["file-missing"]);
});

describe("a risk-array file", () => {
  const FRIDAY = riskFile("20240426");
  const check = async (file) => {
    put({ file });
    const { exit, codes, checks } = await baxJson("check-risk-file", "file");
    return [
      exit,
      ...codes,
      ...(checks ?? []).flatMap(({ failures }) => failures.map(({ subject, found }) => `${subject} ${found}`)),
    ];
  };
  const zipped = (files, level = 6) =>
    Buffer.from(
      zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])), { level }),
    );

  test("is read from a zip, beside other files", async () => {
    const archive = zipped({ "readme.txt": "Daily file", "day/cdcc.pa2": FRIDAY });
    expect([await check(archive), (await prices(archive)).outcome[1]]).toEqual([[0], "CRAU24 95.395"]);
  });

  test("is refused from a zip in which a digit changed", async () => {
    const archive = zipped({ "cdcc.pa2": FRIDAY }, 0);
    archive.write("8", archive.indexOf("950736") + 5);
    expect(await check(archive)).toEqual([2, "risk-zip-damaged"]);
  });

  test("has the value of a point scaled by its exponent", async () =>
    expect(await check(FRIDAY.replace(/^(P CDCBAX.*CAD)/m, "$1 INT-01"))).toEqual([
      1,
      "risk-check-failed",
      "BAX 250 CAD",
    ]));

  test("has a month's own value checked in place of its product's", async () => {
    const own = (value) => (line) => laidOut({ 1: line, 129: value });
    const wrongProduct = FRIDAY.replace(/^(P CDCBAX.*)00025000000000/m, "$100010000000000");
    expect(await check(wrongProduct.replace(/^B CDCBAX.*/gm, own("00025000000000")))).toEqual([0]);
    expect(await check(FRIDAY.replace(/^B CDCCRA.*/m, own("00050000000000")))).toEqual([
      1,
      "risk-check-failed",
      "CRAM24 5000 CAD",
    ]);
    expect(await check(FRIDAY.replace(/^B CDC.*/gm, own("00000000000000")))).toEqual([0]);
  });
});
