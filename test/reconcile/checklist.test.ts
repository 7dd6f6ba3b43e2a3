// Ticking rows off as they are read only saves work: the result is that of matching every row.
import { expect, test, vi } from "vitest";
import { Columns } from "../../src/reconcile/checklist/columns.js";
import { reconcileInMemory } from "../support/in-memory.js";
import { inputFiles } from "../support/markets.js";
import { THURSDAY_CRA } from "../support/mistakes.js";
import { bookOf, fileOf, MISTAKES, randomFrom, rightRows } from "../support/planting.js";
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
  const tick = vi.spyOn(Columns.prototype, "tick");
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
