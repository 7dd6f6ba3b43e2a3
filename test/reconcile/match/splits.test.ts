import { describe } from "vitest";
import { CASH, MARKS, POSITIONS, TRADES } from "../../support/reconciling.js";
import { AMOUNTS, BOTH, cases, LONG, LOTS, NET } from "../small-books.js";

describe("either side may be cut finer", () =>
  cases(
    ["a trade split in equal parts", LONG, [TRADES, "A,BAXU24,SELL,5,95.0736", "A,BAXU24,SELL,5,95.07360"], []],
    [
      "a signed quantity for a side",
      BOTH,
      ["account,contract,quantity,price", "A,BAXU24,-10,95.0736", "A,BAXU24,3,95.0736"],
      [],
    ],
    ["one net amount for both sides", BOTH, [AMOUNTS, "A,BAXU24,-0.35"], []],
    ["two amounts with no side", BOTH, [AMOUNTS, "A,BAXU24,-0.50", "A,BAXU24,0.15"], []],
    ["a net amount with the net quantity", ["A,BAXU24,3,10"], [CASH, "A,BAXU24,,-7,0.35"], []],
    ["or its size", ["A,BAXU24,3,10"], [CASH, "A,BAXU24,,7,0.35"], []],
    ["or both sides added up", BOTH, [CASH, "A,BAXU24,,13,-0.35"], []],
    ["a side on some rows only", BOTH, [CASH, "A,BAXU24,SHORT,3,0.15", "A,BAXU24,,10,-0.50"], []],
    ["one mark for several lots, whatever its quantity", LOTS, [MARKS, "A,BAXU24,LONG,1,-135.00"], []],
    ["one mark for both sides of a net account", NET, [MARKS, "A,BAXU24,LONG,7,-150.50"], []],
    [
      "equal marks on lots that net to nothing",
      ["A,BAXU24,2,0,95.0736", "A,BAXU24,0,2,95.0736"],
      ["account,contract,mtm", "A,BAXU24,0", "A,BAXU24,0"],
      [],
    ],
    [
      "a position in two rows, beside other products and flat rows",
      BOTH,
      [POSITIONS, "A,CRAU24,10,0", "A,CRAU24,0,3", "A,CGBM24,5,0", "A,BAXU24,0,0"],
      [],
    ],
    [
      "a wrong price on one part",
      LONG,
      [TRADES, "A,BAXU24,SELL,6,95.0736", "A,BAXU24,SELL,4,95.073"],
      ["A,BAXU24,SELL,price,95.0736,95.0730,-0.0006,three-decimals"],
      ["three-decimals 4 6.00"],
    ],
    [
      "two wrong prices on two parts",
      LONG,
      [TRADES, "A,BAXU24,SELL,6,95.07362", "A,BAXU24,SELL,4,95.073"],
      [
        "A,BAXU24,SELL,price,95.0736,95.0730,-0.0006,three-decimals",
        "A,BAXU24,SELL,price,95.0736,95.07362,0.00002,untruncated-price",
      ],
    ],
    [
      "a missing net amount is one break",
      [...BOTH, "B,BAXU24,1,0"],
      [AMOUNTS, "B,BAXU24,-0.05"],
      ["A,BAXU24,,row,-0.35,,0.35,missing"],
      ["missing 7 0.35"],
    ],
  ));
