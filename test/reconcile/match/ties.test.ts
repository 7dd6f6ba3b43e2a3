import { describe, expect, test } from "vitest";
import { POSITIONS, PRICES, reconciled, TRADES } from "../../support/reconciling.js";
import { AMOUNTS, STRIP, TWO } from "../small-books.js";

describe("where two causes fit, the one that accounts for more rows is named", () => {
  test("a whole strip a quarter early, though one row looks only reversed", async () => {
    const { found, causes } = await reconciled(
      ["A,BAXU24,10,0", "A,BAXZ24,0,10", "A,BAXH25,30,0"],
      [AMOUNTS, "A,BAXM24,-0.50", "A,BAXU24,0.50", "A,BAXZ24,-1.50"],
    );
    expect(found).toEqual([
      "A,BAXU24,,contract,BAXU24,BAXM24,,wrong-month",
      "A,BAXZ24,,contract,BAXZ24,BAXU24,,wrong-month",
      "A,BAXH25,,contract,BAXH25,BAXZ24,,wrong-month",
    ]);
    expect(causes[0].wholeFiles).toEqual(["r"]);
  });

  test("a strip a quarter early is matched month to month, though two sizes are equal", async () => {
    const { found } = await reconciled(
      ["A,BAXU24,5,0", "A,BAXZ24,7,0", "A,BAXH25,5,0"],
      [POSITIONS, "A,CRAM24,5,0", "A,CRAU24,7,0", "A,CRAZ24,5,0"],
    );
    expect(found.map((text) => text.split(",").slice(4, 6).join(">"))).toEqual([
      "CRAU24>CRAM24",
      "CRAZ24>CRAU24",
      "CRAH25>CRAZ24",
    ]);
  });

  test("on as many rows, the more specific: signs reversed, rather than accounts swapped", async () => {
    const { stakes } = await reconciled(
      ["A,BAXU24,10,0", "B,BAXU24,0,10"],
      [AMOUNTS, "A,BAXU24,0.50", "B,BAXU24,-0.50"],
    );
    expect(stakes).toEqual(["sign-reversed 0 2.00"]);
  });

  test("a price that is both another day's and three decimals goes with the other rows", async () => {
    const prices = `${PRICES}2024-04-24,BAXU24,95.073\n`;
    const causes = async (second) =>
      (
        await reconciled(STRIP.slice(0, 2), [TRADES, "A,BAXU24,SELL,10,95.073", `A,BAXZ24,SELL,20,${second}`], {
          prices,
        })
      ).causes.map(({ cause }) => cause);
    expect([await causes("95.235"), await causes("95.243")]).toEqual([["other-day-price"], ["three-decimals"]]);
  });

  test("no cash at all is an untruncated price, unless that position was closed at the CRA price", async () => {
    const trades = `${TRADES}\nA,BAXU24,SELL,10,95.395\nB,BAXU24,SELL,4,95.0736\n`;
    const { breaks } = await reconciled(TWO, [AMOUNTS, "A,BAXU24,0", "B,BAXU24,0"], {
      files: { trades },
      args: ["--received", "trades"],
    });
    expect(breaks.map(({ cause }) => cause)).toEqual(["spread-omitted", "spread-omitted", "untruncated-price"]);
  });
});
