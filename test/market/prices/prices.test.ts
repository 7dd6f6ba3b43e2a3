import { beforeEach, describe, expect, test } from "vitest";
import { baxJson, cases, csvFilesIn, dryRun, put, read, workspace } from "../../support/cli.js";
import { CODES, PUBLISHED_BAX, REAL } from "../../support/markets.js";
import { MONTHS } from "../../support/model.js";
import { prices } from "../../support/reading.js";

beforeEach(() => void workspace());

const dated = (...rows) => `date,contract,settlement_price\n${rows.map((row) => `2024-04-${row}`).join("\n")}\n`;
const undated = (...rows) => `contract,settlement_price\n${rows.join("\n")}\n`;

test("files in the shape of the exchange's downloads give the expected files", async () => {
  const header = [
    "Date",
    "Symbol",
    "Class Symbol",
    "Root Symbol",
    "Strike Price",
    "Expiry Date",
    "Call/Put",
    "Last Price",
    "Last Close Price",
    "Settlement Price",
    "Open Interest",
    "Accrued Financing Date",
  ];
  const row = (day, symbol, expiry, price) =>
    `"2024-04-${day}","${symbol}","${symbol.slice(0, 3)}","${symbol.slice(0, 3)}",0,"${expiry}",0,90.01,90.02,${price},100,""`;
  const download = (rows) => [header.map((name) => `"${name}"`).join(), ...rows].join("\n");
  const craExpiry = (index) => MONTHS[index + 1]?.[3] ?? "2026-06-17";
  put({
    "bax.csv": download([
      row(29, "BAXM24", "2024-06-17", 94.89),
      ...MONTHS.flatMap(([code, , , expiry]) => [
        row(25, `BAX${code}`, expiry, REAL.previous[code]),
        row(26, `BAX${code}`, expiry, PUBLISHED_BAX[code]),
      ]),
    ]),
    "cra.csv": download([
      row(26, "CRAH24", "2024-06-19", 94.9825),
      ...CODES.flatMap((code, index) =>
        [25, 26, 29].map((day) => row(day, `CRA${code}`, craExpiry(index), day === 26 ? REAL.cra[code] : 96)),
      ),
    ]),
  });
  const { codes } = await baxJson(
    "convert",
    "--positions",
    cases("market/positions.csv"),
    "--prices",
    "bax.csv",
    "cra.csv",
    "--out",
    "out",
  );
  expect(codes).toEqual([]);
  expect(csvFilesIn("out")).toEqual(csvFilesIn(cases("market/expected")));
});

describe("which rows are used", () => {
  test("the day's, and the BAX of the latest earlier date; the rest is ignored, however wrong", async () => {
    const text = dated(
      "24,BAXU24,95",
      "25,BAXU24,95.065",
      "25,CRAU24,oops",
      "26,CRAU24,95.395",
      "26,CGBM24,118.4",
      "26,CRAM26,1",
      "26,XYZ,",
      "29,BAXU24,96",
    );
    expect(await prices(text)).toMatchObject({ outcome: ["CRAU24 95.395", "previous BAXU24 95.065"], warnings: [] });
  });

  test("--price-date chooses another day, whose weekday before may be a Friday", async () => {
    expect(
      await prices(dated("19,BAXU24,95.1", "22,CRAU24,95.4", "26,CRAU24,95.395"), { priceDate: "2024-04-22" }),
    ).toMatchObject({ outcome: ["CRAU24 95.4", "previous BAXU24 95.1"], warnings: [] });
  });

  test("an absent date is refused, with the dates present", async () => {
    const { problems } = await dryRun({ prices: dated("24,CRAU24,95.3", "25,CRAU24,95.4") });
    expect(problems).toMatchObject([
      { code: "price-date-absent", message: expect.stringContaining("2024-04-25, 2024-04-24") },
    ]);
  });

  test("a last or closing price is never taken, and a bare price only where there is no other", async () => {
    expect((await prices("contract,Last Price,Close\nCRAU24,95.4,95.4\n")).outcome).toEqual(["column-missing@1"]);
    expect((await prices("contract,price,settle\nCRAU24,95.4,95.395\n")).outcome).toEqual(["CRAU24 95.395"]);
    expect((await prices("contract,price,Final Sett.\nCRAU24,95.4,95.395\n")).outcome).toEqual(["column-missing@1"]);
    expect((await prices("contract,prix\nCRAU24,95.4\n")).outcome).toEqual(["CRAU24 95.4"]);
  });

  test("another day's prices under a less usual header do not pass for undated", async () => {
    expect((await prices("Settle Date,contract,settle\n2024-04-25,CRAU24,95.38")).outcome).toEqual([
      "price-date-absent",
    ]);
    expect((await prices("Jour,contract,settle\n2024-04-25,CRAU24,95.38")).warnings).toEqual(["column-ignored@1"]);
  });

  test("stale previous prices stop the live run and warn a rehearsal", async () => {
    const text = dated("23,BAXU24,95.065", "26,CRAU24,95.395");
    expect((await prices(text, { isLive: true })).outcome).toEqual(["previous-date-stale@2"]);
    expect(await prices(text)).toMatchObject({
      outcome: ["CRAU24 95.395", "previous BAXU24 95.065"],
      warnings: ["previous-date-stale@2"],
    });
  });

  test("only the live run warns of prices with no date", async () => {
    expect((await prices(undated("CRAU24,95.395"), { isLive: true })).warnings).toEqual(["price-undated"]);
    expect((await prices(undated("CRAU24,95.395"))).warnings).toEqual([]);
  });

  test("a previous_price column must agree with the day before's rows", async () => {
    const text = (price) =>
      `date,contract,settle,previous_price\n2024-04-25,BAXU24,95.065,95\n2024-04-26,BAXU24,,${price}\n2024-04-26,CRAU24,95.395,1\n`;
    expect((await prices(text("95.065"))).outcome).toEqual(["CRAU24 95.395", "previous BAXU24 95.065"]);
    expect((await prices(text("95.07"))).outcome).toEqual(["price-conflict@2"]);
  });
});

describe("what a price may be", () => {
  test.each([
    [["CRAU24,95.395", "CRAU24,95.3950"], ["CRAU24 95.395"]],
    [["CRAU24,95.395", "CRAU24,95.4"], ["price-conflict@3"]],
    [["CRAU24,95.39499999999999", "CRAZ24,0", "CRAH25,"], ["CRAU24 95.395"]],
    [
      ["CRAU24,80", "CRAZ24,105"],
      ["CRAU24 80", "CRAZ24 105"],
    ],
    [
      ["CRAU24,79.9975", "CRAZ24,105.0025", "CRAH25,95395", "CRAM25,-95"],
      ["price-range@2", "price-range@3", "price-range@4", "price-range@5"],
    ],
    [
      ["CRAU24,95.39501", "CRAZ24,n/a"],
      ["price-decimals@2", "number-invalid@3"],
    ],
    [["BAXU2X,95"], ["contract-unreadable@2"]],
    [[], ["no-prices"]],
  ])("%j gives %j", async (rows, outcome) => expect((await prices(undated(...rows))).outcome).toEqual(outcome));

  test("prices off their tick are warned of, but a day-T BAX price has none", async () => {
    expect(
      (await prices(dated("25,BAXU24,95.0625", "26,CRAU24,95.396", "26,CRAZ24,95.5675", "26,BAXU24,95.0746"))).warnings,
    ).toEqual(["price-off-grid@3", "price-off-grid@2"]);
  });

  test("a warning about prices is in every member's folder", async () => {
    await dryRun({ prices: dated("25,BAXU24,94.5", "26,CRAU24,95.395") });
    expect(JSON.parse(read("out/members/0101/manifest.json")).warnings).toMatchObject([{ code: "price-jump" }]);
  });

  test("BAX prices pasted in as CRA land too far from the previous settlement", async () => {
    const warnings = async (previous) =>
      (await dryRun({ prices: dated(`25,BAXU24,${previous}`, "26,CRAU24,95.395") })).codes.filter(
        (code) => code === "price-jump",
      );
    expect([await warnings("95.3236"), await warnings("95.3237"), await warnings("94.8235")]).toEqual([
      [],
      ["price-jump"],
      ["price-jump"],
    ]);
  });
});

describe("a column that is not read", () => {
  test.each([
    ["Price,Official Price", "95.40,95.395", ["column-missing@1"]],
    ["Price,Open Interest", "95.395,95000", ["CRAU24 95.395"]],
    ["Price,Previous Price", "95.395,95.38", ["CRAU24 95.395"]],
  ])("keeps a bare price from being taken if it may be the settlement: %s", async (header, cells, outcome) =>
    expect((await prices(`contract,${header}\nCRAU24,${cells}`)).outcome).toEqual(outcome),
  );

  test.each([
    ["PX_SETTLE_LAST_DT", "CRAU24,95.38,2024-04-25", ["column-ignored@1"]],
    ["Timestamp", "CRAU24,95.395,2024-04-26 16:00", []],
    ["Last Trade Date", "CRAU24,95.395,2024-03-01", []],
    ["Règlement J-1", "BAXU24,95.0736,95.065", ["column-ignored@1"]],
    ["Règlement J-1", "CRAU24,95.395,95.38", []],
  ])("%s on %s gives %j", async (header, row, warnings) =>
    expect((await prices(`contract,settle,${header}\n${row}`)).warnings).toEqual(warnings),
  );
});
