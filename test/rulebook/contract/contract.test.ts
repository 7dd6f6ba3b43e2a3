import { describe, expect, test } from "vitest";
import { OFFICIAL_TERMS } from "../../../src/market/terms.js";
import { bax, baxJson, workspace } from "../../support/cli.js";
import { ANNOUNCEMENTS } from "../fixings.js";

async function sheets(...args) {
  workspace({ "dates.csv": ANNOUNCEMENTS });
  const { contracts, codes } = await baxJson("contract", ...args, "--announcements", "dates.csv");
  return contracts ?? codes;
}
const sheet = async (...args) => (await sheets(...args))[0];
const each = async (key, symbols, day) =>
  (await sheets(symbols.split(" "), "--on", day)).map((row) => row[key]).join(" ");

describe("dates that the exchange published", () => {
  test.each([
    ["BAXG21", "moved back from Family Day", "2021-02-12"],
    ["BAXJ22", "moved back over Easter in London", "2022-04-14"],
    ["BAXX22", "a serial month", "2022-11-14"],
    ["BAXH23", "in a month that starts on a Wednesday", "2023-03-13"],
    ["BAXM24", "the last before CDOR's end", "2024-06-17"],
    ["BAXU24", "the first after it, on the Wednesday", "2024-09-18"],
  ])("%s, %s, last trades and expires on %s", async (symbol, _, day) =>
    expect(await sheet(symbol)).toMatchObject({ lastTradingDay: day, expiryDate: day, periodStart: null }),
  );

  test.each([
    ["COAQ24", "2024-08-30", "2024-09-03"],
    ["COAU24", "2024-09-27", "2024-10-01"],
    ["CRAH24", "2024-06-18", "2024-06-19"],
  ])("%s last trades on %s and expires on %s", async (symbol, lastTradingDay, expiryDate) =>
    expect(await sheet(symbol)).toMatchObject({ lastTradingDay, expiryDate }),
  );

  test.each(OFFICIAL_TERMS.contracts)("the terms give $bax and its CRA the expiries of the rule", async (row) => {
    const found = await sheets([row.bax, row.cra].filter(Boolean));
    expect(found.map(({ expiryDate }) => expiryDate)).toEqual([row.baxExpiry, row.craExpiry].filter(Boolean));
  });
});

test.each([
  ["CRAU24", "2500", "0.005", "12.50", "2024-09-18", "2024-12-17", "2024-12-17", "2024-12-18"],
  ["COAZ24", "2500", "0.005", "12.50", "2024-12-02", "2025-01-01", "2024-12-31", "2025-01-02"],
  ["OISN24", "6250", "0.001", "6.25", "2024-06-06", "2024-07-24", "2024-07-24", "2024-07-25"],
  ["ONXM24", "4110", "0.005", "20.55", "2024-06-01", "2024-06-30", "2024-06-28", "2024-07-02"],
  ["R1BM27", "1000", "0.01", "10.00", "2017-06-21", "2027-06-21", "2027-06-18", "2027-06-21"],
])(
  "%s has its product's size, tick and dates",
  async (contract, multiplier, tick, tickValue, periodStart, periodEnd, lastTradingDay, expiryDate) =>
    expect(await sheet(contract)).toMatchObject({
      contract,
      multiplier,
      tick,
      tickValue,
      periodStart,
      periodEnd,
      lastTradingDay,
      expiryDate,
    }),
);

test.each([
  ["BAXM24", [300, null, null, null, "0.05"]],
  ["CRAU24", [null, null, null, null, null]],
  ["OISN24", [300, 5000, 7000, 200, "0.05"]],
  ["ONXM24", [null, 5000, 7000, 1000, "0.05"]],
  ["R1ZM18", [250, null, null, null, null]],
])("%s has its thresholds, and null for each that is not known", async (symbol, expected) => {
  const { reportingThreshold, positionLimit, hedgerLimit, smallestBlock, noCancelRange } = await sheet(symbol);
  expect([reportingThreshold, positionLimit, hedgerLimit, smallestBlock, noCancelRange]).toEqual(expected);
});

test.each(["OORN24", "OORN4 Comdty", "OACN4", "oac n24", "MX:OACN2024"])(
  "%s is a vendor's name for COAN24",
  async (symbol) => expect(await sheet(symbol)).toEqual(await sheet("COAN24")),
);

test("the digit in a swap future's root runs from 1 to 9", async () => {
  expect(await sheets("R1ZM19", "R9ZM19")).toMatchObject([{ contract: "R1ZM19" }, { contract: "R9ZM19" }]);
  expect(await sheets("R0ZM19", "R0FM19")).toEqual(["contract-no-rules", "contract-no-rules"]);
});

describe("rules that depend on the day", () => {
  test.each([
    [
      "two serial and four quarterly BAX have the fine tick",
      "BAXK24 BAXN24 BAXQ24 BAXH25 BAXM25",
      "2024-04-26",
      "0.005 0.005 0.01 0.005 0.01",
    ],
    ["the fifth quarterly BAX waits for the first to stop trading", "BAXM25", "2024-06-17", "0.01"],
    ["and has the fine tick the next day", "BAXM25", "2024-06-18", "0.005"],
    [
      "before 8 September 2014, only three BAX have it",
      "BAXU14 BAXV14 BAXX14 BAXZ14",
      "2014-09-05",
      "0.005 0.005 0.005 0.01",
    ],
    ["and from that day, six do", "BAXZ14 BAXM15 BAXU15", "2014-09-08", "0.005 0.005 0.01"],
    ["the nearest CRA is the one whose quarter is running", "CRAH24 CRAM24", "2024-06-18", "0.0025 0.005"],
    ["the next CRA takes over on that one's expiry", "CRAM24 CRAU24", "2024-06-19", "0.0025 0.005"],
    ["the nearest COA is the month's own", "COAJ24 COAK24", "2024-04-30", "0.0025 0.005"],
    ["a two-year swap always has the fine tick", "R1ZM18", "2016-01-04", "0.005"],
    ["a longer swap lacks it with two years and a day left", "R1FZ20", "2018-12-15", "0.01"],
    ["and has it with two years left", "R1FZ20", "2018-12-16", "0.005"],
  ])("%s", async (_, symbols, day, ticks) => expect(await each("tick", symbols, day)).toBe(ticks));

  test.each([
    [
      "a serial BAX waits longer to cross than the first four quarterly ones",
      "BAXK24 BAXM24 BAXH25 BAXM25",
      "2024-04-26",
      "15 5 5 15",
    ],
    ["the first OIS and ONX wait less than the second", "OISM24 OISN24 ONXJ24 ONXK24", "2024-04-26", "5 15 5 15"],
    ["an OIS is not first while the one before it trades", "OISM24", "2024-04-10", "15"],
  ])("%s", async (_, symbols, day, seconds) => expect(await each("secondsBeforeCrossing", symbols, day)).toBe(seconds));

  test("a converted BAX has expired after T+1, and one that was not converted has not", async () =>
    expect(await each("hasExpired", "BAXU24 BAXM24", "2024-04-30")).toBe("true false"));
});

test("a swap's dates are counted from its start, and each is moved by itself", async () =>
  expect((await sheet("R2ZH18")).swap).toEqual({
    years: 2,
    fixedPayments: ["2016-09-16", "2017-03-16", "2017-09-18", "2018-03-16"],
    floatingResets: [
      "2016-03-16",
      "2016-06-16",
      "2016-09-16",
      "2016-12-16",
      "2017-03-16",
      "2017-06-16",
      "2017-09-18",
      "2017-12-18",
    ],
  }));

test.each([
  ["BAXU24", { outcome: "converted", cra: "CRAU24", baxExpiryDate: "2024-04-29" }],
  ["CRAU24", { outcome: "replaces-bax", bax: "BAXU24" }],
  ["BAXK24", { outcome: "expires-before-cessation" }],
  ["BAXM26", { outcome: "not-listed" }],
  ["CRAM24", { outcome: "unaffected" }],
  ["R1BM27", { outcome: "cdor-swap-future" }],
])("the conversion's treatment of %s is shown", async (symbol, conversion) =>
  expect(await sheet(symbol)).toMatchObject({ conversion }),
);

test("a contract may be in any spelling, and is shown once", async () =>
  expect(await each("contract", "BAX24SP16 baxu4 CORZ4 coa-juil-2024", "2024-04-26")).toBe("BAXU24 CRAZ24 COAN24"));

test("every contract at fault is reported, and none is shown", async () =>
  expect(await sheets("CRAU24", "CRA", "OBXU24", "R1XM18", "R1ZF18", "OISQ24")).toEqual([
    ...Array(3).fill("contract-no-rules"),
    "month-not-quarterly",
    "announcement-absent",
  ]));

test("the sheet is in French if asked", async () =>
  expect((await bax("contract", "CRAH24", "--lang", "fr")).stdout).toMatch(
    /Échelon de cotation +0,0025, soit 6,25\u00a0\$/,
  ));
