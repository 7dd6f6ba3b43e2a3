import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bax, baxJson, HEADER, INPUTS, PRICES, put, ROOT, workspace } from "../../support/cli.js";
import { seeded } from "../../support/seeds.js";
import { ANNOUNCEMENTS, CORRA, CORRA_FILE, corraFrom, fixingsFile, modelRate } from "../fixings.js";

async function settle(contract, fixings, announcements = ANNOUNCEMENTS) {
  put({ "corra.csv": fixings, "dates.csv": announcements });
  const result = await baxJson("final-settlement", contract, "--fixings", "corra.csv", "--announcements", "dates.csv");
  return { ...result, ...result.prices?.[0] };
}

test.each([
  ["CRAU24", "2024-09-18", "2024-12-17", "3.9813", "96.0187"],
  ["CRAZ24", "2024-12-18", "2025-03-18", "3.1447", "96.8553"],
  ["CRAH25", "2025-03-19", "2025-06-17", "2.7659", "97.2341"],
  ["CRAM25", "2025-06-18", "2025-09-16", "2.7738", "97.2262"],
  ["CRAH26", "2026-03-18", "2026-06-16", "2.2840", "97.7160"],
  ["COAN24", "2024-07-02", "2024-07-31", "4.7420", "95.2580"],
])("%s settles at the price that the exchange published", async (contract, periodStart, periodEnd, rate, finalPrice) =>
  expect(await baxJson("final-settlement", contract, "--fixings", CORRA_FILE)).toMatchObject({
    exit: 0,
    prices: [{ contract, periodStart, periodEnd, rate, finalPrice }],
  }),
);

test("on any rates, each product's rate is that of an independent model", async () => {
  workspace();
  const days = corraFrom("2024-06-28", "2025-01-10").map(([date]) => date);
  const periods = [
    ["CRAU24", "2024-09-18", "2024-12-17", 4],
    ["COAQ24", "2024-08-01", "2024-09-02", 4],
    ["OISU24", "2024-07-25", "2024-09-04", 3],
    ["ONXU24", "2024-09-01", "2024-09-30", 3, true],
  ];
  const rates = fc.array(fc.integer({ min: 10_000, max: 99_999 }), { minLength: days.length, maxLength: days.length });
  await fc.assert(
    fc.asyncProperty(rates, fc.constantFrom(...periods), async (digits, [contract, ...period]) => {
      const rows = days.map((day, index) => [day, `${digits[index]}`.replace(/^\d/, "$&.")]);
      expect((await settle(contract, fixingsFile(rows))).rate).toBe(modelRate(rows, ...period));
    }),
    seeded(10),
  );
});

describe("rounding", () => {
  const september = (rate) => corraFrom("2024-08-30", "2024-09-27").map(([date]) => [date, rate]);

  test.each([
    ["a half goes up", "4.2505", "95.749"],
    ["less than a half goes down", "4.25049999", "95.750"],
    ["a negative half goes up too", "-0.2505", "100.250"],
  ])("of an average: %s", async (_, rate, finalPrice) => {
    workspace();
    expect(await settle("ONXU24", fixingsFile(september(rate)))).toMatchObject({ finalPrice });
  });

  test("an OIS on a tie rounds its rate, not its price", async () => {
    // One fixing of 4.221 over 42 days, and none on the others, compounds to exactly 0.1005.
    workspace();
    const rows = corraFrom("2024-07-25", "2024-09-04").map(([date], index) => [date, index === 0 ? "4.221" : "0"]);
    expect(await settle("OISU24", fixingsFile(rows))).toMatchObject({ rate: "0.101", finalPrice: "99.899" });
  });
});

test("a period that starts on a closed day needs the fixing before it", async () => {
  workspace();
  expect((await settle("ONXU24", fixingsFile(corraFrom("2024-09-01", "2024-10-01")))).problems).toMatchObject([
    { code: "fixing-missing", message: expect.stringContaining("2024-08-30") },
  ]);
});

describe("a BAX", () => {
  test.each([
    ["the fixing", ["4.9625"]],
    ["the fixing with a decimal comma", ["4,9625"]],
    ["quotes, less the highest and the lowest", ["4.96", "5.5", "4.97", "4.1", "4.96", "4.96"]],
    ["quotes in one list", ["4.96,5.5,4.97,4.1,4.96,4.96"]],
    ["quotes of which two are the lowest", ["4.96 4.96 4.965 4.965"]],
  ])("settles at the published 95.037 on %s", async (_, cdor) =>
    expect((await baxJson("final-settlement", "BAXM24", "--cdor", cdor)).prices).toMatchObject([
      { rate: "4.963", finalPrice: "95.037", periodStart: null },
    ]),
  );

  test.each([["95.037"], ["4,96,4,97"], ["high"]])("refuses %s as CDOR", async (cdor) =>
    expect((await baxJson("final-settlement", "BAXM24", "--cdor", cdor)).codes).toEqual(["option-invalid"]),
  );

  test("that was converted gets no price, even with a rate", async () =>
    expect(await baxJson("final-settlement", "BAXZ24", "--cdor", "4.9")).toMatchObject({
      exit: 2,
      problems: [{ code: "final-converted", message: expect.stringContaining("CRAZ24") }],
    }));
});

describe("a converted book", () => {
  const BOOK = `${HEADER}\n1,A,BAXU24,10,0\n1,B,BAXU24,0,4\n1,A,BAXZ24,0,2\n1,A,CRAU24,99,0\n2,C,BAXZ24,1,0\n3,D,BAXM24,5,0\n`;
  const follow = (rows) => {
    workspace({ "positions.csv": BOOK, "prices.csv": PRICES, "corra.csv": fixingsFile(rows) });
    return baxJson("final-settlement", INPUTS, "--fixings", "corra.csv");
  };

  // (95.395 − 96.0187) × 2,500 = −1,559.25 for a long CRAU24, and (95.565 − 96.8553) × 2,500 = −3,225.75 for a CRAZ24.
  test("pays on the CRA that was opened, and not on what was held before", async () =>
    expect(await follow(CORRA)).toMatchObject({
      open: [],
      members: [
        { member: "1", amount: "-2904.00", months: [{ amount: "-9355.50" }, { amount: "6451.50" }] },
        { member: "2", amount: "-3225.75" },
        { member: "3", amount: "0.00", months: [] },
      ],
      total: "-6129.75",
    }));

  test("lists a month as open until its last fixing is there", async () => {
    expect(await follow(corraFrom("2024-01-01", "2025-03-17"))).toMatchObject({
      exit: 0,
      prices: [{ contract: "CRAU24" }],
      open: [{ contract: "CRAZ24" }],
      members: [{ amount: "-9355.50" }, { amount: "0.00", months: [{ status: "open", amount: null }] }, {}],
    });
    expect((await follow(corraFrom("2024-01-01", "2025-03-18"))).open).toEqual([]);
  });

  test("does not take a month with a hole in it for open", async () =>
    expect(await follow(CORRA.filter(([date]) => date !== "2025-03-18"))).toMatchObject({
      exit: 2,
      codes: ["fixing-missing"],
    }));

  test("needs no previous price, even beside a lot that has its own", async () => {
    workspace({
      "positions.csv": `${HEADER},previous_price\n1,A,BAXU24,3,0,\n1,A,BAXU24,1,0,95.08`,
      "prices.csv": "contract,settle\nCRAU24,95.395",
    });
    const { exit, total } = await baxJson("final-settlement", INPUTS, "--fixings", CORRA_FILE);
    expect([exit, total]).toEqual([0, "-6237.00"]);
  });

  test("of the whole market comes to nothing, since longs equal shorts", async () => {
    const market = ["--positions", join(ROOT, "input/positions.csv"), "--prices", join(ROOT, "input/prices.csv")];
    const { total, prices, members } = await baxJson("final-settlement", market, "--fixings", CORRA_FILE);
    expect([total, prices.length, members.some(({ amount }) => amount === "0.00")]).toEqual(["0.00", 7, false]);
  });

  test("is shown in French if asked", async () => {
    await follow(CORRA);
    expect((await bax("final-settlement", INPUTS, "--fixings", "corra.csv", "--lang", "fr")).stdout).toMatch(
      /CRAZ24 +1 +0 +95,5650 +96,8553 +-3\u00a0225,75/,
    );
  });
});

test.each([
  ["0.049625", 2],
  ["4.96 0.0497 4.95", 2],
  ["0.05%", 0],
])("--cdor %s gives exit %i, since a bare fraction is no rate in percent", async (rate, exit) =>
  expect((await baxJson("final-settlement", "BAXM24", "--cdor", rate)).exit).toBe(exit),
);
