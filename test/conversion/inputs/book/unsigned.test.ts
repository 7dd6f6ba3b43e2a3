// Ignored columns that say that a book is not the longs that it seems, and innocent ones like them.
import { expect, test } from "vitest";
import { dryRun } from "../../../support/cli.js";

// biome-ignore format: a table
test.each([
  ["Type", "10,Long Future", "4,Short Future", "column-ignored"],
  ["Opération", "10,ACH", "4,VTE", "column-ignored"],
  ["IsBuy", "10,1", "4,0", "column-ignored"],
  ["Long Flag", "10,Y", "4,Y", ""],
  ["Position Type", "10,LG", "4,SH", "column-ignored"],
  ["Net", "10,10", "4,-4", "column-ignored"],
  ["Market Value", "10,2376840.00", "4,(952436.00)", "column-ignored"],
  ["Market Value", "10,2376840.00", "-4,(952436.00)", ""],
  ["Open P&L", "10,120.00", "4,-35.00", ""],
  ["Asset Class", "10,Short-term rates", "4,Short term rates", ""],
  ["Status", "10,Open", "4,Closed", "row-cancelled"],
  ["Status", "10,Open", "0,Closed", ""],
  ["Active", "10,Y", "4,N", "row-cancelled"],
  ["Description", "10,BAX Sep24", "4,BAX Dec24 95.25 Call", "column-ignored"],
])("%s: %s and %s", async (header, first, second, codes) => {
  const positions = `member,account,contract,quantity,${header}\n1,A,BAXU24,${first}\n1,B,BAXZ24,${second}`;
  expect((await dryRun({ positions })).codes.join()).toBe(codes);
});

test("an account named Consolidated whose figures are the sum of the others is refused", async () => {
  const positions = "member,account,contract,quantity\n1,A,BAXU24,10\n1,B,BAXU24,4\n1,Consolidated,BAXU24,14";
  expect((await dryRun({ positions })).codes).toEqual(["total-or-holding"]);
});

test.each(["(All)", "[Tous]", "*ALL*", "All / Tous"])(
  "an account %s that is the sum of the others is refused",
  async (id) => {
    const positions = `member,account,contract,quantity\n1,A,BAXU24,10\n1,B,BAXU24,4\n1,${id},BAXU24,14`;
    expect((await dryRun({ positions })).codes).toEqual(["total-or-holding"]);
  },
);

test("an account ALL that is the net of the others is refused", async () => {
  const positions = "member,account,contract,long,short\n1,A,BAXU24,100,0\n1,B,BAXU24,0,20\n1,ALL,BAXU24,80,0";
  expect((await dryRun({ positions })).codes).toEqual(["total-or-holding"]);
});
