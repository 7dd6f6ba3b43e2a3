import { receivedMessages } from "../../../src/reconcile/received/problems.en.js";
import { INPUTS } from "../../support/cli.js";
import { changed, compared, runInto } from "../../support/comparing.js";
import { testProblems } from "../../support/problem-documented.js";
import { afterRun, given, received } from "../../support/problem-examples.js";

const amended =
  (...folders) =>
  async () => {
    await runInto("old");
    await runInto("other", { book: changed("BAXU24,10,0", "BAXU24,11,0") });
    await runInto("new", { book: changed("BAXU24,10,0", "BAXU24,12,0") });
    await compared("--out", "amendment");
    return ["reconcile", "--positions", "new.csv", "--prices", "new-prices.csv", "--received", ...folders];
  };

testProblems(receivedMessages, {
  "received-no-kind": received("name,telephone\n"),
  "received-not-comparable": afterRun(() => {}, ["reconcile", ...INPUTS, "--received", "out/expiries.csv"]),
  "received-other-members": received(
    "member,account,contract,amount\n0101,FIRM,BAXU24,-0.50\n0215,FIRM,BAXU24,0.50",
    "--member",
    "0101",
  ),
  "amount-contradiction": received("account,contract,amount,direction\nFIRM,BAXU24,-0.50,PAY"),
  "amount-mixed-signs": received("account,contract,amount,direction\nA,BAXU24,-0.50,RECEIVE\nB,BAXU24,0.50,RECEIVE"),
  "received-unreadable": given({ "sent/late.html": "<html><table><tr><td>CRAU24<td>100" }, [
    "reconcile",
    ...INPUTS,
    "--received",
    "sent",
  ]),
  "received-dry-run": afterRun(() => {}, ["reconcile", ...INPUTS, "--received", "out"]),
  "received-status": received("account,contract,amount,status\nFIRM,BAXU24,-0.50,Failed"),
  "received-other-figure": received("account,contract,amount,Settled Amount\nFIRM,BAXU24,-0.50,-0.05"),
  "received-out-of-date": amended("old", "amendment"),
  "amendment-alone": amended("amendment"),
  "amendment-cash-alone": amended("old/liquidation-trades.csv", "old/opening-trades.csv", "amendment"),
  "amendment-marks-alone": amended("old/cash-adjustments.csv", "amendment"),
  "amendment-twice": amended("old", "amendment", "amendment"),
  "amendment-unlinked": amended("other", "amendment"),
  "received-undated": received("account,contract,amount,date\nFIRM,BAXU24,-0.50,"),
});
