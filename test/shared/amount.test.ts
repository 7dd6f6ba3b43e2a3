import fc from "fast-check";
import { expect, test } from "vitest";
import { Amount, amountText, directionOf } from "../../src/shared/amount.js";
import { decimal, padded, roundHalfAway } from "../../src/shared/money.js";
import { cents, direction, shown } from "../support/model.js";
import { seeded } from "../support/seeds.js";
import { madeOf } from "../support/texts.js";

const amount = (text) => Amount.of(decimal(text));
const digits = (most) =>
  fc.string({ unit: fc.constantFrom(..."00014559"), minLength: 1, maxLength: most, size: "max" });
const text = fc
  .tuple(fc.constantFrom("", "-"), fc.oneof(digits(1), digits(25)), fc.option(fc.oneof(digits(3), digits(40))))
  .map(([sign, whole, fraction]) => `${sign}${whole}${fraction ? `.${fraction}` : ""}`);

test("an amount is rounded and directed as the model has it, far beyond 20 digits", () => {
  fc.assert(
    fc.property(fc.bigInt({ min: -(10n ** 30n), max: 10n ** 30n }), (units) => {
      expect(amountText(amount(shown(units, 8)).toCents())).toBe(shown(cents(units), 2));
      expect(directionOf(amount(shown(units, 8)))).toBe(direction(units));
    }),
    seeded(300),
  );
});

test("every operation gives what decimal.js gives, whatever the number of decimals", () => {
  fc.assert(
    fc.property(text, text, fc.integer({ min: -(2 ** 50), max: 2 ** 50 }), (first, second, count) => {
      const [a, b, x, y] = [Amount.parse(first), amount(second), decimal(first), decimal(second)];
      const ours = [a, a.plus(b), a.minus(b), a.times(count), a.toCents(), a.negated(), a.abs(), Amount.sum([a, b, a])];
      const theirs = [
        x,
        x.plus(y),
        x.minus(y),
        x.times(count),
        roundHalfAway(x, 2),
        x.neg(),
        x.abs(),
        x.plus(y).plus(x),
      ];
      expect(ours.map(amountText)).toEqual(theirs.map((each) => padded(each, 2)));
      expect([a.comparedTo(b), a.eq(b), a.gt(b), a.lt(b)]).toEqual([x.comparedTo(y), x.eq(y), x.gt(y), x.lt(y)]);
      expect([a.isZero(), a.isNegative(), a.isPositive()]).toEqual([x.isZero(), x.lt(0), x.gt(0)]);
      expect([a.toDecimal().eq(x), a.eq(amount(first))]).toEqual([true, true]);
    }),
    seeded(500),
  );
});

test.each([
  ["0.005", "0.01"],
  ["-0.005", "-0.01"],
  ["0.025", "0.03"],
  ["0.00499999999999999999", "0.00"],
  ["-0.004", "0.00"],
])("%s rounds to %s", (exact, rounded) => {
  expect(amountText(amount(exact).toCents())).toBe(rounded);
});

test("the text has two decimals and any more that are needed, and zero has no sign", () => {
  const texts = ["1.005", "1.00500", "1.500", "-0.000", "7", "-0.5"].map((each) => amountText(Amount.parse(each)));
  expect(texts).toEqual(["1.005", "1.005", "1.50", "0.00", "7.00", "-0.50"]);
});

test.each(["", "-", "1.", ".5", "+1", " 1", "1\n", "0x1F", "1e3", "1,5", "1.5.0"])("%j is not plain digits", (each) => {
  expect(Amount.parse(each)).toBeUndefined();
});

test("an amount cannot be multiplied by a fraction", () => {
  expect(() => amount("1").times(0.5)).toThrow(RangeError);
});

test("only plain digits are parsed, and they give what decimal.js gives", () =>
  fc.assert(
    fc.property(madeOf([..."00199..--+/: e,"], 6), (each) => {
      const isPlain = /^-?\d+(\.\d+)?$/.test(each);
      expect(Amount.parse(each)?.toString()).toBe(isPlain ? padded(decimal(each), 2) : undefined);
    }),
    seeded(3000),
  ));

test("a very long figure is left to decimal.js", () => expect(Amount.parse("9".repeat(101))).toBeUndefined());

test("an amount has a count of cents unless it has a fraction of one", () => {
  const texts = ["-12.5", "0", "1.2300", "1.231", "-0.004"];
  expect(texts.map((each) => amount(each).inCents())).toEqual([-1250n, 0n, 123n, undefined, undefined]);
  expect(amountText(Amount.ofCents(-5n))).toBe("-0.05");
});
