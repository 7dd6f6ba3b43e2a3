import { describe } from "vitest";
import { CASH, MARKS, POSITIONS, TRADES } from "../../support/reconciling.js";
import { AMOUNTS, cases, LONG, LOTS, STRIP, TWO } from "../small-books.js";

describe("a wrong explanation is worse than none", () =>
  cases(
    [
      "a price out of range is a break, not bad input",
      LONG,
      [TRADES, "A,BAXU24,SELL,10,4.9264"],
      ["A,BAXU24,SELL,price,95.0736,4.9264,-90.1472,unexplained"],
      ["unexplained 10 2253680.00"],
    ],
    [
      "a cent off",
      LONG,
      [CASH, "A,BAXU24,LONG,10,-0.51"],
      ["A,BAXU24,LONG,amount,-0.50,-0.51,-0.01,unexplained"],
      ["unexplained 0 0.01"],
    ],
    [
      "an amount for 11 beside a quantity of 10",
      LONG,
      [CASH, "A,BAXU24,LONG,10,-0.55"],
      ["A,BAXU24,LONG,amount,-0.50,-0.55,-0.05,unexplained"],
    ],
    [
      "a quantity of 11 beside the amount for 10",
      LONG,
      [CASH, "A,BAXU24,LONG,11,-0.50"],
      ["A,BAXU24,LONG,quantity,10,11,1,unexplained"],
    ],
    [
      "an amount the other way for 3",
      LONG,
      [AMOUNTS, "A,BAXU24,0.15"],
      ["A,BAXU24,,amount,-0.50,0.15,0.65,unexplained"],
    ],
    [
      "a mark that would fit one of several lots",
      LOTS,
      ["account,contract,mtm", "A,BAXU24,-156.50"],
      ["A,BAXU24,,amount,-135.00,-156.50,-21.50,unexplained"],
    ],
    [
      "three fields at once",
      LONG,
      [TRADES, "B,BAXU24,SELL,9,95"],
      ["A,BAXU24,SELL,row,10,,-10,missing", "B,BAXU24,SELL,row,,9,9,unexpected"],
      ["missing 10 null", "unexpected 9 null"],
    ],
    [
      "a row that is as near to two expected ones",
      ["A,BAXU24,10,0", "B,BAXU24,10,0"],
      [TRADES, "C,BAXU24,SELL,10,95.0736"],
      ["A,BAXU24,SELL,row,10,,-10,missing", "B,BAXU24,SELL,row,10,,-10,missing", "C,BAXU24,SELL,row,,10,10,unexpected"],
    ],
    [
      "one month alone at another spread",
      STRIP.slice(0, 2),
      [TRADES, "A,BAXU24,SELL,10,95.075", "A,BAXZ24,SELL,20,95.2436"],
      ["A,BAXU24,SELL,price,95.0736,95.0750,0.0014,unexplained"],
    ],
    [
      "ten times the amount, beside another quantity",
      LONG,
      [CASH, "A,BAXU24,LONG,11,-5.00"],
      ["A,BAXU24,LONG,amount,-0.50,-5.00,-4.50,unexplained", "A,BAXU24,LONG,quantity,10,11,1,quantity"],
    ],
    [
      "June in an account that holds none",
      LONG,
      [TRADES, "A,BAXU24,SELL,10,95.0736", "A,BAXM24,SELL,3,94.88"],
      ["A,BAXM24,SELL,row,,3,3,unexpected"],
    ],
    [
      "June, but not the size or side held",
      ["A,BAXM24,5,0"],
      [TRADES, "A,BAXM24,SELL,3,94.88", "A,BAXM24,BUY,5,94.88"],
      ["A,BAXM24,BUY,row,,5,5,unexpected", "A,BAXM24,SELL,row,,3,3,unexpected"],
    ],
    [
      "an ordinary mark on June",
      [...LONG, "A,BAXM24,5,0"],
      [MARKS, "A,BAXU24,LONG,10,-215", "A,BAXM24,LONG,5,1"],
      ["A,BAXM24,LONG,row,,1.00,1.00,unexpected"],
    ],
    [
      "a month that does not exist",
      LONG,
      [TRADES, "A,BAXU24,SELL,10,95.0736", "A,BAXN24,SELL,3,95", "A,XYZ,SELL,3,95"],
      ["A,BAXN24,SELL,row,,3,3,unexpected"],
    ],
    [
      "more BAX than was ever held",
      LONG,
      [POSITIONS, "A,CRAU24,10,0", "A,BAXU24,11,0"],
      ["A,BAXU24,,row,,L11 S0,11,unexpected"],
    ],
    [
      "more short BAX than was ever held",
      LONG,
      [POSITIONS, "A,CRAU24,10,0", "A,BAXU24,0,1"],
      ["A,BAXU24,,row,,L0 S1,-1,unexpected"],
    ],
    [
      "one side absent from a flat gross account",
      ["A,BAXU24,3,3"],
      [TRADES, "A,BAXU24,SELL,3,95.0736"],
      ["A,BAXU24,BUY,row,3,,-3,missing"],
    ],
    [
      "a size that only happens to be the missing row's",
      TWO,
      [TRADES, "B,BAXU24,SELL,10,95.0736"],
      ["A,BAXU24,SELL,row,10,,-10,missing", "B,BAXU24,SELL,quantity,4,10,6,quantity"],
    ],
    [
      "June gone, with a CRA of another size",
      ["A,BAXM24,5,0"],
      [POSITIONS, "A,CRAM24,4,0"],
      ["A,BAXM24,,row,L5 S0,,-5,missing", "A,CRAM24,,row,,L4 S0,4,unexpected"],
    ],
  ));
