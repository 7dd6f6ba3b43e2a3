import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { baxJson, csvFilesIn, INPUTS, put, workspace } from "../support/cli.js";
import { asFiles, balanced, inputFiles, market } from "../support/markets.js";
import { model } from "../support/model.js";
import { seeded } from "../support/seeds.js";

const options = ({ fee }) => [...INPUTS, "--terms", "terms.json", ...(fee ? ["--fee", fee] : [])];

test("any book, at any spread, gives the files of the BigInt model, and they verify", async () => {
  workspace();
  await fc.assert(
    fc.asyncProperty(market, async (given) => {
      put(inputFiles(given));
      expect((await baxJson("dry-run", options(given), "--out", "out")).exit).toBe(0);
      expect(csvFilesIn("out")).toEqual(asFiles(model(given)));
      expect((await baxJson("verify", "out")).codes).toEqual([]);
    }),
    seeded(12),
  );
});

test("row order changes no byte", async () => {
  workspace();
  const shuffled = market.chain((given) =>
    fc.tuple(fc.constant(given), fc.shuffledSubarray(given.rows, { minLength: given.rows.length })),
  );
  await fc.assert(
    fc.asyncProperty(shuffled, async ([given, rows]) => {
      put(inputFiles(given));
      const { fingerprint } = await baxJson("dry-run", options(given));
      put(inputFiles({ ...given, rows }));
      expect(fingerprint).toMatch(/^[0-9a-f]{64}$/);
      expect((await baxJson("dry-run", options(given))).fingerprint).toBe(fingerprint);
    }),
    seeded(6),
  );
});

test("a member's own dry run gives the files that the live run sends it", async () => {
  workspace();
  await fc.assert(
    fc.asyncProperty(market.map(balanced), async (given) => {
      put(inputFiles(given));
      fs.rmSync("live", { recursive: true, force: true });
      expect((await baxJson("convert", options(given), "--out", "live")).exit).toBe(0);
      const { member } = given.rows[0];
      put(inputFiles({ ...given, rows: given.rows.filter((row) => row.member === member) }));
      const { fingerprint } = await baxJson("dry-run", options(given), "--out", "own");
      expect(csvFilesIn("own")).toEqual(csvFilesIn(`live/members/${member}`));
      expect(await baxJson("verify", `live/members/${member}`)).toMatchObject({ exit: 0, fingerprint });
    }),
    seeded(5),
  );
});
