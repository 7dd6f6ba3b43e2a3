import fs from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bare, pcap, recordsOf, summary, trade } from "../../support/captures.mjs";
import { bax, baxJson, HEADER, put, ROOT, read, workspace } from "../../support/cli.js";
import { riskFile } from "../../support/risk-files.mjs";
import { seeded } from "../../support/seeds.js";
import { cellsOf, settleTape, TAPE_INPUTS, THURSDAY, tapeOf } from "../tapes.js";

const sample = (name) => read(join(ROOT, "input", name));
const TRADE = ["14:59:00 CRAU24 trade 95.395 10"];

describe("the sample tape", () => {
  const rows = sample("tape.csv")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.slice(11).split(","));

  test.each([
    ["a table", sample("tape.csv")],
    ["bare records", bare(recordsOf(rows))],
    ["a pcap file", pcap(recordsOf(rows))],
  ])("gives the seven published CRA prices and their BAX prices, as %s", async (_, tape) => {
    const { codes, prices } = await settleTape(tape, { prices: sample("previous-prices.csv") });
    expect(codes).toEqual([]);
    expect(
      prices.filter((row) => row.bax).map(({ contract, price, baxPrice }) => `${contract} ${price} ${baxPrice}`),
    ).toEqual([
      "CRAU24 95.3950 95.0736",
      "CRAZ24 95.5650 95.2436",
      "CRAH25 95.7050 95.3836",
      "CRAM25 95.8250 95.5036",
      "CRAU25 95.9400 95.6186",
      "CRAZ25 96.0500 95.7286",
      "CRAH26 96.1500 95.8286",
    ]);
  });
});

test("any tape gives the same prices as a table, newest first, and as a capture", async () => {
  const event = fc.tuple(
    fc.constantFrom("14:29:59", "14:30:00", "14:55:00", "14:56:59", "14:57:00", "14:59:45", "14:59:46", "15:00:00"),
    fc.constantFrom("BAXM24 94.8", "CRAU24 95.3", "OISM24 97.9", "OISN24 97.9"),
    fc.constantFrom("trade", "trade", "bid", "ask"),
    fc.constantFrom("7", "75", "8", "9", "withdrawn"),
    fc.constantFrom(5, 15, 25, 50),
    fc.constantFrom("regular", "implied", "strategy", "cross", "block"),
  );
  workspace({ "prices.csv": THURSDAY });
  const outcome = async (tape) => {
    put({ tape });
    const { prices } = await baxJson("daily-settlement", TAPE_INPUTS);
    return prices.map(({ contract, price, step, noPrice }) => [contract, price, step, noPrice]);
  };
  await fc.assert(
    fc.asyncProperty(fc.array(event, { minLength: 1, maxLength: 25, size: "max" }), async (drawn) => {
      const events = drawn
        .sort(([a], [b]) => a.localeCompare(b))
        .map(([time, priced, kind, digits, quantity, type], index) => {
          if (kind === "trade")
            return `${time} ${priced.replace(" ", " trade ")}${Number(digits) || 1} ${quantity} ${type} ${index + 1}`;
          return digits === "withdrawn"
            ? `${time} ${priced.slice(0, 6)} ${kind}`
            : `${time} ${priced.replace(" ", ` ${kind} `)}${digits} ${quantity}`;
        });
      events.push("15:30:00 BAXM24 bid");
      const ofTable = await outcome(tapeOf(events));
      expect(await outcome(pcap(recordsOf(events.map(cellsOf))))).toEqual(ofTable);
      expect(await outcome(tapeOf(events.toReversed()))).toEqual(ofTable);
    }),
    seeded(10),
  );
});

describe("a published price", () => {
  const published = (...rows) => ({ prices: THURSDAY + rows.map((row) => `2024-04-26,${row},\n`).join("") });

  test("that agrees is shown beside the estimate", async () =>
    expect((await settleTape(TRADE, published("CRAU24,95.395"))).row("CRAU24")).toMatchObject({
      publishedPrice: "95.3950",
      agrees: true,
    }));

  test.each([
    ["the prices", TRADE, published("CRAU24,95.39")],
    ["the feed", bare([trade("14:59:00", "CRAU24", "95.395", 10), summary("CRAU24", "95.39")]), {}],
  ])("that differs in %s is shown too, and exits 1", async (_, tape, options) => {
    const { exit, codes, row } = await settleTape(tape, options);
    expect([exit, codes, row("CRAU24")]).toMatchObject([
      1,
      ["estimate-differs"],
      { price: "95.3950", publishedPrice: "95.3900" },
    ]);
  });

  test("that the feed and the prices disagree on is refused", async () =>
    expect(
      (
        await settleTape(
          bare([trade("14:59:00", "CRAU24", "95.395", 10), summary("CRAU24", "95.39")]),
          published("CRAU24,95.395"),
        )
      ).codes,
    ).toEqual(["price-conflict"]));

  test("with no estimate is said not to have been compared", async () => {
    expect((await settleTape(TRADE, published("CRAM24,95.2"))).row("CRAM24")).toMatchObject({
      price: null,
      agrees: null,
    });
    expect((await bax("daily-settlement", TAPE_INPUTS)).stdout).toContain("0 agree, 0 differ, and 1 have no estimate");
  });

  test.each([
    ["95.0736", 0],
    ["95.0686", 1],
  ])("of a converting BAX, %s, is compared with what its CRA gives and not with its own trades", async (price, exit) =>
    expect((await settleTape([...TRADE, "14:59:00 BAXU24 trade 95.08 10"], published(`BAXU24,${price}`))).exit).toBe(
      exit,
    ),
  );
});

describe("the previous settlement decides between a bid and an ask", () => {
  const QUOTES = ["14:59:00 CRAU24 bid 95.37 1", "14:59:00 CRAU24 ask 95.4 1"];

  test.each([
    ["from a table with no dates", "contract,settle\nCRAU24,95.38", []],
    ["from a column of previous prices", "contract,previous settlement\nCRAU24,95.38", []],
    ["from the day's own row", "date,contract,settle,prev settle\n2024-04-26,CRAU24,,95.38", []],
    [
      "from the business day before, among other days",
      "date,contract,settle\n2024-04-24,CRAU24,oops\n2024-04-25,CRAU24,95.38\n2024-04-29,CRAU24,95.4",
      [],
    ],
    [
      "from an older day, with a warning",
      "date,contract,settle\n2024-04-24,CRAU24,95.38",
      ["previous-settlement-stale"],
    ],
    [
      "from the day before's capture",
      bare([summary("CRAU24", "95.38", { date: "2024-04-25", previous: "95.415" })]),
      [],
    ],
    ["from the day's capture", bare([summary("CRAU24", "95.37", { previous: "95.38" })]), []],
    ["from a risk-array file", riskFile("20240425"), []],
  ])("%s", async (_, prices, problems) => {
    const { of, codes } = await settleTape(QUOTES, { prices });
    expect([of("CRAU24"), codes]).toEqual(["95.3700 nearer-order", problems]);
  });
});

describe("the estimates written by --out", () => {
  const BOOK = ["--positions", "book.csv", "--prices", "estimates.csv"];
  const estimate = (options = {}) =>
    settleTape([...TRADE, "14:59:00 BAXU24 trade 95.08 10"], {
      files: { "book.csv": `${HEADER}\n1,A,BAXU24,1,0\n2,B,BAXU24,0,1` },
      args: ["--out", "estimates.csv"],
      ...options,
    });

  test("leave out months with no price, and a BAX that its CRA prices", async () => {
    await estimate();
    expect(read("estimates.csv")).toBe(
      "date,contract,settlement_price,price_basis\n2024-04-26,CRAU24,95.3950,estimated\n",
    );
  });

  test("feed a dry run, whose summary, pages, JSON and verification all say so", async () => {
    await estimate();
    expect(await baxJson("dry-run", BOOK, "--out", "out", "--strict")).toMatchObject({
      exit: 0,
      estimated: true,
      months: [{ baxPrice: "95.0736" }],
    });
    const shown = [
      (await bax("dry-run", BOOK)).stdout,
      (await bax("verify", "out")).stdout,
      read("out/report.en.html"),
      read("out/members/1/statement.en.html"),
    ];
    for (const text of shown) expect(text).toContain("ESTIMATED PRICES");
    expect(read("out/report.fr.html")).toMatch(/<title>[^<]*PRIX ESTIMÉS/);
  });

  test.each([
    ["as they are", []],
    ["under a profile that ignores their mark", ["--profile", "profile.json"]],
  ])("are refused by convert %s", async (_, args) => {
    await estimate();
    const columns = { date: "date", contract: "contract", settlement_price: "settlement_price" };
    put({ "profile.json": JSON.stringify({ files: [{ match: "estimates.csv", columns, ignore: ["price_basis"] }] }) });
    expect(await baxJson("convert", BOOK, "--out", "out", args)).toMatchObject({
      exit: 2,
      codes: ["prices-estimated"],
    });
    expect(fs.existsSync("out")).toBe(false);
  });

  test("are refused by the rehearsal that is signed off", async () => {
    await estimate();
    expect((await baxJson("dry-run", BOOK, "--whole-market")).codes).toEqual(["prices-estimated"]);
  });

  test("cannot pass for the published prices", async () => {
    await estimate();
    expect((await baxJson("daily-settlement", TAPE_INPUTS, "estimates.csv")).codes).toEqual(["prices-estimated"]);
  });

  test("are not written from a refused input, nor over another file", async () => {
    await estimate({ prices: "contract,settle\nCRAU24,4.62" });
    expect(fs.existsSync("estimates.csv")).toBe(false);
    expect([(await estimate({ files: { "estimates.csv": "mine" } })).codes, read("estimates.csv")]).toEqual([
      ["file-exists"],
      "mine",
    ]);
  });
});

test("the trades and the order behind a price are shown, in either language", async () => {
  const { row } = await settleTape(["14:58:00 OISM24 trade 97.92 15 - 41", "14:00:00 OISM24 bid 97.91 60"]);
  expect(row("OISM24")).toMatchObject({
    trades: [{ time: "14:58:00", price: "97.920", quantity: 15, tradeId: "41", line: 2 }],
    order: { side: "bid", price: "97.910", quantity: 10 },
  });
  expect((await bax("daily-settlement", TAPE_INPUTS)).stdout).toMatch(
    /14:58:00 +97.920 +15 +regular +41\n +It uses the regular bid of 97.910 for 10/,
  );
  expect((await bax("daily-settlement", TAPE_INPUTS, "--lang", "fr")).stdout).toMatch(
    /OISM24 +97,916 +moyenne des 3 dernières minutes/,
  );
});
