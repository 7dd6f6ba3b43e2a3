import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { Controls } from "../../../src/conversion/controls/control.js";
import { planConversion } from "../../../src/conversion/pipeline.js";
import { resultsOf, stopsTheRun } from "../../../src/conversion/plan.js";
import { futureNamed } from "../../../src/market/contracts.js";
import { OFFICIAL_TERMS as terms } from "../../../src/market/terms.js";
import { Amount } from "../../../src/shared/amount.js";
import { decimal } from "../../../src/shared/money.js";
import { convert, dryRun, HEADER, PRICES } from "../../support/cli.js";

const account = { member: "1", id: "A", netting: "gross" };
const other = { member: "1", id: "B", netting: "net" };
const [BAXM24, BAXU24, BAXZ24, CRAU24, CRAZ24] = ["BAXM24", "BAXU24", "BAXZ24", "CRAU24", "CRAZ24"].map(futureNamed);
const holding = (owner, contract, long, short) => ({ account: owner, contract, long, short, pricedLots: [] });
const plan = planConversion({
  book: [holding(account, BAXM24, 4, 2), holding(account, BAXU24, 1, 3), holding(other, BAXU24, 7, 5)],
  prices: { date: "2024-04-26", settlements: new Map([[CRAU24, decimal("96.575")]]), previous: new Map(), quotes: [] },
  terms,
  isWholeMarket: true,
});
const results = resultsOf(plan.members[0], plan);

function runControls(ofOneMember, scope) {
  const controls = new Controls(scope);
  controls.check(ofOneMember);
  return controls.outcome();
}

/** What one control finds once some of the results are replaced. */
function findings(name, changes) {
  const controls = runControls({ ...results, ...changes }, { terms, months: plan.months, isWholeMarket: true });
  const { status, discrepancies } = controls.find((control) => control.name === name);
  expect(status).toBe(discrepancies.length > 0 ? "failed" : "passed");
  return discrepancies.map(({ subject, expected, found }) => `${subject}: ${expected} | ${found}`);
}
const changed = (list, index, change) => ({
  [list]: results[list].with(index, { ...results[list][index], ...change }),
});

test("on sound results every control passes, but for the one with nothing to compare", () => {
  expect(plan.controls.map(({ status }) => status)).toEqual([
    "passed",
    "passed",
    "passed",
    "passed",
    "passed",
    "not-checked",
  ]);
});

test("in a rehearsal too, any failed control but the sixth stops the run", () => {
  const stops = (name, status) => stopsTheRun({ name, status }, { isWholeMarket: false });
  expect([stops("value-kept", "failed"), stops("value-kept", "passed"), stops("published-price", "failed")]).toEqual([
    true,
    false,
    false,
  ]);
});

describe("1: every contract is accounted for", () => {
  test.each([
    ["a long liquidated too much", changed("liquidations", 0, { quantity: 2 }), ["1 / A / BAXU24: +1 / -3 | +2 / -3"]],
    [
      "a short liquidated too little",
      changed("liquidations", 1, { quantity: 2 }),
      ["1 / A / BAXU24: +1 / -3 | +1 / -2"],
    ],
    [
      "a net account liquidated before netting",
      changed("liquidations", 2, { quantity: 7 }),
      ["1 / B / BAXU24: +7 / -5 | +12 / -5"],
    ],
    [
      "a liquidation in another month",
      changed("liquidations", 2, { contract: BAXZ24 }),
      ["1 / B / BAXU24: +7 / -5 | +5 / -5", "1 / B / BAXZ24: 0 | 2"],
    ],
    ["a holding that is not listed", { notConverted: [] }, ["1 / A / BAXM24: +4 / -2 | +0 / -0"]],
    [
      "a listed holding that was never held",
      { notConverted: [...results.notConverted, holding(other, CRAU24, 1, 0)] },
      ["1 / B / CRAU24: 0 | +1 / -0"],
    ],
    [
      "a flat holding that is not listed",
      { notConverted: [], liquidations: [], before: [holding(other, BAXM24, 2, 2)] },
      ["1 / B / BAXM24: +2 / -2 | +0 / -0"],
    ],
    [
      "a converting month that is only listed",
      { notConverted: [holding(account, BAXU24, 1, 0)], liquidations: [], before: [holding(account, BAXU24, 1, 0)] },
      ["1 / A / BAXU24: +1 / -0 | +0 / -0", "1 / A / BAXU24: 0 | +1 / -0"],
    ],
    [
      "June liquidated",
      {
        notConverted: [],
        liquidations: [{ ...results.liquidations[0], contract: BAXM24 }],
        before: [holding(account, BAXM24, 1, 0)],
      },
      ["1 / A / BAXM24: +1 / -0 | +0 / -0", "1 / A / BAXM24: 0 | 1"],
    ],
  ])("%s fails", (_, changes, expected) => expect(findings("contracts-accounted", changes)).toEqual(expected));
});

describe("2: each position has its two trades", () => {
  test.each([
    ["an opening of another size", changed("openings", 0, { quantity: 2 }), "1 / A / CRAU24: BUY 1 | BUY 2"],
    ["an opening on the other side", changed("openings", 1, { side: "BUY" }), "1 / A / CRAU24: SELL 3 | BUY 3"],
    ["an opening in another month", changed("openings", 0, { contract: CRAZ24 }), "1 / A / CRAU24: BUY 1 | 0"],
    ["a liquidation in another account", changed("liquidations", 0, { account: other }), "1 / A / BAXU24: SELL 1 | 0"],
    ["a missing opening", { openings: results.openings.slice(0, -1) }, "1 / B / CRAU24: BUY 2 | 0"],
    ["an extra opening", { openings: [...results.openings, results.openings[0]] }, "1 / A / CRAU24: 0 | BUY 1"],
    [
      "an extra liquidation",
      { liquidations: [...results.liquidations, results.liquidations[0]] },
      "1 / A / BAXU24: 0 | SELL 1",
    ],
  ])("%s fails", (_, changes, expected) => expect(findings("trades-paired", changes)).toEqual([expected]));
});

describe("3: value is kept", () => {
  test.each([
    [
      "a cent too little fails",
      changed("adjustments", 0, { amount: Amount.of(decimal("-0.04")) }),
      ["1 / A / BAXU24: 240634.05 | 240634.04"],
    ],
    [
      "the wrong sign fails",
      changed("adjustments", 0, { amount: Amount.of(decimal("0.05")) }),
      ["1 / A / BAXU24: 240634.05 | 240633.95"],
    ],
    [
      "a wrong trade price fails",
      changed("liquidations", 0, { price: decimal("96.2537") }),
      ["1 / A / BAXU24: 240634.05 | 240634.30"],
    ],
    ["half a cent passes", changed("adjustments", 0, { amount: Amount.of(decimal("-0.055")) }), []],
    ["a missing trade is left to control 2", { liquidations: results.liquidations.slice(0, -1) }, []],
  ])("%s", (_, changes, expected) => expect(findings("value-kept", changes)).toEqual(expected));
});

test("4: a converted BAX that remains fails", () => {
  expect(findings("no-bax-left", { after: [...results.after, holding(other, BAXU24, 0, 1)] })).toEqual([
    "1 / B / BAXU24: 0 | +0 / -1",
  ]);
});

describe("5: the market balances", () => {
  const positions = `${HEADER}\n1,A,BAXZ24,0,3\n2,A,BAXU24,10,0\n3,A,BAXU24,0,7\n`;

  test("month by month, or nothing is written", async () => {
    const { exit, problems, controls, written } = await convert({ positions });
    expect([exit, controls[4].status, written, fs.existsSync("out")]).toEqual([1, "failed", false, false]);
    expect(problems.filter(({ severity }) => severity === "error").map(({ message }) => message)).toEqual([
      expect.stringContaining("BAXU24, with 10 long and 7 short, difference 3."),
      expect.stringContaining("BAXZ24, with 0 long and 3 short, difference 3."),
    ]);
  });

  test("but a rehearsal need not", async () => {
    const { exit, controls } = await dryRun({ positions });
    expect([exit, controls[4].status]).toEqual([0, "not-checked"]);
  });
});

describe("6: published prices agree", () => {
  const given = {
    positions: `${HEADER}\n1,A,BAXU24,1,0\n2,A,BAXU24,0,1\n`,
    prices: `${PRICES}BAXU24,95.0737\nBAXZ24,95.2436\n`,
  };

  test("a difference stops the live run", async () => {
    const { exit, problems } = await convert(given);
    expect([exit, fs.existsSync("out")]).toEqual([1, false]);
    expect(problems.at(-1).message).toContain("BAXU24: expected 95.0736, found 95.0737, difference 0.0001");
  });

  test("in a rehearsal it is a warning, which --strict stops on", async () => {
    expect(await dryRun(given)).toMatchObject({ exit: 0, problems: [{ severity: "warning", code: "control-failed" }] });
    expect(await dryRun({ ...given, args: ["--strict"] })).toMatchObject({
      exit: 2,
      codes: ["control-failed", "strict-warnings"],
    });
    expect(fs.existsSync("out")).toBe(false);
  });

  test("it does not apply to another day's prices", async () => {
    const { codes, controls } = await dryRun({ ...given, args: ["--price-date", "2024-04-25"] });
    expect([codes, controls[5].status]).toEqual([[], "not-checked"]);
  });
});
