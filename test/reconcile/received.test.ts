import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { bax, baxJson, MARKET, put, read, workspace } from "../support/cli.js";
import { CASH, MARKS, POSITIONS, reconciled, TRADES } from "../support/reconciling.js";
import { workbook } from "../support/workbooks.js";

const BOOK = ["A,BAXU24,10,0", "B,BAXZ24,0,4"];
const kindsIn = ({ compared }) => compared.map(({ kind }) => kind);

describe("a back office's own layouts", () => {
  test.each([
    [
      [
        "Compte;Contrat;Montant;Sens",
        "A;BAX sept. 2024;0,50 $;à recevoir",
        "B;BAZ4 Comdty;0,20 $;à verser",
        "Total;;0,70;",
      ],
      [],
    ],
    [["Account,Symbol,Amount (CAD),Dr/Cr", "A,BAXU4,0.50,CR", "B,BAXZ4,0.20,DR"], []],
    [["account,contract,Net Amount,DB/CR Ind", "A,BAXU24,0.50,CR", "B,BAXZ24,0.20,DB"], []],
    [["account,contract,amount,Pay/Collect", "A,BAXU24,0.50,Collect", "B,BAXZ24,0.20,Pay"], []],
    [["Compte;Contrat;Débit;Crédit", "A;BAXU24;;0,50", "B;BAXZ24;0,20;", "Total;;0,20;0,50"], []],
    [["account,contract,amount", "A,BAXU24,(0.50)", "B,BAXZ24,0.2", "Total,,-0.30"], []],
    [
      ["account,contract,amount", "A,BAXU24,0.50", "B,BAXZ24,-0.20"],
      ["--received-sign", "credit"],
    ],
    [
      ["account,contract,amount,direction", "A,BAXU24,0.50,receive", "B,BAXZ24,-0.20,pay"],
      ["--received-sign", "credit"],
    ],
    [
      ["account,contract,Direction,Net", "A,BAXU24,long,-0.50", "B,BAXZ24,short,0.20"],
      ["--column", "amount=Net"],
    ],
  ])("cash adjustments (%#)", async (lines, args) => {
    const result = await reconciled(BOOK, lines, { args });
    expect([result.exit, result.codes, kindsIn(result)]).toEqual([0, [], ["cash-adjustment"]]);
  });

  test("a workbook gives every sheet that --sheet names", async () => {
    const files = {
      r: workbook({
        Cash: [
          ["account", "contract", "amount"],
          ["A", "BAXU24", "0.50"],
        ],
        After: [POSITIONS.split(","), ["A", "CRAU24", "10", "0"]],
      }),
    };
    const result = await reconciled(BOOK.slice(0, 1), [], { files, args: ["--sheet", "Cash", "After"] });
    expect([kindsIn(result), result.breaks[0].source]).toEqual([["cash-adjustment", "position"], "r[Cash]:2"]);
  });

  test("both kinds of trade in one file, and both kinds of amount in another", async () => {
    const files = {
      amounts: "account,contract,cash_adjustment,mark_to_market\nA,BAXU24,-0.50,-215\nB,BAXZ24,0.20,86\n",
    };
    const lines = [
      "Compte;Symbole;Sens;Qté;Prix",
      "A;BAXU24;Vente;10;95,0736",
      "A;CRAU24;Achat;10;95,395",
      "B;BAXZ24;Achat;4;95,2436",
      "B;CRAZ24;Vente;4;95,565",
    ];
    const result = await reconciled(BOOK, lines, { files, args: ["--received", "amounts"] });
    expect([result.exit, kindsIn(result)]).toEqual([
      0,
      ["liquidation", "opening", "cash-adjustment", "mark-to-market"],
    ]);
    expect(result.notCompared).toEqual([
      { kind: "position", why: "not-received" },
      { kind: "price", why: "not-received" },
    ]);
  });

  test("trades and cash in one statement, each on its own rows", async () => {
    const statement = (cash) =>
      reconciled(BOOK.slice(0, 1), [
        `${TRADES},amount`,
        "A,BAXU24,SELL,10,95.0736,",
        "A,CRAU24,BUY,10,95.395,2384875",
        `A,BAXU24,,,,${cash}`,
      ]);
    const right = await statement("-0.50");
    expect([right.exit, right.codes, kindsIn(right)]).toEqual([0, [], ["liquidation", "opening", "cash-adjustment"]]);
    expect((await statement("0.50")).found).toEqual(["A,BAXU24,,amount,-0.50,0.50,1.00,sign-reversed"]);
  });

  test.each([
    [[`${MARKS},amount`, "A,BAXU24,LONG,10,-215,-0.50"], "amount"],
    [[`${TRADES},amount`, "A,BAXU24,SELL,10,95.0736,-0.50"], "amount"],
    [["account,contract,side,quantity,Cash Paid", "A,BAXU24,LONG,10,-0.50"], "Cash Paid"],
    [["account,contract,side,quantity,Deal Px", "A,CRAU24,BUY,10,95.395"], "Deal Px"],
    [[`${POSITIONS},Settlement Price,Market Value`, "A,CRAU24,10,0,95.395,2384875"], undefined],
  ])("a figure that is not compared is warned of (%#)", async (lines, column) => {
    const { problems } = await reconciled(BOOK.slice(0, 1), lines);
    expect(problems.find(({ code }) => code === "column-ignored")?.column).toBe(column);
  });

  test.each([
    [["account,contract,amount,direction", "A,BAXU24,-0.50,PAY"], "amount-contradiction"],
    [["account,contract,amount,direction", "A,BAXU24,0.50,NONE"], "amount-contradiction"],
    [["account,contract,amount,direction", "A,BAXU24,0.50,"], "cell-empty"],
    [["account,contract,amount,direction", "A,BAXU24,-0.50,RECEIVE", "B,BAXZ24,0.20,RECEIVE"], "amount-mixed-signs"],
    [["account,contract,amount,way", "A,BAXU24,0.50,credit"], "column-of-directions"],
    [["account,contract,amount", "A,BAXU24,-0.50", "Total,,-0.30"], "total-disagrees"],
    [["account,contract,amount", "A,BAXU24,lots"], "number-invalid"],
    [[TRADES, "A,BAXU2X,SELL,10,95.0736"], "contract-unreadable"],
    [["account,contract,amount,currency", "A,BAXU24,-0.50,USD"], "word-invalid"],
    [["name,phone", "A,1"], "received-no-kind"],
    [["contract,bax_price,cash_adjustment", "BAXU24,95.0736,-0.50"], "column-missing"],
    [["account,contract,amount,Debit or Credit", "A,BAXU24,0.50,C"], "column-of-directions"],
    [["account,contract,amount,Sign", "A,BAXU24,0.50,-"], "column-of-directions"],
    [["account,contract,amount,CR", "A,BAXU24,0.50,credit"], "column-of-directions"],
    [["account,contract,debit,credit", "A,BAXU24,,"], "cell-empty"],
    [["account,contract,debit,credit", "A,BAXU24,,-0.50"], "amount-contradiction"],
    [["account,contract,debit,credit", "A,BAXU24,,0.50", "Total,,0.20,0.50"], "total-disagrees"],
  ])("an unreadable file is bad input (%#)", async (lines, code) =>
    expect(await reconciled(BOOK, lines)).toMatchObject({ exit: 2, codes: [code] }),
  );
});

describe("no false all-clear", () => {
  async function against(change, received = ["sent"], more = []) {
    workspace();
    await bax("convert", MARKET, "--out", "live", "--xlsx");
    fs.cpSync("live/members/0478", "sent", { recursive: true });
    change();
    const result = await baxJson("reconcile", MARKET, "--member", "0478", "--received", received, more);
    return { ...result, named: result.causes?.map(({ cause, breaks }) => `${cause} ${breaks}`) };
  }
  const rewrite = (name, change) => () => put({ [`sent/${name}`]: change(read(`sent/${name}`)) });
  const headerOnly = (text) => `${text.split("\n")[0]}\n`;

  test("the folder as sent is clean, and what was skipped is named", async () => {
    const result = await against(() => {}, ["sent"], ["--strict"]);
    expect([result.exit, kindsIn(result).length, result.skippedFiles.length]).toEqual([0, 6, 9]);
  });

  test("so is the whole market's, whose other members are left out with a warning", async () => {
    expect(await against(() => {}, ["live"])).toMatchObject({
      exit: 0,
      codes: Array(5).fill("received-other-members"),
    });
  });

  test.each([
    ["an emptied file", rewrite("cash-adjustments.csv", headerOnly), ["missing 12"]],
    ["an emptied file of trades", rewrite("opening-trades.csv", headerOnly), ["missing 12"]],
    ["an absent file", () => fs.rmSync("sent/liquidation-trades.csv"), ["missing 12"]],
    ["absent openings", () => fs.rmSync("sent/opening-trades.csv"), ["missing 12"]],
    ["absent cash adjustments", () => fs.rmSync("sent/cash-adjustments.csv"), ["missing 12"]],
    [
      "a file that lacks its last row",
      rewrite("positions-after.csv", (text) => text.replace(/.*\n$/, "")),
      ["missing 1"],
    ],
    ["a doubled file", rewrite("mark-to-market.csv", (text) => text + text), ["duplicate 12"]],
    ["a second copy", () => fs.copyFileSync("sent/settlement-prices.csv", "sent/copy.csv"), ["duplicate 7"]],
    [
      "another member's file",
      () => fs.copyFileSync("live/members/0342/cash-adjustments.csv", "sent/cash-adjustments.csv"),
      ["missing 12", "unexpected 4"],
    ],
    [
      "another member's file beside ours",
      () => fs.copyFileSync("live/members/0342/cash-adjustments.csv", "sent/more.csv"),
      ["unexpected 4"],
    ],
  ])("%s has breaks", async (_, change, named) => expect(await against(change)).toMatchObject({ exit: 1, named }));

  test.each([
    ["a file of no bytes", rewrite("mark-to-market.csv", () => ""), ["sent"], "file-empty"],
    ["a header alone", rewrite("cash-adjustments.csv", headerOnly), ["sent/cash-adjustments.csv"], "received-nothing"],
    [
      "amounts with no account, even in a folder",
      () => put({ "sent/more.txt": "Book,contract,amount\nA,BAXU24,500" }),
      ["sent"],
      "column-missing",
    ],
    ["an empty folder", () => fs.mkdirSync("none"), ["none"], "received-nothing"],
    [
      "one of our files that holds nothing to compare",
      () => {},
      ["sent/positions-before.csv"],
      "received-not-comparable",
    ],
  ])("%s is an error", async (_, change, received, code) =>
    expect(await against(change, received)).toMatchObject({ exit: 2, codes: [code] }),
  );

  test("one kind of trade by name is a warning, and --kinds makes the other missing", async () => {
    const one = ["sent/opening-trades.csv"];
    expect(await against(() => {}, one)).toMatchObject({
      exit: 0,
      problems: [{ message: expect.stringContaining("No liquidation trades") }],
    });
    expect((await against(() => {}, ["sent/liquidation-trades.csv"])).problems[0].message).toContain(
      "No opening trades",
    );
    expect(await against(() => {}, one, ["--kinds", "opening,liquidation"])).toMatchObject({
      exit: 1,
      named: ["missing 12"],
      codes: ["breaks-found"],
    });
  });

  test("--kinds lets a folder hold less", async () => {
    const result = await against(() => fs.rmSync("sent/cash-adjustments.csv"), ["sent"], ["--kinds", "opening"]);
    expect([result.exit, result.notCompared]).toEqual([0, [{ kind: "cash-adjustment", why: "not-received" }]]);
  });

  test("marks alone prove nothing when step 3 was skipped", async () => {
    const prices = "contract,settle\nCRAU24,95.395\nCRAZ24,95.565";
    const marks = [MARKS, "A,BAXU24,LONG,10,-215"];
    expect((await reconciled(BOOK, marks, { prices })).codes).toEqual(["received-nothing"]);
    const { notCompared } = await reconciled(BOOK, marks, {
      prices,
      files: { after: `${POSITIONS}\nA,CRAU24,10,0` },
      args: ["--received", "after"],
    });
    expect(notCompared).toContainEqual({ kind: "mark-to-market", why: "no-previous-price" });
    expect((await reconciled(BOOK, marks, { prices, args: ["--kinds", "opening"] })).exit).toBe(1);
    const required = await reconciled(BOOK, [POSITIONS, "A,CRAU24,10,0"], {
      prices,
      args: ["--kinds", "position,mark-to-market"],
    });
    expect(required).toMatchObject({ exit: 2, codes: ["marks-not-computed"] });
  });

  test("a flat gross account with no trades at all is missing them, not netted", async () => {
    expect(
      (await reconciled(["A,BAXU24,3,3"], [POSITIONS, "A,CRAU24,3,3"], { args: ["--kinds", "opening"] })).stakes,
    ).toEqual(["missing 6 null"]);
  });
});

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
