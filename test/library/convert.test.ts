import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as library from "../../src/library/index.js";
import { baxJson, INPUTS, records, workspace } from "../support/cli.js";
import { EXAMPLE } from "../support/library.js";
import { asObjects, inputFiles, market } from "../support/markets.js";
import { model } from "../support/model.js";
import { seeded } from "../support/seeds.js";

const { convert, ConversionError } = library;
const [POSITION] = EXAMPLE.positions;
const withPositions = (...changes) => ({
  ...EXAMPLE,
  positions: changes.map((change) => ({ ...POSITION, ...change })),
});

const FILES = {
  liquidations: "liquidation-trades",
  openings: "opening-trades",
  cashAdjustments: "cash-adjustments",
  marks: "mark-to-market",
  notConverted: "not-converted",
};

/** A row of a CSV file as the library should give it. It is a list, so that the order of the keys counts too. */
const inCamelCase = (row) =>
  Object.entries(row).map(([column, cell]) => [
    column.replace(/_(.)/g, (_, letter) => letter.toUpperCase()),
    ["quantity", "long", "short"].includes(column) ? Number(cell) : cell,
  ]);

const named = (product, prices) =>
  prices && Object.fromEntries(Object.entries(prices).map(([code, price]) => [product + code, price]));

const inputOf = ({ rows, cra, previous, spread }) => ({
  positions: rows.map(({ previous: previousPrice, ...position }) => ({ ...position, previousPrice })),
  craPrices: named("CRA", cra),
  previousPrices: named("BAX", previous),
  terms: { spread },
});

/** Each problem's path and code. */
function problemsOf(input) {
  try {
    convert(input);
  } catch (error) {
    expect(error).toBeInstanceOf(ConversionError);
    return error.problems.map(({ path, code }) => [path, code].filter(Boolean).join(" "));
  }
  return [];
}

test("it exports the conversion and its error, and nothing else", () =>
  expect(Object.keys(library).sort()).toEqual(["ConversionError", "convert"]));

test("the exchange's example is two trades, five cents and a mark", () =>
  expect(convert(EXAMPLE)).toMatchObject({
    liquidations: [{ contract: "BAXU24", side: "SELL", quantity: 1, price: "96.2536" }],
    openings: [{ contract: "CRAU24", side: "BUY", quantity: 1, price: "96.5750" }],
    cashAdjustments: [{ cashAdjustment: "-0.05", direction: "RECEIVE" }],
    marks: [{ markToMarket: "4366.00", direction: "PAY" }],
  }));

test("any market gives the model's rows", () =>
  fc.assert(
    fc.property(market, (given) => {
      const [result, expected] = [convert(inputOf(given)), model(given)];
      for (const [key, file] of Object.entries(FILES))
        expect(result[key].map(Object.entries)).toEqual(asObjects(file, expected[file]).map(inCamelCase));
    }),
    seeded(100),
  ));

test.each(fc.sample(market, seeded(3)))("the rows and the controls are those of a dry run (%#)", async (given) => {
  workspace(inputFiles(given));
  const { controls } = await baxJson("dry-run", INPUTS, "--terms", "terms.json", "--out", "out");
  const result = convert(inputOf(given));
  expect(result.controls).toEqual(controls);
  for (const [key, file] of Object.entries(FILES))
    expect(result[key].map(Object.entries)).toEqual(records(`out/${file}.csv`).map(inCamelCase));
});

test.each(["=SUM(A1)", "'007", "-5", " padded ", "Socie\u0301te\u0301", "NULL", 'a,"b"', "__proto__"])(
  "the id %j comes back as it was given",
  (id) => {
    const { liquidations, cashAdjustments } = convert(withPositions({ member: id, account: id }));
    expect(liquidations).toMatchObject([{ member: id, account: id, tradeId: `${id}-0000001-BAX` }]);
    expect(cashAdjustments).toMatchObject([{ member: id, account: id }]);
  },
);

test("with no previous price there are no marks, and a position's own is enough for it", () => {
  expect(convert({ ...EXAMPLE, previousPrices: undefined }).marks).toEqual([]);
  const own = { ...withPositions({ previousPrice: "96.25" }), previousPrices: undefined };
  expect(convert(own).marks).toMatchObject([{ previousPrice: "96.2500", markToMarket: "-9.00" }]);
});

test("what the command would warn of comes with the result", () =>
  expect(convert({ ...withPositions({ short: 1 }), previousPrices: { BAXU24: "96.25" } }).warnings).toEqual([
    {
      code: "netting-unstated",
      path: "positions[0]",
      message: 'Account "FIRM" holds BAXU24 both long and short, and was taken as gross.',
    },
  ]));

test("one call leaves nothing behind for the next, and the input is not changed", () => {
  const input = withPositions({ account: "B" }, { account: "A" });
  const [copy, first] = [structuredClone(input), convert(input)];
  expect(convert({ ...input, terms: { spread: "0.25" } }).liquidations[0].price).toBe("96.3250");
  expect(convert(input)).toEqual(first);
  expect(input).toEqual(copy);
});

describe("bad input", () => {
  // biome-ignore format: a table
  test.each([
    [undefined, "argument-invalid"],
    [{ ...EXAMPLE, previousPrice: {} }, "previousPrice argument-invalid"],
    [{ ...EXAMPLE, positions: [] }, "positions no-positions"],
    [{ ...EXAMPLE, positions: new Array(1) }, "positions[0] argument-invalid"],
    [{ ...EXAMPLE, craPrices: { CRAU24: 96.575 } }, "craPrices.CRAU24 argument-invalid"],
    [{ ...EXAMPLE, previousPrices: { BAXU24: 98 } }, "previousPrices.BAXU24 argument-invalid"],
    [withPositions({ previousPrice: 98 }), "positions[0].previousPrice argument-invalid"],
    [{ ...EXAMPLE, terms: { spread: 0.32138 } }, "terms.spread terms-invalid"],
    [{ ...EXAMPLE, terms: { spred: "0.3" } }, "terms.spred terms-invalid"],
    [{ ...EXAMPLE, craPrices: new Map([["CRAU24", "96.575"]]) }, "craPrices argument-invalid"],
    [{ ...EXAMPLE, craPrices: { CRAU24: "0x60" } }, "craPrices.CRAU24 argument-invalid"],
    [{ ...EXAMPLE, craPrices: { CRAU24: "3.425" } }, "craPrices.CRAU24 price-like-rate"],
    [{ ...EXAMPLE, craPrices: { CRAU24: "96.57501" } }, "craPrices.CRAU24 price-decimals"],
    [{ ...EXAMPLE, craPrices: { BAXU24: "96.575" } }, "craPrices.BAXU24 argument-invalid"],
    [{ ...EXAMPLE, craPrices: { CRAU24: "96.575", CRAU4: "96.5" } }, "craPrices.CRAU4 argument-invalid"],
    [{ ...EXAMPLE, craPrices: {} }, "price-missing"],
    [{ ...withPositions({}, { contract: "BAXZ24" }), craPrices: { CRAU24: "96.575", CRAZ24: "96.6" } }, "previous-price-missing"],
    [withPositions({ member: 101 }), "positions[0].member argument-invalid"],
    [withPositions({ account: "A\nB" }), "positions[0].account id-invalid"],
    [withPositions({ contract: "ZZZ" }), "positions[0].contract contract-unknown"],
    [withPositions({ contract: "BAXH24" }), "positions[0].contract contract-expired"],
    [withPositions({ long: 1.5 }), "positions[0].long argument-invalid"],
    [withPositions({ long: "1" }), "positions[0].long argument-invalid"],
    [withPositions({ short: -1 }), "positions[0].short argument-invalid"],
    [withPositions({ short: undefined }), "positions[0].short argument-invalid"],
    [withPositions({ long: 10_000_000 }), "positions[0].long quantity-too-large"],
    [withPositions({ netting: "NET" }), "positions[0].netting argument-invalid"],
    [withPositions({ neting: "net" }), "positions[0].neting argument-invalid"],
    [withPositions({ netting: "net" }, { netting: "gross", long: 2 }), "positions[1] netting-conflict"],
    [withPositions(...Array.from({ length: 1001 }, (_, at) => ({ member: `M${at}` }))), "positions too-many-members"],
  ])("case %# is refused, with its path and code", (input, problem) => expect(problemsOf(input)).toEqual([problem]));

  test("one error has every problem, however many there are of a kind", () => {
    const input = withPositions(...Array.from({ length: 50 }, () => ({ contract: "ZZZ" })), { long: -1 });
    const problems = problemsOf({ ...input, craPrices: { CRAU24: 96.575 } });
    expect(problems).toHaveLength(52);
    expect(problems.slice(-3)).toEqual([
      "positions[49].contract contract-unknown",
      "positions[50].long argument-invalid",
      "craPrices.CRAU24 argument-invalid",
    ]);
  });

  test("its message says where the problem is, and what to do", () =>
    expect(() => convert({ ...EXAMPLE, craPrices: { CRAU24: 96.575 } })).toThrow(
      'craPrices.CRAU24: Give the price as a string, such as "96.575". A number is not exact. [argument-invalid]',
    ));

  test("any value in any place gives a result or that error", () => {
    const places = [
      ...["positions", "craPrices", "previousPrices", "terms"].map((key) => (value) => ({ ...EXAMPLE, [key]: value })),
      ...[...Object.keys(POSITION), "netting", "previousPrice"].map(
        (key) => (value) => withPositions({ [key]: value }),
      ),
      (value) => ({ ...EXAMPLE, terms: { contracts: value } }),
    ];
    const anything = fc.anything({ withBigInt: true, withMap: true, withDate: true, withNullPrototype: true });
    fc.assert(
      fc.property(fc.constantFrom(...places), anything, (place, value) => Array.isArray(problemsOf(place(value)))),
      seeded(500),
    );
  });
});
