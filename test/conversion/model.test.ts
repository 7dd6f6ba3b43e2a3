import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { baxJson, csvFilesIn, INPUTS, put, workspace } from "../support/cli.js";
import { asFiles, balanced, inputFiles, market, REAL } from "../support/markets.js";
import { model } from "../support/model.js";
import { seeded } from "../support/seeds.js";

const options = ({ fee }) => [...INPUTS, "--terms", "terms.json", ...(fee ? ["--fee", fee] : [])];

async function expectFilesOfModel(given) {
  put(inputFiles(given));
  expect((await baxJson("dry-run", options(given), "--out", "out")).exit).toBe(0);
  expect(csvFilesIn("out")).toEqual(asFiles(model(given)));
  expect((await baxJson("verify", "out")).codes).toEqual([]);
}

test("any book, at any spread, gives the files of the BigInt model, and they verify", async () => {
  workspace();
  await fc.assert(fc.asyncProperty(market, expectFilesOfModel), seeded(12));
});

test("so does any book at any multiplier, truncated to any number of decimals", async () => {
  workspace();
  const terms = fc.record({
    multiplier: fc.constantFrom("1", "50", "1250.5", "0.00000001", "333.33333333", "999999999.99999999"),
    priceDecimals: fc.nat(8),
  });
  await fc.assert(
    fc.asyncProperty(market, terms, (given, changed) => expectFilesOfModel({ ...given, ...changed })),
    seeded(10),
  );
});

const lot = (account, long, short, previous = undefined) => ({
  member: "0101",
  account,
  contract: "BAXU24",
  long,
  short,
  previous,
  netting: "gross",
});

test("half a cent goes away from zero, once for each row and not for each contract", async () => {
  workspace();
  // 95.395 less this spread is 95.073602, and the lost 0.000002 is half a cent on one contract.
  await expectFilesOfModel({ ...REAL, spread: "0.321398", rows: [lot("A", 1, 1), lot("B", 2, 3)] });
  expect(csvFilesIn("out")["cash-adjustments.csv"].match(/[-\d.]+(?=,CAD)/g)).toEqual([
    "-0.01",
    "0.01",
    "-0.01",
    "0.02",
  ]);
});

test("the largest quantities at the largest multiplier are exact, far past what a float holds", async () => {
  workspace();
  const rows = Array.from({ length: 100 }, (_, at) =>
    lot("A", 9_999_999 - at, 9_999_000 + at, at % 9 ? undefined : "95.2"),
  );
  await expectFilesOfModel({ ...REAL, spread: "0.32138001", multiplier: "999999999.99999999", fee: "0.125", rows });
  expect(csvFilesIn("out")["mark-to-market.csv"]).toMatch(/,\d{17}\.\d\d,CAD/);
});

test("row order changes no byte", async () => {
  workspace();
  const shuffled = market.chain((given) =>
    fc.tuple(fc.constant(given), fc.shuffledSubarray(given.rows, { minLength: given.rows.length })),
  );
  await fc.assert(
    fc.asyncProperty(shuffled, async ([given, rows]) => {
      put(inputFiles(given));
      const { fingerprint } = await baxJson("dry-run", options(given));
      put(inputFiles({ ...given, rows }));
      expect(fingerprint).toMatch(/^[0-9a-f]{64}$/);
      expect((await baxJson("dry-run", options(given))).fingerprint).toBe(fingerprint);
    }),
    seeded(6),
  );
});

test("a member's own dry run gives the files that the live run sends it", async () => {
  workspace();
  await fc.assert(
    fc.asyncProperty(market.map(balanced), async (given) => {
      put(inputFiles(given));
      fs.rmSync("live", { recursive: true, force: true });
      expect((await baxJson("convert", options(given), "--out", "live")).exit).toBe(0);
      const { member } = given.rows[0];
      put(inputFiles({ ...given, rows: given.rows.filter((row) => row.member === member) }));
      const { fingerprint } = await baxJson("dry-run", options(given), "--out", "own");
      expect(csvFilesIn("own")).toEqual(csvFilesIn(`live/members/${member}`));
      expect(await baxJson("verify", `live/members/${member}`)).toMatchObject({ exit: 0, fingerprint });
    }),
    seeded(5),
  );
});
