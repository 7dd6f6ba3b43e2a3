import { bookMessages } from "../../../../src/conversion/inputs/book/problems.en.js";
import { HEADER } from "../../../support/cli.js";
import { testProblems } from "../../../support/problem-documented.js";
import { columns, DRY, file, given, LIVE, rows } from "../../../support/problem-examples.js";

testProblems(bookMessages, {
  "contract-unlisted": rows("0101,A,BAXU42,1,0"),
  "contract-expired": rows("0101,A,BAXH24,1,0"),
  "contract-unknown": rows("0101,A,SR3U4,1,0"),
  "contract-like-future": file(`${HEADER}\n0101,A,SEP 24 3M BAX,1,0`, "--allow-unknown"),
  "cdor-swap-future": rows("0101,A,R1ZM24,1,0"),
  "no-positions": rows(),
  "member-absent": () => [...DRY, "--member", "101"],
  "too-many-members": rows(...Array.from({ length: 1001 }, (_, member) => `${member},A,BAXU24,1,0`)),
  "netting-conflict": columns("contract,quantity,netting", "BAXU24,1,net", "BAXZ24,1,gross"),
  "netting-unstated": rows("0101,A,BAXU24,5,2"),
  "row-repeated": rows("0101,A,BAXU24,5,0", "0101,A,BAXU24,5,0"),
  "trade-price-ignored": columns("contract,quantity,Trade Date,Price", "BAXU24,1,2024-04-26,95.10"),
  "trade-price-missing": columns("contract,quantity,Trade Date,Trade Price", "BAXU24,1,2024-04-26,"),
  "trade-date-missing": columns("contract,quantity,Trade Date,Trade Price", "BAXU24,1,,95.10"),
  "lot-after-the-day": columns("contract,quantity,Trade Date,Trade Price", "BAXU24,1,2024-04-29,95.10"),
  "book-dates": columns("contract,quantity,date", "BAXU24,1,2024-04-26", "BAXU24,2,2024-04-25"),
  "book-date-wrong": given({ "positions.csv": `date,${HEADER}\n2024-04-25,0101,A,BAXU24,1,0` }, LIVE),
  "merged-words": columns("contract,quantity,Trader", "BAXU24,70,North", "BAXU24,50,South"),
  "merged-summary": columns("contract,quantity,Level", "BAXU24,120,Summary", "BAXU24,70,Lot", "BAXU24,50,Lot"),
  "merged-unlike": columns("contract,quantity,Snapshot", "BAXU24,100,SOD", "BAXU24,120,EOD"),
  "merged-accounts": columns("contract,quantity,netting,Sub-account", "BAXU24,100,net,C001", "BAXU24,-60,net,C002"),
  "book-date-other": columns("contract,quantity,date", "BAXU24,1,2024-04-25"),
  "rows-add-up": rows(
    ...["BAXU24", "BAXZ24"].flatMap((month) => [`1,A,${month},3,0`, `1,B,${month},4,0`, `1,Global,${month},7,0`]),
  ),
  "running-total": columns("contract,qty,Fill", "BAXU24,3,3", "BAXU24,7,4", "BAXZ24,5,5", "BAXZ24,6,1"),
  "quantity-repeats": columns("contract,qty,Fill", "BAXU24,3,901", "BAXU24,3,902", "BAXZ24,5,903", "BAXZ24,5,904"),
  "books-overlap": rows("1,A,BAXU24,3,0", "1,A,BAXZ24,4,0", HEADER, "1,A,BAXU24,5,0", "1,A,BAXZ24,6,0"),
  "where-no-rows": () => [...DRY, "--where", "account=CLINET"],
  "id-lookalike": rows("0101,004417,BAXU24,1,0", "0101,4417,BAXU24,1,0"),
});
