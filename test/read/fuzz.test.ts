// Whatever our parsers are given, the result is a value or a problem: never an exception.
import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Fault } from "../../src/domain/problems/problem.js";
import { OFFICIAL_TERMS } from "../../src/domain/terms.js";
import { dateReadingsOf } from "../../src/read/values/dates.js";
import { readingsOf } from "../../src/read/values/numbers.js";
import { parseSymbol } from "../../src/read/values/symbols.js";
import { baxJson, cases, INPUTS, POSITIONS, PRICES, put, workspace } from "../support/cli.js";
import { seeded } from "../support/markets.js";
import { riskFile } from "../support/risk-files.mjs";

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
    seeded(5000),
  );
});

test("dates are real days, or nothing", () => {
  fc.assert(
    fc.property(madeOf(..."-/. T:", "2024", "26", "04", "31", "2", "00", "avril", "feb", "45408"), (text) => {
      for (const date of Object.values(dateReadingsOf(text)).filter(Boolean))
        expect(new Date(date).toISOString().slice(0, 10)).toBe(date);
    }),
    seeded(5000),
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
    seeded(5000),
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

test.each([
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
    seeded(200),
  );
});
