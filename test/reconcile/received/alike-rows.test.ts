// A row that is like an earlier one gets the entries that it would get if it were read in full.
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { Checklist } from "../../../src/reconcile/checklist/checklist.js";
import { AlikeRows } from "../../../src/reconcile/received/1-cells-to-row/alike-rows.js";
import { reconciled } from "../../support/reconciling.js";
import { seeded } from "../../support/seeds.js";

afterEach(() => vi.restoreAllMocks());

/** Mostly one of the `usual` cells, so that many rows are alike. */
const mostly = (usual, odd) =>
  fc.oneof({ weight: 8, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: fc.constantFrom(...odd) });
const COUNT = mostly(
  ["1", "7", "010", "999999999", "-3", "-40", "0"],
  ["", "-0", "1000000000", "2.0", "(2)", "x", "-"],
);
const AMOUNT = mostly(
  ["0.05", "1250", "-0.45", "-62.5", "0.00"],
  ["", "-0", "0.455", "(1.25)", "2.50 CR", "2.50 DR", '"1,250.00"', '"1,25"', "$3.10", "lots"],
);
const orNone = (figure) => fc.oneof(figure, fc.constantFrom("", "0"));
const CELLS = {
  member: mostly(["1", "2"], ["", "1E+5"]),
  account: mostly(["A", "B", "Fonds Été"], ["", "All", "#N/A"]),
  contract: mostly(["BAXU24"], ["CRAU24", "", "CGBM24", "BAXQ2x"]),
  side: mostly(["BUY", "SELL"], ["", "SHORT"]),
  quantity: COUNT,
  long: orNone(COUNT),
  short: orNone(COUNT),
  price: mostly(["95.0736"], ["", "95.1"]),
  direction: mostly(["PAY", "RECEIVE"], ["", "NONE"]),
  counterparty: mostly(["0961F"], ["", "0042"]),
  status: mostly(["Cleared"], ["Cancelled", "Pending"]),
  entry: fc.constantFrom("BOOK", "REVERSE"),
  cash_adjustment: AMOUNT,
  amount: AMOUNT,
  mark_to_market: orNone(AMOUNT),
  debit: orNone(AMOUNT),
  credit: orNone(AMOUNT),
  fee: orNone(AMOUNT),
};

async function reading(lines, args) {
  const take = vi.spyOn(Checklist.prototype, "take");
  take.mockClear();
  const result = await reconciled(["A,BAXU24,10,0"], lines, { args });
  const entries = take.mock.calls.map(([entry]) => ({ ...entry, amount: entry.amount?.toString() }));
  return { entries, result };
}

test.each([
  ["member,account,contract,side,quantity,price,counterparty,status"],
  ["account,contract,quantity,price,amount"],
  ["account,contract,long,short,price"],
  ["account,contract,side,quantity,price,cash_adjustment"],
  ["account,contract,side,quantity,price,fee", "--kinds liquidation,fee --fee 0.1"],
  ["account,contract,side,quantity,cash_adjustment,direction"],
  ["account,contract,quantity,cash_adjustment,direction", "--received-sign credit"],
  ["account,contract,long,short,cash_adjustment", "--received-sign credit"],
  ["account,contract,cash_adjustment,mark_to_market"],
  ["account,contract,fee", "--kinds fee --fee 0.1"],
  ["account,debit,credit"],
  ["account,contract,long,short"],
  ["account,contract,long,short,quantity"],
  ["account,contract,side,quantity"],
  ["entry,account,contract,side,quantity,cash_adjustment"],
])("rows under %s are read alike with and without the short cut", async (header, args = "") => {
  const row = fc.tuple(...header.split(",").map((field) => CELLS[field]));
  const likenessOf = vi.spyOn(AlikeRows.prototype, "likenessOf");
  let shortCuts = 0;
  for (const rows of fc.sample(fc.array(row, { minLength: 150, maxLength: 150 }), seeded(2))) {
    const lines = [header, ...rows.map((cells) => cells.join())];
    likenessOf.mockReset();
    const quick = await reading(lines, args.split(" ").filter(Boolean));
    const known = likenessOf.mock.results.flatMap(({ value }) => (value?.alike.first ? value.alike : []));
    shortCuts += known.length - new Set(known).size;
    likenessOf.mockReturnValue(undefined);
    expect(quick).toEqual(await reading(lines, args.split(" ").filter(Boolean)));
    expect(quick.entries.length).toBeGreaterThan(0);
  }
  expect(shortCuts).toBeGreaterThan(10);
});
