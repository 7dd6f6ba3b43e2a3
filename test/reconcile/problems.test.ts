import { reconciliationMessages } from "../../src/reconcile/problems.en.js";
import { INPUTS } from "../support/cli.js";
import { testProblems } from "../support/problem-documented.js";
import { given, received } from "../support/problem-examples.js";

testProblems(reconciliationMessages, {
  "received-nothing": received("account,contract,amount\n"),
  "marks-not-computed": received("account,contract,amount\nFIRM,BAXU24,-0.50", "--kinds", "mark-to-market"),
  "received-one-trade-kind": received("account,contract,side,quantity,price\nFIRM,BAXU24,SELL,10,95.0736"),
  "breaks-found": received("account,contract,amount\nFIRM,BAXU24,0.50"),
  "fee-not-given": received("member,fee\n0101,2.50", "--kinds", "fee"),
  "received-twin": received("account,contract,amount,status\nFIRM,BAXU24,-0.50,New\nFIRM,BAXU24,-0.50,Cancelled"),
  "received-converted-bax": given(
    {
      sent: "account,contract,side,quantity,price,counterparty\nFIRM,BAXU24,SELL,10,95.0736,0961F\nFIRM,CRAU24,BUY,10,95.395,0961F\nFIRM,BAXU24,BUY,10,95.0736,CDCC",
      after: "account,contract,long,short\nFIRM,CRAU24,10,0\nFIRM,BAXU24,10,0",
    },
    ["reconcile", ...INPUTS, "--received", "sent", "after"],
  ),
  "received-twice": given({ sent: "account,amount\nFIRM,-0.50\n", again: "account,amount\nFIRM,-0.50\n" }, [
    "reconcile",
    ...INPUTS,
    "--received",
    "sent",
    "again",
  ]),
});
