// Counting the wrong fields of two lines, without explaining them, gives the count of their breaks.
import { afterEach, expect, test, vi } from "vitest";
import * as explaining from "../../../src/reconcile/explain/differences.js";
import { reconcileInMemory } from "../../support/in-memory.js";
import { inputFiles } from "../../support/markets.js";
import { THURSDAY_CRA } from "../../support/mistakes.js";
import { bookOf, fileOf, MISTAKES, randomFrom, rightRows } from "../../support/planting.js";
import { reconciled, TRADES } from "../../support/reconciling.js";

const { differences, differsIn, fieldsIn } = explaining;

afterEach(() => vi.restoreAllMocks());

test("with two mistakes in most rows, the short way and the long way agree on every pair that is tried", async () => {
  const random = randomFrom(34);
  const book = bookOf(random);
  const files = inputFiles(book, [...THURSDAY_CRA, ["2024-04-26", "CRAM24", "95.2"]]);
  const received = Object.entries(rightRows(book)).map(([kind, rows]) => {
    const mistakes = MISTAKES.filter(({ kinds }) => kinds.includes(kind));
    const mistakeIn = (row) => random.pick(mistakes).change(row, random);
    const spoiled = rows.slice(0, 150).map((row) => ({ ...row, ...mistakeIn(row), ...mistakeIn(row) }));
    return [kind, fileOf(kind, spoiled)];
  });
  const outcomes = new Set();
  vi.spyOn(explaining, "differsIn").mockImplementation((count, ...lines) => {
    const answer = differsIn(count, ...lines);
    const longWay = fieldsIn(differences(...lines) ?? []) === count;
    outcomes.add(answer === longWay ? `${lines[0].kind} ${answer}` : "they differ");
    return answer;
  });
  await reconcileInMemory(files, Object.fromEntries(received));
  expect(outcomes).not.toContain("they differ");
  for (const kind of ["opening", "cash-adjustment", "mark-to-market", "position"])
    expect([...outcomes]).toEqual(expect.arrayContaining([`${kind} true`, `${kind} false`]));
});

test("trades that are all under another account and at a wrong price are not explained against each other", async () => {
  const quantities = Array.from({ length: 160 }, (_, at) => 1 + (at % 10));
  const book = quantities.map((quantity, at) => `A${at},BAXU24,${quantity},0`);
  const trades = quantities.map((quantity, at) => `X${at},CRAU24,BUY,${quantity},95.3957`);
  const explain = vi.spyOn(explaining, "differences");
  const { causes } = await reconciled(book, [TRADES, ...trades]);
  expect(causes.map(({ cause, breaks }) => `${cause} ${breaks}`).sort()).toEqual(["missing 160", "unexpected 160"]);
  expect(explain).not.toHaveBeenCalled();
});
