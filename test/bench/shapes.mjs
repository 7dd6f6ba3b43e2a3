// Inputs of shapes in which time or memory could grow faster than the input. Each is run at two sizes, the second ten
// times the first, on a heap of 512 MiB.
import fs from "node:fs";
import { BAX_CRA, cleared, head, inputs, measure, row, scratch, shown } from "./measure.mjs";
import { workbookOfSheets } from "./workbook.mjs";

const BOOK_HEADER = "member,account,contract,long,short";
const TRADES_HEADER = "Account,Contract,Side,Quantity,Price";

const times = (length, make) => Array.from({ length }, (_, at) => make(at));
const quantityOf = (at) => 1 + (at % 50);

function file(name, content) {
  fs.writeFileSync(scratch(name), Array.isArray(content) ? `${content.flat(2).join("\n")}\n` : content);
  return scratch(name);
}

/** One member's accounts, each long BAXU24. */
const holdings = (accounts, prefix = "A") => times(accounts, (at) => `0101,${prefix}${at},BAXU24,${quantityOf(at)},0`);
const bookFile = (accounts) => file("book.csv", [BOOK_HEADER, holdings(accounts)]);
const reconcile = (accounts, received) => ["reconcile", ...inputs(bookFile(accounts)), "--received", received];
const against = (book, received) => [
  "reconcile",
  ...inputs(file("book.csv", book)),
  "--received",
  file("received.csv", received),
];

/** Each account's right trades, and its right cash of 5 cents a contract, as two tables. */
const statement = (accounts) =>
  times(accounts, (at) => [
    ...["Trades", TRADES_HEADER],
    ...[`A${at},BAXU24,SELL,${quantityOf(at)},95.0736`, `A${at},CRAU24,BUY,${quantityOf(at)},95.395`, ""],
    ...["Cash", "Account,Contract,Amount", `A${at},BAXU24,${(-quantityOf(at) / 20).toFixed(2)}`, ""],
  ]).flat();

const printed = (line) =>
  line
    .split(",")
    .map((cell) => cell.padEnd(12))
    .join("")
    .trimEnd();

/** `tradeOf` gives the account, the contract and the price that each opening trade came with. */
function wrongTrades(rows, tradeOf) {
  const lines = times(rows, (at) => {
    const [account, contract, price] = tradeOf(at);
    return `${account},${contract},BUY,${quantityOf(at)},${price}`;
  });
  return [...reconcile(rows, file("trades.csv", [TRADES_HEADER, lines])), "--out", cleared("breaks"), "--json"];
}

function inspectSheets(rows, format) {
  const sheets = times(29, (at) => [`Sheet${at}`, [BOOK_HEADER, ...holdings(rows, `S${at}-`)]]);
  return [
    "inspect",
    file(`sheets.${format}`, workbookOfSheets(Object.fromEntries(sheets), format)),
    "--sheet",
    "Sheet0",
  ];
}

/** Each has its smaller size, the arguments for any size, and the exit status if that is not 0. */
const SHAPES = {
  "Two tables for each account, as CSV": [1000, (size) => reconcile(size, file("received.csv", statement(size)))],
  "The same, as a workbook": [
    100,
    (size) => reconcile(size, file("received.xlsx", workbookOfSheets({ Statement: statement(size) }, "xlsx"))),
  ],
  "The same, as a print report": [100, (size) => reconcile(size, file("received.txt", statement(size).map(printed)))],
  "Trades under other accounts, at a wrong price": [
    10_000,
    (size) => wrongTrades(size, (at) => [`X${at}`, "CRAU24", "95.3957"]),
    1,
  ],
  "Trades in a wrong month, at a wrong price": [
    10_000,
    (size) => wrongTrades(size, (at) => [`A${at}`, "CRAZ24", "95.3957"]),
    1,
  ],
  "Rows in each of 29 sheets, by `inspect` of an `.xls`": [250, (size) => inspectSheets(size, "xls")],
  "The same, of an `.xlsx`": [250, (size) => inspectSheets(size, "xlsx")],
  "Accounts with a subtotal each": [
    5000,
    (size) => {
      const lines = holdings(size).map((line, at) => [line, `,,Total,${quantityOf(at)},0`]);
      return ["dry-run", ...inputs(file("report.csv", [BOOK_HEADER, lines]))];
    },
  ],
  "Trades that were cancelled": [
    5000,
    (size) => {
      const lines = times(size, (at) =>
        ["New", "Cancelled"].map((status) => `A0,BAXU24,SELL,1,95.0736,${status},T${at}`),
      );
      const booked = "A0,BAXU24,SELL,1,95.0736,New,T";
      return reconcile(1, file("register.csv", [`${TRADES_HEADER},Status,Trade ID`, lines, booked]));
    },
  ],
  "The same, all under one trade id": [
    5000,
    (size) => {
      const lines = (count, status) => times(count, () => `A0,BAXU24,SELL,1,95.0736,${status},T`);
      const register = [`${TRADES_HEADER},Status,Trade ID`, lines(size + 1, "New"), lines(size, "Cancelled")];
      return reconcile(1, file("register.csv", register));
    },
  ],
  "A wrong mark on one holding, with a price for each lot": [
    1000,
    (size) => {
      const lots = times(size, (at) => `0101,A,BAXU24,2,0,${940_000 + at}`.replace(/\d{4}$/, ".$&"));
      const marks = ["Account,Contract,Side,Quantity,Mark to market", `A,BAXU24,LONG,${2 * size + 1},123.45`];
      return against([`${BOOK_HEADER},previous_price`, lots], marks);
    },
    1,
  ],
  "Unknown accounts, with names in another script": [
    2000,
    (size) => {
      const name = (first, at) => first + `${at}`.replace(/\d/g, (digit) => "абвгдежзик"[digit]);
      const book = times(size, (at) => `0101,${name("А", at)},BAXU24,${quantityOf(at)},0`);
      const trades = times(size, (at) => `${name("Б", at)},BAXU24,SELL,${quantityOf(at)},95.0736`);
      return against([BOOK_HEADER, book], [TRADES_HEADER, trades]);
    },
    1,
  ],
};

export function benchShapes() {
  head("Shape", "Size", "Time", "Peak", "Ten times the size", "Peak");
  for (const [name, [size, argsFor, status]] of Object.entries(SHAPES)) {
    const run = (each) => shown(measure(["--max-old-space-size=512", BAX_CRA, ...argsFor(each)], status));
    row(name, size, ...run(size), ...run(size * 10));
  }
}
