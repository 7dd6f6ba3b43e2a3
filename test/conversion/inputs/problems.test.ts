import { inputMessages } from "../../../src/conversion/inputs/problems.en.js";
import { HEADER } from "../../support/cli.js";
import { testProblems } from "../../support/problem-documented.js";
import { columns, DRY, given, LIVE, prices } from "../../support/problem-examples.js";

testProblems(inputMessages, {
  "open-interest-conflict": given({ "oi.csv": "contract,open_interest\nBAXU24,10\nBAXU24,11" }, [
    ...LIVE,
    "--open-interest",
    "oi.csv",
  ]),
  "previous-price-far": given({
    "positions.csv": `${HEADER},previous_price\n0101,A,BAXU24,1,0,96.10`,
    "prices.csv": "date,contract,settle\n2024-04-25,BAXU24,95.065\n2024-04-26,CRAU24,95.395",
  }),
  "lot-old-price": given({ "positions.csv": `${HEADER},Trade Date,Cost\n0101,A,BAXU24,1,0,2024-02-13,95.215` }, [
    ...DRY,
    "--column",
    "previous_price=Cost",
  ]),
  "price-missing": prices("26,CRAZ24,95.565"),
  "price-jump": prices("25,BAXU24,95.065", "26,CRAU24,95.075"),
  "previous-price-missing": columns("contract,quantity,previous_price", "BAXU24,1,95.08", "BAXZ24,1,"),
  "account-unmapped": given({ map: "account,clearing_account\nC001,CLIENT" }, [...DRY, "--accounts", "map"]),
  "account-mapped-twice": given({ map: "account,clearing_account\nFIRM,FIRM\nFIRM,CLIENT" }, [
    ...DRY,
    "--accounts",
    "map",
  ]),
});
