// A large member is worked in parts, and nothing may show where they join.
import { expect, test } from "vitest";
import { baxJson, dryRun, HEADER, INPUTS, put, read, records } from "../support/cli.js";

const ACCOUNTS = 900;
// Three holdings an account, so that the thousandth holding is in the middle of one.
const positions = [
  HEADER,
  ...Array.from(
    { length: ACCOUNTS },
    (_, n) => `1,A${1000 + n},BAXU24,2,0\n1,A${1000 + n},BAXZ24,0,1\n1,A${1000 + n},CRAU24,5,0`,
  ),
].join("\n");

test("trades are numbered straight through, and each account and total is whole", async () => {
  await dryRun({ positions, args: ["--fee", "0.005"] });
  expect(records("out/opening-trades.csv").map(({ trade_id }) => trade_id)).toEqual(
    Array.from({ length: 2 * ACCOUNTS }, (_, n) => `1-${`${n + 1}`.padStart(7, "0")}-CRA`),
  );
  const held = records("out/positions-after.csv").filter(({ contract }) => contract === "CRAU24");
  expect(held.map(({ long }) => long)).toEqual(Array(ACCOUNTS).fill("7"));
  // Each account receives 0.10 and pays 0.05. The fee is 2,700 × 0.005.
  expect(read("out/member-totals.csv").split("\n").slice(1)).toEqual(["1,1800,900,-45.00,RECEIVE,,,13.50", ""]);
  expect(read("out/members/1/statement.en.html")).toContain("The first 50 rows of 1,800 are shown");
  expect((await baxJson("verify", "out")).exit).toBe(0);
});

test("a row moved from the first part to the last is one break", async () => {
  await dryRun({ positions });
  put({ moved: read("out/opening-trades.csv").replace("A1000,CRAZ24", "A1899,CRAZ24") });
  const { breaks, compared } = await baxJson("reconcile", INPUTS, "--received", "moved");
  expect(breaks.map(({ account, received, cause }) => [account, received, cause])).toEqual([
    ["A1000", "A1899", "wrong-account"],
  ]);
  expect(compared[0].received).toMatchObject({ rows: 1800, contracts: 2700 });
});
