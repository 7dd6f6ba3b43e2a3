import { expect, test } from "vitest";
import { bax, baxJson, HEADER, INPUTS, POSITIONS, PRICES, workspace } from "../support/cli.js";
import { DATED_PRICES, twoRuns } from "../support/comparing.js";

test.each([
  ["en", /^\nNote: The two runs differ, and the amendment/],
  ["fr", /^\nRemarque\s: Les deux exécutions diffèrent, et le rectificatif/],
])("an amendment that was written exits with 1, and is not called an error, in %s", async (language, said) => {
  await twoRuns({ args: ["--fee", "1"] });
  const { status, stderr } = await bax("compare", "old", "new", "--out", "amendment", "--lang", language);
  expect([status, stderr]).toEqual([1, expect.stringMatching(said)]);
});

test.each([
  ["en", "The book differs from the positions that the clearing house holds"],
  ["fr", "Vos positions diffèrent de celles de la chambre de compensation"],
])("a book that fails control 8 is said to differ, and --cleared is not asked for, in %s", async (language, said) => {
  workspace({ "positions.csv": POSITIONS, "prices.csv": PRICES, "cleared.csv": `${HEADER}\n0101,FIRM,BAXU24,9,0\n` });
  const { stdout, stderr } = await bax("dry-run", INPUTS, "--cleared", "cleared.csv", "--lang", language);
  for (const text of [stdout, stderr]) {
    expect(text).toContain(said);
    expect(text).not.toContain("--cleared");
  }
});

test.each([
  [["convert", "--out", "out"], "bax-cra dry-run", "--member"],
  [["convert", "--out", "out", "--lang", "fr"], "bax-cra dry-run", "--member"],
  [["dry-run", "--whole-market"], "bax-cra dry-run", "--member"],
  [["dry-run"], "--member ID", "bax-cra dry-run"],
])("%j on a file with no member advises %s", async (command, advised, notAdvised) => {
  workspace({ "positions.csv": "account,contract,long,short\nFIRM,BAXU24,10,0\n", "prices.csv": DATED_PRICES });
  const { exit, problems } = await baxJson(command, INPUTS);
  expect([exit, problems]).toMatchObject([2, [{ code: "column-missing", message: expect.stringContaining(advised) }]]);
  expect(problems[0].message).not.toContain(notAdvised);
});
