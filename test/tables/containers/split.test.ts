// The short cuts taken for speed give what the long way gives.

import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LIMITS } from "../../../src/shared/limits.js";
import { checkTextSize, splitPlain } from "../../../src/tables/containers/csv.js";
import { allBytes } from "../../../src/tables/containers/source.js";
import { seeded } from "../../support/seeds.js";
import { madeOf } from "../../support/texts.js";

test("text with no quote is split as csv-parse splits it", () => {
  const text = madeOf([...",;\t|\n\r \0\\'#=é§\uFEFF\u2028😀", "\r\n", "BAXU24", "0"], 30);
  fc.assert(
    fc.property(text, fc.constantFrom(...",;\t|§"), (chunk, delimiter) => {
      const options = { delimiter, record_delimiter: ["\r\n", "\n", "\r"], relax_column_count: true };
      expect(splitPlain(chunk, delimiter)).toEqual(parse(chunk, options));
    }),
    seeded(5000),
  );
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

test("the check of a file's size finds each line end, wherever it falls among four bytes", () => {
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
