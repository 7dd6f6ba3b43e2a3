import { columnMessages } from "../../../src/market/columns/problems.en.js";
import { testProblems } from "../../support/problem-documented.js";
import { columns, rows } from "../../support/problem-examples.js";

testProblems(columnMessages, {
  "contract-unreadable": rows("0101,A,BAXZZ4,1,0"),
  "contract-conflict": columns("contract,expiry,quantity", "CRAZ24,2024-12-18,1"),
  "month-invalid": columns("product,month,quantity", "BAX,autumn,1"),
  "month-ambiguous": columns("product,month,quantity", "BAX,25-Mar,1"),
  "expiry-bare-month": columns("product,expiry,quantity", "CRA,Dec 2024,1"),
  "expiry-invalid": columns("product,expiry,quantity", "CRA,2024-12-31,1"),
  "quantity-negative-long": rows("0101,A,BAXU24,-5,0"),
  "quantity-mixed-signs": rows("0101,A,BAXU24,0,5", "0101,B,BAXU24,0,-5"),
  "quantity-contradiction": columns("contract,long,short,quantity", "BAXU24,5,2,7"),
});
