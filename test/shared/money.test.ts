import fc from "fast-check";
import { expect, test } from "vitest";
import { memoize } from "../../src/shared/memo.js";
import { decimal, padded, roundHalfAway, sum, truncate } from "../../src/shared/money.js";
import { cents, cut, shown } from "../support/model.js";
import { seeded } from "../support/seeds.js";

const value = fc.bigInt({ min: -(10n ** 30n), max: 10n ** 30n });
const exact = (units) => decimal(shown(units, 8));

test.each(["NaN", "Infinity", "0x1F", "1_000", "", "1.", ".5", " 1", "1 ", "1e999", "1e", "--1", "1,5", "1.5x"])(
  "%j is no decimal",
  (text) => {
    expect(() => decimal(text)).toThrow(`Not a decimal: ${text}`);
  },
);

test("exponents and long figures are read whole, and written without an exponent", () => {
  expect(["1.25E+03", "1e3", "25e-10", "1e30"].map((text) => `${decimal(text)}`)).toEqual([
    "1250",
    "1000",
    "0.0000000025",
    `1${"0".repeat(30)}`,
  ]);
});

test("rounding and truncating agree with BigInt, far beyond 20 digits", () => {
  fc.assert(
    fc.property(value, (units) => {
      expect(padded(roundHalfAway(exact(units), 2), 2)).toBe(shown(cents(units), 2));
      expect(padded(truncate(exact(units), 4), 4)).toBe(shown(cut(units, 4), 4));
    }),
    seeded(300),
  );
});

test("a sum is exact, with repeats or without", () => {
  fc.assert(
    fc.property(fc.array(value), (values) => {
      const decimals = values.map(exact);
      expect(padded(sum([...decimals, ...decimals.slice(1)]), 8)).toBe(
        shown(
          [...values, ...values.slice(1)].reduce((a, b) => a + b, 0n),
          8,
        ),
      );
    }),
    seeded(100),
  );
});

test("padding never rounds, and zero has no sign", () => {
  expect([decimal("1.005"), decimal("-0"), decimal("7")].map((each) => padded(each, 2))).toEqual([
    "1.005",
    "0.00",
    "7.00",
  ]);
});

test("a memo tells every list of arguments apart, works each out once, and stays right once full", () => {
  let calls = 0;
  const joined = memoize((a, b) => `${a}/${b}/${calls++ && ""}`.replace(/0$/, ""));
  expect([joined(1, 2), joined(2, 1), joined(1, 3), joined(1, 2), joined(1, 3), joined(2, 1), calls]).toEqual([
    "1/2/",
    "2/1/",
    "1/3/",
    "1/2/",
    "1/3/",
    "2/1/",
    3,
  ]);
  expect(
    Array.from({ length: 60_000 }, (_, index) => joined(index, 0)).every((text, index) => text === `${index}/0/`),
  ).toBe(true);
});
