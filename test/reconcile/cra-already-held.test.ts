import { describe } from "vitest";
import { POSITIONS } from "../support/reconciling.js";
import { cases } from "./small-books.js";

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
