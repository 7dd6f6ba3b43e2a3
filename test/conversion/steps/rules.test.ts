import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { baxJson, convert, csvFilesIn, dryRun, HEADER, INPUTS, PRICES } from "../../support/cli.js";

const terms = (overrides) => ({ files: { "terms.json": JSON.stringify(overrides) }, args: ["--terms", "terms.json"] });
const lots = (...rows) => `${HEADER},previous_price,netting\n${rows.join("\n")}\n`;
const WITH_PREVIOUS = "contract,settlement_price,previous_price\nCRAU24,95.395,\nCRAZ24,95.565,\nBAXU24,,95.065\n";

describe("prices and money", () => {
  test("the BAX price is truncated, not rounded", async () => {
    const { rows } = await dryRun(terms({ spread: "0.32131" }));
    expect(rows("settlement-prices")[0]).toBe("2024-04-26,BAXU24,CRAU24,95.3950,0.32131,95.07369,95.0736");
    expect(rows("cash-adjustments")[0]).toContain(",10,95.07369,95.0736,-2.25,CAD,RECEIVE");
  });

  test("half a cent rounds away from zero, on either side", async () => {
    const { rows } = await dryRun({ positions: lots("1,A,BAXU24,1,1,,gross"), ...terms({ spread: "0.321398" }) });
    expect(rows("cash-adjustments").map((row) => row.split(",").slice(-5).join())).toEqual([
      "95.073602,95.0736,-0.01,CAD,RECEIVE",
      "95.073602,95.0736,0.01,CAD,PAY",
    ]);
  });

  test("nothing to pay is 0.00, never -0.00", async () => {
    const { rows } = await dryRun(terms({ spread: "0.3213999" }));
    expect(rows("cash-adjustments")[0]).toMatch(/,0\.00,CAD,NONE$/);
    expect(rows("member-totals")).toEqual(["0101,10,0,0.00,NONE,,,"]);
  });

  test("other decimals and another multiplier are obeyed, and the run says so", async () => {
    const { rows, changedTerms } = await dryRun(terms({ priceDecimals: 3, multiplier: "100" }));
    expect(rows("cash-adjustments")[0]).toContain("95.07362,95.0730,-0.62,");
    expect(changedTerms).toEqual(["priceDecimals", "multiplier"]);
  });

  test("a BAX price shows as many decimals as the terms give it", async () => {
    const { rows } = await dryRun(terms({ priceDecimals: 6 }));
    expect(rows("liquidation-trades")[0]).toContain(",95.073620,");
  });

  test("the fee is on the contracts converted, after netting, and the totals add every member's", async () => {
    const positions = lots("1,A,BAXU24,10,3,,net", "1,A,BAXM24,99,0,,net", "2,A,BAXU24,2,4,,gross");
    const { totals, members } = await dryRun({ positions, prices: WITH_PREVIOUS, args: ["--fee", "0.125"] });
    expect(members.map(({ fee }) => fee)).toEqual(["0.88", "0.75"]);
    expect(totals).toEqual({ long: 9, short: 4, cashAdjustment: "-0.25", markToMarket: "-107.50", fee: "1.63" });
  });
});

describe("netting", () => {
  test("a net account offsets before step 4, but its lots are all marked", async () => {
    const { rows } = await dryRun({
      positions: lots("1,A,BAXU24,10,0,,net", "1,A,BAXU24,0,10,95.08,net"),
      prices: WITH_PREVIOUS,
    });
    expect(rows("liquidation-trades")).toEqual([]);
    expect(rows("positions-after")).toEqual([]);
    expect(rows("member-totals")).toEqual(["1,0,0,0.00,NONE,-375.00,RECEIVE,"]);
  });

  test("the new CRA offsets one already held in a net account only", async () => {
    const positions = lots(
      "1,G,BAXU24,10,0,,gross",
      "1,G,CRAU24,0,4,,gross",
      "1,N,BAXU24,10,0,,net",
      "1,N,CRAU24,0,4,,net",
    );
    expect((await dryRun({ positions })).rows("positions-after")).toEqual(["1,G,CRAU24,10,4", "1,N,CRAU24,6,0"]);
  });

  test("--netting is the default for accounts that do not say", async () => {
    const { rows, codes } = await dryRun({
      positions: lots("1,A,BAXU24,5,2,,", "1,B,BAXU24,5,2,,gross"),
      args: ["--netting", "net"],
    });
    expect(rows("positions-after")).toEqual(["1,A,CRAU24,3,0", "1,B,CRAU24,5,2"]);
    expect(codes).toEqual([]);
  });
});

describe("the mark-to-market is all or nothing", () => {
  test("with no previous price it is skipped", async () => {
    const { rows, totals } = await dryRun();
    expect(rows("mark-to-market")).toEqual([]);
    expect(totals).toMatchObject({ markToMarket: null, fee: null });
  });

  test.each([
    [
      "one lot has its own",
      lots("1,A,BAXU24,1,0,95.08,gross", "1,B,BAXU24,2,3,,gross"),
      PRICES,
      'BAXU24 has no previous price for 2 lots, first in account "B" of member "1"',
    ],
    [
      "one month has a settlement",
      lots("1,A,BAXU24,1,0,,gross", "1,A,BAXZ24,1,0,,gross"),
      WITH_PREVIOUS,
      "BAXZ24 has no previous price for 1 lot,",
    ],
  ])("it is refused when only %s", async (_, positions, prices, message) => {
    const { exit, problems } = await dryRun({ positions, prices });
    expect(exit).toBe(2);
    expect(problems.map((problem) => problem.message)).toEqual([expect.stringContaining(message)]);
  });

  test("a previous price for a month that nobody holds marks nothing", async () => {
    const { exit, totals, members } = await dryRun({
      positions: lots("1,A,BAXZ24,1,0,,gross", "2,A,BAXM24,1,0,,gross"),
      prices: WITH_PREVIOUS,
    });
    expect([exit, totals.markToMarket, members[0].markToMarket]).toEqual([0, null, null]);
  });

  test("a member with nothing to mark has zero if any month has a previous price, and hides no skipped mark", async () => {
    const { members, totals } = await dryRun({
      positions: lots("1,A,BAXZ24,2,2,,gross", "2,A,BAXM24,1,0,,gross"),
      prices: WITH_PREVIOUS,
    });
    expect([members[1].markToMarket, totals.markToMarket]).toEqual(["0.00", null]);
  });

  test("a flat net account with no previous price is not computed, rather than zero", async () => {
    const { members } = await dryRun({ positions: lots("1,A,BAXZ24,2,2,,net"), prices: WITH_PREVIOUS });
    expect(members[0].markToMarket).toBeNull();
  });

  test("a member with nothing to mark gets the same files alone as in the market", async () => {
    const positions = lots("1,A,BAXU24,1,0,95.08,gross", "2,A,BAXU24,0,1,95.08,gross", "3,A,CGBM24,1,0,,gross");
    expect((await convert({ positions })).totals.markToMarket).toBe("0.00");
    await baxJson("dry-run", INPUTS, "--member", "3", "--out", "own");
    expect(csvFilesIn("own")).toEqual(csvFilesIn("out/members/3"));
  });
});

describe("what is not converted", () => {
  test("each kind is listed with its reason, in order, and only futures are carried forward", async () => {
    const contracts = ["ZZZ", "SXFM24", "R1ZM24", "OBXU24", "CRAM26", "CRAH24", "BAXM24", "BAXK24"];
    const { rows, codes, totals } = await dryRun({
      positions: lots(...contracts.map((name) => `1,A,${name},1,0,,gross`)),
      args: ["--allow-unknown"],
    });
    expect(rows("not-converted").map((row) => row.replace("1,A,", "").replace(",1,0,", " "))).toEqual([
      "BAXK24 expires-before-cessation",
      "BAXM24 expires-before-cessation",
      "CRAH24 already-cra",
      "CRAM26 already-cra",
      "OBXU24 option",
      "R1ZM24 cdor-swap-future",
      "SXFM24 other-product",
      "ZZZ unknown",
    ]);
    expect(rows("positions-after")).toHaveLength(4);
    expect([codes, totals.long]).toEqual([["cdor-swap-future"], 0]);
    expect((await baxJson("verify", "out")).exit).toBe(0);
  });

  test("a month that expires on the cessation date itself does not convert", async () => {
    expect((await dryRun(terms({ cessationDate: "2024-09-18" }))).rows("not-converted")).toEqual([
      "0101,FIRM,BAXU24,10,0,expires-before-cessation",
    ]);
  });

  test("the terms' own expiry decides, not the exchange's usual Monday", async () => {
    expect((await dryRun(terms({ cessationDate: "2024-09-17" }))).totals.long).toBe(10);
  });

  test("a CRA's expiry and existence come from the terms too", async () => {
    const row = { bax: "BAXU24", baxSymbol: "B", baxExpiry: "2024-09-18", cra: "CRAN24", craSymbol: "C" };
    const codesWith = async (craExpiry) =>
      (await dryRun({ positions: lots("1,A,CRAN24,1,0,,gross"), ...terms({ contracts: [{ ...row, craExpiry }] }) }))
        .codes;
    expect([await codesWith("2024-04-26"), await codesWith("2024-04-25")]).toEqual([[], ["contract-expired"]]);
  });

  test("an unlisted BAX may expire up to cessation, and a CRA lie up to five years out", async () => {
    const given = terms({ cessationDate: "2024-07-15", conversionDate: "2024-06-03", nextBusinessDate: "2024-06-04" });
    const { problems } = await dryRun({
      positions: lots(...["BAXN24", "BAXQ24", "CRAM29", "CRAU29"].map((name) => `1,A,${name},1,0,,gross`)),
      ...given,
    });
    expect(problems.map(({ code, line }) => `${code}@${line}`)).toEqual(["contract-unlisted@3", "contract-unlisted@5"]);
  });

  test("only a month that is held needs a price, and a row of zeros is kept on record", async () => {
    const { rows, exit } = await dryRun({ positions: lots("1,A,BAXU24,1,0,,gross", "1,A,BAXH26,0,0,,gross") });
    expect([exit, rows("positions-before").length, rows("expiries").length]).toEqual([0, 2, 3]);
  });

  test("a month that is held with no price is refused", async () => {
    const { problems } = await dryRun({ positions: lots("1,A,BAXH26,1,1,,gross") });
    expect(problems[0].message).toBe(
      "There is no settlement price for CRAH26 on 2024-04-26, and BAXH26 is held. Add it to the prices.",
    );
    expect(fs.existsSync("out")).toBe(false);
  });
});

test("the summary counts contracts by month and side", async () => {
  const { months } = await dryRun({
    positions: lots("1,A,BAXU24,5,2,,gross", "2,A,BAXU24,1,0,,gross", "2,A,BAXZ24,0,7,,gross"),
  });
  expect(months.map(({ bax, long, short }) => [bax, long, short])).toEqual([
    ["BAXU24", 6, 2],
    ["BAXZ24", 0, 7],
    ["BAXH25", 0, 0],
  ]);
});
