// The short cuts by which rows are encoded, each held equal to the long way.
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { textCell } from "../../../src/shared/folder/csv.js";
import { Piece, RowWriter } from "../../../src/shared/folder/row-writer.js";
import { withGuard } from "../../../src/shared/formula-guard.js";
import { seeded } from "../../support/seeds.js";

const byLibrary = (text) => stringify([[withGuard(text)]], { eof: false });
const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(..."Az09_.-/ é٣"), maxLength: 6 }),
  fc.string({ unit: fc.constantFrom(..."A0 ,\"'=+-@＝\r\n\t€😀"), maxLength: 6 }),
  fc.string({ unit: "grapheme" }),
);

function written(fill) {
  const [rows, batches] = [new RowWriter(), []];
  rows.writeTo(
    (bytes) => batches.push(Buffer.from(bytes)),
    () => fill(rows),
  );
  return Buffer.concat(batches).toString();
}

test("a cell of text is what csv-stringify makes of it, behind its guard", () => {
  const characters = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));
  for (const each of characters.flatMap((one) => [one, `A${one}`, `${one}A`]))
    expect([textCell(each), written((rows) => rows.addText(each))]).toEqual([byLibrary(each), byLibrary(each)]);
  fc.assert(
    fc.property(text, (each) => textCell(each) === byLibrary(each)),
    seeded(500),
  );
});

test("any run of pieces, texts, counts and figures gives the bytes of their joined text", () => {
  const count = fc.oneof(fc.nat(11), fc.nat(), fc.maxSafeNat(), fc.constantFrom(99, 100, 2 ** 31 - 1, 2 ** 31));
  const step = fc.oneof(
    text.map((each) => [each, (rows) => rows.add(new Piece(each))]),
    text.map((each) => [byLibrary(each), (rows) => rows.addText(each)]),
    fc
      .tuple(count, fc.constantFrom(1, 7))
      .map(([n, least]) => [`${n}`.padStart(least, "0"), (rows) => rows.addCount(n, least)]),
    fc.bigInt().map((n) => [`${n}.05`, (rows) => rows.addFigure(`${n}.05`)]),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30 }), (steps) => {
      const found = written((rows) => {
        for (const [, add] of steps) add(rows);
      });
      expect(found).toBe(steps.map(([each]) => each).join(""));
    }),
    seeded(200),
  );
});

test("rows run on from one batch to the next, and a cell may be larger than a batch", () => {
  const [comma, long] = [new Piece(",é,"), "x".repeat(300_000)];
  const counts = Array.from({ length: 60_000 }, (_, at) => at);
  const found = written((rows) => {
    for (const count of counts) rows.addCount(count).add(comma).addText("A1");
    rows.addText(long).add(new Piece(long + long));
  });
  expect(found === counts.map((count) => `${count},é,A1`).join("") + long.repeat(3)).toBe(true);
});
