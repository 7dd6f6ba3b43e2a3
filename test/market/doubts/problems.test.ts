import { doubtMessages } from "../../../src/market/doubts/problems.en.js";
import { cases, HEADER } from "../../support/cli.js";
import { testProblems } from "../../support/problem-documented.js";
import { columns, given, rows } from "../../support/problem-examples.js";

testProblems(doubtMessages, {
  "merged-words": columns("contract,quantity,Trader", "BAXU24,70,North", "BAXU24,50,South"),
  "merged-summary": columns("contract,quantity,Level", "BAXU24,120,Summary", "BAXU24,70,Lot", "BAXU24,50,Lot"),
  "merged-unlike": columns("contract,quantity,Snapshot", "BAXU24,100,SOD", "BAXU24,120,EOD"),
  "merged-accounts": columns("contract,quantity,netting,Sub-account", "BAXU24,100,net,C001", "BAXU24,-60,net,C002"),
  "row-cancelled": columns("contract,quantity,Status", "BAXU24,50,Cancelled"),
  "column-of-quantities": columns("contract,quantity,Final Qty", "BAXU24,100,70"),
  "previous-price-far": given({
    "positions.csv": `${HEADER},previous_price\n0101,A,BAXU24,1,0,96.10`,
    "prices.csv": "date,contract,settle\n2024-04-25,BAXU24,95.065\n2024-04-26,CRAU24,95.395",
  }),
  "row-hidden": () => [
    "dry-run",
    "--positions",
    cases("field/workbooks/hidden-row/input.xlsx"),
    "--prices",
    cases("field/prices.csv"),
  ],
  "book-date-other": columns("contract,quantity,date", "BAXU24,1,2024-04-25"),
  "price-not-final": given({ "prices.csv": "contract,settle,Status\nCRAU24,95.395,Preliminary" }),
  "rows-add-up": rows(
    ...["BAXU24", "BAXZ24"].flatMap((month) => [`1,A,${month},3,0`, `1,B,${month},4,0`, `1,Global,${month},7,0`]),
  ),
  "row-is-sum": rows("1,A,BAXU24,3,0", "1,B,BAXZ24,4,1", "1,C,BAXH25,0,5", "1,Control,BAXH25,7,6"),
  "running-total": columns("contract,qty,Fill", "BAXU24,3,3", "BAXU24,7,4", "BAXZ24,5,5", "BAXZ24,6,1"),
  "quantity-repeats": columns("contract,qty,Fill", "BAXU24,3,901", "BAXU24,3,902", "BAXZ24,5,903", "BAXZ24,5,904"),
  "books-overlap": rows("1,A,BAXU24,3,0", "1,A,BAXZ24,4,0", HEADER, "1,A,BAXU24,5,0", "1,A,BAXZ24,6,0"),
});
