import { expect, test } from "vitest";
import { bax, baxJson, dryRun, put, ROOT, read, workspace } from "../../support/cli.js";

test("what terms --json prints is a terms file that changes nothing", async () => {
  const { stdout } = await bax("terms", "--json");
  expect(JSON.parse(stdout)).toMatchObject({
    status: "ok",
    spread: "0.32138",
    priceDecimals: 4,
    multiplier: "2500",
    counterparty: "0961F",
  });
  expect(await dryRun({ files: { "terms.json": `\ufeff${stdout}` }, args: ["--terms", "terms.json"] })).toMatchObject({
    exit: 0,
    changedTerms: [],
  });
});

test("a terms file stored in format 1 still opens", async () => {
  expect(await baxJson("terms", "--terms", `${ROOT}test/stored/format-1/terms.json`)).toMatchObject({
    exit: 0,
    spread: "0.32138",
  });
});

test("changed terms show in every result", async () => {
  await dryRun({ files: { "terms.json": '{"counterparty":"X1"}' }, args: ["--terms", "terms.json"] });
  for (const folder of ["out", "out/members/0101"])
    expect(JSON.parse(read(`${folder}/manifest.json`)).changedTerms).toEqual(["counterparty"]);
  const inputs = ["--positions", "positions.csv", "--prices", "prices.csv", "--terms", "terms.json"];
  for (const args of [
    ["dry-run", inputs],
    ["reconcile", inputs, "--received", "out"],
    ["verify", "out"],
    ["terms", inputs.slice(4)],
    ["explain", "BAXU24", "--cra-price", "96", inputs.slice(4)],
  ]) {
    expect((await bax(...args)).stdout).toContain(
      "*** CHANGED TERMS *** These are not the official terms. Changed: counterparty.",
    );
  }
});

test.each([
  ["[1]", "The file is not a JSON object"],
  ["{spread:", "The file is not a JSON object"],
  ['{"spred":"0.3"}', '"spred" is not one of the terms'],
  ['{"spread":0.32138}', '"spread" must be a decimal in quotes'],
  ['{"spread":"32.138"}', '"spread" must be a decimal in quotes'],
  ['{"multiplier":"0"}', '"multiplier" must be a decimal in quotes'],
  ['{"priceDecimals":4.5}', '"priceDecimals" must be a whole number'],
  ['{"conversionDate":"2024-02-30"}', '"conversionDate" must be a date'],
  ['{"conversionDate":"2024-05-03"}', '"nextBusinessDate" is out of order'],
  ['{"counterparty":"=X"}', '"counterparty" must be a short text'],
  ['{"cessationDate":"2024-06-01"}', '"contracts.0" must list each BAX month once'],
  ['{"contracts":[{"bax":"CRAU24","baxExpiry":"2024-06-17"}]}', '"contracts.0.bax" must list'],
])("%s is refused", async (json, message) => {
  workspace();
  put({ "terms.json": json });
  const { exit, problems } = await baxJson("terms", "--terms", "terms.json");
  expect([exit, problems[0].message]).toEqual([2, expect.stringContaining(message)]);
});
