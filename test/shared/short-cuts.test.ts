// The caches only save work: the result is that of the long way.
import fc from "fast-check";
import { expect, test } from "vitest";
import { sortInPlace } from "../../src/shared/collections.js";
import { memoize } from "../../src/shared/memo.js";
import { decimal, isEqual } from "../../src/shared/money.js";
import { rememberingTexts, TextCache } from "../../src/shared/text-cache.js";
import { seeded } from "../support/seeds.js";
import { madeOf } from "../support/texts.js";

test("a cache of texts answers as a map does", () =>
  fc.assert(
    fc.property(fc.array(fc.tuple(madeOf([..."0pA\u0001"], 3), fc.boolean()), { maxLength: 200 }), (steps) => {
      const [map, cache] = [new Map(), new TextCache()];
      for (const [at, [text, isSet]] of steps.entries()) {
        if (isSet) for (const each of [map, cache]) each.set(text, at);
        expect(cache.get(text)).toBe(map.get(text));
      }
    }),
    seeded(200),
  ));

test("a function that remembers its last text answers as it did", () => {
  const texts = ["", "a", "a", "bc", "", "", "a"];
  expect(texts.map(rememberingTexts((text) => text.length, "last"))).toEqual([0, 1, 1, 2, 0, 0, 1]);
});

test("a memo answers as its function does, and works each list of arguments out once", () => {
  const values = [0, "0", "", undefined, null, {}, {}];
  const spell = (...args) => args.map((value) => values.indexOf(value)).join();
  fc.assert(
    fc.property(fc.array(fc.array(fc.constantFrom(...values), { maxLength: 3 }), { size: "large" }), (calls) => {
      let runs = 0;
      const remembered = memoize((...args) => ++runs && spell(...args));
      const answers = calls.map((args) => spell(...args));
      expect(calls.map((args) => remembered(...args))).toEqual(answers);
      expect(runs).toBe(new Set(answers).size);
    }),
    seeded(200),
  );
});

test("a memo is still right after it has filled up and started afresh", () => {
  const doubled = memoize((number) => 2 * number);
  const numbers = Array.from({ length: 120_000 }, (_, at) => at % 60_000);
  expect(numbers.filter((number) => doubled(number) !== 2 * number)).toEqual([]);
});

test("two decimals are equal by their digits just when decimal.js says so, however each was made", () => {
  const written = ["0", "-0", "0.00", "95.07", "95.0700", "-95.07", "9507e-2", "9.507", "1e7", "10000000.0000001"];
  const worked = written.flatMap((text) => [decimal(text), decimal(text).plus("0.93").minus("0.93").times(1)]);
  for (const a of worked) expect(worked.map((b) => isEqual(a, b))).toEqual(worked.map((b) => a.eq(b)));
});

test("a few items are put in the order that sort gives, with equal ones left as they came", () =>
  fc.assert(
    fc.property(fc.array(fc.nat(5), { maxLength: 20, size: "max" }), (keys) => {
      const [items, byKey] = [keys.map((key, at) => ({ key, at })), (a, b) => a.key - b.key];
      const expected = items.toSorted(byKey);
      expect(sortInPlace(items, byKey)).toEqual(expected);
    }),
    seeded(200),
  ));
