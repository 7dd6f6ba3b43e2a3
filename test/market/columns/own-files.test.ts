// Whatever we write, we read back, with no option added.
import fc from "fast-check";
import { expect, test } from "vitest";
import { baxJson, INPUTS, read, workspace } from "../../support/cli.js";
import { inputFiles, market } from "../../support/markets.js";
import { seeded } from "../../support/seeds.js";

const books = market.map(({ rows, ...rest }) => ({
  ...rest,
  spread: "0.32138",
  rows: [{ ...rows[0], contract: "BAXZ24", long: 7, short: 3 }, ...rows].map((row) => ({ ...row, member: "0101" })),
}));
const OWN = "out/members/0101";
const TRADES_AND_CASH = ["liquidation", "opening", "cash-adjustment"];

test("each file of a member's folder agrees with the book that made it", () =>
  fc.assert(
    fc.asyncProperty(books, async (given) => {
      workspace(inputFiles(given));
      await baxJson("dry-run", INPUTS, "--out", "out", "--xlsx");
      const marks = given.previous ? ["mark-to-market"] : [];
      for (const [name, kinds] of [
        ["liquidation-trades.csv", ["liquidation"]],
        ["opening-trades.csv", ["opening"]],
        ["cash-adjustments.csv", ["cash-adjustment"]],
        ...marks.map((kind) => ["mark-to-market.csv", [kind]]),
        ["positions-after.csv", ["position"]],
        ["settlement-prices.csv", ["price"]],
        ["statement.xlsx", [...TRADES_AND_CASH, ...marks, "position", "price"]],
      ]) {
        const { exit, compared, problems } = await baxJson("reconcile", INPUTS, "--received", `${OWN}/${name}`);
        expect([name, exit, compared?.map(({ kind }) => kind)], JSON.stringify(problems)).toEqual([name, 0, kinds]);
      }
    }),
    { ...seeded(3), endOnFailure: true },
  ));

test("a folder's book and prices, or its workbook's, convert again to the same trades and cash", () =>
  fc.assert(
    fc.asyncProperty(books, async (given) => {
      workspace(inputFiles(given));
      await baxJson("dry-run", INPUTS, "--out", "out", "--xlsx");
      for (const [book, prices] of [
        ["positions-before.csv", "settlement-prices.csv"],
        ["statement.xlsx", "statement.xlsx"],
      ]) {
        const args = ["--positions", `${OWN}/${book}`, "--prices", `${OWN}/${prices}`, "--out", "again"];
        expect((await baxJson("dry-run", args)).problems.filter(({ severity }) => severity === "error")).toEqual([]);
        for (const name of ["positions-before", "liquidation-trades", "opening-trades", "cash-adjustments"])
          expect(read(`again/${name}.csv`)).toBe(read(`out/${name}.csv`));
      }
    }),
    { ...seeded(3), endOnFailure: true },
  ));
