import { describe, expect, test } from "vitest";
import { baxJson, put, read, workspace } from "../../../support/cli.js";
import { testFieldCases } from "../../../support/field.js";

testFieldCases("lots");

const DAY_T = "date,contract,settlement_price\n2024-04-26,CRAU24,95.395\n2024-04-26,BAXU24,95.0736\n";
const PRICES = `${DAY_T}2024-04-25,BAXU24,95.065\n`;
const LOTS = ["100,2024-02-13,95.215", "10,2024-04-26,95.080"];
// Each is (previous price − 95.0736) × 2,500 × q: 100 from 95.065 and 10 from 95.080, or all 110 from 95.065.
const [BY_LOT, FROM_SETTLEMENT] = ["-1990.00", "-2365.00"];
const FILES = "--positions book.csv --prices prices.csv --cleared cleared.csv".split(" ");

async function run(header, lots = LOTS, { args = [], entry, prices = PRICES } = {}) {
  workspace({
    "book.csv": [`member,account,contract,qty,${header}`, ...lots.map((lot) => `1,A,BAXU24,${lot}`), ""].join("\n"),
    "cleared.csv": "contract,long,short\nBAXU24,110,0\n",
    "prices.csv": prices,
    "profile.json": JSON.stringify({ files: [{ for: "positions", ...entry }] }),
  });
  const found = await baxJson("dry-run", FILES, entry ? ["--profile", "profile.json"] : [], args);
  return { ...found, mark: found.totals?.markToMarket, open: found.openPoints?.map(({ code }) => code) };
}

describe("a lot of the price date is marked from its trade price, and an older one from the previous settlement", () => {
  test.each([
    "Trade Date,Trade Price",
    "Fill Date,Fill Px",
    "Execution Date,Exec Price",
    "Date d'opération,Prix d'opération",
    "Date de négociation,Cours négocié",
    "trade_date,trade_price",
    "TRADEDATE,TRDPX",
    "Traded On,Price Traded",
    "Orig Trade Dt,Original Trade Price (CAD)",
    "Date et heure d'exécution,Cours de l'exécution",
    "Fill Date / Date d'exécution,Fill Price / Prix d'exécution",
  ])("under %s", async (header) => expect(await run(header)).toMatchObject({ mark: BY_LOT, verdict: "complete" }));

  test.each([
    ["13/02/2024", "26/04/2024 14:05"],
    ["24-02-13", "24-04-26"],
    ["03/04/2024", "26 avril 2024"],
  ])("dated %s and %s", async (older, today) =>
    expect(await run("Trade Date,Trade Price", [`100,${older},n/a`, `10,${today},95.08`])).toMatchObject({
      mark: BY_LOT,
      verdict: "complete",
    }),
  );

  test("in a folder that verifies", async () => {
    await run("Trade Date,Trade Price", LOTS, { args: ["--out", "out"] });
    expect(read("out/mark-to-market.csv")).toMatch(/100,95.0650,.*\n.*10,95.0800,/);
    expect((await baxJson("verify", "out")).exit).toBe(0);
  });

  test("unless its previous_price is filled", async () => {
    const lots = ["100,2024-02-13,95.215,", "10,2024-04-26,95.080,95.065"];
    expect((await run("Trade Date,Trade Price,previous_price", lots)).mark).toBe(FROM_SETTLEMENT);
  });
});

test.each([
  ["Last Trade Date,Last Trade Price", ["column-ignored"], []],
  ["Fill Date,Avg Fill Price", ["trade-price-ignored"], []],
  ["Trade Date,Cost", [], ["trade-price-ignored"]],
  ["Open Date,Open Price", [], ["trade-price-ignored"]],
  ["Trade Date,Settle Price", [], []],
])("%s are not a lot's trade: the warnings are %j, and the notes %j", async (header, warnings, notes) => {
  const found = await run(header);
  expect([found.mark, found.codes, found.notes.map(({ code }) => code)]).toEqual([FROM_SETTLEMENT, warnings, notes]);
});

test("of two columns that could be the trade date, the one of that name is read", async () => {
  const lots = LOTS.map((lot) => `${lot},2024-04-26`);
  expect((await run("Trade Date,Trade Price,Transaction Date", lots)).mark).toBe(BY_LOT);
});

test("a bare Price is a trade price only on the user's word", async () => {
  expect(await run("Trade Date,Price")).toMatchObject({ mark: FROM_SETTLEMENT, codes: ["trade-price-ignored"] });
  const named = await run("Trade Date,Price", LOTS, { args: ["--column", "trade_price=Price"] });
  expect(named).toMatchObject({ mark: BY_LOT, verdict: "complete" });
});

test("a trade price counts only beside a trade date, and nothing advises it as a previous price", async () => {
  const lots = ["100,95.215", "10,95.080"];
  const found = await run("Trade Price", lots);
  expect(found).toMatchObject({ mark: FROM_SETTLEMENT, codes: ["column-ignored"] });
  expect(found.problems[0].message).not.toContain("previous_price");
  const named = await run("Trade Price", lots, { args: ["--column", "trade_price=Trade Price"] });
  expect(named).toMatchObject({ mark: FROM_SETTLEMENT, codes: ["trade-date-missing"] });
});

const COLUMNS = { member: "member", account: "account", contract: "contract", quantity: "qty" };

test.each([
  { ignore: ["Trade Date"] },
  { ignore: ["Trade Price"] },
  { columns: COLUMNS, ignore: ["Trade Date", "Trade Price"] },
])("a profile that ignores either column keeps its meaning: %j", async (entry) =>
  expect((await run("Trade Date,Trade Price", LOTS, { entry })).mark).toBe(FROM_SETTLEMENT),
);

describe("trade prices that are taken for previous prices", () => {
  const args = ["--column", "previous_price=Trade Price"];

  test("keep the book unconfirmed where an older lot is marked from one", async () =>
    expect((await run("Trade Date,Trade Price", LOTS, { args })).open).toContain("book-unconfirmed"));

  test.each(["", "95.065"])("leave it confirmed where the older lots have %j", async (price) => {
    const found = await run("Trade Date,Trade Price", [`100,2024-02-13,${price}`, LOTS[1]], { args });
    expect([found.mark, found.open]).toEqual([BY_LOT, ["layout-unconfirmed"]]);
  });
});

test("lots that differ only in their trade date or price are no repeats", async () => {
  const lots = (date, price) => ["55,2024-02-13,95.215", `55,${date},${price}`];
  const codes = async (...second) => (await run("Trade Date,Trade Price", lots(...second))).codes;
  expect([await codes("2024-02-14", "95.215"), await codes("2024-02-13", "95.22")]).toEqual([[], []]);
  expect(await codes("2024-02-13", "95.215")).toEqual(["row-repeated"]);
});

describe.each(["various", "00/00/00", "2024-04-31"])(
  "a lot dated %s is marked from the previous settlement",
  (date) => {
    test("with a warning that keeps a point open, if it has a trade price", async () => {
      const found = await run("Trade Date,Trade Price", [LOTS[0], `10,${date},95.08`]);
      expect(found).toMatchObject({ exit: 0, mark: FROM_SETTLEMENT, open: ["warning"] });
      expect(found.problems).toMatchObject([
        { code: "trade-date-missing", line: 3, message: expect.stringContaining(date) },
      ]);
    });

    test("with no warning, if it has none", async () =>
      expect(await run("Trade Date,Trade Price", [LOTS[0], `10,${date},n/a`])).toMatchObject({
        exit: 0,
        mark: FROM_SETTLEMENT,
        codes: [],
      }));
  },
);

test("the trades in the clearing house's positions are not judged", async () => {
  await run("Trade Date,Trade Price");
  put({ "cleared.csv": "contract,long,short,Trade Date,Trade Price\nBAXU24,110,0,2024-04-26,\n" });
  expect((await baxJson("dry-run", FILES)).verdict).toBe("complete");
});

test("with no prices of the day before, the marks are skipped and the rest is converted", async () =>
  expect(await run("Trade Date,Trade Price", LOTS, { prices: DAY_T })).toMatchObject({
    exit: 0,
    mark: null,
    open: ["prices-unconfirmed"],
  }));

test.each(["", "0", "n/a"])("a lot of the price date whose trade price is %j keeps a point open", async (price) =>
  expect(await run("Trade Date,Trade Price", [LOTS[0], `10,2024-04-26,${price}`])).toMatchObject({
    exit: 0,
    mark: FROM_SETTLEMENT,
    codes: ["trade-price-missing"],
    open: ["warning"],
  }),
);

test("a lot of the price date whose trade price cannot be one is refused", async () =>
  expect(await run("Trade Date,Trade Price", [LOTS[0], "10,2024-04-26,9508"])).toMatchObject({
    exit: 2,
    codes: ["price-range"],
  }));
