import { receivedMessages } from "../../../src/reconcile/received/problems.en.js";
import { INPUTS } from "../../support/cli.js";
import { testProblems } from "../../support/problem-documented.js";
import { afterRun, DRY, given, received } from "../../support/problem-examples.js";

testProblems(receivedMessages, {
  "received-no-kind": received("name,telephone\n"),
  "received-not-comparable": afterRun(() => {}, ["reconcile", ...INPUTS, "--received", "out/expiries.csv"]),
  "received-nothing": received("account,contract,amount\n"),
  "marks-not-computed": received("account,contract,amount\nFIRM,BAXU24,-0.50", "--kinds", "mark-to-market"),
  "received-one-trade-kind": received("account,contract,side,quantity,price\nFIRM,BAXU24,SELL,10,95.0736"),
  "received-other-members": received(
    "member,account,contract,amount\n0101,FIRM,BAXU24,-0.50\n0215,FIRM,BAXU24,0.50",
    "--member",
    "0101",
  ),
  "amount-contradiction": received("account,contract,amount,direction\nFIRM,BAXU24,-0.50,PAY"),
  "amount-mixed-signs": received("account,contract,amount,direction\nA,BAXU24,-0.50,RECEIVE\nB,BAXU24,0.50,RECEIVE"),
  "breaks-found": received("account,contract,amount\nFIRM,BAXU24,0.50"),
  "received-unreadable": given({ "sent/late.html": "<html><table><tr><td>CRAU24<td>100" }, [
    "reconcile",
    ...INPUTS,
    "--received",
    "sent",
  ]),
  "received-dry-run": afterRun(() => {}, ["reconcile", ...INPUTS, "--received", "out"]),
  "fee-not-given": received("member,fee\n0101,2.50", "--kinds", "fee"),
  "account-unmapped": given({ map: "account,clearing_account\nC001,CLIENT" }, [...DRY, "--accounts", "map"]),
  "account-mapped-twice": given({ map: "account,clearing_account\nFIRM,FIRM\nFIRM,CLIENT" }, [
    ...DRY,
    "--accounts",
    "map",
  ]),
  "received-twin": received("account,contract,amount,status\nFIRM,BAXU24,-0.50,New\nFIRM,BAXU24,-0.50,Cancelled"),
  "received-status": received("account,contract,amount,status\nFIRM,BAXU24,-0.50,Failed"),
  "received-other-figure": received("account,contract,amount,Settled Amount\nFIRM,BAXU24,-0.50,-0.05"),
  "received-undated": received("account,contract,amount,date\nFIRM,BAXU24,-0.50,"),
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
