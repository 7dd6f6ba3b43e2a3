// Invented files in the shapes that clearing firms and vendors publish. Each is refused with all that it lacks, and is
// read right once the drafted profile is filled in as the message says.
import { expect, test } from "vitest";
import { baxJson, dryRun, HEADER, INPUTS, put, read, workspace } from "../../support/cli.js";
import { lines } from "../../support/layouts.js";

const BOOK = lines(HEADER, "0655,N-10,BAXM25,80,0", "0655,N-11,BAXU25,0,15");
const PRICES = lines("contract,settlement_price", "CRAM25,95.825", "CRAU25,95.94");
const CLEAN = { "positions.csv": BOOK, "prices.csv": PRICES };
const SIDES = { side: { 1: "buy", 2: "sell" } };
const TRADES = [
  ["N-10", 2, "BAXM25", 80, "95.5036"],
  ["N-10", 1, "CRAM25", 80, "95.825"],
  ["N-11", 1, "BAXU25", 15, "95.6186"],
  ["N-11", 2, "CRAU25", 15, "95.94"],
];

// biome-ignore format: a table
const LAYOUTS = [
  ["a record type before the account", "positions", ["RecTyp,Ptf,Symbol,Net Qty", "D,N-10,BAXM25,80", "D,N-11,BAXU25,-15"],
    "account", { columns: { account: "Ptf" } }],
  ["the start and the end of the day", "positions", ["Ptf|Exch|ProdCode|Term|SODLng|SODSht|EODLng|EODSht", "N-10|MX|BAX|202506|70|0|80|0", "N-11|MX|BAX|202509|0|9|0|15"],
    "account, quantity .*, month", { columns: { account: "Ptf", month: "Term", long: "EODLng", short: "EODSht" } }],
  ["a code for the side", "positions", ["FACCT,FCTYM,FBS,FQTY,FSDSC1", "N-10,202506,1,80,JUN 25 BAX", "N-11,202509,2,15,SEP 25 MX BAX"],
    "account, quantity", { columns: { account: "FACCT", side: "FBS", quantity: "FQTY" }, values: SIDES }],
  ["an account that is empty throughout", "positions", ["Account;Ptf;Contrat;Quantité", ";N-10;BAXM25;80", ";N-11;BAXU25;-15"],
    "account", { columns: { account: "Ptf" } }],
  ["the firm's own product codes", "positions", ["Account,Cmdty Cd,YYYYMM,Long,Short", "N-10,7B,202506,80,0", "N-11,7B,202509,0,15"],
    "contract", { columns: { product: "Cmdty Cd", month: "YYYYMM" }, values: { product: { "7B": "BAX" } } }],
  ["no header", "positions", ["P,N-10,BAXM25,80,0", "P,N-11,BAXU25,0,15"],
    "account, quantity", { columns: { account: "#2", long: "#4", short: "#5" } }],
  ["records whose fields touch", "positions", ["1  20240426S", "3655N-10 BAX202506+0000080", "3655N-11 BAX202509-0000015"],
    "account, contract, quantity", { columnStarts: [1, 2, 5, 10, 13, 19], columns: { account: "#3", product: "#4", month: "#5", quantity: "#6" }, where: { "#1": "3" }, ignore: ["#2"] }],
  ["records of which only some fields touch", "positions", ["PN-10    BAXM25   L0008000", "PN-11    BAXU25   S0001500"],
    "account", { columnStarts: [1, 2, 10, 19, 20], columns: { account: "#2", contract: "#3", side: "#4", quantity: "#5" }, ignore: ["#1"], impliedDecimals: { quantity: 2 } }],
  ["the last price before the settlement", "prices", ["Sym,Lst,Stl", "CRAM25,95.83,95.825", "CRAU25,95.935,95.94"],
    "settlement_price", { columns: { settlement_price: "Stl" } }],
  ["prices with no decimal mark", "prices", ["Symbol,STLPX", "CRAM25,0958250000", "CRAU25,0959400000"],
    "settlement_price", { columns: { settlement_price: "STLPX" }, impliedDecimals: { settlement_price: 7 } }],
  ["trades with their value", "received", ["account,type,symbol,quantity,unitCost,amount", ...TRADES.map(([a, side, ...rest]) => [a, side === 1 ? "BUY" : "SELL", ...rest, "7640.29"].join())],
    "price", { columns: { price: "unitCost" } }],
  ["trades under a vendor's headers", "received", ["PTF,BSC,INS,NB,TPX", ...TRADES.map(String)],
    "account, quantity .*, price", { columns: { account: "PTF", side: "BSC", quantity: "NB", price: "TPX" }, values: SIDES }],
  ["cash in cents", "received", ["PTF,INS,MNT", "N-10,BAXM25,-400", "N-11,BAXU25,75"],
    "account", { columns: { account: "PTF", amount: "MNT" }, impliedDecimals: { amount: 2 } }],
];

test.each(LAYOUTS)("%s", async (_, role, rows, lacking, filledIn) => {
  workspace(CLEAN);
  const { fingerprint } = await baxJson("dry-run", INPUTS);
  put({ [`${role}.csv`]: lines(rows) });
  const command = [
    role === "received" ? ["reconcile", "--received", "received.csv"] : "dry-run",
    INPUTS,
    "--member",
    "0655",
  ];

  const { exit, problems } = await baxJson(...command, "--save-profile", "draft.json");
  const [{ message }] = problems;
  expect([exit, problems.length]).toEqual([2, 1]);
  expect(message).toMatch(new RegExp(`(found for|lacks): ${lacking}`));
  expect(message).toContain("--save-profile");
  const named = filledIn.columnStarts ? ["columnStarts"] : Object.values(filledIn.columns);
  for (const name of named) expect(message).toContain(`"${name}"`);

  const [draft] = JSON.parse(read("draft.json")).files;
  const columns = { ...draft.columns, ...filledIn.columns };
  put({ "profile.json": JSON.stringify({ files: [{ ...draft, ...filledIn, columns }] }) });
  const run = await baxJson(...command, "--profile", "profile.json");
  expect(run).toMatchObject({ exit: 0, problems: [], ...(role === "received" ? { breaks: [] } : { fingerprint }) });
});

test("a refusal lists each column with its first values, and prefers none", async () => {
  const { problems } = await dryRun({
    positions: lines("member,Typ,Ptf,Note,contract,qty", "1,D,A,,BAXU24,1", "1,D,B,,BAXU24,2"),
  });
  expect(problems[0].message).toContain(
    'are "member" (1), "Typ" (D), "Ptf" (A; B), "Note" (empty), "contract" (BAXU24), "qty" (1; 2).',
  );
  expect(problems[0].message).toContain('--column account="HEADER"');
});

test.each([
  ["Account,Ticker,Product,Period Code,Qty", "N-10,,BAX,202506,80"],
  ["Account,Ticker,Local Symbol,Qty", "N-10,,BAXM25,80"],
  ["Account,Acct Num,Symbol,Qty", ",N-10,BAXM25,80"],
  ["Account,Symbol,Quantity,Net Pos", "N-10,BAXM25,,80"],
  ["Account,Symbol,Quantity,Lng,Sht", "N-10,BAXM25,,80,0"],
  ["Member,Account,Symbol,Quantity", ",N-10,BAXM25,80"],
  ["Account,Product,Month,MMY,Qty", "N-10,BAX,,202506,80"],
])("under %s, the empty column is not the one that is read", async (header, row) => {
  const run = await dryRun({ positions: lines(header, row), prices: PRICES, args: ["--member", "1"] });
  expect(run.rows("positions-before")).toEqual(["1,N-10,BAXM25,80,0,gross"]);
});

test("an empty account gives way to --account", async () => {
  const positions = lines("Member,Account,Symbol,Quantity", "1,,BAXM25,80");
  const run = await dryRun({ positions, prices: PRICES, args: ["--account", "N-10"] });
  expect(run.rows("positions-before")).toEqual(["1,N-10,BAXM25,80,0,gross"]);
});

test("an empty side gives way only to quantities that show a sign", async () => {
  const run = (quantity) =>
    dryRun({ positions: lines("Member,Account,Symbol,Side,Quantity", `1,A,BAXM25,,${quantity}`), prices: PRICES });
  expect((await run(-80)).rows("positions-before")).toEqual(["1,A,BAXM25,0,80,gross"]);
  expect((await run(80)).codes).toEqual(["cell-empty"]);
});

test("a column that is empty only on its first rows is still read", async () => {
  const rows = [...Array.from({ length: 300 }, (_, at) => `A${at},,BAX,202506,1`), "B,CRAM25,BAX,202506,1"];
  const { codes } = await dryRun({
    positions: lines("Account,Ticker,Product,Period Code,Qty", rows),
    prices: PRICES,
    args: ["--member", "1"],
  });
  expect(codes).toEqual(["contract-conflict"]);
});

test("buys and sells with an amount are cash once the user says so, or where no column holds prices", async () => {
  const rows = ["N-10,SELL,BAXM25,80,-4.00", "N-11,BUY,BAXU25,15,0.75"];
  const header = "account,side,symbol,quantity,amount";
  workspace({
    ...CLEAN,
    "a.csv": lines(header, rows),
    "b.csv": lines(
      `${header},ref`,
      rows.map((row) => `${row},95.5036`),
    ),
  });
  const kindsIn = async (...args) =>
    (await baxJson("reconcile", INPUTS, "--received", args)).compared?.map(({ kind }) => kind);
  expect(await kindsIn("a.csv")).toEqual(["cash-adjustment"]);
  expect(await kindsIn("b.csv")).toBeUndefined();
  expect(await kindsIn("b.csv", "--column", "cash_adjustment=amount")).toEqual(["cash-adjustment"]);
});

test.each([
  ["received cash", ["reconcile", "--received", "other.csv"], lines("contract,cash_adjustment", "BAXM25,-4.00")],
  [
    "received trades",
    ["reconcile", "--received", "other.csv"],
    lines("contract,side,quantity,price", "BAXM25,SELL,80,95.5036", "CRAM25,BUY,80,95.825"),
  ],
  ["the clearing house's totals", ["dry-run", "--cleared", "other.csv"], lines("contract,long,short", "BAXM25,80,0")],
])("--account is not needless beside %s with no account", async (_, command, other) => {
  workspace({ ...CLEAN, "positions.csv": lines(HEADER, "0655,N-10,BAXM25,80,0"), "other.csv": other });
  expect(await baxJson(command, INPUTS, "--account", "N-10")).toMatchObject({ exit: 0, codes: [] });
});
