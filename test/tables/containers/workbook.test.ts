import { beforeEach, describe, expect, test } from "vitest";
import { baxJson, built, dryRun, PRICES, put, workspace } from "../../support/cli.js";
import { book, prices } from "../../support/reading.js";
import {
  day,
  failed,
  formula,
  merges,
  number,
  placedAt,
  sheetData,
  sixDigits,
  workbook,
} from "../../support/workbooks.js";

beforeEach(() => void workspace());

const HEADER = ["member", "account", "contract", "long", "short"];
const sheet = (account, long, short = "") => [["A title"], [], HEADER, ["1", account, "BAXU24", long, short]];

describe("cells are read as a person sees them", () => {
  test.each([
    ["a number with an exponent", "A", number("1.25E3"), "1 A BAXU24 1250 0"],
    ["a number with zero decimals", "A", number("1.000"), "1 A BAXU24 1 0"],
    ["a calculated formula", "A", formula("7"), "1 A BAXU24 7 0"],
    ["an id padded by its format", sixDigits("4417"), "5", "1 004417 BAXU24 5 0"],
    ["an id of twelve digits", number("123456789012"), "5", "1 123456789012 BAXU24 5 0"],
    ["an id past fifteen digits", number("1.2345678901234568E+17"), "5", "id-scientific@4"],
    ["an id that became a date", day("45352"), "5", "id-invalid@4"],
    ["an error for an id", failed, "5", "id-invalid@4"],
    ["text with an ambiguous mark", "A", "1,000", "number-ambiguous@4"],
    ["a fraction of a contract", "A", number("1.125"), "quantity-fraction@4"],
  ])("%s", async (_, account, long, outcome) =>
    expect((await book(workbook({ Book: sheet(account, long) }))).outcome).toEqual([outcome]),
  );

  test.each([
    ["an error", failed],
    ["a formula never calculated", formula()],
  ])("%s is not an empty cell", async (_, cell) => {
    expect((await book(workbook({ Book: sheet("A", cell, "3") }))).outcome).toEqual(["number-invalid@4"]);
  });

  test.each([
    ["45408", false],
    ["45408.99999", false],
    ["43946", true],
  ])("day %s is 26 April 2024 (from 1904: %s)", async (serial, from1904) => {
    const rows = [
      ["date", "contract", "settle"],
      [day(serial), "CRAU24", number("95.394999999999996")],
    ];
    expect((await prices(workbook({ Prices: rows }, { from1904 }))).outcome).toEqual(["CRAU24 95.395"]);
  });

  test.each(["America/Toronto", "Pacific/Kiritimati"])("no date moves in %s", (TZ) => {
    put({
      book: workbook({
        Book: [
          [...HEADER, "date"],
          ["1", "A", "BAXU24", "1", "1", day("45408")],
        ],
      }),
      prices: PRICES,
    });
    expect(
      built(["convert", "--positions", "book", "--prices", "prices", "--out", "out"], { env: { TZ } }),
    ).toMatchObject({ status: 0, stdout: expect.stringContaining("26 April 2024") });
  });
});

describe("merged cells", () => {
  const outcome = async (rows, ...ranges) =>
    (await book(workbook({ Book: sheetData(rows) + merges(...ranges) }))).outcome;
  const LOTS = [HEADER, ["1", "A", "BAXU24", "5", "0"], ["", "", "BAXZ24", "7", "0"]];
  const HELD = ["1 A BAXU24 5 0", "1 A BAXZ24 7 0"];

  test("an account merged down its rows owns them all", async () =>
    expect(await outcome(LOTS, "A2:A3", "B2:B3")).toEqual(HELD));

  test("a merged quantity is refused on each row", async () =>
    expect(await outcome(LOTS, "A2:A3", "B2:B3", "D2:D3")).toEqual(["cell-merged@2", "cell-merged@3"]));

  test("a title and a total's label may be merged across", async () => {
    const rows = [["Positions"], ...LOTS, ["Total", "", "", "12", "0"]];
    expect(await outcome(rows, "A1:E1", "A3:A4", "B3:B4", "A5:C5")).toEqual(HELD);
  });

  test("a header merged across two columns names the first", async () => {
    const rows = [
      ["member", "account", "", "contract", "long", "short"],
      ["1", "A", "", "BAXU24", "5", "0"],
      ["1", "A", "", "BAXZ24", "7", "0"],
    ];
    expect([await outcome(rows, "B1:C1"), await outcome(rows, "B1:C1", "B2:C2", "B3:C3")]).toEqual([HELD, HELD]);
  });

  test("a heading over long and short is not the quantity", async () => {
    const rows = [["member", "account", "contract", "Quantity", ""], ["", "", "", "long", "short"], ...LOTS.slice(1)];
    expect(await outcome(rows, "A1:A2", "B1:B2", "C1:C2", "D1:E1", "A3:A4", "B3:B4")).toEqual(HELD);
  });

  test("an option stays one when its type and strike are merged", async () => {
    const positions = workbook({
      Book:
        sheetData([
          [...HEADER, "put/call", "strike"],
          ["1", "A", "BAXU24", "5", "0", "C", "95.25"],
          ["1", "B", "BAXU24", "7", "0"],
          ["1", "C", "BAXU24", "1", "0"],
        ]) + merges("F2:F3", "G2:G3"),
    });
    expect((await dryRun({ positions })).totals.long).toBe(1);
  });
});

describe("sheets", () => {
  const two = workbook({ Notes: [["nothing"]], Friday: sheet("A", "5"), Thursday: sheet("A", "4") });

  test("one workbook may give both the positions and the prices", async () => {
    put({
      both: workbook({
        Prices: [
          ["contract", "settle"],
          ["CRAU24", "95.395"],
        ],
        Book: sheet("A", "5"),
      }),
    });
    expect((await baxJson("dry-run", "--positions", "both", "--prices", "both")).totals.cashAdjustment).toBe("-0.25");
  });

  test("another sheet with BAX rows is warned of, unless --sheet says which is meant", async () => {
    const positions = workbook({
      Firm: sheet("A", "5"),
      More: [["1", "B", "BAXU24", "2", "0"]],
      Notes: [["BAX conversion"]],
    });
    expect((await dryRun({ positions })).problems).toMatchObject([
      { code: "sheet-ignored", message: expect.stringContaining('"More"') },
    ]);
    expect((await dryRun({ positions, args: ["--sheet", "Firm"] })).codes).toEqual([]);
  });

  test("several with the columns need --sheet, which must name a sheet that is there", async () => {
    expect((await dryRun({ positions: two })).codes).toEqual(["sheet-ambiguous"]);
    expect((await dryRun({ positions: two, args: ["--sheet", "thursday"] })).totals.long).toBe(4);
    expect(
      (await dryRun({ positions: workbook({ Book: sheet("A", "5") }), args: ["--sheet", "Friday"] })).codes,
    ).toEqual(["sheet-missing"]);
  });
});

test.each([
  ["cut short", workbook({ Book: sheet("A", "5") }).subarray(0, 300), "workbook-damaged"],
  [
    "with a sheet cut short",
    workbook(
      { Book: [] },
      { more: { "xl/worksheets/sheet0.xml": Buffer.from("<worksheet><sheetData><row r='1'></row>") } },
    ),
    "workbook-damaged",
  ],
  ["with a cell far to the right", workbook({ Book: [[placedAt("XFD1")]] }), "too-many-columns@1"],
  ["with a cell far down and across", workbook({ Book: [[placedAt("ZZ1000000")]] }), "workbook-too-large"],
])("a workbook %s is refused", async (_, bytes, error) => expect((await book(bytes)).outcome).toEqual([error]));
