// Short ways to make two runs and compare them.
import { expect } from "vitest";
import { baxJson, HEADER, put, workspace } from "./cli.js";

export const BOOK = ["0101,FIRM,BAXU24,10,0", "0101,FIRM,BAXZ24,0,4", "0215,OMNI,BAXU24,0,10", "0478,FIRM,BAXZ24,4,0"];
export const DATED_PRICES = `date,contract,settlement_price
2024-04-25,BAXU24,95.065
2024-04-25,BAXZ24,95.235
2024-04-26,CRAU24,95.395
2024-04-26,CRAZ24,95.565
2024-04-26,CRAH25,95.705
`;
export const UNMARKED_PRICES = DATED_PRICES.replace(/.*BAX.*\n/g, "");

export const changed = (from, to) => BOOK.map((row) => row.replace(from, to));

/** Writes the folder `name`, from the files `name.csv` and `name-prices.csv`. */
export async function runInto(
  name,
  { command = "dry-run", header = HEADER, book = BOOK, prices = DATED_PRICES, args = [] } = {},
) {
  put({ [`${name}.csv`]: [header, ...book, ""].join("\n"), [`${name}-prices.csv`]: prices });
  const run = await baxJson(
    command,
    "--positions",
    `${name}.csv`,
    "--prices",
    `${name}-prices.csv`,
    "--out",
    name,
    args,
  );
  expect(run.out, JSON.stringify(run.problems)).toBe(name);
  return run;
}

/** Makes the folders `old` and `new` in a fresh workspace. */
export async function twoRuns(ofNew = {}, ofOld = {}, files = {}) {
  workspace(files);
  return [await runInto("old", ofOld), await runInto("new", ofNew)];
}

export const compared = (...args) => baxJson("compare", "old", "new", ...args);
