import { expect, test } from "vitest";
import { baxJson, dryRun, HEADER } from "../../support/cli.js";
import { PRICES } from "../../support/reconciling.js";

const rolled = (rows, map) =>
  dryRun({
    positions: [`${HEADER},netting,previous_price`, ...rows].join("\n"),
    prices: PRICES,
    files: { map },
    args: ["--accounts", "map"],
  });

test("each account is netted by its own rule, then added into its clearing account", async () => {
  const { rows, codes } = await rolled(
    [
      "1,C1,BAXU24,10,4,net,",
      "1,C2,BAXU24,5,7,gross,",
      "1,F1,BAXU24,9,0,gross,",
      "1,F2,BAXU24,0,2,gross,",
      "1,Z,BAXU24,3,1,net,",
    ],
    "Compte;Compte de compensation;Compensation\nC1;CLIENT;\nC2;CLIENT;\nF1;FIRM;net\nF2;FIRM;",
  );
  expect(rows("positions-before")).toEqual([
    "1,CLIENT,BAXU24,11,7,gross",
    "1,FIRM,BAXU24,9,2,net",
    "1,Z,BAXU24,3,1,net",
  ]);
  expect(rows("positions-after")).toEqual(["1,CLIENT,CRAU24,11,7", "1,FIRM,CRAU24,7,0", "1,Z,CRAU24,2,0"]);
  expect([codes, (await baxJson("verify", "out")).exit]).toEqual([["account-unmapped"], 0]);
});

test("lots that offset in a client's net account are closed, oldest first, and are not marked", async () => {
  const { rows } = await rolled(
    ["1,C1,BAXU24,10,0,net,", "1,C1,BAXU24,3,0,net,95.08", "1,C1,BAXU24,0,8,net,95.07"],
    "account,clearing_account\nC1,CLIENT",
  );
  expect(rows("mark-to-market").map((row) => row.split(",").slice(2, 9).join())).toEqual([
    "CLIENT,BAXU24,LONG,2,95.0650,95.0736,-43.00",
    "CLIENT,BAXU24,LONG,3,95.0800,95.0736,48.00",
  ]);
  expect((await baxJson("verify", "out")).exit).toBe(0);
});

test("a clearing account has one netting", async () =>
  expect((await rolled(["1,A,BAXU24,1,0,,"], "account,clearing_account,netting\nA,X,net\nB,X,gross")).codes).toEqual([
    "netting-conflict",
  ]));

test.each([
  ["account,clearing_account,Base\nA,X,nette\nB,X,nette", "column-ignored"],
  ["account,clearing_account\nA,0012\nB,12", "id-lookalike"],
])("the table %j is doubted", async (map, code) =>
  expect((await rolled(["1,A,BAXU24,1,0,,", "1,B,BAXU24,0,1,,"], map)).codes).toEqual([code]),
);

test.each([
  ["account,clearing_account\nFIRM,FIRM\nDESK,FIRM", "1,FIRM,CRAU24,40,0"],
  ["account,clearing_account\nDESK,FIRM", "1,FIRM,CRAU24,40,0"],
  ["account,clearing_account,netting\nFIRM,FIRM,gross\nDESK,FIRM,", "1,FIRM,CRAU24,100,60"],
])("a clearing account has the table's netting, or else the book's: %j", async (map, after) => {
  const { rows } = await rolled(["1,FIRM,BAXU24,100,0,net,", "1,DESK,BAXU24,0,60,net,"], map);
  expect(rows("positions-after")).toEqual([after]);
});
