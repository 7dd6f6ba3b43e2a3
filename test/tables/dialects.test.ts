import fc from "fast-check";
import { expect, test } from "vitest";
import { workspace } from "../support/cli.js";
import { dialect, row, tableOf, written } from "../support/dialects.js";
import { MONTHS } from "../support/model.js";
import { book } from "../support/reading.js";
import { seeded } from "../support/seeds.js";

test("a book written in any dialect reads back as the same book", async () => {
  workspace();
  const rows = fc.uniqueArray(row, {
    minLength: 1,
    maxLength: 8,
    selector: ({ account, root, month }) => account + root + month,
  });
  await fc.assert(
    fc.asyncProperty(rows, dialect, async (given, style) => {
      const expected = given.map(
        ({ account, root, month, q }) =>
          `0101 ${account} ${root}${MONTHS[month][0]} ${Math.max(q, 0)} ${Math.max(-q, 0)}`,
      );
      expect((await book(written(tableOf(given, style), style))).outcome.sort()).toEqual(expected.sort());
    }),
    seeded(100),
  );
});
