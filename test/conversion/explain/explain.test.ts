import { describe, expect, test } from "vitest";
import { bax, baxJson, cases, PRICES, workspace } from "../../support/cli.js";

describe("explain", () => {
  test("gives the figures of the exchange's example", async () => {
    const { stdout } = await bax("explain", "BAXU24", "--cra-price", "96.575", "--previous-price", "98");
    for (const text of ["96.25362", "96.2536", "4,366.00 paid", "0.05 received", "Step 8"])
      expect(stdout).toContain(text);
  });

  test("takes a short, any spelling, and a decimal comma", async () => {
    expect(await baxJson("explain", "BAZ4 Comdty", "--cra-price", "95,565", "--quantity", "-20")).toMatchObject({
      baxPrice: "95.2436",
      markToMarket: null,
      liquidation: { contract: "BAXZ24", side: "BUY", quantity: 20 },
      opening: { contract: "CRAZ24", side: "SELL", price: "95.5650" },
      cashAdjustment: { amount: "1.00", direction: "PAY" },
    });
  });
});

describe("explain --prices", () => {
  const FROM_FILE = ["explain", "BAXZ24", "--quantity", "-20", "--prices", cases("market/prices.csv")];

  test("takes that month's two prices from the file", async () => {
    // (95.235 − 95.2436) × 2,500 × −20
    expect(await baxJson(FROM_FILE)).toMatchObject({
      craPrice: "95.5650",
      baxPrice: "95.2436",
      markToMarket: { amount: "430.00", direction: "PAY" },
      cashAdjustment: { amount: "1.00", direction: "PAY" },
    });
    expect((await bax(FROM_FILE)).stdout).toMatch(/BAXZ24 expires on .*, at 95.2436/);
  });

  test("marks from a trade price that is typed", async () => {
    expect((await baxJson(FROM_FILE, "--previous-price", "95.25")).markToMarket.amount).toBe("-320.00");
  });

  test("needs no previous settlement of the month beside a price that is typed", async () => {
    workspace({ "prices.csv": "date,contract,settle\n2024-04-26,CRAZ24,95.565\n2024-04-25,BAXU24,95.065\n" });
    const found = await baxJson("explain BAXZ24 --quantity -20 --prices prices.csv --previous-price 95.25".split(" "));
    expect(found.markToMarket.amount).toBe("-320.00");
  });

  test("warns if the file's own BAX price is another", async () => {
    workspace({ "prices.csv": "contract,settlement_price\nCRAZ24,95.565\nBAXZ24,95.2536\n" });
    expect(await baxJson("explain", "BAXZ24", "--prices", "prices.csv")).toMatchObject({
      exit: 0,
      baxPrice: "95.2436",
      codes: ["control-failed"],
    });
  });

  test("says when the prices are another day's", async () => {
    workspace({ "prices.csv": "date,contract,settlement_price\n2024-04-25,CRAU24,95.385\n" });
    const { stdout } = await bax("explain BAXU24 --prices prices.csv --price-date 2024-04-25".split(" "));
    expect(stdout).toMatch(/DRY RUN.*95\.0636/s);
  });

  test.each([
    ["BAXM25 --prices prices.csv", "price-missing"],
    ["BAXU24 --prices prices.csv --cra-price 95.395", "option-conflict"],
    ["BAXU24", "option-missing"],
  ])("refuses %s", async (line, code) => {
    workspace({ "prices.csv": PRICES });
    expect(await baxJson("explain", line.split(" "))).toMatchObject({ exit: 2, codes: [code] });
  });
});
