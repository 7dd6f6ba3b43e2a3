import { expect, test } from "vitest";
import { reconciled } from "../../support/reconciling.js";

test.each([
  ["account,contract,Sens,quantity,price", "A,CRAU24,VTE,10,95.395"],
  ["account,contract,Direction,quantity,price", "A,CRAU24,2,10,95.395"],
  ["account,contract,Direction,quantity,price", "A,CRAU24,C,10,95.395"],
  ["account,contract,Direction,quantity,price,amount", "A,CRAU24,Out,10,95.395,"],
  ["account,contract,Sens,quantity", "A,CRAU24,VTE,10"],
])("under %s, the side of %s is not understood, and is no purchase", async (header, row) => {
  const { exit, codes } = await reconciled(["A,BAXU24,10,0"], [header, row]);
  expect([exit, codes]).toEqual([2, ["word-invalid"]]);
});
