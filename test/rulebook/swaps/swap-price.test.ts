import fs from "node:fs";
import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { bax, baxJson, cases, dataLines, put, read, workspace } from "../../support/cli.js";
import { CONTAINERS } from "../../support/containers.js";
import { trials } from "../../support/seeds.js";
import { dayNumber, isoOf, modelParts, quarterDays } from "./swap-model.js";

const RUNS = JSON.parse(read(cases("swap/expected.json")));
const TABLES = "--cdor-fixings cdor.csv --fixings corra.csv --history history.csv".split(" ");
const on = (day, ...more) => ["swap-price", "R1ZM19", "--fixed-rate", "1.00", "--on", day, ...TABLES, ...more];
const rowsIn = (name) => dataLines(read(cases("swap", name))).map((line) => line.split(","));
const CURVE = ["--curve", "curve-2018-02-15.csv"];

beforeEach(() => void fs.cpSync(cases("swap"), workspace(), { recursive: true }));

test.each(RUNS)("$run", async ({ run, ...figures }) =>
  expect(await baxJson(run.split(" "))).toMatchObject({
    exit: 0,
    problems: [],
    ...figures,
    isFinal: !run.includes("--curve"),
  }),
);

test("each payment is shown, and one with a quarter still to be set has no amount without a curve", async () => {
  const { payments, firstTradeDate } = await baxJson(on("2018-02-15", "--price", "101.599"));
  // 100 × 0.01 × 183 ÷ 365, and 100 × ((1 + 0.008383 × 92 ÷ 365) × (1 + 0.014747 × 91 ÷ 365) − 1).
  expect(payments.slice(0, 2)).toEqual([
    { date: "2017-12-21", fixed: "0.501370", floating: "0.579739", net: "0.078369", isPaid: true },
    { date: "2018-06-21", fixed: "0.498630", floating: null, net: null, isPaid: false },
  ]);
  expect(firstTradeDate).toBe("2017-05-15");
});

/** The days on which the Bank of Canada published CORRA, which tell the model its business days. */
const CORRA = new Map(rowsIn("corra.csv").map(([date, rate]) => [dayNumber(date), Number(rate)]));
const LAST_DAY = dayNumber("2019-06-21");

function seededMarket(seed, start, years, day) {
  const draws = fc.sample(fc.noBias(fc.integer({ min: 0, max: 9999 })), { seed, numRuns: 700 });
  const between = (low, high, places) => Number((low + ((high - low) * draws.pop()) / 1e4).toFixed(places));
  const [quarters, on] = [quarterDays(start, years), dayNumber(day)];
  const curve = [[on, 1, 1]];
  while (curve.at(-1)[0] < quarters.at(-1)) {
    const [[from, ...factors], days] = [curve.at(-1), between(1, 600, 0)];
    curve.push([
      from + days,
      ...factors.map((each) => Number((each * (1 - between(-1, 5, 3) * (days / 36_500))).toFixed(8))),
    ]);
  }
  const first = Math.min(on, [...CORRA.keys()][between(0, 20, 0)]);
  const days = [...CORRA.keys()].filter((each) => each >= first && each <= LAST_DAY);
  const prices = new Map(days.map((each) => [each, between(90, 110, 3)]));
  const cdor = new Map(quarters.map((each) => [each, between(0.5, 5, 5)]));
  return { quarters, on, fixedRate: between(0.25, 4, 2), cdor, corra: CORRA, prices, curve };
}

const csv = (header, rows) => [header, ...[...rows].map(([day, ...figures]) => [isoOf(day), ...figures])].join("\n");

test.each(
  [
    ["R1ZM19", "2017-06-21", 2, "2017-05-15", "the first trade date"],
    ["R1ZM19", "2017-06-21", 2, "2017-06-21", "the swap's start"],
    ["R1ZM19", "2017-06-21", 2, "2018-03-21", "a reset date"],
    ["R1ZM19", "2017-06-21", 2, "2018-06-21", "a payment date"],
    ["R1ZM19", "2017-06-21", 2, "2019-06-20", "the last trading day"],
    ["R1ZM19", "2017-06-21", 2, "2019-06-21", "the expiry date"],
    ["R2ZU19", "2017-09-20", 2, "2017-08-08", "a day after a holiday, before the start"],
    ["R1FZ22", "2017-12-20", 5, "2018-12-27", "a day after a payment and two holidays"],
    ["R1BM27", "2017-06-21", 10, "2019-04-22", "the Monday after Easter"],
  ].flatMap((each, index) => Array.from({ length: trials(1) }, (_, round) => [...each, 10 * round + index])),
)(
  "%s (from %s, %i years) on %s, %s, agrees with the model for seed %i",
  async (contract, start, years, day, _, seed) => {
    const market = seededMarket(seed, start, years, day);
    put({
      "cdor.csv": csv("date,rate", market.cdor),
      "history.csv": csv("date,settlement_price", market.prices),
      "curve.csv": csv("date,discount,projection", market.curve),
    });
    const args = ["swap-price", contract, "--fixed-rate", `${market.fixedRate}`, "--on", day, ...TABLES];
    const [found, model] = [await baxJson(args, "--curve", "curve.csv"), modelParts(market)];
    expect(found).toMatchObject({ problems: [], price: model.price.toFixed(3), isFinal: day === "2019-06-21" });
    for (const part of ["a", "b", "c"]) expect(Math.abs(found[part] - model[part]), part).toBeLessThan(5.01e-7);

    const back = await baxJson(args, "--price", found.price);
    if (found.isFinal) return expect(back.problems).toMatchObject([{ code: "swap-price-at-expiry" }]);
    expect(back).toMatchObject({ b: found.b, c: found.c, price: found.price });
    expect(Math.abs(back.a - found.a)).toBeLessThan(0.000502);
  },
);

test.each([
  ["in the first half-year", "2017-10-02", 4],
  ["on the day before a payment", "2017-12-20", 4],
  ["on a payment date", "2017-12-21", 3],
  ["after two payments", "2018-07-03", 2],
  ["on the day itself", "2019-01-15", 1],
])("a swap first traded %s agrees with the model, and needs no earlier CDOR", async (_, firstTradeDate, payments) => {
  const market = seededMarket(payments, "2017-06-21", 2, "2019-01-15");
  market.prices = new Map([...market.prices].filter(([day]) => day >= dayNumber(firstTradeDate)));
  put({
    "cdor.csv": csv("date,rate", [...market.cdor].slice(8 - 2 * payments)),
    "history.csv": csv("date,settlement_price", market.prices),
    "curve.csv": csv("date,discount,projection", market.curve),
  });
  const found = await baxJson(on("2019-01-15", "--curve", "curve.csv", "--strict").with(3, `${market.fixedRate}`));
  const model = modelParts(market);
  expect(found).toMatchObject({ exit: 0, firstTradeDate, price: model.price.toFixed(3) });
  expect(found.notes).toMatchObject([{ code: "history-after-start" }]);
  expect(found.payments).toHaveLength(payments);
  for (const part of ["a", "b", "c"]) expect(Math.abs(found[part] - model[part]), part).toBeLessThan(5.01e-7);
});

test("a contract cannot first trade on its expiry date", async () => {
  put({ "history.csv": "date,settlement_price\n" });
  expect((await baxJson(on("2019-06-21"))).codes).toEqual(["history-start"]);
});

// Over these 365 days, a factor of 0.8 is a rate of 25%, and one of 1 ÷ 0.95 is a rate of −5%.
test.each([
  ["0.8,0.8", []],
  ["1.0526,1.0526", []],
  ["0.7999,0.8", [/discount factors of 2018-02-15 and 2019-02-15 imply a rate of 25\.02%/]],
  ["0.98,1.0527", [/projection factors .* rate of -5\.01%/]],
  ["0.098,0.098", [/discount/, /projection/]],
])("a curve may imply from −5 to 25 percent a year, as the factors %s show", async (factors, messages) => {
  put({ "curve.csv": `date,discount,projection\n2018-02-15,1,1\n2019-02-15,${factors}\n2020-02-15,${factors}\n` });
  expect((await baxJson(on("2018-02-15", "--curve", "curve.csv"))).problems).toMatchObject(
    messages.map((message) => ({ code: "curve-rate", line: 3, message: expect.stringMatching(message) })),
  );
});

test("CORRA is refused as CDOR, whether it is the same file or a copy in another dialect", async () => {
  put({ "copy.csv": read("corra.csv").replaceAll(",", ";").replaceAll(".", ",") });
  for (const [file, day] of [
    ["corra.csv", "2018-02-15"],
    ["corra.csv", "2017-06-21"],
    ["copy.csv", "2018-02-15"],
  ])
    expect(await baxJson(on(day, "--price", "101").with(7, file))).toMatchObject({
      exit: 2,
      problems: [{ code: "cdor-same-as-corra", file }],
    });
});

test("CDOR may happen to equal CORRA on one day", async () => {
  put({ "equal.csv": `date,rate\n${rowsIn("corra.csv").find(([day]) => day === "2017-06-21")}\n` });
  expect(await baxJson(on("2017-07-04", "--price", "101").with(7, "equal.csv"))).toMatchObject({ exit: 0 });
});

test("on its first day a contract needs no past prices and no fixings", async () => {
  put({ "history.csv": "date,settlement_price\n" });
  const args = "swap-price R1ZM19 --fixed-rate 1 --on 2017-05-15 --history history.csv --price 101.356".split(" ");
  expect(await baxJson(args)).toMatchObject({
    a: "1.356000",
    b: "0.000000",
    c: "0.000000",
    firstTradeDate: "2017-05-15",
  });
});

test.each([
  ["cdor.csv", /2017-09-21.*\n/, "cdor-missing", "2017-09-21"],
  ["corra.csv", /2017-11-01.*\n/, "fixing-missing", "2017-11-01"],
  ["history.csv", /2018-02-14.*\n/, "history-missing", "2018-02-14"],
  ["curve-2018-02-15.csv", /2020-02-15.*/s, "curve-end", "2019-02-15"],
])("what %s lacks is named in both languages", async (file, rows, code, date) => {
  put({ [file]: read(file).replace(rows, "") });
  for (const language of ["en", "fr"])
    expect(await baxJson(on("2018-02-15", ...CURVE, "--lang", language))).toMatchObject({
      exit: 2,
      problems: [{ code, file, message: expect.stringContaining(date) }],
    });
});

test("a reset after CDOR's end is a missing fixing, whatever the file holds", async () => {
  const resets = quarterDays("2023-06-21", 2).map((day) => [day, "5.2"]);
  put({ "cdor.csv": csv("date,rate", resets) });
  const { problems } = await baxJson(on("2024-10-01", "--price", "100").with(1, "R1ZM25"));
  expect(problems[0]).toMatchObject({
    code: "cdor-missing",
    message: expect.stringMatching(/of 2024-09-23\. CDOR ended/),
  });
});

test("its tables take the dialects, containers and profiles of any other", async () => {
  const french = (rows) => rows.map((row) => row.join(";").replaceAll(".", ",")).join("\r\n");
  put({
    "history.csv": `Historique\r\n${french([["Date", "Prix de règlement"], ...rowsIn("history.csv").reverse()])}`,
    "cdor.csv": CONTAINERS.ods([["Reset date", "3M CDOR"], ...rowsIn("cdor.csv")]),
    "curve.csv": french([["Pilier", "OIS", "BA"], ...rowsIn("curve-2018-02-15.csv")]),
    "profile.json": JSON.stringify({ files: [{ columns: { date: "Pilier", discount: "OIS", projection: "BA" } }] }),
  });
  const { run: _, ...figures } = RUNS[0];
  const found = await baxJson(on("2018-02-15", "--curve", "curve.csv", "--profile", "profile.json"));
  expect(found).toMatchObject({ problems: [], ...figures });
  expect((await bax("inspect", "history.csv", "--as", "history")).stdout).toMatch(/2019-06-20 +101\.326/);
});

test.each([
  [on("2018-02-15"), "option-needed"],
  [on("2018-02-15", ...CURVE, "--price", "101"), "option-conflict"],
  [on("2018-02-15", "--price", "1.5"), "option-invalid"],
  [on("2018-02-15", ...CURVE).with(3, "0.01"), "option-invalid"],
  [on("2019-06-24"), "swap-day"],
  [on("2017-05-12", "--price", "101"), "history-start"],
])("%j is refused", async (args, code) => expect(await baxJson(args)).toMatchObject({ exit: 2, problems: [{ code }] }));

test("final-settlement points here, and contract says that there is no position limit", async () => {
  expect((await bax("final-settlement", "R1ZM19")).stderr).toContain("swap-price");
  expect((await bax("contract", "R1ZM19")).stdout).toContain("none, unless the exchange sets one");
  expect((await baxJson("contract", "R1ZM19", "ONXM24", "CRAU24")).contracts).toMatchObject([
    { positionLimit: null, hasPositionLimit: false },
    { positionLimit: 5000, hasPositionLimit: true },
    { positionLimit: null, hasPositionLimit: null },
  ]);
});
