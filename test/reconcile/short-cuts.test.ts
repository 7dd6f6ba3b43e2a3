// The short cuts in reading and ticking off received rows only save work: the result is that of the long way.
import { expect, test, vi } from "vitest";
import { PackedRows } from "../../src/reconcile/checklist/columns.js";
import { NO_CONTRACT } from "../../src/reconcile/entries.js";
import { TradeIds } from "../../src/reconcile/received/2-row-to-state/trade-ids.js";
import { EqualRows, figuresKey } from "../../src/reconcile/register/equal-rows.js";
import { originalFinder } from "../../src/reconcile/register/same-id.js";
import { Amount } from "../../src/shared/amount.js";
import { reconcileInMemory } from "../support/in-memory.js";
import { inputFiles } from "../support/markets.js";
import { THURSDAY_CRA } from "../support/mistakes.js";
import { bookOf, fileOf, MISTAKES, randomFrom, rightRows } from "../support/planting.js";
import { reconciled } from "../support/reconciling.js";
import { trials } from "../support/seeds.js";

const random = randomFrom(15);
const book = bookOf(random);
const files = inputFiles(book, [...THURSDAY_CRA, ["2024-04-26", "CRAM24", "95.2"]]);
const right = rightRows(book);

/** A file of one kind in which about one row in fifty is lost, repeated or wrong. */
function spoiled(kind) {
  const mistakes = MISTAKES.filter(({ kinds }) => kinds.includes(kind));
  const fates = [() => [], (row) => [row, row], (row) => [{ ...row, ...random.pick(mistakes).change(row, random) }]];
  const isStruck = [true, ...Array(49).fill(false)];
  const rows = right[kind].flatMap((row) => (random.pick(isStruck) ? random.pick(fates)(row) : [row]));
  return fileOf(kind, random.pick([rows, rows.toReversed()]));
}

test("with and without the checklist, a reconciliation is the same", async () => {
  const tick = vi.spyOn(PackedRows.prototype, "tick");
  for (let trial = 0; trial < trials(6); trial++) {
    const received = Object.fromEntries(Object.keys(right).map((kind) => [kind, spoiled(kind)]));
    tick.mockReset();
    const ticked = await reconcileInMemory(files, received);
    expect(tick).toHaveReturnedWith(true);
    tick.mockReturnValue(false);
    const matched = await reconcileInMemory(files, received);
    expect(ticked.breaks.length).toBeGreaterThan(0);
    expect([ticked.json, ticked.corrections]).toEqual([matched.json, matched.corrections]);
  }
  tick.mockRestore();
});

test("an amount is ticked off only by the same amount, and never if it is too large to pack", () => {
  const labels = { kind: "cash-adjustment", hasQuantity: true };
  const cash = (text) => ({
    account: "A",
    contract: NO_CONTRACT,
    side: "LONG",
    quantity: 1,
    amount: Amount.parse(text),
  });
  const ticks = (expected, received) =>
    new PackedRows("cash-adjustment", [cash(expected)], ["A"]).tick(0, cash(received), labels, 1);
  const [most, over] = ["92233720368547758.07", "92233720368547758.08"];
  expect([ticks("-0.45", "-0.45"), ticks("-0.45", "-0.4500"), ticks(most, most)]).toEqual([true, true, true]);
  expect([ticks("-0.45", "0.45"), ticks("-0.45", "-0.451")]).toEqual([false, false]);
  // In 64 bits, these would be the same numbers.
  expect([ticks(over, `-${over}`), ticks("0.01", "184467440737095516.17")]).toEqual([false, false]);
});

test("each of several alike rows is refused on its own line", async () => {
  const lines = ["account,contract,amount", "A,BAXU24,lots", "B,BAXU24,lots", "A,BAXQ2x,1", "B,BAXQ2x,1"];
  const { problems } = await reconciled(["A,BAXU24,10,0", "B,BAXU24,10,0"], lines);
  expect(problems.map(({ line }) => line)).toEqual([2, 3, 4, 5]);
});

test("a cancelled row is given the lines above it that have its id, however far apart", () => {
  const ids = new TradeIds();
  for (let line = 1; line <= 1500; line++) ids.add(`T\n${line % 700}`, line);
  const [known, unknown] = [ids.sameAs("T\n5"), ids.sameAs("U")];
  ids.add("T\n5", 1502);
  ids.fillIn();
  expect([known.lines, known.above]).toEqual([[5, 705, 1405, 1502], 3]);
  expect([unknown.lines, unknown.above]).toEqual([[], 0]);
});

test("each cancellation is given the nearest row above it with its id and figures, as a search of them all gives", () => {
  const ids = new TradeIds();
  const rows = Array.from({ length: 400 }, (_, line) => {
    const row = { kind: "liquidation", account: "A", contract: { name: "BAXU24" }, file: "r", line };
    const [id, quantity, isCancelled] = [random.pick(["T", "U"]), random.below(3), random.pick([true, false])];
    if (!isCancelled) ids.add(id, line);
    return { ...row, id, quantity, sameId: isCancelled ? ids.sameAs(id) : undefined };
  });
  ids.fillIn();
  const left = rows.filter(({ sameId }) => !sameId);
  const originalOf = originalFinder([...left]);
  // A row that waited for the end of the files comes out of its turn.
  const turns = new Map(rows.map((row) => [row, row.line + random.pick([0, 0, 0, 400])]));
  for (const cancellation of rows.filter(({ sameId }) => sameId).sort((a, b) => turns.get(a) - turns.get(b))) {
    const { id, quantity, line } = cancellation;
    const nearest = left.findLast((row) => row.id === id && row.quantity === quantity && row.line < line);
    expect(originalOf(cancellation)).toBe(nearest);
    if (nearest) left.splice(left.indexOf(nearest), 1);
  }
  expect(left.length).toBeLessThan(100);
});

test("a look-up of equal rows gives the first copy that is left in each file, as a search of them all does", () => {
  const rows = Array.from({ length: 200 }, (_, line) => ({
    kind: "liquidation",
    account: "A",
    contract: { name: "BAXU24" },
    quantity: random.below(3),
    file: random.pick(["friday", "monday"]),
    line,
  }));
  const setAside = new Map();
  const equalRows = new EqualRows(rows, figuresKey, setAside);
  for (const _ of rows) {
    const except = random.pick(rows);
    const left = rows.filter((row) => row.quantity === except.quantity && row !== except && !setAside.has(row));
    const firsts = left.filter((row) => row === left.find(({ file }) => file === row.file));
    expect(equalRows.under(figuresKey(except), except)).toEqual(firsts);
    setAside.set(random.pick([...firsts, except]), "reversed");
  }
});
