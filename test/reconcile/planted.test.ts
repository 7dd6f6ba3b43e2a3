// Mistakes planted in a 300-row book.
import { expect, test } from "vitest";
import { reconcileInMemory } from "../support/in-memory.js";
import { inputFiles } from "../support/markets.js";
import { THURSDAY_CRA } from "../support/mistakes.js";
import { bookOf, fileOf, MISTAKES, randomFrom, rightRows } from "../support/planting.js";
import { showCounts, trials } from "../support/seeds.js";

const TRIALS = trials(25);
const random = randomFrom(20240426);
const book = bookOf(random);
const files = inputFiles(book, [...THURSDAY_CRA, ["2024-04-26", "CRAM24", "95.2"]]);
const right = rightRows(book);

/** Gives the causes named. It also checks that something is found, and that the corrections put it right. */
async function trial(kind, mistakes) {
  const struck = random.pick(right[kind].filter(({ sides }) => sides[0] !== sides[1] || kind !== "position"));
  const wrong = mistakes.reduce((row, { change }) => Object.assign(row, change(row, random)), { ...struck });
  const received = {
    sent: fileOf(
      kind,
      right[kind].map((row) => (row === struck ? wrong : row)),
    ),
  };
  const { breaks, corrections } = await reconcileInMemory(files, received);
  expect(breaks.length, JSON.stringify(wrong)).toBeGreaterThan(0);
  const corrected = await reconcileInMemory(files, { ...received, ...corrections }, { out: undefined });
  expect(corrected.breaks.length, JSON.stringify(wrong)).toBe(["mark", "position"].includes(kind) ? breaks.length : 0);
  return [...new Set(breaks.map(({ cause }) => cause))];
}

test("one mistake on a row is always named, and nothing else is", async () => {
  const all = MISTAKES.flatMap((mistake) => mistake.kinds.map((kind) => [kind, mistake]));
  for (let count = 0; count < Math.max(TRIALS, all.length); count++) {
    const [kind, mistake] = all[count % all.length];
    expect(await trial(kind, [mistake]), `${kind}, trial ${count}`).toEqual([mistake.cause]);
  }
});

test("two on a row are both named in 80 trials of 100, with a wrong cause in at most 2", async () => {
  const pairs = MISTAKES.flatMap((first, at) =>
    MISTAKES.slice(at + 1)
      .filter((second) => first.field !== second.field && second.field !== "all")
      .flatMap((second) =>
        first.kinds.filter((kind) => second.kinds.includes(kind)).map((kind) => [kind, [first, second]]),
      ),
  );
  const tally = { bothNamed: 0, wrongCause: 0 };
  for (let count = 0; count < TRIALS; count++) {
    const [kind, mistakes] = random.pick(pairs);
    const [planted, named] = [mistakes.map(({ cause }) => cause), await trial(kind, mistakes)];
    if (planted.every((cause) => named.includes(cause))) tally.bothNamed++;
    // Missing, unexpected and unexplained claim nothing about why.
    if (named.some((cause) => ![...planted, "missing", "unexpected", "unexplained"].includes(cause)))
      tally.wrongCause++;
  }
  showCounts({ trials: TRIALS, ...tally });
  expect(tally.bothNamed).toBeGreaterThanOrEqual(0.8 * TRIALS);
  expect(tally.wrongCause).toBeLessThanOrEqual(0.02 * TRIALS);
});

test("thirty mistakes at once are all put right by the corrections", async () => {
  for (let count = 0; count < 10; count++) {
    const received = Object.fromEntries(
      ["liquidation", "opening", "cash"].map((kind) => {
        const mistakes = MISTAKES.filter(({ kinds }) => kinds.includes(kind));
        return [
          kind,
          fileOf(
            kind,
            right[kind].map((row) =>
              random.below(30) ? row : { ...row, ...random.pick(mistakes).change(row, random) },
            ),
          ),
        ];
      }),
    );
    const { breaks, corrections } = await reconcileInMemory(files, received);
    expect(breaks.length).toBeGreaterThan(10);
    expect((await reconcileInMemory(files, { ...received, ...corrections }, { out: undefined })).breaks).toEqual([]);
  }
});
