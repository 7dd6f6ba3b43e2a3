// Rows that differ only in whose they are are read once. That only saves work: the result is that of reading each.
import { expect, test, vi } from "vitest";
import { KeyTree } from "../../src/domain/memo.js";
import { reconcileInMemory } from "../support/in-memory.js";
import { inputFiles } from "../support/markets.js";
import { THURSDAY_CRA } from "../support/mistakes.js";
import { bookOf, fileOf, MISTAKES, randomFrom, rightRows } from "../support/planting.js";
import { reconciled } from "../support/reconciling.js";
import { trials } from "../support/seeds.js";

const random = randomFrom(16);
const book = bookOf(random);
const files = inputFiles(book, [...THURSDAY_CRA, ["2024-04-26", "CRAM24", "95.2"]]);
const right = rightRows(book);

/** Some rows are wrong, and some come again under another account. */
function spoiled(kind) {
  const mistakes = MISTAKES.filter(({ kinds }) => kinds.includes(kind));
  const fates = [
    (row) => [row, { ...row, account: "OTHER" }],
    (row) => [row, { ...row, ...random.pick(mistakes).change(row, random) }],
    ...Array(10).fill((row) => [row]),
  ];
  return fileOf(
    kind,
    right[kind].flatMap((row) => random.pick(fates)(row)),
  );
}

test("when nothing is remembered, a reconciliation is the same", async () => {
  for (let trial = 0; trial < trials(2); trial++) {
    const received = Object.fromEntries(Object.keys(right).map((kind) => [kind, spoiled(kind)]));
    const shared = await reconcileInMemory(files, received);
    const child = vi.spyOn(KeyTree.prototype, "child").mockImplementation(() => new KeyTree());
    const apart = await reconcileInMemory(files, received).finally(() => child.mockRestore());
    expect(shared.breaks.length).toBeGreaterThan(0);
    expect([shared.json, shared.corrections]).toEqual([apart.json, apart.corrections]);
  }
});

test("each of several alike rows is refused on its own line", async () => {
  const lines = ["account,contract,amount", "A,BAXU24,lots", "B,BAXU24,lots", "A,BAXQ2x,1", "B,BAXQ2x,1"];
  const { problems } = await reconciled(["A,BAXU24,10,0", "B,BAXU24,10,0"], lines);
  expect(problems.map(({ line }) => line)).toEqual([2, 3, 4, 5]);
});
