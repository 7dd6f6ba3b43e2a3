import { expect, test } from "vitest";
import { bax, cases, csvFilesIn, dryRun, MARKET, read, workspace } from "../support/cli.js";
import { PUBLISHED_BAX } from "../support/markets.js";

test("the market of 26 April 2024 gives the expected files, byte for byte", async () => {
  workspace();
  const { status, stderr } = await bax("convert", MARKET, "--out", "out");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(csvFilesIn("out")).toEqual(csvFilesIn(cases("market/expected")));
});

test("the exchange's worked example gives the expected files, byte for byte", async () => {
  const { codes } = await dryRun({
    positions: read(cases("plan-example/positions.csv")),
    prices: read(cases("plan-example/prices.csv")),
  });
  expect(codes).toEqual([]);
  expect(csvFilesIn("out")).toEqual(csvFilesIn(cases("plan-example/expected")));
});

test("the CRA prices alone give the seven BAX prices that the exchange published", async () => {
  const { months } = await dryRun({ prices: read(cases("market/prices.csv")).replace(/.*BAX.*\n/g, "") });
  expect(months.map((month) => month.baxPrice)).toEqual(Object.values(PUBLISHED_BAX));
});
