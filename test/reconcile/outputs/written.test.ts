import { describe, expect, test } from "vitest";
import { baxJson, put, read } from "../../support/cli.js";
import { CASH, POSITIONS, reconciled } from "../../support/reconciling.js";

const BOOK = ["A,BAXU24,10,0", "B,BAXZ24,0,4"];

describe("what is written", () => {
  const lines = [CASH, "B,BAXZ24,SHORT,4,0.22", "=A,BAXU24,LONG,6,-0.30", "=A,BAXU24,LONG,4,-0.20"];
  const HEADER = "kind,member,account,contract,side,field,expected,received,difference,cause,source\n";
  const MOVED = "cash-adjustment,1,A,BAXU24,LONG,account,A,'=A,,wrong-account,r:3; r:4\n";
  const OFF = "cash-adjustment,1,B,BAXZ24,SHORT,amount,0.20,0.22,0.02,unexplained,r:2\n";

  test("breaks.csv lists every break with its source, in a folder that verifies and may be replaced", async () => {
    const { compared, moneyAtStake, fingerprint } = await reconciled(BOOK, lines, { args: ["--out", "out"] });
    expect(read("out/breaks.csv")).toBe(HEADER + MOVED + OFF);
    expect([moneyAtStake, compared]).toEqual([
      "0.52",
      [
        {
          kind: "cash-adjustment",
          expected: { rows: 2, contracts: 14, amount: "-0.30" },
          received: { rows: 3, contracts: 14, amount: "-0.28" },
        },
      ],
    ]);
    expect(await baxJson("verify", "out")).toMatchObject({ exit: 0, mode: "reconcile", fingerprint });
    put({ r: `${POSITIONS}\nA,CRAU24,10,0\nB,CRAZ24,0,4` });
    const again = await baxJson(
      "reconcile",
      "--positions",
      "positions.csv",
      "--prices",
      "prices.csv",
      "--received",
      "r",
      "--out",
      "out",
    );
    expect([again.exit, read("out/breaks.csv"), again.compared[0].received]).toEqual([
      0,
      HEADER,
      { rows: 2, contracts: 14, amount: null },
    ]);
  });

  test.each([
    ["0.01", MOVED + OFF, "", "0.00"],
    ["0.02", MOVED, OFF, "0.02"],
    ["100", MOVED, OFF, "0.02"],
  ])(
    "--tolerance %s lets only amounts pass, and still lists and totals them",
    async (tolerance, breaks, tolerated, total) => {
      const { toleratedDifference } = await reconciled(BOOK, lines, {
        args: ["--out", "out", "--tolerance", tolerance],
      });
      expect([read("out/breaks.csv"), read("out/within-tolerance.csv"), toleratedDifference]).toEqual([
        HEADER + breaks,
        HEADER + tolerated,
        total,
      ]);
    },
  );

  test("the summary says when one cause explains a whole file, and only then", async () => {
    const wholeFiles = async (...rows) =>
      (await reconciled(BOOK, [CASH, ...rows])).causes.flatMap((cause) => cause.wholeFiles);
    expect(await wholeFiles("A,BAXU24,LONG,10,0.50", "B,BAXZ24,SHORT,4,-0.20")).toEqual(["r"]);
    expect(await wholeFiles("A,BAXU24,LONG,10,0.50", "B,BAXZ24,SHORT,4,0.20")).toEqual([]);
    expect(await wholeFiles("a,BAXU24,LONG,10,0.50", "B,BAXZ24,SHORT,4,-0.20")).toEqual([]);
    expect(await wholeFiles("A,BAXU24,LONG,10,0.51", "B,BAXZ24,SHORT,4,0.21")).toEqual([]);
    expect(await wholeFiles("A,BAXU24,LONG,10,0.50")).toEqual([]);
    const lacking = await reconciled(
      [...BOOK, "C,BAXH25,1,0"],
      [CASH, "A,BAXU24,LONG,10,0.50", "B,BAXZ24,SHORT,4,-0.20"],
    );
    expect(lacking.causes.flatMap((cause) => cause.wholeFiles)).toEqual([]);
  });
});
