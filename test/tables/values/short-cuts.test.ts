// The short cuts in reading a cell or a line only save work: the result is that of the long way.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Amount } from "../../../src/shared/amount.js";
import { readerByShape } from "../../../src/tables/values/figure-shapes.js";
import { lineFinder, linePattern, lineText } from "../../../src/tables/values/line-text.js";
import { plainAmount, plainCount, readingsOf, soleReading } from "../../../src/tables/values/numbers.js";
import { cellText, isPlainId, parseId } from "../../../src/tables/values/text.js";
import { labelIn, parseLabel } from "../../../src/tables/values/total-labels.js";
import { wordKey } from "../../../src/tables/values/words.js";
import { seeded } from "../../support/seeds.js";
import { madeOf } from "../../support/texts.js";

const sample = (arbitrary) => fc.sample(arbitrary, seeded(5000));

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
      expect(readingsOf(cell)).toEqual(readingsOf(`${cell} `));
      if (count !== undefined) expect(long.toNumber()).toBe(count);
      if (amount) expect(long.eq(amount.toDecimal())).toBe(true);
      taken.counts += Number(count !== undefined);
      taken.amounts += Number(!!amount);
    }),
    seeded(3000),
  );
  expect(Math.min(taken.counts, taken.amounts)).toBeGreaterThan(300);
});

test.each([".", ","])("a figure that is read by its shape is what the long way gives under the mark %j", (mark) => {
  const long = (cell) => soleReading(readingsOf(cell)) ?? readingsOf(cell)[mark];
  const byShape = readerByShape(long);
  const group = fc.tuple(
    fc.constantFrom(...",. '\u00a0e", ""),
    fc.constantFrom("000", "250", "05", "9", "0", "9999999"),
  );
  const cell = fc
    .tuple(madeOf([..."-+ ($−"], 2), madeOf([..."0019"], 3), fc.array(group, { maxLength: 3 }), madeOf([..."-) $"], 1))
    .map((parts) => parts.flat(2).join(""));
  const taken = sample(cell).filter(byShape);
  expect(taken.length).toBeGreaterThan(1000);
  expect(taken.map((text) => `${byShape(text)}`)).toEqual(taken.map((text) => `${Amount.of(long(text))}`));
  expect(["(1,250.40)", "1 250,4 $", "0,500"].map((text) => `${byShape(text)}`)).toEqual([
    "-1250.40",
    "1250.40",
    "0.50",
  ]);
  expect(["1e5", "95.39499999999999", "0.0000000001", "none"].filter(byShape)).toEqual([]);
});

test("a plain id is what parsing would make of it", () => {
  const texts = sample(madeOf([..."01AEe_-+.#'= é", "null", "NULL", "N/A", "x".repeat(60)], 4));
  const plain = texts.filter(isPlainId);
  expect(plain.length).toBeGreaterThan(300);
  expect(plain.map((text) => parseId(cellText(text), "account"))).toEqual(plain);
});

test("a word in ASCII has the key that it has beside a dash, which takes it the long way", () => {
  const texts = sample(fc.string());
  expect(texts.map(wordKey)).toEqual(texts.map((text) => wordKey(`${text}–`)));
});

test("no label of a total is passed over before it is parsed", () => {
  const words = "Total,totaux,Grand ,sous-,Sum,somme,All,tous,toutes,s/t,Ensemble,consolidé, des comptes,K1";
  const texts = sample(madeOf([...words.split(","), ..." *:=_(<-/"], 3));
  expect(texts.filter(parseLabel).length).toBeGreaterThan(300);
  expect(texts.filter((text) => !labelIn(text) !== !parseLabel(text))).toEqual([]);
});

test("a line is not ruled out by its first character if its pattern fits it", () => {
  const pieces = [...'Aa1 ,"é', "É", "E\u0301"];
  const pattern = madeOf([...pieces, "*", "{number}"], 2).filter((text) => /^[^ ,"]/.test(text));
  const pairs = sample(fc.tuple(pattern, fc.array(madeOf(pieces, 2), { maxLength: 2 })));
  const fits = ([pattern, cells]) => linePattern(pattern).test(lineText({ cells }).normalize("NFC"));
  expect(pairs.filter(fits).length).toBeGreaterThan(300);
  expect(pairs.filter(([pattern, cells]) => !!lineFinder([pattern])({ cells }) !== fits([pattern, cells]))).toEqual([]);
});

test("a pattern of separators around a wildcard fits only the lines that start with its separator", () => {
  const fits = (text) => !!lineFinder(["| * |"])({ cells: [text] });
  expect([fits("| 2024-04-26 |"), fits("Account K100")]).toEqual([true, false]);
});
