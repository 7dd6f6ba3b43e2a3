import { describe, expect, test } from "vitest";
import { bare, quote, trade } from "../../support/captures.mjs";
import { baxJson } from "../../support/cli.js";
import { day, workbook } from "../../support/workbooks.js";
import { settleTape, TAPE_HEADER, tapeOf } from "../tapes.js";

const at = (time, ...args) => settleTape(`${TAPE_HEADER}\n"${time}",CRAU24,trade,95.395,1,,`, { args });

describe("a time", () => {
  test.each([
    ["2024-04-26T14:58:30", "14:58:30"],
    ["2024-04-26 14:58:30.123456", "14:58:30.123456"],
    ["2024-04-26 14:58:30,5", "14:58:30.5"],
    ["2024-04-26T14:58:30-04:00", "14:58:30"],
    ["2024-04-26 14:58:30 EDT", "14:58:30"],
    ["4/26/2024 2:58:30 PM", "14:58:30"],
    ["26 avril 2024 à 14 h 58 30", "14:58:30"],
    ["Apr 26, 2024, 2:58:30 p.m.", "14:58:30"],
    ["20240426-14:58:30.250", "14:58:30.25"],
    ["20240426145830000001", "14:58:30.000001"],
    ["45408.625", "15:00:00"],
    ["45408.62291666666", "14:57:00"],
  ])("written %s is %s", async (written, time) => {
    const { date, row } = await at(written);
    expect([date, row("CRAU24")?.trades[0]?.time]).toEqual(["2024-04-26", time]);
  });

  test.each([
    ["2024-04-26", "time-invalid"],
    ["14:58:30", "time-invalid"],
    ["2024-04-26 24:00:00", "time-invalid"],
    ["2024-04-26 14:58:30 PM", "time-invalid"],
    ["2024-04-31 14:58:30", "date-invalid"],
    ["03/04/2024 14:58:30", "date-ambiguous"],
    ["2024-04-26T18:58:30Z", "time-zone"],
    ["2024-04-26T13:58:30-05:00", "time-zone"],
  ])("written %s is refused as %s", async (written, code) => expect((await at(written)).found).toEqual([`${code}@2`]));

  test.each(["14:58:30", "03/04/2024 14:58:30"])("written %s is settled by --price-date", async (written) =>
    expect((await at(written, "--price-date", "2024-04-03")).date).toBe("2024-04-03"),
  );

  test.each([
    ["Time (ET)", "", []],
    ["time", "America/Toronto", []],
    ["time", "UTC", ["time-zone@2"]],
    ["time (UTC)", "", ["time-zone@2"]],
  ])("headed %s, beside a zone of %j, gives %j", async (header, zone, found) => {
    const tape = `${header},Time Zone,contract,event,price,quantity\n2024-04-26 14:58:30,${zone},CRAU24,trade,95.395,1`;
    expect((await settleTape(tape)).found).toEqual(found);
  });

  test("may have Montréal's winter offset in winter", async () =>
    expect((await at("2024-03-08T14:58:30-05:00")).codes).toEqual([]));
});

test("a French export, with the date apart and other products, is read", async () => {
  const { of, codes, reading } = await settleTape(
    "Séance du jour\nDate;Heure;Contrat;Événement;Prix;Quantité;Type\n26/04/2024;14:58:00;CRA SEP24;Opération;95,395;1 000;Stratégie\n26/04/2024;14:59:00;CGBM24;Opération;118,2;5;",
  );
  expect([of("CRAU24"), codes, reading[0].setAside.at(-1).reason]).toEqual([
    "95.3950 last-3-minutes",
    [],
    "other-product",
  ]);
});

test.each([
  ["a trade with no price", "14:59:00 CRAU24 trade - 1", "cell-empty"],
  ["a trade with no quantity", "14:59:00 CRAU24 trade 95.4", "cell-empty"],
  ["a trade of less than nothing", "14:59:00 CRAU24 trade 95.4 -1", "tape-quantity"],
  ["a rate for a price", "14:59:00 CRAU24 bid 4.6 1", "price-like-rate"],
  ["an OIS order with no quantity", "14:59:00 OISM24 bid 97.9", "cell-empty"],
  ["an unknown event", "14:59:00 CRAU24 amend 95.4 1", "word-invalid"],
  ["an unknown type", "14:59:00 CRAU24 trade 95.4 1 basis", "word-invalid"],
  ["a cancellation that names nothing", "14:59:00 CRAU24 cancel", "cell-empty"],
  ["a month that does not exist", "14:59:00 CRAN24 trade 95.4 1", "month-not-quarterly"],
])("%s is refused at its line", async (_, event, code) =>
  expect(await settleTape([event])).toMatchObject({ exit: 2, found: [`${code}@2`] }),
);

test.each([
  ["a table", ["14:58:00 CRAU24 trade 95.1 0", "14:58:30 CRAU24 trade - 0", "14:59:00 CRAU24 trade 95.4 1"]],
  [
    "a capture",
    bare([
      trade("14:58:00", "CRAU24", "95.1", 0),
      trade("14:58:30", "CRAU24", "", 0),
      trade("14:59:00", "CRAU24", "95.4", 1),
    ]),
  ],
])("trades of no contracts in %s are set aside and counted", async (_, tape) => {
  const { of, codes, flaggedTrades, reading } = await settleTape(tape);
  expect([of("CRAU24"), codes, flaggedTrades]).toEqual(["95.4000 last-3-minutes", [], []]);
  expect(reading[0].setAside.at(-1)).toMatchObject({ reason: "zero-quantity", rows: 2 });
});

describe("the evening session", () => {
  const dated = (...rows) => [TAPE_HEADER, ...rows.map((row) => `${row},,`)].join("\n");
  const [BID, LATER_BID] = ["2024-04-25 20:00:00,CRAU24,bid,95.37,5", "2024-04-26 03:00:00,CRAU24,bid,95.375,5"];
  const OTHER_MONTH = "2024-04-26 14:59:00,CRAM24,bid,95.2,5";

  // biome-ignore format: a table
  test.each([
    ["leaves a bid that stands at the close", dated(BID, OTHER_MONTH), [], "95.3700"],
    ["comes before the morning, wherever its rows are", dated(LATER_BID, OTHER_MONTH, BID), [], "95.3750"],
    ["is of the next day when nothing follows it", dated(BID), [], "95.3700"],
    ["is read from a capture", bare([quote("20:00:00", "CRAU24", "95.37", 5, "", 0).replace("20240426", "20240425"), trade("14:59:00", "CRAZ24", "95.5", 1)]), [], "95.3700"],
    ["is before the stated day, where times have no date", dated(BID, OTHER_MONTH).replace(/2024\S+ /g, ""), ["--price-date", "2024-04-26"], "95.3700"],
    ["may have its trading day in a column", "trade date,time,contract,event,price,quantity\n2024-04-26,2024-04-25 20:00:00,CRAU24,bid,95.37,5", [], "95.3700"],
  ])("%s", async (_, tape, args, price) => {
    const { date, codes, of } = await settleTape(tape, { args });
    expect([date, codes, of("CRAU24")]).toEqual(["2024-04-26", [], `${price} nearer-order`]);
  });

  test("of Sunday opens Monday, and its trades keep their times", async () => {
    const tape = dated("2024-04-28 20:00:01.5,CRAU24,trade,95.381,5", "2024-04-29 14:59:00,CRAU24,trade,95.4,1");
    expect(await settleTape(tape)).toMatchObject({ date: "2024-04-29", flaggedTrades: [{ time: "20:00:01.5" }] });
  });

  test("of the tape's own day is left out, with a note", async () => {
    const events = [
      "20:00:00 CRAU24 trade 95.1 1 - 1",
      "14:59:00 CRAU24 trade 95.4 1 - 1",
      "20:01:00 CRAU24 cancel - - - 1",
    ];
    const { exit, of, notes } = await settleTape(events, { args: ["--strict"] });
    expect([exit, of("CRAU24")]).toEqual([0, "95.4000 last-3-minutes"]);
    expect(notes).toMatchObject([
      { code: "tape-next-day", line: 2, message: expect.stringContaining("2024-04-29: 2.") },
    ]);
  });

  test.each([
    ["2024-04-25 19:59:59", "tape-days@3"],
    ["2024-04-24 20:00:00", "tape-days@2"],
  ])("does not take in %s", async (time, problem) =>
    expect((await settleTape(dated(`${time},CRAU24,bid,95.37,5`, OTHER_MONTH))).found).toEqual([problem]),
  );
});

describe("a cancellation", () => {
  const TRADES = ["14:58:00 CRAU24 trade 95.38 1 - 007", "14:59:00 CRAU24 trade 95.4 1 - 8"];

  test.each([
    ["finds its trade whatever the leading zeros", "14:59:30 CRAU24 cancel - - - 7", "95.4000"],
    ["finds its trade although its number has become a decimal", "14:59:30 CRAU24 cancel - - - 7.0", "95.4000"],
    ["with no id finds its trade by price and quantity", "14:59:30 CRAU24 cancel 95.4 1", "95.3800"],
    ["leaves another contract's trade of that id", "14:59:30 CRAZ24 cancel - - - 7", "95.3900"],
  ])("%s", async (_, event, price) => expect((await settleTape([event, ...TRADES])).row("CRAU24").price).toBe(price));
});

test("a workbook may have the date and the time in cells of their own", async () => {
  const rows = [
    ["date", "time", "contract", "event", "price", "quantity"],
    [day(45408), day(0.625), "CRAU24", "trade", "95.395", "1"],
  ];
  expect((await settleTape(workbook({ Tape: rows }))).row("CRAU24").trades).toMatchObject([{ time: "15:00:00" }]);
});

test("trades that are alike and have no id all count", async () =>
  expect((await settleTape(Array(2).fill("14:59:00 BAXM24 trade 94.9 25"))).of("BAXM24")).toBe(
    "94.9000 last-3-minutes",
  ));

describe("several files", () => {
  const FIRST = ["14:58:00 BAXM24 trade 94.9 25 - 1"];
  const withSecond = (second) => settleTape(FIRST, { files: { second }, args: ["--tape", "second"] });

  test("are one tape", async () =>
    expect((await withSecond(bare([trade("14:59:00", "BAXM24", "94.91", 25, " ", 2)]))).of("BAXM24")).toBe(
      "94.9050 last-3-minutes",
    ));

  test("count once a trade that is in both", async () => {
    const { of, codes } = await withSecond(bare([trade("14:58:00", "BAXM24", "94.9", 25, " ", 1)]));
    expect([of("BAXM24"), codes]).toEqual(["no-step", ["trade-repeated"]]);
  });

  test("are refused if one is a copy of another", async () =>
    expect((await withSecond(tapeOf(FIRST))).codes).toEqual(["file-twice"]));
});

test.each([
  ["names a block", "Block", "column-ignored@1"],
  ["marks a trade as cancelled", "Cancelled", "row-cancelled@2"],
])("an ignored column that %s is warned of", async (_, remark, problem) =>
  expect(
    (await settleTape(`time,contract,event,price,quantity,remark\n2024-04-26 14:59:00,CRAU24,trade,95.4,1,${remark}`))
      .found,
  ).toEqual([problem]),
);

test("inspect tells a tape by its columns", async () => {
  await settleTape(["14:59:00 CRAU24 trade 95.4 1"]);
  expect(await baxJson("inspect", "tape")).toMatchObject({
    exit: 0,
    reading: [{ role: "tape", rowsUsed: 1, firstRows: [{ time: "14:59:00" }] }],
  });
});
