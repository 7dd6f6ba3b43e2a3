import { describe } from "vitest";
import { POSITIONS, TRADES } from "../support/reconciling.js";
import { cases, LONG } from "./small-books.js";

describe("two mistakes on one row are two breaks", () =>
  cases(
    [
      "quantity and an unknown price",
      LONG,
      [TRADES, "A,BAXU24,SELL,9,91"],
      ["A,BAXU24,SELL,price,95.0736,91.0000,-4.0736,unexplained", "A,BAXU24,SELL,quantity,10,9,-1,quantity"],
    ],
    [
      "account and size",
      LONG,
      [TRADES, "B,BAXU24,SELL,9,95.0736"],
      ["A,BAXU24,SELL,account,A,B,,wrong-account", "A,BAXU24,SELL,quantity,10,9,-1,quantity"],
    ],
    [
      "account and price",
      LONG,
      [TRADES, "B,BAXU24,SELL,10,95"],
      ["A,BAXU24,SELL,account,A,B,,wrong-account", "A,BAXU24,SELL,price,95.0736,95.0000,-0.0736,unexplained"],
    ],
    [
      "account and sign",
      LONG,
      ["account,contract,amount", "B,BAXU24,0.50"],
      ["A,BAXU24,,account,A,B,,wrong-account", "A,BAXU24,,amount,-0.50,0.50,1.00,sign-reversed"],
    ],
    [
      "month and a third month's price",
      LONG,
      [TRADES, "A,CRAZ24,BUY,10,95.705"],
      ["A,CRAU24,BUY,contract,CRAU24,CRAZ24,,wrong-month", "A,CRAU24,BUY,price,95.3950,95.7050,0.3100,wrong-month"],
    ],
    [
      "side and price",
      LONG,
      [TRADES, "A,BAXU24,BUY,10,95"],
      ["A,BAXU24,SELL,price,95.0736,95.0000,-0.0736,unexplained", "A,BAXU24,SELL,side,SELL,BUY,,side-reversed"],
    ],
    [
      "account and a repeat",
      LONG,
      [TRADES, ...Array(2).fill("B,BAXU24,SELL,10,95.0736")],
      ["A,BAXU24,SELL,account,A,B,,wrong-account", "B,BAXU24,SELL,row,10,20,10,duplicate"],
    ],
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
        "A,BAXU24,SELL,4,95.0736,,,",
      ],
      [
        "A,BAXU24,SELL,counterparty,0961F,0961X,,unexplained",
        "A,BAXU24,SELL,date,2024-04-29,2024-04-26,,wrong-date",
        "A,BAXU24,SELL,effect,CLOSE,OPEN,,unexplained",
      ],
      ["unexplained 12 null", "wrong-date 6 null"],
    ],
    [
      "an unexpected row keeps the id it came with",
      ["07,BAXU24,10,0"],
      [POSITIONS, "07,CRAU24,10,0", "7,CRAZ24,1,0"],
      ["7,CRAZ24,,row,,L1 S0,1,unexpected"],
    ],
  ));
