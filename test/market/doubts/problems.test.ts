import { doubtMessages } from "../../../src/market/doubts/problems.en.js";
import { PRICES } from "../../support/cli.js";
import { testProblems } from "../../support/problem-documented.js";
import { columns, DRY, given, received, rows } from "../../support/problem-examples.js";

testProblems(doubtMessages, {
  "row-cancelled": columns("contract,quantity,Status", "BAXU24,50,Cancelled"),
  "column-of-quantities": columns("contract,quantity,Final Qty", "BAXU24,100,70"),
  "price-not-final": given({ "prices.csv": "contract,settle,Status\nCRAU24,95.395,Preliminary" }),
  "row-is-sum": rows("1,A,BAXU24,3,0", "1,B,BAXZ24,4,1", "1,C,BAXH25,0,5", "1,Control,BAXH25,7,6"),
  "profile-filter-unapplied": given(
    { "p.json": JSON.stringify({ files: [{ match: "old.csv", where: { account: "X" } }] }) },
    [...DRY, "--profile", "p.json"],
  ),
  "column-ignored": columns("contract,quantity,Trade Price", "BAXU24,1,95.08"),
  "column-of-sides": columns("contract,quantity,Type", "BAXU24,1,short"),
  "column-of-directions": received("account,contract,amount,Way\nFIRM,BAXU24,0.50,credit"),
  "title-date": given({ "prices.csv": `Prices of 25 April 2024\n${PRICES}` }),
});
