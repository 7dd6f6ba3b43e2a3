import { describe, expect, test } from "vitest";
import { MARKS, POSITIONS, reconciled, TRADES } from "../../support/reconciling.js";
import { workbook } from "../../support/workbooks.js";

const BOOK = ["A,BAXU24,10,0", "B,BAXZ24,0,4"];
const kindsIn = ({ compared }) => compared.map(({ kind }) => kind);

describe("a back office's own layouts", () => {
  test.each([
    [
      "in French, with a total",
      [
        "Compte;Contrat;Montant;Sens",
        "A;BAX sept. 2024;0,50 $;à recevoir",
        "B;BAZ4 Comdty;0,20 $;à verser",
        "Total;;0,70;",
      ],
      [],
    ],
    ["marked DR and CR", ["Account,Symbol,Amount (CAD),Dr/Cr", "A,BAXU4,0.50,CR", "B,BAXZ4,0.20,DR"], []],
    ["marked DB and CR", ["account,contract,Net Amount,DB/CR Ind", "A,BAXU24,0.50,CR", "B,BAXZ24,0.20,DB"], []],
    [
      "marked Pay and Collect",
      ["account,contract,amount,Pay/Collect", "A,BAXU24,0.50,Collect", "B,BAXZ24,0.20,Pay"],
      [],
    ],
    [
      "in debit and credit columns",
      ["Compte;Contrat;Débit;Crédit", "A;BAXU24;;0,50", "B;BAXZ24;0,20;", "Total;;0,20;0,50"],
      [],
    ],
    ["in brackets", ["account,contract,amount", "A,BAXU24,(0.50)", "B,BAXZ24,0.2", "Total,,-0.30"], []],
    [
      "that are positive when received",
      ["account,contract,amount", "A,BAXU24,0.50", "B,BAXZ24,-0.20"],
      ["--received-sign", "credit"],
    ],
    [
      "signed as credits, with a direction",
      ["account,contract,amount,direction", "A,BAXU24,0.50,receive", "B,BAXZ24,-0.20,pay"],
      ["--received-sign", "credit"],
    ],
    [
      "under a header that --column names",
      ["account,contract,Direction,Net", "A,BAXU24,long,-0.50", "B,BAXZ24,short,0.20"],
      ["--column", "amount=Net"],
    ],
  ])("cash adjustments %s", async (_, lines, args) => {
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
    ["an amount beside a mark", [`${MARKS},amount`, "A,BAXU24,LONG,10,-215,-0.50"], "amount"],
    ["an amount beside a trade", [`${TRADES},amount`, "A,BAXU24,SELL,10,95.0736,-0.50"], "amount"],
    [
      "cash under an unknown header",
      ["account,contract,side,quantity,Cash Paid", "A,BAXU24,LONG,10,-0.50"],
      "Cash Paid",
    ],
    [
      "a price under an unknown header",
      ["account,contract,side,quantity,Deal Px", "A,CRAU24,LONG,10,95.395"],
      "Deal Px",
    ],
    [
      "but not the value of a position",
      [`${POSITIONS},Settlement Price,Market Value`, "A,CRAU24,10,0,95.395,2384875"],
      undefined,
    ],
  ])("a figure that is not compared is warned of: %s", async (_, lines, column) => {
    const { problems } = await reconciled(BOOK.slice(0, 1), lines);
    expect(problems.find(({ code }) => code === "column-ignored")?.column).toBe(column);
  });

  test.each([
    ["a negative amount to pay", ["account,contract,amount,direction", "A,BAXU24,-0.50,PAY"], "amount-contradiction"],
    [
      "an amount with no direction to go",
      ["account,contract,amount,direction", "A,BAXU24,0.50,NONE"],
      "amount-contradiction",
    ],
    ["an empty direction", ["account,contract,amount,direction", "A,BAXU24,0.50,"], "cell-empty"],
    [
      "receipts of both signs",
      ["account,contract,amount,direction", "A,BAXU24,-0.50,RECEIVE", "B,BAXZ24,0.20,RECEIVE"],
      "amount-mixed-signs",
    ],
    [
      "directions under an unknown header",
      ["account,contract,amount,way", "A,BAXU24,0.50,credit"],
      "column-of-directions",
    ],
    ["a wrong total", ["account,contract,amount", "A,BAXU24,-0.50", "Total,,-0.30"], "total-disagrees"],
    ["a word for an amount", ["account,contract,amount", "A,BAXU24,lots"], "number-invalid"],
    ["an unreadable contract", [TRADES, "A,BAXU2X,SELL,10,95.0736"], "contract-unreadable"],
    ["another currency", ["account,contract,amount,currency", "A,BAXU24,-0.50,USD"], "word-invalid"],
    ["a table of something else", ["name,phone", "A,1"], "received-no-kind"],
    ["amounts with no account", ["contract,bax_price,cash_adjustment", "BAXU24,95.0736,-0.50"], "column-missing"],
    ["a lone C for credit", ["account,contract,amount,Debit or Credit", "A,BAXU24,0.50,C"], "column-of-directions"],
    ["a column of signs", ["account,contract,amount,Sign", "A,BAXU24,0.50,-"], "column-of-directions"],
    ["directions headed CR", ["account,contract,amount,CR", "A,BAXU24,0.50,credit"], "column-of-directions"],
    ["neither a debit nor a credit", ["account,contract,debit,credit", "A,BAXU24,,"], "cell-empty"],
    ["a negative credit", ["account,contract,debit,credit", "A,BAXU24,,-0.50"], "amount-contradiction"],
    [
      "a wrong total of debits",
      ["account,contract,debit,credit", "A,BAXU24,,0.50", "Total,,0.20,0.50"],
      "total-disagrees",
    ],
  ])("%s is bad input", async (_, lines, code) =>
    expect(await reconciled(BOOK, lines)).toMatchObject({ exit: 2, codes: [code] }),
  );
});

test("another currency is named as one, and not as an unknown word", async () => {
  const { problems } = await reconciled(BOOK, ["account,contract,amount,currency", "A,BAXU24,-0.50,USD"]);
  expect(problems[0].message).toMatch(/^The currency is "USD", and only Canadian dollars can be compared\./);
});
