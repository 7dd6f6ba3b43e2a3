// The short cuts in reading the market's tables only save work: the result is that of the long way.
import fs from "node:fs";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { FUTURES } from "../../src/market/columns/glossary.js";
import { cancellationReader } from "../../src/market/doubts/cancelled-rows.js";
import { PlainTotals } from "../../src/market/totals/plain-totals.js";
import { memoize } from "../../src/shared/memo.js";
import { TextCache } from "../../src/shared/text-cache.js";
import { TableBody } from "../../src/tables/rows/body.js";
import { Cells } from "../../src/tables/rows/cells.js";
import { cancellationInCell, cancellationInStatus } from "../../src/tables/values/cancellations.js";
import { HINT } from "../../src/tables/values/total-labels.js";
import { phraseOf } from "../../src/tables/values/words.js";
import { baxJson, cases, workspace } from "../support/cli.js";
import { report, reportFile } from "../support/reports.js";
import { seeded } from "../support/seeds.js";
import { madeOf } from "../support/texts.js";

afterEach(() => vi.restoreAllMocks());

/** Each turns one short cut off, and gives the spy that stands in its place. */
const LONG_WAYS = {
  "taking a row with a symbol and a figure for data": () => vi.spyOn(FUTURES.usualStart, "test").mockReturnValue(false),
  "taking plain rows all at once": () => vi.spyOn(TableBody.prototype, "isPlainRow").mockReturnValue(false),
  "passing over a row with no word of a total": () => vi.spyOn(HINT, "test").mockReturnValue(true),
  "checking totals as they pass": () =>
    vi.spyOn(PlainTotals.prototype, "addTotal").mockImplementation(function () {
      this.allAgree = false;
    }),
  "reading figures by their shape": () => vi.spyOn(Cells.prototype, "quickFigure").mockReturnValue(() => undefined),
  "parsing each distinct cell once": () => vi.spyOn(TextCache.prototype, "get").mockReturnValue(undefined),
};

/** The same text report with its last digit changed, which is often in a total or a count. */
const spoiled = (text) => text.replace(/\d(?=\D*$)/, (digit) => (Number(digit) + 1) % 10);

const reports = fc.sample(report, seeded(30)).map((given) => reportFile(given).bytes);
const recorded = ["awkward/same", "awkward/refused"].flatMap((folder) =>
  fs.readdirSync(cases(folder)).map((name) => fs.readFileSync(cases(folder, name))),
);
const FILES = [...reports, ...reports.filter((bytes) => typeof bytes === "string").map(spoiled), ...recorded];

async function readAll() {
  workspace({ ...FILES });
  const readings = [];
  for (const name of FILES.keys()) readings.push(await baxJson("inspect", `${name}`));
  return readings;
}

const usualReadings = memoize(readAll);

test.each(Object.keys(LONG_WAYS))("with and without %s, a file is read alike", async (name) => {
  const usual = await usualReadings();
  expect(usual.flatMap(({ codes }) => codes)).toContain("total-disagrees");
  const spy = LONG_WAYS[name]();
  expect(await readAll()).toEqual(usual);
  expect(spy).toHaveBeenCalled();
});

test.each([
  ["Status", cancellationInStatus],
  ["Remark", cancellationInCell],
])("under %s, no cancellation is passed over before its words are read", (header, inWords) => {
  const cell = madeOf([..."C1 -é", "cxl", "Void", "annulé", "ann", "DEL", "not ", "reversal"], 3);
  const cells = fc.sample(cell, seeded(2000)).flatMap((text) => [text, text]);
  const long = cells.map((text) => inWords(phraseOf(text)));
  expect(long.filter(Boolean).length).toBeGreaterThan(200);
  expect(cells.map(cancellationReader(header))).toEqual(long);
});
