import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { baxJson, INPUTS, put, workspace } from "../../support/cli.js";
import { asFiles, inputFiles, market } from "../../support/markets.js";
import {
  asReceived,
  BOOK_MISTAKES,
  breakOn,
  distinctBook,
  ROW_MISTAKES,
  rightFiles,
  strikable,
  THURSDAY_CRA,
} from "../../support/mistakes.js";
import { model } from "../../support/model.js";
import { seeded } from "../../support/seeds.js";

beforeEach(() => void workspace());

async function breaksIn(book, files) {
  put({ ...inputFiles(book, THURSDAY_CRA), ...asReceived(files) });
  const { exit, breaks } = await baxJson("reconcile", INPUTS, "--received", "received");
  expect(exit).toBe(1);
  return breaks.map((found) => breakOn(found.kind, found, found.cause)).sort();
}

/** Makes each mistake on a row of its own. Gives the files, and the breaks that they should give. */
function planted(book, mistakes) {
  const files = rightFiles(book);
  const struck = new Map();
  for (const { mistake, kind, pick } of mistakes) {
    const rows = strikable(files[kind]);
    struck.set(rows[pick % rows.length], { cause: mistake[0], change: mistake[2], kind });
  }
  const expected = [...struck].map(([row, { cause, kind }]) =>
    breakOn(kind, cause === "not-converted" ? { ...row, contract: row.contract.replace("CRA", "BAX") } : row, cause),
  );
  const changed = Object.entries(files).map(([kind, rows]) => [
    kind,
    rows.flatMap((row) => struck.get(row)?.change(kind, row) ?? row),
  ]);
  return [Object.fromEntries(changed), expected.sort()];
}

test.each(ROW_MISTAKES.map((mistake) => [mistake[0], mistake[1].join(", "), mistake]))(
  "%s, planted in %s, is named on that row and no other",
  async (_cause, _kinds, mistake) => {
    await fc.assert(
      fc.asyncProperty(distinctBook, fc.nat(), async (book, pick) => {
        const [files, expected] = planted(
          book,
          mistake[1].map((kind, index) => ({ mistake, kind, pick: pick + index })),
        );
        expect(await breaksIn(book, files)).toEqual(expected);
      }),
      seeded(2),
    );
  },
);

test.each(BOOK_MISTAKES)(
  "%s, planted in account %s, is one break in each file",
  async (cause, account, contracts, filesOf) => {
    await fc.assert(
      fc.asyncProperty(distinctBook, async (book) => {
        const [right, wrong] = [rightFiles(book), filesOf(book)];
        const files = Object.fromEntries(
          Object.keys(right).map((kind) => [kind, (contracts[kind] ? wrong : right)[kind]]),
        );
        expect(await breaksIn(book, files)).toEqual(
          Object.entries(contracts)
            .map(([kind, contract]) => breakOn(kind, { account, contract }, cause))
            .sort(),
        );
      }),
      seeded(2),
    );
  },
);

test("several mistakes in the same files are each found", async () => {
  const mistake = fc
    .constantFrom(...ROW_MISTAKES)
    .chain((each) => fc.record({ mistake: fc.constant(each), kind: fc.constantFrom(...each[1]), pick: fc.nat() }));
  // A row moved onto one that is itself wrong is past explaining, so each account and each month is struck once a kind.
  const apart = (book, mistakes) => {
    const files = rightFiles(book);
    const keys = mistakes.flatMap(({ kind, pick }) => {
      const rows = strikable(files[kind]);
      const { account, contract, bax_contract } = rows[pick % rows.length];
      return [kind + (account ?? bax_contract), kind + (contract ?? bax_contract)];
    });
    return mistakes.filter(
      (_, index) => keys.indexOf(keys[2 * index]) === 2 * index && keys.indexOf(keys[2 * index + 1]) >= 2 * index,
    );
  };
  await fc.assert(
    fc.asyncProperty(distinctBook, fc.array(mistake, { minLength: 4, maxLength: 12 }), async (book, mistakes) => {
      const [files, expected] = planted(book, apart(book, mistakes));
      expect(await breaksIn(book, files)).toEqual(expected);
    }),
    seeded(20),
  );
});

test("untouched files reconcile clean, for any book and spread", async () => {
  await fc.assert(
    fc.asyncProperty(market, async (given) => {
      const received = Object.entries(asFiles(model(given))).map(([name, text]) => [`received/${name}`, text]);
      put({ ...inputFiles(given), ...Object.fromEntries(received) });
      expect(await baxJson("reconcile", INPUTS, "--terms", "terms.json", "--received", "received")).toMatchObject({
        exit: 0,
        breaks: [],
      });
    }),
    seeded(12),
  );
});
