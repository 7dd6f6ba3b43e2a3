import fs from "node:fs";
import { expect, test } from "vitest";
import { cases, csvFilesIn, dryRun } from "../support/cli.js";

const CLEAN = {
  positions: fs.readFileSync(cases("awkward/positions.csv")),
  prices: fs.readFileSync(cases("awkward/prices.csv")),
};
const inPlaceOfItsTwin = (path, args = []) =>
  dryRun({ ...CLEAN, [path.includes("/positions") ? "positions" : "prices"]: fs.readFileSync(cases(path)), args });
const filesIn = (folder) => fs.readdirSync(cases(folder)).map((name) => `${folder}/${name}`);

test.each([...filesIn("awkward/same"), ...filesIn("libreoffice")])(
  "%s means the same as its clean twin",
  async (path) => {
    const clean = await dryRun(CLEAN);
    expect(clean.rows("positions-before")).toEqual([
      "0101,004417,BAXU24,1250,0,gross",
      "0101,Société Exemple,BAXZ24,0,30,gross",
    ]);
    const expected = csvFilesIn("out");
    // Between semicolons, nothing in that one file says whether 1,250 has thousands or decimals.
    const { exit } = await inPlaceOfItsTwin(
      path,
      path.includes("positions-en-US-semicolon") ? ["--decimal-mark", "."] : [],
    );
    expect(exit).toBe(0);
    expect(csvFilesIn("out")).toEqual(expected);
  },
);

const REFUSED = {
  "positions-open-thousands.csv": ["number-ambiguous 2 quantity"],
  "positions-three-bad-rows.csv": [
    "contract-unlisted 2 contract",
    "quantity-fraction 3 long",
    "id-scientific 4 account",
    "number-invalid 4 long",
  ],
  "positions-total-disagrees.csv": ["total-disagrees 3 short"],
  "positions-two-quantity-columns.csv": ["column-twice 1 Qty"],
  "prices-rates.csv": ["price-like-rate 2 settlement_price", "price-like-rate 3 settlement_price"],
  "prices-unquoted-comma.csv": ["row-width 2", "row-width 3"],
  "prices-wrong-day.csv": ["price-date-absent"],
};

test.each(fs.readdirSync(cases("awkward/refused")))("%s is refused for the fault in its name", async (name) => {
  const { exit, problems } = await inPlaceOfItsTwin(`awkward/refused/${name}`);
  expect([exit, fs.existsSync("out")]).toEqual([2, false]);
  expect(problems.map(({ code, line, column }) => [code, line, column].filter(Boolean).join(" "))).toEqual(
    REFUSED[name],
  );
});
