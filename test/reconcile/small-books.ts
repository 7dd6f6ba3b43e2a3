// Small books whose breaks are worked out from the specification: what is expected, received and at stake.
import { expect, test } from "vitest";
import { reconciled } from "../support/reconciling.js";

export const LONG = ["A,BAXU24,10,0"];
export const BOTH = ["A,BAXU24,10,3"];
export const NET = ["A,BAXU24,10,3,,net"];
export const STRIP = ["A,BAXU24,10,0", "A,BAXZ24,20,0", "A,BAXH25,30,0"];
export const TWO = ["A,BAXU24,10,0", "B,BAXU24,4,0"];
export const LOTS = ["A,BAXU24,10,0", "A,BAXU24,5,0,95.08"];
export const AMOUNTS = "account,contract,amount";

export function cases(...rows) {
  test.each(rows)("%s", async (_, book, lines, found, stakes) => {
    const result = await reconciled(book, lines);
    expect([result.exit, result.found]).toEqual([found.length > 0 ? 1 : 0, found]);
    if (stakes) expect(result.stakes).toEqual(stakes);
  });
}
