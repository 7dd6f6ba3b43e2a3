// The short cuts taken for speed give what the long way gives.

import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LIMITS } from "../../../src/shared/limits.js";
import { csvBatches, lineReader } from "../../../src/tables/containers/csv.js";
import { splitSimple } from "../../../src/tables/containers/simple-csv.js";
import { allBytes } from "../../../src/tables/containers/source.js";
import { checkTextSize } from "../../../src/tables/containers/text-size.js";
import { seeded } from "../../support/seeds.js";
import { madeOf } from "../../support/texts.js";

const LINE_ENDS = ["\r\n", "\n", "\r"];
const PIECES = [...",;\t|\n\r \0\\'#=é§\uFEFF\u2028😀", "\r\n", "BAXU24", "0"];
const split = (bytes, separator, trims) => splitSimple(bytes, bytes.toString(), separator, trims);

test("text with no quote is split as csv-parse splits it, whatever the separator", () =>
  fc.assert(
    fc.property(madeOf(PIECES, 30), fc.constantFrom(...",;\t|§# "), (text, delimiter) => {
      const cells = [...csvBatches(Buffer.from(text), delimiter)].flat().map((row) => row.cells);
      expect(cells).toEqual(parse(text, { delimiter, record_delimiter: LINE_ENDS, relax_column_count: true }));
    }),
    seeded(5000),
  ));

test("text with quotes is split as csv-parse splits it, or is left to csv-parse", () => {
  const cell = fc.oneof(
    madeOf(["BAXU24", "0", "é", "a b"], 2),
    madeOf([...",; \té😀", "BAXU24"], 3).map((text) => `"${text}"`),
    madeOf([...PIECES, '"', '"', '""', "\u00a0"], 3),
  );
  const lines = fc.array(fc.tuple(fc.array(cell, { maxLength: 3 }), fc.constantFrom(...LINE_ENDS, "")), {
    maxLength: 3,
  });
  const outcomes = { split: 0, left: 0 };
  fc.assert(
    fc.property(lines, fc.constantFrom(...",;\t|"), (rows, delimiter) => {
      const text = rows.map(([cells, end]) => cells.join(delimiter) + end).join("");
      const trim = delimiter !== "\t";
      const records = split(Buffer.from(text), delimiter, trim);
      if (text.includes('"')) outcomes[records ? "split" : "left"]++;
      const options = { delimiter, record_delimiter: LINE_ENDS, relax_column_count: true, relax_quotes: true, trim };
      if (records) expect(records).toEqual(parse(text, options));
    }),
    seeded(5000),
  );
  expect(Math.min(outcomes.split, outcomes.left)).toBeGreaterThan(500);
});

test("lines that are partly the same as the one above are split as csv-parse splits them", () => {
  const cell = fc.constantFrom("", "A", "AB", "A,", '"A,"', '"A"', "é", "2024-04-29", "2024-04-29T10:00");
  const line = fc.tuple(
    fc.array(fc.tuple(fc.nat(5), cell), { maxLength: 2 }),
    fc.nat(6),
    fc.constantFrom(...LINE_ENDS),
  );
  fc.assert(
    fc.property(fc.array(line, { maxLength: 20, size: "max" }), (changes) => {
      const cells = Array(6).fill("A");
      const lines = changes.map(([changed, width, end]) => {
        for (const [at, text] of changed) cells[at] = text;
        return cells.slice(0, Math.min(3 * width, 6)).join() + end;
      });
      const text = lines.join("");
      expect(split(Buffer.from(text), ",", false)).toEqual(
        parse(text, { record_delimiter: LINE_ENDS, relax_column_count: true }),
      );
    }),
    seeded(300),
  );
});

test("cells that differ in one byte or only in their length are never taken for each other", () => {
  const alike = ["A", "\0"].flatMap((filler) =>
    Array.from({ length: 15 }, (_, length) => filler.repeat(length)).flatMap((text) => [
      text,
      ...[...text].flatMap((_, at) =>
        [..."0123456789BC"].map((other) => text.slice(0, at) + other + text.slice(at + 1)),
      ),
    ]),
  );
  const ids = Array.from({ length: 3000 }, (_, at) => `${at}`);
  for (const cells of [alike, ids, alike.toReversed(), ids, alike])
    expect(split(Buffer.from(cells.join()), ",", false)).toEqual([cells]);
});

test("bytes that are not UTF-8 spoil only their own cell", () =>
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(0x2c, 0x41, 0x42, 0xc3, 0xa9, 0xe2, 0x82, 0xf0, 0x9f), { minLength: 1 }),
      (bytes) => {
        expect(split(Buffer.from(bytes), ",", false)).toEqual([Buffer.from(bytes).toString().split(",")]);
      },
    ),
    seeded(2000),
  ));

test("a line longer than a chunk is split whole", () => {
  for (const length of [2 ** 16 - 3, 2 ** 16 - 2, 2 ** 16 - 1, 2 ** 17]) {
    const cells = ["x".repeat(length), "y"];
    expect([...csvBatches(Buffer.from(cells.join()), ",")].flat()).toEqual([{ line: 1, cells }]);
  }
});

test("whole lines end at any line end, and a last line end starts no other", () => {
  const read = lineReader(Buffer.from("a,b\r\n\n\fc\rd\n"), (line, text) => ({ line, cells: [text] }));
  expect([...read()].flat().map(({ cells }) => cells[0])).toEqual(["a,b", "", "c", "d"]);
});

test("chunks give the same bytes, whether or not they lie end to end in memory", async () => {
  const bytes = Uint8Array.from({ length: 12 }, (_, at) => at);
  const range = fc.tuple(fc.constantFrom(0, 4, 8), fc.constantFrom(0, 3, 4, 4), fc.boolean());
  await fc.assert(
    fc.asyncProperty(fc.array(range, { maxLength: 3 }), async (ranges) => {
      const chunks = ranges.map(([at, size, isCopy]) => (isCopy ? bytes.slice() : bytes).subarray(at, at + size));
      expect([...(await allBytes({ chunks }))]).toEqual(chunks.flatMap((chunk) => [...chunk]));
    }),
    seeded(500),
  );
});

test("a line of the longest length passes, and one byte more is refused on its line, with or without a line end", () => {
  for (const end of ["", "\n", "\r"]) {
    const check = (length) => () => checkTextSize(Buffer.from(`a,b\r\n"c d"\r${"x".repeat(length)}${end}`));
    expect(check(LIMITS.lineBytes)).not.toThrow();
    expect(check(LIMITS.lineBytes + 1)).toThrow(expect.objectContaining({ place: { line: 3 } }));
  }
});

test("the check of a file's size counts each kind of line end", () => {
  const tooLong = "x".repeat(LIMITS.lineBytes + 1);
  fc.assert(
    fc.property(madeOf([...'\n\r"# é€', "\r\n", "ab", "abcde"], 20), (top) => {
      const line = `${top}\n`.split(/\r\n|\r|\n/).length;
      const check = () => checkTextSize(Buffer.from(`${top}\n${tooLong}`));
      expect(check).toThrow(expect.objectContaining({ place: { line } }));
    }),
    seeded(60),
  );
});

test.each(["\n", "\r", "\r\n"])("lines that end in %j pass up to the limit, and are refused far past it", (end) => {
  const check = (lines) => () => checkTextSize(Buffer.from(`a${end}`.repeat(lines)));
  expect(check(LIMITS.rows)).not.toThrow();
  expect(check(1.1 * LIMITS.rows)).toThrow(expect.objectContaining({ fault: { code: "too-many-rows", facts: {} } }));
});
