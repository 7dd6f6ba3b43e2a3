// A holding with many lots is explained as one with few is, in work that grows with its lots and no faster.
import { afterEach, expect, test, vi } from "vitest";
import { Amount } from "../../../src/shared/amount.js";
import { MARKS, reconciled } from "../../support/reconciling.js";

afterEach(() => vi.restoreAllMocks());

/** BAXU24 converts at 95.0736. Lot `at` was last marked `at + 1` ten-thousandths above that, each worth 25 cents. */
const lots = (count) => Array.from({ length: count }, (_, at) => `A,BAXU24,2,0,95.${`${737 + at}`.padStart(4, "0")}`);
const dollars = (cents) => (cents / 100).toFixed(2);
const centsOf = (at, quantity = 2) => 25 * (at + 1) * quantity;
const centsOfAll = (count) => 25 * count * (count + 1);
const causesOf = async (count, lines) =>
  (await reconciled(lots(count), [MARKS, ...lines])).breaks.map(({ cause }) => cause);

test("one more contract in one lot explains the whole mark, and so does that with the wrong sign", async () => {
  const cents = centsOfAll(200) + centsOf(150, 1);
  expect(await causesOf(200, [`A,BAXU24,LONG,401,${dollars(cents)}`])).toEqual(["quantity"]);
  expect((await causesOf(200, [`A,BAXU24,LONG,401,${dollars(-cents)}`])).sort()).toEqual(["quantity", "sign-reversed"]);
});

test("one more contract in one lot, with all of them marked to the untruncated price, shows both", async () => {
  // 95.07362 takes 5 cents off each contract's mark.
  const cents = centsOfAll(200) + centsOf(150, 1) - 5 * 401;
  const causes = await causesOf(200, [`A,BAXU24,LONG,401,${dollars(cents)}`]);
  expect(causes.sort()).toEqual(["quantity", "untruncated-price"]);
});

test("the lots' marks agree in any order", async () => {
  const lines = Array.from({ length: 200 }, (_, at) => `A,BAXU24,LONG,2,${dollars(centsOf(at))}`);
  for (const order of [lines, lines.toReversed()]) expect(await causesOf(200, order)).toEqual([]);
});

test("each further lot adds the same work to a mark that nothing explains", async () => {
  const plus = vi.spyOn(Amount.prototype, "plus");
  const sums = [];
  for (const count of [20, 40, 60]) {
    plus.mockClear();
    expect(await causesOf(count, [`A,BAXU24,LONG,${2 * count + 1},0.01`])).toEqual(["unexplained"]);
    sums.push(plus.mock.calls.length);
  }
  expect(sums[2] - sums[1]).toBe(sums[1] - sums[0]);
});
