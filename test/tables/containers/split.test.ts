// The short cuts taken for speed give what the long way gives.

import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LIMITS } from "../../../src/shared/limits.js";
import { TextCache } from "../../../src/shared/text-cache.js";
import { checkTextSize, splitPlain } from "../../../src/tables/containers/csv.js";
import { plainAmount, plainCount, readingsOf, soleReading } from "../../../src/tables/values/numbers.js";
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

test("a plain count or amount has the one reading that the long way gives it", () => {
  const digits = (most) => madeOf([..."0019"], most);
  const text = fc
    .tuple(madeOf([..."-+ ("], 1), digits(17), madeOf([...".,/:e"], 1), digits(4))
    .map((parts) => parts.join(""));
  const taken = { counts: 0, amounts: 0 };
  fc.assert(
    fc.property(fc.oneof(text, digits(17)), (cell) => {
      const [count, amount] = [plainCount(cell), plainAmount(cell)];
      // The space keeps `readingsOf` from its own short cut.
      const long = soleReading(readingsOf(`${cell} `));
      if (count !== undefined) expect(long.toNumber()).toBe(count);
      if (amount) expect(long.eq(amount.toDecimal())).toBe(true);
      taken.counts += Number(count !== undefined);
      taken.amounts += Number(!!amount);
    }),
    seeded(3000),
  );
  expect(Math.min(taken.counts, taken.amounts)).toBeGreaterThan(300);
});

test("a cache of texts answers as a map does, or has forgotten if it keeps only recent ones", () =>
  fc.assert(
    fc.property(fc.array(fc.tuple(madeOf([..."0pA\u0001"], 3), fc.boolean()), { maxLength: 200 }), (steps) => {
      const [map, all, recent] = [new Map(), new TextCache(), new TextCache("recent")];
      for (const [at, [text, isSet]] of steps.entries()) {
        if (isSet) for (const each of [map, all, recent]) each.set(text, at);
        expect(all.get(text)).toBe(map.get(text));
        expect(isSet ? [at] : [map.get(text), undefined]).toContain(recent.get(text));
      }
    }),
    seeded(200),
  ));

test("a line of the longest length passes, and one byte more is refused on its line, with or without a line end", () => {
  for (const end of ["", "\n", "\r"]) {
    const check = (length) => () => checkTextSize(Buffer.from(`a,b\r\n"c d"\r${"x".repeat(length)}${end}`));
    expect(check(LIMITS.lineBytes)).not.toThrow();
    expect(check(LIMITS.lineBytes + 1)).toThrow(expect.objectContaining({ place: { line: 3 } }));
  }
});
