import { bookMessages } from "../../../../src/conversion/inputs/book/problems.en.js";
import { HEADER } from "../../../support/cli.js";
import { testProblems } from "../../../support/problem-documented.js";
import { columns, DRY, file, given, LIVE, rows } from "../../../support/problem-examples.js";

testProblems(bookMessages, {
  "contract-unreadable": rows("0101,A,BAXZZ4,1,0"),
  "contract-unlisted": rows("0101,A,BAXU42,1,0"),
  "contract-expired": rows("0101,A,BAXH24,1,0"),
  "contract-unknown": rows("0101,A,SR3U4,1,0"),
  "contract-like-future": file(`${HEADER}\n0101,A,SEP 24 BAX,1,0`, "--allow-unknown"),
  "contract-conflict": columns("contract,expiry,quantity", "CRAZ24,2024-12-18,1"),
  "month-invalid": columns("product,month,quantity", "BAX,autumn,1"),
  "month-ambiguous": columns("product,month,quantity", "BAX,25-Mar,1"),
  "expiry-bare-month": columns("product,expiry,quantity", "CRA,Dec 2024,1"),
  "expiry-invalid": columns("product,expiry,quantity", "CRA,2024-12-31,1"),
  "cdor-swap-future": rows("0101,A,R1ZM24,1,0"),
  "no-positions": rows(),
  "member-absent": () => [...DRY, "--member", "101"],
  "too-many-members": rows(...Array.from({ length: 1001 }, (_, member) => `${member},A,BAXU24,1,0`)),
  "quantity-fraction": rows("0101,A,BAXU24,2.5,0"),
  "quantity-too-large": rows("0101,A,BAXU24,25000000,0"),
  "quantity-negative-long": rows("0101,A,BAXU24,-5,0"),
  "quantity-mixed-signs": rows("0101,A,BAXU24,0,5", "0101,B,BAXU24,0,-5"),
  "quantity-contradiction": columns("contract,long,short,quantity", "BAXU24,5,2,7"),
  "netting-conflict": columns("contract,quantity,netting", "BAXU24,1,net", "BAXZ24,1,gross"),
  "netting-unstated": rows("0101,A,BAXU24,5,2"),
  "row-repeated": rows("0101,A,BAXU24,5,0", "0101,A,BAXU24,5,0"),
  "trade-price-ignored": columns("contract,quantity,Trade Date,Price", "BAXU24,1,2024-04-26,95.10"),
  "book-dates": columns("contract,quantity,date", "BAXU24,1,2024-04-26", "BAXU24,2,2024-04-25"),
  "book-date-wrong": given({ "positions.csv": `date,${HEADER}\n2024-04-25,0101,A,BAXU24,1,0` }, LIVE),
  "quantity-is-money": rows("0101,A,BAXU24,$2500,0"),
});
