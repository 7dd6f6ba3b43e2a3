// Registers, cash and fees as a member really gets them. Each result is worked out from the specification.
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { bax, baxJson, INPUTS, put, read } from "../support/cli.js";
import { CASH, POSITIONS, reconciled, TRADES } from "../support/reconciling.js";

const BOOK = ["A,BAXU24,10,0", "B,BAXZ24,0,4"];
const [SOLD, BOUGHT] = ["A,BAXU24,SELL,10,95.0736", "B,BAXZ24,BUY,4,95.2436"];
const REGISTER = `${TRADES},Contra`;
const CONVERSION = [`${SOLD},0961F`, `${BOUGHT},0961F`];

/** Each row is a received file, its breaks as `field cause`, and any options. The corrections must then leave no break, unless a row is under review. */
function cases(...rows) {
  test.each(rows)("%s", async (_, lines, found, args = []) => {
    const { breaks, problems, rowsForReview } = await reconciled(BOOK, lines, { args: [...args, "--out", "out"] });
    expect(breaks?.map(({ field, cause }) => `${field} ${cause}`).join(", "), JSON.stringify(problems)).toBe(found);
    if (rowsForReview > 0) return expect(found).toMatch(/unexpected|unexplained/);
    const corrected = await baxJson("reconcile", INPUTS, "--received", "r", "out/corrections", args);
    expect(
      corrected.breaks?.filter(({ kind }) => kind !== "fee"),
      JSON.stringify(corrected.problems),
    ).toEqual([]);
  });
}

// biome-ignore format: a table
describe("a register", () => cases(
  ["in French, with Achat and Vente columns", ["Compte;Contrat;Achat;Vente;Prix", "A;BAXU24;;10;95,0736", "B;BAXZ24;4;;95,2436"], ""],
  ["with ordinary trades in any product, at any price", [REGISTER, ...CONVERSION, "A,BAXM24,SELL,3,94.88,0215", "A,ZNM4,BUY,1,107'16,0215"], ""],
  ["with a whole trade against someone else", [REGISTER, CONVERSION[0], `${BOUGHT},0215`], "counterparty unexplained"],
  ["with an ordinary trade that equals the conversion's", [REGISTER, ...CONVERSION, `${BOUGHT},0215`], ""],
  ["with part of a trade against someone else", [REGISTER, CONVERSION[0], "B,BAXZ24,BUY,3,95.2436,0961F", "B,BAXZ24,BUY,1,95.2436,0215"], "quantity quantity"],
  ["with no counterparty, and an extra trade", [TRADES, SOLD, BOUGHT, "A,CGBM24,BUY,1,118", "A,BAXU24,SELL,2,95.07"], "row unexpected"],
  ["with every sale negative", [TRADES, "A,BAXU24,SELL,-10,95.0736", BOUGHT], ""],
  ["with every sale negative, and a purchase reversed", [TRADES, "A,BAXU24,SELL,-10,95.0736", BOUGHT, "B,BAXZ24,BUY,-4,95.2436"], "row missing"],
  ["with a reversal above its trade, in a Sell column", ["account,contract,Bought,Sold,price", "A,BAXU24,0,-10,95.073", "A,BAXU24,0,10,95.073", "A,BAXU24,0,10,95.0736", "B,BAXZ24,4,0,95.2436"], ""],
  ["with a reversal of nothing", [TRADES, SOLD, BOUGHT, "A,BAXU24,SELL,-3,95.0736"], "row unexpected"],
  ["with a trade marked reversed, its reversal, and the same trade again", [`${TRADES},Status`, `${SOLD},Reversed`, "A,BAXU24,SELL,-10,95.0736,", `${SOLD},`, `${BOUGHT},`], ""],
  ["with a busted copy", [`${TRADES},Trade Status`, `${SOLD},BUSTED`, `${SOLD},OK`, `${BOUGHT},OK`], ""],
  ["with a yes under Annulée", [`${TRADES},Annulée`, `${SOLD},Oui`, `${BOUGHT},Non`], "row missing"],
  ["with a remark that says cancelled, which sets nothing aside", [`${TRADES},Remark`, `${SOLD},`, `${BOUGHT},`, `${BOUGHT},Cancelled`], "row duplicate"],
  ["dated by its Trade Date and not its report's", [`${TRADES},Business Date,Trade Date`, `${SOLD},2024-04-29,2024-04-26`, `${BOUGHT},2024-04-30,2024-04-28`], "date wrong-date"],
  ["with each trade's cash, on the trade's side", [`${TRADES},cash_adjustment`, `${SOLD},-0.50`, `${BOUGHT},-0.20`], "amount sign-reversed"],
  ["with the cash on the opening, and zero on the liquidation", [`${TRADES},cash_adjustment`, `${SOLD},0`, `${BOUGHT},0`, "A,CRAU24,BUY,10,95.395,-0.50", "B,CRAZ24,SELL,4,95.565,0.20"], ""],
  ["with a trade and its cash reversed together", [`${TRADES},cash_adjustment`, `${SOLD},-0.50`, `${SOLD},-0.50`, "A,BAXU24,SELL,-10,95.0736,0.50", `${BOUGHT},0.20`], ""],
  ["with a second cash adjustment on an ordinary trade's row", [`${REGISTER},cash_adjustment`, `${CONVERSION[0]},-0.50`, `${CONVERSION[1]},0.20`, `${SOLD},0215,-0.50`], "row duplicate"],
  ["with a misdated trade that was reversed and entered again on Monday", [`${TRADES},date`, `${SOLD},2024-04-26`, "A,BAXU24,SELL,-10,95.0736,2024-04-29", `${SOLD},2024-04-29`, `${BOUGHT},2024-04-29`], ""],
  ["with a misdated trade that stands, and the right one reversed", [`${TRADES},date`, `${SOLD},2024-04-26`, `${SOLD},2024-04-29`, "A,BAXU24,SELL,-10,95.0736,2024-04-29", `${BOUGHT},2024-04-29`], "date wrong-date"],
  ["with every sale negative, but for one that is cancelled", [`${TRADES},Status`, "A,BAXU24,SELL,-10,95.0736,", "A,BAXU24,SELL,3,95.07,Cancelled", `${BOUGHT},`], ""],
  ["whose ids gained .0", [`member,${TRADES}`, `1.0,${SOLD}`, `1,${BOUGHT}`], "member id-reformatted"],
  ["closed at a spread of 0.33, although that is the day before's price", [TRADES, "A,BAXU24,SELL,10,95.065", "B,BAXZ24,BUY,4,95.235"], "price other-day-price, price other-day-price"],
  ["closed at another spread, with no cash", [`${TRADES},cash_adjustment`, "A,BAXU24,SELL,10,95.075,0", "B,BAXZ24,BUY,4,95.245,0"], "price other-spread, price other-spread, amount other-spread, amount other-spread"],
));

// biome-ignore format: a table
describe("cash", () => cases(
  ["beside a price and a side that is held, which is no trade", [`${CASH},price`, "A,BAXU24,LONG,10,-0.50,95.0736", "B,BAXZ24,SHORT,4,0.20,95.2436"], ""],
  ["by account, with a total", ["Compte;Rajustement", "A;0,50 CT", "B;0,20 DT", "Total;0,30 CT"], ""],
  ["by account, with one absent", ["account,amount", "A,-0.50"], "row missing"],
  ["by account, right in all and wrong in each", ["account,amount", "A,-0.30", "B,0"], "account wrong-account"],
  ["by account, with a zero for an account that holds nothing", ["account,amount", "A,-0.50", "B,0.20", "MM,0.00"], ""],
  ["by account, posted to another and taken back", ["account,amount", "A,-0.50", "B,0.20", "MM,-3.00", "MM,3.00"], ""],
  ["by position, posted tenfold and taken back", [CASH, "A,BAXU24,LONG,10,-5.00", "A,BAXU24,LONG,10,5.00", "A,BAXU24,LONG,10,-0.50", "B,BAXZ24,SHORT,4,0.20"], ""],
  ["for the member, under the account ALL", ["member,account,amount", "1,ALL,-0.30"], ""],
  ["for the member, wrong, in a total above its accounts", ["account,amount", "Total,0.30", "A,-0.50", "B,0.20"], "amount sign-reversed"],
  ["for the member, a cent out", ["Description,Amount", "BAX conversion,-0.31"], "amount unexplained"],
  ["for the member, in cents", ["member,amount", "1,-30"], "amount wrong-scale"],
  ["at three levels, of which one is wrong", ["account,contract,amount", "A,BAXU24,-0.50", "B,CRAZ24,0.20", "A,,-0.50", "B,,0.20", ",,0.30"], "amount sign-reversed"],
  ["marked CR, whatever the convention for signs", ["account,contract,amount", "A,BAXU24,0.50CR", "B,BAXZ24,0.20 CR"], "amount sign-reversed", ["--received-sign", "credit"]],
  ["dated T and T+2", ["account,contract,amount,Value Date", "A,BAXU24,-0.50,2024-04-26", "B,BAXZ24,0.20,2024-04-30"], ""],
  ["dated the day before and the day after those", ["account,contract,amount,date", "A,BAXU24,-0.50,2024-04-25", "B,BAXZ24,0.20,2024-05-01"], "date wrong-date, date wrong-date"],
  ["that is cancelled", ["account,contract,amount,Statut", "A,BAXU24,-0.50,Annulé", "B,BAXZ24,0.20,"], "row missing"],
  ["within the tolerance, which needs no correction", ["account,contract,amount", "A,BAXU24,-0.51", "B,BAXZ24,0.20"], "", ["--tolerance", "0.01"]],
  ["with fees by position, compared as one total", ["account,contract,amount,fee", "A,BAXU24,-0.50,2.00", "B,BAXZ24,0.20,1.50"], "", ["--kinds", "fee", "--fee", "0.25"]],
  ["with no fee, where one is required", ["account,contract,amount", "A,BAXU24,-0.50", "B,BAXZ24,0.20"], "row missing", ["--kinds", "fee", "--fee", "0.25"]],
));

test("fees that were not asked for are listed as not compared", async () => {
  const { exit, notCompared } = await reconciled(BOOK, [
    "account,contract,amount,fee",
    "A,BAXU24,-0.50,n/a",
    "B,BAXZ24,0.20,9",
  ]);
  expect([exit, notCompared.at(-1)]).toEqual([0, { kind: "fee", why: "not-asked-for" }]);
});

test("another spread is named by its size", async () => {
  const { breaks } = await reconciled(BOOK, [TRADES, "A,BAXU24,SELL,10,95.075", "B,BAXZ24,BUY,4,95.245"]);
  expect(breaks.map(({ spread }) => spread)).toEqual(["0.32", "0.32"]);
  expect((await bax("reconcile", INPUTS, "--received", "r", "--lang", "fr")).stdout).toContain("utilisé est de 0,32.");
});

test("what is set aside is on the receipt", async () => {
  const lines = [
    `${REGISTER},Status`,
    ...CONVERSION.map((line) => `${line},`),
    "A,BAXM24,SELL,3,94.88,0215,",
    "A,CGBM24,BUY,1,118,0215,",
    `${SOLD},0961F,Cancelled`,
    "A,BAXU24,SELL,2,95,0961F,",
    "A,BAXU24,SELL,-2,95,0961F,",
  ];
  const { exit, reading } = await reconciled(BOOK, lines);
  expect([exit, reading[2].rowsUsed]).toEqual([0, 2]);
  expect(Object.fromEntries(reading[2].setAside.map(({ reason, rows }) => [reason, rows]))).toEqual({
    header: 1,
    "other-product": 1,
    "ordinary-trade": 1,
    cancelled: 1,
    reversed: 2,
  });
});

describe("Monday's positions include the ordinary trades", () => {
  // biome-ignore format: a table
  test.each([
    ["an opening sale in a gross account", "gross", "SELL,3,95.4,0215,O,", ["10,3"], ["7,0", "10,0"]],
    ["a closing one", "gross", "SELL,3,95.4,0215,C,", ["7,0"], ["10,3"]],
    ["one that does not say", "gross", "SELL,3,95.4,0215,,", ["7,0", "10,3"], ["10,0"]],
    ["any sale in a net account", "net", "SELL,13,95.4,0215,O,", ["0,3"], ["10,13"]],
    ["but not Friday's, which the book already has", "gross", "BUY,3,95.4,0215,O,2024-04-26", ["10,0"], ["13,0"]],
  ])("%s", async (_, netting, trade, right, wrong) => {
    const lines = [`${REGISTER},effect,date`, `${SOLD},0961F,C,`, "A,CRAU24,BUY,10,95.395,0961F,O,", `A,CRAU24,${trade}`];
    for (const sides of [...right, ...wrong]) {
      const options = { files: { after: `${POSITIONS}\nA,CRAU24,${sides}` }, args: ["--received", "after"] };
      expect((await reconciled([`A,BAXU24,10,0,,${netting}`], lines, options)).exit, sides).toBe(Number(wrong.includes(sides)));
    }
  });
});

describe("a received folder", () => {
  async function withFile(name, content) {
    await reconciled(BOOK, [TRADES], { args: ["--out", "unused"] });
    await bax("dry-run", INPUTS, "--out", "run");
    fs.cpSync("run/members/1", "sent", { recursive: true });
    put({ [`sent/${name}`]: content ?? read(name) });
    const { exit, codes, notes } = await baxJson("reconcile", INPUTS, "--received", "sent");
    expect(notes.map(({ code }) => code)).toEqual(["received-dry-run"]);
    return [exit, ...codes];
  }
  test.each([
    ["late.csv", "Ref,Item,Units\n1,CRAU24,100", [2, "received-no-kind"]],
    ["late.txt", "ADJUSTMENT     -12.50", [2, "received-no-kind"]],
    ["late.xml", '<?xml version="1.0"?><t s="BAXU24"/>', [2, "received-unreadable"]],
    ["contacts.csv", "name,telephone\nDesk,514-555-0100", [0]],
    ["readme.txt", "Files of the BAX conversion, version 1.2.3", [0]],
    ["prices.csv", undefined, [0]],
  ])("with %s", async (name, content, result) => expect(await withFile(name, content)).toEqual(result));
});

test("the corrections are reversals first, in the columns of our own files", async () => {
  await reconciled(BOOK, [`${TRADES},cash_adjustment`, "A,BAXU24,SELL,10,95.073,-0.50", `${BOUGHT},2.00`], {
    args: ["--out", "out"],
  });
  expect([read("out/corrections/trades.csv"), read("out/corrections/cash.csv")]).toEqual([
    `date,member,account,contract,cdcc_symbol,side,effect,quantity,price,counterparty,entry
,1,A,BAXU24,BAX24SP16,SELL,,10,95.0730,,REVERSE
2024-04-29,1,A,BAXU24,BAX24SP16,SELL,CLOSE,10,95.0736,0961F,BOOK
`,
    `date,member,account,contract,cra_contract,side,quantity,exact_price,bax_price,cash_adjustment,currency,direction,entry
,1,B,BAXZ24,CRAZ24,SHORT,4,,,2.00,CAD,PAY,REVERSE
2024-04-29,1,B,BAXZ24,CRAZ24,SHORT,4,95.24362,95.2436,0.20,CAD,PAY,BOOK
`,
  ]);
  expect((await baxJson("verify", "out")).exit).toBe(0);
});

test("the page puts misplaced contracts before money, gives the net cash, and says a mistake on every row once", async () => {
  const files = { cash: `${CASH}\nA,BAXU24,LONG,10,-500\nB,BAXZ24,SHORT,4,200` };
  await reconciled(BOOK, [TRADES, SOLD], { files, args: ["--received", "cash", "--out", "out"] });
  const page = read("out/reconciliation.en.html");
  expect(page).toContain("3 breaks, with 4 contracts in the wrong place and $699.30 at stake.");
  expect(page).toContain("The net cash difference is $299.70: as received, the member is better off");
  expect(page).toMatch(/<code>missing<.*<code>wrong-scale</s);
  expect(page.match(/cash:\d/g)).toHaveLength(1);
});
