// Whatever our parsers are given, the result is a value or a problem: never an exception.
import fs from "node:fs";
import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { parseSymbol } from "../../src/market/columns/symbols.js";
import { OFFICIAL_TERMS } from "../../src/market/terms.js";
import { Fault } from "../../src/shared/problems/problem.js";
import { dateReadingsOf } from "../../src/tables/values/dates.js";
import { readingsOf } from "../../src/tables/values/numbers.js";
import { baxJson, cases, INPUTS, POSITIONS, PRICES, put, workspace } from "../support/cli.js";
import { riskFile } from "../support/risk-files.mjs";
import { seeded } from "../support/seeds.js";
import { zipped } from "../support/workbooks.js";

const madeOf = (...pieces) =>
  fc.oneof(
    fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((parts) => parts.join("")),
    fc.string({ unit: "binary" }),
  );

test("numbers are finite, or nothing", () => {
  fc.assert(
    fc.property(madeOf(..."019.,-+()eE $'−\u00a0", "250", "99", "CAD"), (text) => {
      for (const value of Object.values(readingsOf(text))) expect(value.toFixed()).toMatch(/^-?\d+(\.\d+)?$/);
    }),
    seeded(1000),
  );
});

test("dates are real days, or nothing", () => {
  fc.assert(
    fc.property(madeOf(..."-/. T:", "2024", "26", "04", "31", "2", "00", "avril", "feb", "45408"), (text) => {
      for (const date of Object.values(dateReadingsOf(text)).filter(Boolean))
        expect(new Date(date).toISOString().slice(0, 10)).toBe(date);
    }),
    seeded(1000),
  );
});

test("text that starts like BAX or CRA is that product, an option or a fault", () => {
  fc.assert(
    fc.property(
      fc.constantFrom("BAX", "CRA"),
      madeOf(..."UZ4 ^-C", "24", "2024", "SP", "18", "déc", "Comdty", "13"),
      (root, rest) => {
        const symbol = parseSymbol(root + rest, OFFICIAL_TERMS);
        if (!(symbol instanceof Fault) && symbol.kind !== "option")
          expect(symbol.name ?? symbol.root).toMatch(new RegExp(`^${root}([FGHJKMNQUVXZ]\\d\\d)?$`));
      },
    ),
    seeded(1000),
  );
});

/** A sound file with a few stretches overwritten, inserted or removed. */
const damaged = (...samples) =>
  fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(
        fc.tuple(
          fc.nat(),
          fc.nat(12),
          fc.oneof(madeOf(...',;\t"\r\n\0 0-9', "Total", "BAX", "sep="), fc.uint8Array({ maxLength: 4 })),
        ),
        { minLength: 1, maxLength: 4 },
      ),
    )
    .map(([sample, edits]) =>
      edits.reduce((bytes, [at, removed, inserted]) => {
        const start = at % (bytes.length + 1);
        return Buffer.concat([bytes.subarray(0, start), Buffer.from(inserted), bytes.subarray(start + removed)]);
      }, Buffer.from(sample)),
    );
const samples = (start) =>
  ["awkward/same", "libreoffice"].flatMap((folder) =>
    fs
      .readdirSync(cases(folder))
      .filter((name) => name.startsWith(start))
      .map((name) => fs.readFileSync(cases(folder, name))),
  );
const received = ["cash-adjustments", "opening-trades", "positions-after", "settlement-prices"].map((name) =>
  fs.readFileSync(cases(`market/expected/${name}.csv`)),
);

const ODD_VALUES = ["", "0", "-1", "1.5", "1e99", "1e999", "NaN", "99999999999", "A1", "A0", "XFD9", "A1:C9", "true"];
const ODD_WORDS = ["s", "d", "e", "b", "str", "inlineStr", "hidden", "..", "%", "_xD800_", "&#0;", "[h]", "000\\-0"];
const ODD_MARKUP = ["<f/>", '<f t="array" ref="A1:Z9"/>', "<c/>", "<row/>", "<v>1</v>", "<is><t>x</t></is>", "<si/>"];
const MERGE = '<mergeCells><mergeCell ref="A4:E6"/></mergeCells>';

/** A workbook whose archive is sound, so that a change to its XML gets past the CRC and reaches the reader. */
function withOddXml(name) {
  const files = unzipSync(fs.readFileSync(cases("libreoffice", name)));
  const parts = Object.keys(files).filter((part) => part.startsWith("xl/"));
  const sheet = fc.constant("xl/worksheets/sheet1.xml");
  const odd = fc.constantFrom(...ODD_VALUES, ...ODD_WORDS, ...ODD_MARKUP, MERGE);
  const edit = fc.tuple(fc.oneof(sheet, fc.constantFrom(...parts)), fc.noBias(fc.nat()), odd);
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => {
    const changed = { ...files };
    for (const [part, at, text] of edits) {
      const xml = strFromU8(changed[part]);
      // Markup goes between two tags. Anything else may also replace the value of an attribute.
      const places = [...xml.matchAll(text.startsWith("<") ? /(?<=>)[^<]*/g : /(?<==")[^"]*|(?<=>)[^<]+/g)];
      const { index, 0: old } = places[at % places.length];
      changed[part] = Buffer.from(xml.slice(0, index) + text + xml.slice(index + old.length));
    }
    return zipped(changed);
  });
}

test.each([
  [
    "positions in a workbook",
    withOddXml("positions-fr-CA.xlsx"),
    ["dry-run", "--positions", "file", "--prices", "prices.csv"],
  ],
  [
    "prices in a workbook",
    withOddXml("prices-en-US.xlsx"),
    ["dry-run", "--positions", "positions.csv", "--prices", "file"],
  ],
  ["positions", damaged(...samples("positions")), ["dry-run", "--positions", "file", "--prices", "prices.csv"]],
  [
    "prices",
    damaged(...samples("prices"), riskFile("20240426")),
    ["dry-run", "--positions", "positions.csv", "--prices", "file"],
  ],
  ["received rows", damaged(...received), ["reconcile", INPUTS, "--received", "file"]],
  ["risk arrays", damaged(riskFile("20240426"), riskFile("20240429")), ["check-risk-file", "file"]],
])("a damaged file of %s never fails the program", async (_, files, args) => {
  workspace({ "positions.csv": POSITIONS, "prices.csv": PRICES });
  await fc.assert(
    fc.asyncProperty(files, async (file) => {
      put({ file });
      const { exit, problems } = await baxJson(...args);
      expect(exit, JSON.stringify(problems)).toBeLessThan(3);
    }),
    seeded(15),
  );
});
