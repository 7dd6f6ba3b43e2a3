import fc from "fast-check";
import { expect, test } from "vitest";
import { MemberRows } from "../../../../src/conversion/inputs/book/member-rows.js";
import { futureNamed } from "../../../../src/market/contracts.js";
import { decimal } from "../../../../src/shared/money.js";
import { seeded } from "../../../support/seeds.js";

const sources = ["a.csv", "b.csv"].map((file) => ({ file, headers: [] }));
const row = fc.record(
  {
    account: fc.constantFrom("A", "a b", "Hélène", "口座😀", "0012/C"),
    contract: fc.constantFrom(futureNamed("BAXU24"), futureNamed("CRAU24"), { kind: "option", name: "OBX" }),
    long: fc.nat(9_999_999),
    short: fc.nat(9_999_999),
    lotPrice: fc.constantFrom(null, null, decimal("95.01"), decimal("95.015")),
    netting: fc.constantFrom(null, null, "net", "gross"),
    otherCells: fc.constantFrom("", "", "T1", "T2"),
    source: fc.constantFrom(...sources),
    line: fc.integer({ min: 1, max: 8_000_000 }),
  },
  { noNullPrototype: true },
);

test("rows come back from their packs as they went in, in the same order", () => {
  fc.assert(
    fc.property(fc.array(row, { maxLength: 400, size: "max" }), (rows) => {
      const packed = new MemberRows();
      for (const each of rows) packed.add(each);
      expect(packed.all()).toEqual(rows);
    }),
    seeded(40),
  );
});

test.each([0, 1, 127, 128, 129, 256])("%i rows come back, wherever the last pack ends", (count) => {
  const rows = fc.sample(row, { seed: 15, numRuns: count });
  const packed = new MemberRows();
  for (const each of rows) packed.add(each);
  expect(packed.all()).toEqual(rows);
});

test("an id with a line end in it, which no reader lets through, is a crash and never two rows", () => {
  const packed = new MemberRows();
  packed.add({ ...fc.sample(row, { seed: 15, numRuns: 1 })[0], account: "A\nB" });
  expect(() => packed.all()).toThrow("1 rows were packed, and 2 unpacked");
});
