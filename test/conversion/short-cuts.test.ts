// The short cuts in converting only save work: the result is that of the long way.
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import * as positions from "../../src/market/positions.js";
import { baxJson, INPUTS, put, workspace } from "../support/cli.js";
import { inputFiles, market } from "../support/markets.js";
import { seeded } from "../support/seeds.js";

afterEach(() => vi.restoreAllMocks());

/** The fingerprint covers every byte of the CSV files. */
async function converted(given) {
  put(inputFiles(given));
  const { exit, fingerprint, totals, members, controls } = await baxJson("dry-run", INPUTS, "--terms", "terms.json");
  expect([exit, fingerprint]).toEqual([0, expect.any(String)]);
  return { fingerprint, totals, members, controls };
}

const markets = fc.sample(
  market.filter(({ previous }) => previous),
  seeded(15),
);

test("a holding with no price of its own is marked as one whose lots each give the previous settlement", async () => {
  workspace();
  for (const given of markets) {
    const priced = (priceOf) => ({ ...given, rows: given.rows.map((row) => ({ ...row, previous: priceOf(row) })) });
    const settlement = ({ contract }) => (contract.startsWith("BAX") ? given.previous[contract.slice(3)] : undefined);
    expect(await converted(priced(() => undefined))).toEqual(await converted(priced(settlement)));
  }
});

test("a book converted one account at a time gives what it gives whole", async () => {
  workspace();
  const byAccount = (book) =>
    [...new Set(book.map(({ account }) => account))].map((own) => book.filter(({ account }) => account === own));
  for (const given of markets) {
    const whole = await converted(given);
    const inParts = vi.spyOn(positions, "inParts").mockImplementation(byAccount);
    expect(await converted(given)).toEqual(whole);
    expect(inParts).toHaveBeenCalled();
    inParts.mockRestore();
  }
});
