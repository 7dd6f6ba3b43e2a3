import { describe, expect, test } from "vitest";
import { bax, baxJson } from "../../support/cli.js";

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
