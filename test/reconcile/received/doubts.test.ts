// What a received file holds beside the figures compared must not leave an all-clear unqualified.
import { expect, test } from "vitest";
import { baxJson, INPUTS, put, workspace } from "../../support/cli.js";
import { reconciled, TRADES } from "../../support/reconciling.js";

const BOOK = ["A,BAXU24,10,0", "B,BAXZ24,0,4"];
const [SOLD, BOUGHT] = ["A,BAXU24,SELL,10,95.0736", "B,BAXZ24,BUY,4,95.2436"];
const trades = (header, ...cells) => [
  `${TRADES},${header}`,
  `${SOLD},${cells[0]}`,
  `${BOUGHT},${cells[1] ?? cells[0]}`,
];

// biome-ignore format: a table
test.each([
  ["a trade taken back by a row marked Reversal", [...trades("Status", "New"), "A,BAXU24,BUY,10,95.0736,Reversal"], "breaks-found"],
  ["cash taken back by a yes under Reversal", ["account,amount,Reversal", "A,0.50 CR,N", "B,0.20,N", "A,0.50 DR,Y"], "breaks-found"],
  ["a wrong entry, its contrepassation and the right one", [...trades("Statut", ""), "A,BAXU24,SELL,10,95.073,", "A,BAXU24,BUY,10,95.073,Contrepassation"], ""],
  ["a trade on the wrong side, reversed, then the right one", [`${TRADES},Status`, "A,BAXU24,BUY,10,95.0736,Reversed", `${SOLD},`, `${BOUGHT},`], ""],
  ["a cancellation below the row that it repeats", [...trades("Status", "New"), `${SOLD},Cancelled`], "received-twin"],
  ["a repeat with no counterparty", [...trades("Contra", "0961F"), `${SOLD},`], "received-twin"],
  ["an extra trade against the conversion account, with its name", [...trades("Contra", "0961F"), "A,BAXH25,SELL,1,95.3836,0961F CDCC"], "breaks-found"],
  ["trades that are pending", trades("Status", "Pending"), "received-status"],
  ["trades executed two weeks late", trades("Execution Date", "2024-05-10"), "breaks-found"],
  ["trades booked two weeks late, under a header that is not known", trades("Entry Date", "2024-05-10"), "column-ignored"],
  ["trades executed on time, in a report run later", trades("Execution Date,Run Date", "2024-04-27,2024-05-10"), ""],
  ["trades against another broker", trades("Opposite Broker", "0123"), "breaks-found"],
  ["trades against another broker, under a header that is not known", trades("Cpty Code", "0123"), "column-ignored"],
  ["trades against the conversion account, with its name", trades("Contra", "0961F (CDCC)"), ""],
  ["a status that is not understood, on some rows", trades("Status", "Cleared", "X"), "received-status"],
  ["a status that is not understood, on every row", trades("Status", "X"), ""],
  ["cash marked as a bank marks it", ["member,amount,CdtDbtInd", "1,0.30,CRDT"], ""],
  ["fewer contracts cleared than traded", trades("Cleared Qty", "10", "3"), "received-other-figure"],
  ["as many cleared as traded, with a sign", trades("Cleared Qty", "-10", "4"), ""],
  ["a price that was corrected", trades("Prix corrigé", "", "95.2437"), "received-other-figure"],
  ["the day's settled price beside the trade's", trades("Settled Price,Final Position Qty", "95.1,0"), ""],
  ["an ordinary trade that cleared in part", [...trades("Contra,Cleared Qty", "0961F,10", "0961F,4"), "A,BAXM24,BUY,9,94.9,0215,5"], ""],
  ["less cash settled than was due", ["Compte;Montant;Montant réglé", "A;-0,50;0,50 CR", "B;0,20;0,02"], "received-other-figure"],
  ["positions with other closing quantities", ["account,contract,long,short,Closing Long", "A,CRAU24,10,0,7", "B,CRAZ24,0,4,0"], "column-of-quantities"],
  ["a trade with no date, among dated ones", trades("Trade Date", "2024-04-29", ""), "received-undated"],
  ["a total marked DR under credits", ["account,amount,Dr/Cr", "A,0.50,CR", "B,0.20,DR", "Total,0.30,DR"], "total-disagrees"],
  ["a total that adds debits to credits", ["account,amount,Dr/Cr", "A,0.50,CR", "B,0.20,DR", "Total,0.70,CR"], "total-disagrees"],
  ["a total with the other sign", ["account,amount", "A,-0.50", "B,0.20", "Total,0.30"], "total-disagrees"],
  ["a total with no mark, under amounts that have one", ["account,amount", "A,0.50 CR", "B,0.20 DR", "Total,0.30"], ""],
  ...["Cancelled (no replacement)", "Reversed - not rebooked", "Cleared then busted", "CAN", "RVSD", "Annulée - non remplacée"].map((status) => [`a trade whose status is ${status}`, trades("Status", "New", status), "breaks-found"]),
  ...["Not cancelled", "Non annulée"].map((status) => [`a trade whose status is ${status}`, trades("Status", "New", status), ""]),
  ...["Cancel rejected", "Replaces cancelled trade 12", "Remplace l'opération annulée"].map((status) => [`a trade whose status is ${status}`, trades("Status", "New", status), "received-status"]),
  ...["Cancelled/Busted", "Busted Trade", "Annulée par la CDCC"].map((header) => [`a yes under ${header}`, trades(header, "N", "Y"), "breaks-found"]),
  ["cash beside a trade, as a debit or a credit", trades("Debit,Credit", ",50.00", "0.20,"), "column-ignored,column-ignored"],
  ["cash beside a trade, under Cash", trades("Cash", "-50.00", "0.20"), "column-ignored"],
  ["a commission beside a trade", trades("Commission Amount", "2.50"), ""],
  ["cash paid a month after its report", ["Business Date,Value Date,amount", "2024-04-29,2024-05-29,-0.30"], "breaks-found"],
  ["cash paid on time, in a later report", ["Business Date,Value Date,amount", "2024-05-03,2024-04-30,-0.30"], ""],
  ["cash settled in US dollars", ["member,amount,Devise de règlement", "1,-0.30,USD"], "column-ignored"],
  ["cash of a member who reports in US dollars", ["member,amount,Base Currency", "1,-0.30,USD"], ""],
  ["an extra trade behind a vendor's prefix", [TRADES, SOLD, BOUGHT, "A,XBAXU24,SELL,1,95.0736"], "contract-unreadable"],
  ["an extra trade under the contract's full name", [TRADES, SOLD, BOUGHT, "A,3M CORRA SEP24,SELL,1,95.395"], "contract-unreadable"],
  ["trades in US dollars", trades("Currency", "USD", "CAD"), "word-invalid"],
  ["another product with no account", [...trades("Contra", "0961F"), ",SXFM24,BUY,1,1300,0215"], ""],
  ["cash whose accounts are under a header that is not known", ["Portefeuille,amount", "B,-0.50", "Z9,0.20"], "column-ignored"],
  ["cash of another member, under CM", ["CM,amount", "0101,-0.30"], "column-ignored"],
  ["a total that goes the other way", ["account,amount", "A,0.50 CR", "B,0.20 DR", "Total,0.30 DR"], "total-disagrees"],
  ["cash as our French pages head it", ["Compte;Montant;Paiement", "A;0,50;à recevoir", "B;0,20;à verser"], ""],
])("%s", async (_, lines, codes) => {
  const { problems, notes } = await reconciled(BOOK, lines);
  expect([...problems, ...notes].map(({ code }) => code).filter((code) => code !== "received-one-trade-kind").join()).toBe(codes);
});

test.each([
  ["Account,Amount Due\nA,500\n", 2],
  ["Member;Net Settlement\r\n1;1250\r\n", 2],
  ["Dear member, the cash adjustments are attached.\n29 April 2024\n", 0],
  ["Name,Phone\nDesk,5550100\n", 0],
])("in a folder, %j gives exit %i", async (text, exit) => {
  await reconciled(BOOK, [TRADES, SOLD, BOUGHT]);
  put({ "sent/trades.csv": [TRADES, SOLD, BOUGHT].join("\n"), "sent/more.txt": text });
  expect((await baxJson("reconcile", INPUTS, "--received", "sent", "--kinds", "liquidation")).exit).toBe(exit);
});

test.each([
  ["one net mark", ["N,BAXU24,LONG,7,-150.50"], 0],
  ["a short's mark filed as a long's", ["N,BAXU24,LONG,10,-215.00", "N,BAXU24,LONG,3,64.50"], 1],
])("in a net account, %s gives exit %i", async (_, rows, exit) => {
  workspace({
    "positions.csv": "member,account,contract,long,short,netting\n1,N,BAXU24,10,3,net",
    "prices.csv": "contract,settlement_price,previous_price\nCRAU24,95.395,\nBAXU24,95.0736,95.065",
    marks: ["account,contract,side,quantity,mark_to_market", ...rows].join("\n"),
  });
  expect((await baxJson("reconcile", INPUTS, "--received", "marks")).exit).toBe(exit);
});

test("a failed row is noted after any number of other statuses", async () => {
  const cleared = Array.from({ length: 30 }, (_, batch) => `A,0.00,Cleared in batch ${batch}`);
  const { notes } = await reconciled(BOOK, ["account,amount,Status", ...cleared, "A,-0.50,Failed", "B,0.20,Cleared"]);
  expect(notes.map(({ code, line }) => `${code}@${line}`)).toEqual(["received-status@32"]);
});
