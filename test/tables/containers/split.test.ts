// The short cuts taken for speed give what the long way gives.
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { splitPlain } from "../../../src/tables/containers/csv.js";
import { cellText } from "../../../src/tables/values/text.js";
import { seeded } from "../../support/seeds.js";

const madeOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(""));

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

test("a cell says the same with a space before it, which takes it the long way", () =>
  fc.assert(
    fc.property(madeOf([..."0Aa Né\0\u00a0'=\"-(", "NULL", "null"], 4), (cell) => {
      expect(cellText(cell)).toBe(cellText(` ${cell}`));
    }),
    seeded(5000),
  ));
