// Breaks worked out by hand from the specification: what is expected, received and at stake.
import { describe, expect, test } from "vitest";
import { CASH, MARKS, POSITIONS, PRICES, reconciled, TRADES } from "../support/reconciling.js";

const LONG = ["A,BAXU24,10,0"];
const BOTH = ["A,BAXU24,10,3"];
const NET = ["A,BAXU24,10,3,,net"];
const STRIP = ["A,BAXU24,10,0", "A,BAXZ24,20,0", "A,BAXH25,30,0"];
const TWO = ["A,BAXU24,10,0", "B,BAXU24,4,0"];
const LOTS = ["A,BAXU24,10,0", "A,BAXU24,5,0,95.08"];
const AMOUNTS = "account,contract,amount";

function cases(...rows) {
  test.each(rows)("%s", async (_, book, lines, found, stakes) => {
    const result = await reconciled(book, lines);
    expect([result.exit, result.found]).toEqual([found.length > 0 ? 1 : 0, found]);
    if (stakes) expect(result.stakes).toEqual(stakes);
  });
}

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
      "a wrong quantity at an unknown price",
      LONG,
      [TRADES, "A,BAXU24,SELL,9,91"],
      ["A,BAXU24,SELL,price,95.0736,91.0000,-4.0736,unexplained", "A,BAXU24,SELL,quantity,10,9,-1,unexplained"],
    ],
    [
      "another account with another size",
      LONG,
      [TRADES, "B,BAXU24,SELL,9,95.0736"],
      ["A,BAXU24,SELL,row,10,,-10,missing", "B,BAXU24,SELL,row,,9,9,unexpected"],
      ["missing 10 null", "unexpected 9 null"],
    ],
    [
      "another account at another price",
      LONG,
      [TRADES, "B,BAXU24,SELL,10,95"],
      ["A,BAXU24,SELL,row,10,,-10,missing", "B,BAXU24,SELL,row,,10,10,unexpected"],
    ],
    [
      "another account with the other sign",
      LONG,
      [AMOUNTS, "B,BAXU24,0.50"],
      ["A,BAXU24,,row,-0.50,,0.50,missing", "B,BAXU24,,row,,0.50,0.50,unexpected"],
    ],
    [
      "another month at neither month's price",
      LONG,
      [TRADES, "A,CRAZ24,BUY,10,95.705"],
      ["A,CRAU24,BUY,row,10,,-10,missing", "A,CRAZ24,BUY,row,,10,10,unexpected"],
    ],
    [
      "the other side at another price",
      LONG,
      [TRADES, "A,BAXU24,BUY,10,95"],
      ["A,BAXU24,BUY,row,,10,10,unexpected", "A,BAXU24,SELL,row,10,,-10,missing"],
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
      ["A,BAXN24,SELL,row,,3,3,unexpected", "A,XYZ,SELL,row,,3,3,unexpected"],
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

describe("one mistake is one break", () =>
  cases(
    [
      "more contracts, with their amount",
      LONG,
      [CASH, "A,BAXU24,LONG,12,-0.60"],
      ["A,BAXU24,LONG,quantity,10,12,2,quantity"],
      ["quantity 2 0.10"],
    ],
    [
      "the amount alone for fewer",
      LONG,
      [AMOUNTS, "A,BAXU24,-0.35"],
      ["A,BAXU24,,amount,-0.50,-0.35,0.15,quantity"],
      ["quantity 3 0.15"],
    ],
    [
      "a short's unsigned quantity",
      ["A,BAXU24,0,10"],
      [CASH, "A,BAXU24,,12,0.60"],
      ["A,BAXU24,,quantity,10,12,2,quantity"],
      ["quantity 2 0.10"],
    ],
    ["or its signed one", ["A,BAXU24,0,10"], [CASH, "A,BAXU24,,-12,0.60"], ["A,BAXU24,,quantity,-10,-12,-2,quantity"]],
    [
      "a lot left out of the marks",
      LOTS,
      [MARKS, "A,BAXU24,LONG,10,-215.00"],
      ["A,BAXU24,LONG,amount,-135.00,-215.00,-80.00,quantity"],
      ["quantity 5 80.00"],
    ],
    [
      "a position short of some",
      BOTH,
      [POSITIONS, "A,CRAU24,10,1"],
      ["A,CRAU24,,short,3,1,-2,quantity"],
      ["quantity 2 null"],
    ],
    [
      "a sign",
      LONG,
      [CASH, "A,BAXU24,LONG,10,0.50"],
      ["A,BAXU24,LONG,amount,-0.50,0.50,1.00,sign-reversed"],
      ["sign-reversed 0 1.00"],
    ],
    [
      "the sign of one side, in a file with no sides",
      BOTH,
      [AMOUNTS, "A,BAXU24,0.50", "A,BAXU24,0.15"],
      ["A,BAXU24,,amount,-0.35,0.65,1.00,sign-reversed"],
    ],
    ["cash filed under the CRA", LONG, [AMOUNTS, "A,CRAU24,-0.50"], ["A,BAXU24,,contract,BAXU24,CRAU24,,unexplained"]],
    [
      "marks in another month, at its prices",
      LOTS,
      [MARKS, "A,BAXZ24,LONG,15,-2260.00"],
      ["A,BAXU24,LONG,contract,BAXU24,BAXZ24,,wrong-month"],
    ],
    [
      "a side, with its amount",
      LONG,
      [CASH, "A,BAXU24,SHORT,10,0.50"],
      ["A,BAXU24,LONG,side,LONG,SHORT,,side-reversed"],
      ["side-reversed 10 1.00"],
    ],
    [
      "a side reversed onto the other",
      BOTH,
      [TRADES, "A,BAXU24,BUY,10,95.0736", "A,BAXU24,BUY,3,95.0736"],
      ["A,BAXU24,SELL,side,SELL,BUY,,side-reversed"],
    ],
    [
      "both sides swapped",
      BOTH,
      [TRADES, "A,BAXU24,BUY,10,95.0736", "A,BAXU24,SELL,3,95.0736"],
      ["A,BAXU24,BUY,side,BUY,SELL,,side-reversed", "A,BAXU24,SELL,side,SELL,BUY,,side-reversed"],
    ],
    [
      "a position swapped",
      BOTH,
      [POSITIONS, "A,CRAU24,3,10"],
      ["A,CRAU24,,side,L10 S3,L3 S10,,side-reversed"],
      ["side-reversed 13 null"],
    ],
    [
      "netted trades",
      BOTH,
      [TRADES, "A,BAXU24,SELL,7,95.0736"],
      ["A,BAXU24,,quantity,13,7,-6,netted"],
      ["netted 6 null"],
    ],
    [
      "netted to nothing",
      ["A,BAXU24,3,3", "B,BAXU24,1,0"],
      [TRADES, "B,BAXU24,SELL,1,95.0736"],
      ["A,BAXU24,,quantity,6,0,-6,netted"],
    ],
    ["netted marks", BOTH, [MARKS, "A,BAXU24,LONG,7,-150.50"], ["A,BAXU24,,quantity,13,7,-6,netted"]],
    [
      "netted against the CRA held",
      [...LONG, "A,CRAU24,0,4"],
      [POSITIONS, "A,CRAU24,6,0"],
      ["A,CRAU24,,row,L10 S4,L6 S0,0,netted"],
      ["netted 8 null"],
    ],
    [
      "netted before step 4 only",
      [...BOTH, "A,CRAU24,0,4"],
      [POSITIONS, "A,CRAU24,7,4"],
      ["A,CRAU24,,row,L10 S7,L7 S4,0,netted"],
    ],
    [
      "not netted",
      NET,
      [CASH, "A,BAXU24,LONG,10,-0.50", "A,BAXU24,SHORT,3,0.15"],
      ["A,BAXU24,,quantity,7,13,6,not-netted"],
    ],
    [
      "not netted against the CRA held",
      [...NET, "A,CRAU24,0,4"],
      [POSITIONS, "A,CRAU24,7,4"],
      ["A,CRAU24,,row,L3 S0,L7 S4,0,not-netted"],
    ],
    ["June not netted", ["A,BAXM24,5,2,,net"], [POSITIONS, "A,BAXM24,5,2"], ["A,BAXM24,,row,L3 S0,L5 S2,0,not-netted"]],
    [
      "a month early, at that month's price",
      LONG,
      [TRADES, "A,CRAM24,BUY,10,95.2"],
      ["A,CRAU24,BUY,contract,CRAU24,CRAM24,,wrong-month"],
    ],
    [
      "a liquidation months late, at that month's price",
      LONG,
      [TRADES, "A,BAXH25,SELL,10,95.3836"],
      ["A,BAXU24,SELL,contract,BAXU24,BAXH25,,wrong-month"],
    ],
    [
      "priced from the month before the first",
      LONG,
      [TRADES, "A,CRAU24,BUY,10,95.2"],
      ["A,CRAU24,BUY,price,95.3950,95.2000,-0.1950,wrong-month"],
      ["wrong-month 10 4875.00"],
    ],
    [
      "moved into another account's row",
      TWO,
      [CASH, "B,BAXU24,LONG,14,-0.70"],
      ["A,BAXU24,LONG,account,A,B,,wrong-account"],
      ["wrong-account 10 0.50"],
    ],
    [
      "moved beside another account's split",
      TWO,
      [TRADES, "B,BAXU24,SELL,1,95.0736", "B,BAXU24,SELL,10,95.0736", "B,BAXU24,SELL,3,95.0736"],
      ["A,BAXU24,SELL,account,A,B,,wrong-account"],
    ],
    [
      "a split moved beside another month's row",
      STRIP.slice(0, 2),
      [TRADES, "A,CRAU24,BUY,10,95.395", "A,CRAU24,BUY,15,95.565", "A,CRAU24,BUY,5,95.565"],
      ["A,CRAZ24,BUY,contract,CRAZ24,CRAU24,,wrong-month"],
    ],
    [
      "two accounts swapped",
      TWO,
      [POSITIONS, "A,CRAU24,4,0", "B,CRAU24,10,0"],
      ["A,CRAU24,,account,A,B,,wrong-account", "B,CRAU24,,account,B,A,,wrong-account"],
    ],
    [
      "two months swapped",
      STRIP,
      [POSITIONS, "A,CRAU24,30,0", "A,CRAZ24,20,0", "A,CRAH25,10,0"],
      ["A,CRAU24,,contract,CRAU24,CRAH25,,wrong-month", "A,CRAH25,,contract,CRAH25,CRAU24,,wrong-month"],
    ],
    [
      "zeros lost onto another real account",
      ["07,BAXU24,10,0", "7,BAXZ24,1,0"],
      [POSITIONS, "7,CRAU24,10,0", "7,CRAZ24,1,0"],
      ["07,CRAU24,,account,07,7,,id-reformatted"],
    ],
    [
      "zeros lost from both ids",
      ["07,BAXU24,10,0"],
      [`member,${POSITIONS}`, "001,7,CRAU24,10,0"],
      ["07,CRAU24,,account,07,7,,id-reformatted"],
    ],
    [
      "part of a position left in BAX",
      LONG,
      [POSITIONS, "A,BAXU24,4,0", "A,CRAU24,6,0"],
      ["A,BAXU24,,row,,L4 S0,4,not-converted"],
    ],
    [
      "BAX left beside the CRA held",
      ["A,BAXU24,0,10", "A,CRAU24,4,0"],
      [POSITIONS, "A,BAXU24,0,10", "A,CRAU24,4,0"],
      ["A,BAXU24,,row,,L0 S10,-10,not-converted"],
    ],
    [
      "BAX left, though the CRA was opened",
      LONG,
      [POSITIONS, "A,BAXU24,10,0", "A,CRAU24,10,0"],
      ["A,BAXU24,,row,,L10 S0,10,not-converted"],
    ],
    [
      "June's cash, with no side or quantity",
      ["A,BAXM24,2,5"],
      [AMOUNTS, "A,BAXM24,0.15"],
      ["A,BAXM24,,row,,0.15,0.15,ineligible"],
    ],
    [
      "another product converted",
      ["A,CGBM24,0,5"],
      [TRADES, "A,CGBM24,BUY,5,118"],
      ["A,CGBM24,BUY,row,,5,5,ineligible"],
    ],
    [
      "June added to the CRA held",
      ["A,BAXM24,5,0", "A,CRAM24,2,0"],
      [POSITIONS, "A,CRAM24,7,0"],
      ["A,BAXM24,,contract,BAXM24,CRAM24,,ineligible"],
    ],
    [
      "a row three times",
      LONG,
      [TRADES, ...Array(3).fill("A,BAXU24,SELL,10,95.0736")],
      ["A,BAXU24,SELL,row,10,30,20,duplicate"],
      ["duplicate 20 null"],
    ],
    [
      "an equal split doubled",
      LONG,
      [TRADES, ...Array(4).fill("A,BAXU24,SELL,5,95.0736")],
      ["A,BAXU24,SELL,row,10,20,10,duplicate"],
    ],
    [
      "one part of a split repeated",
      LONG,
      [TRADES, ...[3, 3, 4, 4].map((part) => `A,BAXU24,SELL,${part},95.0736`)],
      ["A,BAXU24,SELL,row,10,14,4,duplicate"],
    ],
    [
      "amounts that net to nothing, doubled",
      ["A,BAXU24,3,3"],
      [AMOUNTS, ...["-0.15", "0.15", "-0.15", "0.15"].map((amount) => `A,BAXU24,${amount}`)],
      ["A,BAXU24,,row,0.00,0.00,0.00,duplicate"],
    ],
    [
      "cash with the spread added",
      LONG,
      [CASH, "A,BAXU24,LONG,10,-2.00"],
      ["A,BAXU24,LONG,amount,-0.50,-2.00,-1.50,spread-added"],
    ],
    [
      "the spread added, and not truncated",
      LONG,
      [TRADES, "A,BAXU24,SELL,10,95.71638"],
      ["A,BAXU24,SELL,price,95.0736,95.71638,0.64278,spread-added"],
    ],
    [
      "the CRA opened at the exact price",
      LONG,
      [TRADES, "A,CRAU24,BUY,10,95.07362"],
      ["A,CRAU24,BUY,price,95.3950,95.07362,-0.32138,spread-omitted"],
    ],
  ));

describe("where the account already held the CRA, only the new part can have moved", () => {
  const [net, gross] = [
    ["A,BAXU24,10,0,,net", "A,CRAU24,0,4"],
    ["A,BAXU24,10,0", "A,CRAU24,0,4"],
  ];
  cases(
    ["opened on the wrong side", net, [POSITIONS, "A,CRAU24,0,14"], ["A,CRAU24,,side,L10 S0,L0 S10,,side-reversed"]],
    [
      "likewise in a gross account",
      gross,
      [POSITIONS, "A,CRAU24,0,14"],
      ["A,CRAU24,,side,L10 S0,L0 S10,,side-reversed"],
    ],
    [
      "never opened",
      net,
      [POSITIONS, "A,CRAU24,0,4"],
      ["A,CRAU24,,row,L6 S0,L0 S4,-10,quantity"],
      ["quantity 10 null"],
    ],
    [
      "never opened, for a short",
      ["A,BAXU24,0,10,,net", "A,CRAU24,4,0"],
      [POSITIONS, "A,CRAU24,4,0"],
      ["A,CRAU24,,row,L0 S6,L4 S0,10,quantity"],
    ],
    [
      "opened a quarter early",
      net,
      [POSITIONS, "A,CRAU24,0,4", "A,CRAM24,10,0"],
      ["A,CRAU24,,contract,CRAU24,CRAM24,,wrong-month"],
    ],
    [
      "opened in another account",
      gross,
      [POSITIONS, "A,CRAU24,0,4", "B,CRAU24,10,0"],
      ["A,CRAU24,,account,A,B,,wrong-account"],
    ],
    [
      "opened against a CRA held in the month before",
      ["A,BAXU24,10,0,,net", "A,CRAM24,0,4"],
      [POSITIONS, "A,CRAM24,6,0"],
      ["A,CRAU24,,contract,CRAU24,CRAM24,,wrong-month"],
    ],
    [
      "a strip a quarter early",
      [...gross, "A,BAXZ24,7,0"],
      [POSITIONS, "A,CRAM24,10,0", "A,CRAU24,7,4"],
      ["A,CRAU24,,contract,CRAU24,CRAM24,,wrong-month", "A,CRAZ24,,contract,CRAZ24,CRAU24,,wrong-month"],
    ],
    [
      "the whole row under another account",
      gross,
      [POSITIONS, "B,CRAU24,10,4"],
      ["A,CRAU24,,account,A,B,,wrong-account"],
    ],
    [
      "less than was held is no move",
      gross,
      [POSITIONS, "A,CRAU24,0,3", "A,CRAM24,10,0"],
      ["A,CRAM24,,row,,L10 S0,10,unexpected", "A,CRAU24,,long,10,0,-10,quantity", "A,CRAU24,,short,4,3,-1,quantity"],
    ],
  );
});

describe("two mistakes on one row are two breaks", () =>
  cases(
    [
      "quantity and price",
      LONG,
      [TRADES, "A,BAXU24,SELL,9,95.074"],
      ["A,BAXU24,SELL,price,95.0736,95.0740,0.0004,three-decimals", "A,BAXU24,SELL,quantity,10,9,-1,quantity"],
    ],
    [
      "id and price",
      ["07,BAXU24,10,0"],
      [TRADES, "7,BAXU24,SELL,10,95.074"],
      ["07,BAXU24,SELL,account,07,7,,id-reformatted", "07,BAXU24,SELL,price,95.0736,95.0740,0.0004,three-decimals"],
    ],
    [
      "id and netting",
      ["07,BAXU24,10,3"],
      [POSITIONS, "7,CRAU24,7,0"],
      ["07,CRAU24,,account,07,7,,id-reformatted", "07,CRAU24,,row,L10 S3,L7 S0,0,netted"],
    ],
    [
      "a repeat and price",
      LONG,
      [TRADES, ...Array(2).fill("A,BAXU24,SELL,10,95.074")],
      ["A,BAXU24,SELL,price,95.0736,95.0740,0.0004,three-decimals", "A,BAXU24,SELL,row,10,20,10,duplicate"],
    ],
    [
      "BAX left, and a CRA of the wrong size",
      LONG,
      [POSITIONS, "A,BAXU24,4,0", "A,CRAU24,9,0"],
      ["A,BAXU24,,row,,L4 S0,4,not-converted", "A,CRAU24,,long,10,9,-1,quantity"],
    ],
    [
      "every detail of a trade",
      LONG,
      [
        `${TRADES},effect,date,counterparty`,
        "A,BAXU24,SELL,6,95.0736,open,26/04/2024,0961X",
        "A,BAXU24,SELL,4,95.0736,,,0961f",
      ],
      [
        "A,BAXU24,SELL,counterparty,0961F,0961X,,unexplained",
        "A,BAXU24,SELL,date,2024-04-29,2024-04-26,,unexplained",
        "A,BAXU24,SELL,effect,CLOSE,OPEN,,unexplained",
      ],
      ["unexplained 18 null"],
    ],
    [
      "an unexpected row keeps the id it came with",
      ["07,BAXU24,10,0"],
      [POSITIONS, "07,CRAU24,10,0", "7,CRAZ24,1,0"],
      ["7,CRAZ24,,row,,L1 S0,1,unexpected"],
    ],
  ));

describe("where two causes fit, the one that accounts for more rows is named", () => {
  test("a whole strip a quarter early, though one row looks only reversed", async () => {
    const { found, causes } = await reconciled(
      ["A,BAXU24,10,0", "A,BAXZ24,0,10", "A,BAXH25,30,0"],
      [AMOUNTS, "A,BAXM24,-0.50", "A,BAXU24,0.50", "A,BAXZ24,-1.50"],
    );
    expect(found).toEqual([
      "A,BAXU24,,contract,BAXU24,BAXM24,,wrong-month",
      "A,BAXZ24,,contract,BAXZ24,BAXU24,,wrong-month",
      "A,BAXH25,,contract,BAXH25,BAXZ24,,wrong-month",
    ]);
    expect(causes[0].wholeFiles).toEqual(["r"]);
  });

  test("a strip a quarter early is matched month to month, though two sizes are equal", async () => {
    const { found } = await reconciled(
      ["A,BAXU24,5,0", "A,BAXZ24,7,0", "A,BAXH25,5,0"],
      [POSITIONS, "A,CRAM24,5,0", "A,CRAU24,7,0", "A,CRAZ24,5,0"],
    );
    expect(found.map((text) => text.split(",").slice(4, 6).join(">"))).toEqual([
      "CRAU24>CRAM24",
      "CRAZ24>CRAU24",
      "CRAH25>CRAZ24",
    ]);
  });

  test("on as many rows, the more specific: signs reversed, rather than accounts swapped", async () => {
    const { stakes } = await reconciled(
      ["A,BAXU24,10,0", "B,BAXU24,0,10"],
      [AMOUNTS, "A,BAXU24,0.50", "B,BAXU24,-0.50"],
    );
    expect(stakes).toEqual(["sign-reversed 0 2.00"]);
  });

  test("a price that is both another day's and three decimals goes with the other rows", async () => {
    const prices = `${PRICES}2024-04-24,BAXU24,95.073\n`;
    const causes = async (second) =>
      (
        await reconciled(STRIP.slice(0, 2), [TRADES, "A,BAXU24,SELL,10,95.073", `A,BAXZ24,SELL,20,${second}`], {
          prices,
        })
      ).causes.map(({ cause }) => cause);
    expect([await causes("95.235"), await causes("95.243")]).toEqual([["other-day-price"], ["three-decimals"]]);
  });

  test("no cash at all is an untruncated price, unless that position was closed at the CRA price", async () => {
    const trades = `${TRADES}\nA,BAXU24,SELL,10,95.395\nB,BAXU24,SELL,4,95.0736\n`;
    const { breaks } = await reconciled(TWO, [AMOUNTS, "A,BAXU24,0", "B,BAXU24,0"], {
      files: { trades },
      args: ["--received", "trades"],
    });
    expect(breaks.map(({ cause }) => cause)).toEqual(["spread-omitted", "spread-omitted", "untruncated-price"]);
  });
});
