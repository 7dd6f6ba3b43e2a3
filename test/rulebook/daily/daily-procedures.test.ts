// Each expected price is worked out by hand from the exchange's procedure.
import { describe, expect, test } from "vitest";
import { bare, swapSummary } from "../../support/captures.mjs";
import { settleTape, THURSDAY } from "../tapes.js";

/** Each case is a name, the contract's events without its symbol, and the outcome. */
const casesOf = (contract, cases, options = {}) =>
  test.each(cases)("%s", async (_, events, expected) => {
    const tape = events.map((event) => event.replace(" ", ` ${contract} `));
    expect((await settleTape(tape, options)).of(contract)).toBe(expected);
  });

// biome-ignore format: a table
describe("the front month of BAX, last settled at 94.88", () => casesOf("BAXM24", [
  ["50 contracts in the last 3 minutes are averaged by quantity", ["14:58:00 trade 94.88 10", "14:59:00 trade 94.905 40"], "94.9000 last-3-minutes"],
  ["both ends of the 3 minutes count", ["14:57:00 trade 94.88 25", "15:00:00 trade 94.9 25"], "94.8900 last-3-minutes"],
  ["a microsecond before them does not", ["14:56:59.999999 trade 94.88 25", "15:00:00 trade 94.9 25"], "94.8900 last-30-minutes"],
  ["nor does a microsecond after the close", ["14:58:00 trade 94.88 50", "15:00:00.000001 trade 94.92 500"], "94.8800 last-3-minutes"],
  ["49 contracts are too few, and the 30 minutes start at 14:30", ["14:29:59 trade 94.5 99", "14:30:00 trade 94.86 49", "14:59:00 trade 94.88 49"], "94.8700 last-30-minutes"],
  ["half a tick goes up", ["14:58:00 trade 94.88 25", "14:59:00 trade 94.885 25"], "94.8850 last-3-minutes"],
  ["less than half goes down", ["14:58:00 trade 94.88 26", "14:59:00 trade 94.885 25"], "94.8800 last-3-minutes"],
  ["implied trades and crosses count", ["14:58:00 trade 94.88 25 implied", "14:59:00 trade 94.9 25 cross"], "94.8900 last-3-minutes"],
  ["legs, blocks, EFPs and EFRs do not", ["14:58:00 trade 94.88 49", ...["strategy", "block", "efp", "efr"].map((type) => `14:59:00 trade 94.9 500 ${type}`)], "no-step"],
  ["a cancelled trade does not, even if it is cancelled after the close", ["14:58:00 trade 94.88 50 - 1", "14:59:00 trade 94.92 50 - 2", "15:10:00 cancel - - - 2"], "94.8800 last-3-minutes"],
  ["with too few trades, the nearer regular order gives the price", ["14:59:00 trade 94.9 49", "14:00:00 bid 94.86 1", "14:00:00 ask 94.89 1", "14:00:00 bid 94.88 1 implied"], "94.8900 nearer-order"],
  ["a bid alone is the nearer", ["14:00:00 bid 94.5 1"], "94.5000 nearer-order"],
  ["a bid and an ask equally near give no price", ["14:00:00 bid 94.87 1", "14:00:00 ask 94.89 1"], "equally-near"],
  ["an order that was withdrawn gives none", ["14:00:00 bid 94.87 1", "15:00:00 bid"], "no-step"],
  ["a regular bid above the average replaces it, however small and late", ["14:58:00 trade 94.88 50", "15:00:00 bid 94.885 1"], "94.8850 last-3-minutes then bid"],
  ["a regular ask below the 30 minutes' average replaces it", ["14:40:00 trade 94.88 50", "14:59:00 ask 94.875 1"], "94.8750 last-30-minutes then ask"],
  ["a bid at the price does not, nor an implied one above, nor one after the close", ["14:58:00 trade 94.88 50", "14:59:00 bid 94.88 9", "14:59:00 bid 94.89 9 implied", "15:00:01 bid 94.9 9"], "94.8800 last-3-minutes"],
  ["a bid above it and an ask below it give no price", ["14:58:00 trade 94.88 50", "14:59:00 bid 94.89 9", "14:59:00 ask 94.87 9"], "crossed-market"],
]));

// biome-ignore format: a table
describe("another month of CRA, last settled at 95.38", () => casesOf("CRAU24", [
  ["one contract is enough", ["14:57:00 trade 95.395 1"], "95.3950 last-3-minutes"],
  ["legs count with the trades", ["14:58:00 trade 95.39 1", "14:59:00 trade 95.405 2 strategy"], "95.4000 last-3-minutes"],
  ["a bid above the average does not replace it", ["14:58:00 trade 95.39 1", "14:59:00 bid 95.4 100"], "95.3900 last-3-minutes"],
  ["earlier trades give way to the nearer order", ["14:56:59 trade 95.4 500", "14:00:00 bid 95.375 1", "14:00:00 ask 95.39 1"], "95.3750 nearer-order"],
  ["an implied order counts if it is the best of its side", ["14:00:00 bid 95.36 1", "14:00:00 ask 95.41 1", "14:00:00 ask 95.39 1 implied"], "95.3900 nearer-order"],
  ["a block alone gives no price", ["14:59:00 trade 95.4 500 block"], "no-step"],
]));

// biome-ignore format: a table
describe("an OIS, last settled at 97.9", () => casesOf("OISM24", [
  ["25 contracts in the last 3 minutes are averaged to its own tick", ["14:57:00 trade 97.92 15", "15:00:00 trade 97.913 10"], "97.917 last-3-minutes"],
  ["15 traded at 97.92 and 10 bid at 97.91 give 97.916", ["14:58:00 trade 97.92 15", "14:59:45 bid 97.91 10"], "97.916 trades-and-order"],
  ["a larger order gives only the contracts lacking", ["14:58:00 trade 97.92 15", "14:00:00 bid 97.91 500"], "97.916 trades-and-order"],
  ["an order that stood under 15 seconds makes up nothing", ["14:58:00 trade 97.92 15", "14:59:45.001 bid 97.91 10"], "no-step"],
  ["nor does one that is too small", ["14:58:00 trade 97.92 15", "14:00:00 bid 97.91 9"], "no-step"],
  ["nor one with no trade at all", ["14:00:00 bid 97.91 500"], "no-step"],
  ["of two orders, the nearer to the trades makes up the 25", ["14:58:00 trade 97.92 15", "14:00:00 bid 97.91 10", "14:00:00 ask 97.925 10"], "97.922 trades-and-order"],
  ["two that are equally near give no price", ["14:58:00 trade 97.92 15", "14:00:00 bid 97.91 10", "14:00:00 ask 97.93 10"], "equally-near"],
  ["a higher bid for 25 that stood 15 seconds replaces the average", ["14:58:00 trade 97.92 25", "14:59:45 bid 97.93 25"], "97.930 last-3-minutes then bid"],
  ["a lower ask replaces an average that it made up", ["14:58:00 trade 97.92 15", "14:00:00 ask 97.91 25"], "97.910 trades-and-order then ask"],
  ["a bid for 24 does not", ["14:58:00 trade 97.92 25", "14:00:00 bid 97.93 24"], "97.920 last-3-minutes"],
  ["nor one that reached 25 only in the last seconds", ["14:58:00 trade 97.92 25", "14:00:00 bid 97.93 5", "14:59:50 bid 97.93 25"], "97.920 last-3-minutes"],
  ["nor one that was withdrawn and put back", ["14:58:00 trade 97.92 25", "14:00:00 bid 97.93 25", "14:59:50 bid", "14:59:51 bid 97.93 25"], "97.920 last-3-minutes"],
  ["one that only grew has still stood", ["14:58:00 trade 97.92 25", "14:00:00 bid 97.93 25", "14:59:59 bid 97.93 40"], "97.930 last-3-minutes then bid"],
  ["legs are averaged apart, over 5 minutes", ["14:54:59 trade 97.5 99 strategy", "14:55:00 trade 97.92 100 strategy", "14:59:00 trade 97.93 25 strategy", "14:59:00 trade 97.8 3"], "97.922 strategy-legs"],
  ["legs that reach 25 only together give no price, if the tape names no strategy", ["14:56:00 trade 97.92 20 strategy", "14:59:00 trade 97.93 5 strategy"], "strategy-unknown"],
  ["24 legs are too few", ["14:59:00 trade 97.92 24 strategy"], "no-step"],
  ["an order that stood 3 minutes replaces the legs' average", ["14:59:00 trade 97.92 25 strategy", "14:57:00 ask 97.91 25"], "97.910 strategy-legs then ask"],
  ["one that stood a second less does not", ["14:59:00 trade 97.92 25 strategy", "14:57:01 ask 97.91 25"], "97.920 strategy-legs"],
]));

// biome-ignore format: a table
test.each([
  ["one strategy's legs add up to 25", ["97.92,20,A", "97.93,5,A"], "97.922 strategy-legs"],
  ["two strategies' legs do not", ["97.92,20,A", "97.93,20,B"], "no-step"],
  ["a smaller strategy is left out of the average", ["97.92,25,A", "97.99,24,B"], "97.920 strategy-legs"],
  ["each strategy that reaches 25 is in it", ["97.92,25,A", "97.94,15,B", "97.94,10,B"], "97.930 strategy-legs"],
  ["an unnamed leg that could make up the 25 gives no price", ["97.92,20,A", "97.92,5,"], "strategy-unknown"],
  ["one that could not changes nothing", ["97.92,20,A", "97.92,20,B", "97.92,4,"], "no-step"],
  ["one that could move the average gives no price", ["97.92,25,A", "97.99,5,"], "strategy-unknown"],
  ["one at the same price cannot move it", ["97.92,25,A", "97.92,5,"], "97.920 strategy-legs"],
])("of an OIS's strategies, %s", async (_, legs, expected) => {
  const rows = legs.map((leg) => `2024-04-26 14:59:00,OISM24,trade,strategy,${leg}`);
  const tape = ["time,contract,event,type,price,quantity,strategy_id", ...rows].join("\n");
  expect((await settleTape(tape)).of("OISM24")).toBe(expected);
});

describe("an ONX", () =>
  casesOf("ONXK24", [
    [
      "has the steps of OIS and its own tick",
      ["14:58:00 trade 97.92 15", "14:00:00 bid 97.91 10"],
      "97.915 trades-and-order",
    ],
  ]));

describe("with a close at 13:00", () =>
  casesOf(
    "CRAU24",
    [["the windows move with it", ["12:57:00 trade 95.39 1", "14:59:00 trade 95.4 1"], "95.3900 last-3-minutes"]],
    { args: ["--close", "13:00"] },
  ));

describe("a quiet OIS month", () => {
  test("keeps its difference from the month before, and passes it on", async () => {
    const { of } = await settleTape(["14:58:00 OISM24 trade 97.92 25"]);
    expect([of("OISN24"), of("OISU24")]).toEqual(["97.970 previous-difference", "98.040 previous-difference"]);
  });

  test("has no price if the month before has none, and never takes one from a later month", async () => {
    const { of } = await settleTape(["14:58:00 OISU24 trade 98 25"]);
    expect([of("OISM24"), of("OISN24")]).toEqual(["no-step", "no-step"]);
  });

  test("takes nothing from another product", async () =>
    expect((await settleTape(["14:58:00 OISU24 trade 98 25", "14:00:00 ONXK24 bid 97 1"])).of("ONXK24")).toBe(
      "no-step",
    ));
});

test("each month is rounded to the tick that it has that day", async () => {
  const trades = (contract, low, high) => [
    `14:58:00 ${contract} trade ${low} 30`,
    `14:59:00 ${contract} trade ${high} 20`,
  ];
  const { prices } = await settleTape([
    ...trades("CRAH24", "94.98", "94.985"),
    ...trades("CRAM24", "95.2", "95.205"),
    ...trades("BAXM25", "95.5", "95.51"),
  ]);
  expect(prices.flatMap(({ price }) => price ?? [])).toEqual(["95.5000", "94.9825", "95.2000"]);
});

test("a bid and an ask give no price without a previous settlement, and a COA has no procedure", async () => {
  const { of } = await settleTape([
    "14:59:00 CRAZ24 bid 95.5 1",
    "14:59:00 CRAZ24 ask 95.6 1",
    "14:59:00 COAK24 trade 95 99",
  ]);
  expect([of("CRAZ24"), of("COAK24")]).toEqual(["no-previous-price", "no-procedure"]);
});

describe("the front month", () => {
  const TAPE = ["14:59:00 BAXM24 trade 94.9 10", "14:59:00 BAXU24 trade 95.08 10"];
  const front = async (options) => {
    const { prices, codes } = await settleTape(TAPE, options);
    return prices?.find(({ isFront }) => isFront).contract ?? codes;
  };

  test.each([
    ["is the first if it has more open interest", {}, "BAXM24"],
    ["is the second if that has", { prices: THURSDAY.replace("48370", "99772") }, "BAXU24"],
    [
      "is never the third, nor a serial month",
      { prices: `${THURSDAY}2024-04-25,BAXZ24,95.2,999999\n2024-04-25,BAXK24,94.8,999999` },
      "BAXM24",
    ],
    ["is the one named, whatever the open interest", { args: ["--front", "BAU4 Comdty"] }, "BAXU24"],
    ["must be named on a tie", { prices: THURSDAY.replace("48370", "99771") }, ["front-unknown", "front-unknown"]],
    [
      "must be named if one open interest is missing",
      { prices: THURSDAY.replace("48370", "") },
      ["front-unknown", "front-unknown"],
    ],
  ])("%s", async (_, options, expected) => expect(await front(options)).toEqual(expected));

  test("need not be known if it changes no price", async () =>
    expect(
      (await settleTape(["14:59:00 BAXM24 trade 94.9 50"], { prices: "contract,settle\nBAXM24,94.88" })).of("BAXM24"),
    ).toBe("94.9000 last-3-minutes"));
});

describe("a swap future", () => {
  test.each([
    ["settles at 100 + A + B − C", ["1.23456", "0.5", "0.01"], "101.725 swap-valuation"],
    ["may have negative parts", ["-2.5", "-0.25", "-0.0004"], "97.250 swap-valuation"],
    ["rounds a half up", ["0.0005", "0", "0"], "100.001 swap-valuation"],
    ["has no price if a part is blank", ["", "0.5", "0.01"], "no-valuation"],
  ])("%s", async (_, parts, expected) =>
    expect((await settleTape(bare([swapSummary("R1FZ20", parts)]))).of("R1FZ20")).toBe(expected),
  );

  test.each([
    ["gives no price on its last trading day", "2020-12-15", "no-valuation"],
    ["is zero on its expiry date", "2020-12-16", "100.490 swap-valuation"],
  ])("with a blank A, that %s", async (_, day, expected) => {
    const { of } = await settleTape(bare([swapSummary("R1FZ20", ["", "0.5", "0.01"])]), {
      args: ["--price-date", day],
    });
    expect(of("R1FZ20")).toBe(expected);
  });

  test.each([
    ["2020-12-15", "100.749"],
    ["2020-12-16", "100.249"],
  ])("that ends on 16 December, with an A of 0.5 on %s, settles at %s", async (day, price) => {
    const { of } = await settleTape(bare([swapSummary("R1FZ20", ["0.5", "0.25", "0.001"])]), {
      args: ["--price-date", day],
    });
    expect(of("R1FZ20")).toBe(`${price} swap-valuation`);
  });

  test("takes its latest summary, and is compared with the price in that", async () => {
    const summaries = [
      swapSummary("R1FZ20", ["1", "0", "0"], "101"),
      swapSummary("R1FZ20", ["2", "0", "0"], "102.001"),
    ];
    expect(await settleTape(bare(summaries))).toMatchObject({
      exit: 1,
      prices: [{ price: "102.000", publishedPrice: "102.001" }],
    });
  });
});

describe("trades that break a rule", () => {
  // biome-ignore format: a table
  test.each([
    ["a price off the month's tick is listed", ["14:00:00 CRAU24 trade 95.3925 1", "14:00:00 CRAH24 trade 94.9825 1"], ["off-tick@2"]],
    ["a block under its product's minimum is listed", ["14:00:00 OISM24 trade 97.9 199 block", "14:00:00 OISM24 trade 97.9 200 block", "14:00:00 ONXK24 trade 97.9 999 block"], ["small-block@2", "small-block@4"]],
    ["a move of more than 0.05 is listed, and one of exactly 0.05 is not", ["14:00:00 CRAU24 trade 95.3 1", "14:01:00 CRAU24 trade 95.35 1", "14:02:00 CRAU24 trade 95.295 1"], ["outside-no-cancel-range@4"]],
    ["the trade before is by time, within one contract", ["14:02:00 BAXU24 trade 95.1 1", "14:00:00 BAXU24 trade 95 1", "14:01:30 BAXM24 trade 94.9 1", "14:01:00 BAXU24 trade 95.05 1"], []],
    ["a cancelled trade or an EFP is not the trade before", ["14:00:00 BAXU24 trade 95 1", "14:01:00 BAXU24 trade 96 1 - 7", "14:02:00 BAXU24 cancel - - - 7", "14:03:00 BAXU24 trade 94 1 efp", "14:04:00 BAXU24 trade 95 1"], []],
  ])("%s", async (_, tape, expected) =>
    expect((await settleTape(tape)).flaggedTrades.map(({ rule, line }) => `${rule}@${line}`)).toEqual(expected),
  );

  test("still count, and do not fail the run", async () => {
    const { exit, of, flaggedTrades } = await settleTape([
      "14:58:00 CRAU24 trade 95.3 1",
      "14:59:00 CRAU24 trade 95.401 1",
    ]);
    expect([exit, of("CRAU24"), flaggedTrades.length]).toEqual([0, "95.3500 last-3-minutes", 2]);
  });
});

test("a front month that has expired is refused, since it would leave the true one without its rule", async () => {
  const { codes } = await settleTape(["14:58:00 CRAH24 trade 94.99 1"], { args: ["--front", "CRAH23"] });
  expect(codes).toEqual(["front-invalid"]);
});
