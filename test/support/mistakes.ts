// Each mistake that a sender can make, planted in the BigInt model's files. Nothing here comes from src/.
import fc from "fast-check";
import { asObjects, CODES, csv, REAL } from "./markets.js";
import { cents, cut, direction, model, ONE, shown, units } from "./model.js";

export const FILES = {
  liquidation: "liquidation-trades",
  opening: "opening-trades",
  "cash-adjustment": "cash-adjustments",
  "mark-to-market": "mark-to-market",
  position: "positions-after",
  price: "settlement-prices",
};

/** The CRA settlements of 25 April 2024, as rows of a price file. */
export const THURSDAY_CRA = ["95.38", "95.555", "95.695", "95.815", "95.93", "96.045", "96.145"].map((price, index) => [
  "2024-04-25",
  `CRA${CODES[index]}`,
  price,
]);

/**
 * Books in which every holding has a size of its own, so that no planted mistake can be told as another.
 * The first accounts always hold what the mistakes about netting and eligibility need.
 */
export const distinctBook = fc
  .uniqueArray(
    fc.record({
      account: fc.constantFrom("004417", "00FIRM", "0Zed"),
      code: fc.constantFrom(...CODES),
      side: fc.constantFrom("long", "short"),
    }),
    {
      minLength: 6,
      maxLength: 20,
      selector: ({ account, code }) => account + code,
    },
  )
  .chain((holdings) =>
    fc.tuple(
      fc.constant(holdings),
      fc.shuffledSubarray(
        Array.from({ length: 40 }, (_, index) => 1000 + 37 * index),
        { minLength: 24 },
      ),
    ),
  )
  .map(([holdings, sizes]) => {
    const row = (account, contract, long, short, netting = "gross") => ({
      member: "0101",
      account,
      contract,
      long,
      short,
      netting,
    });
    return {
      ...REAL,
      rows: [
        row("GROSS", "BAXZ24", sizes[20], 11),
        row("NET", "BAXZ24", 13, sizes[21], "net"),
        row("STAYS", "BAXM24", sizes[22], 0),
        ...holdings.map(({ account, code, side }, index) =>
          row(account, `BAX${code}`, side === "long" ? sizes[index] : 0, side === "short" ? sizes[index] : 0),
        ),
      ],
    };
  });

/** Right received files, as rows by kind. */
export function rightFiles(book) {
  const files = model(book);
  return Object.fromEntries(Object.entries(FILES).map(([kind, name]) => [kind, asObjects(name, files[name])]));
}

export const asReceived = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([kind, rows]) => [
      `received/${FILES[kind]}.csv`,
      csv(Object.keys(rows[0]).join(), rows.map(Object.values)),
    ]),
  );

const AMOUNT = { "cash-adjustment": "cash_adjustment", "mark-to-market": "mark_to_market" };
const SPREAD = units(REAL.spread);
const codeOf = (row) => (row.contract ?? row.bax_contract).slice(3);
const craOf = (row) => units(REAL.cra[codeOf(row)]);
const signedSize = (row) => BigInt(row.quantity) * (row.side === "LONG" ? 1n : -1n);
const withAmount = (kind, row, amount) => ({ ...row, [AMOUNT[kind]]: shown(amount, 2), direction: direction(amount) });
const amountIn = (kind, row) => units(row[AMOUNT[kind]]);

/** The row as a system that took `bax` for the BAX price would give it. */
function atBaxPrice(kind, row, bax) {
  if (!AMOUNT[kind]) return { ...row, [kind === "price" ? "bax_price" : "price"]: shown(bax, 5) };
  const perPoint = kind === "mark-to-market" ? units(row.previous_price) - bax : bax - (craOf(row) - SPREAD);
  return withAmount(kind, row, cents(perPoint * 2500n * signedSize(row)));
}
const mispriced = (baxOf) => (kind, row) => [atBaxPrice(kind, row, baxOf(row))];
const TRADES = ["liquidation", "opening"];
const AMOUNTS = Object.keys(AMOUNT);
const OF_ACCOUNTS = [...TRADES, ...AMOUNTS, "position"];
const AT_BAX_PRICE = ["liquidation", ...AMOUNTS, "price"];
const OTHER_SIDE = { BUY: "SELL", SELL: "BUY", LONG: "SHORT", SHORT: "LONG" };
const otherCode = (row) => CODES[(CODES.indexOf(codeOf(row)) + 3) % 7];
const quarterEarly = (row) => row.contract.slice(0, 3) + (CODES[CODES.indexOf(codeOf(row)) - 1] ?? "M24");

/** For each mistake made on one row: its cause, the kinds it can strike, and what the row becomes. */
export const ROW_MISTAKES = [
  ["sign-reversed", AMOUNTS, (kind, row) => [withAmount(kind, row, -amountIn(kind, row))]],
  ["side-reversed", TRADES, (_, row) => [{ ...row, side: OTHER_SIDE[row.side] }]],
  [
    "side-reversed",
    AMOUNTS,
    (kind, row) => [withAmount(kind, { ...row, side: OTHER_SIDE[row.side] }, -amountIn(kind, row))],
  ],
  ["side-reversed", ["position"], (_, row) => [{ ...row, long: row.short, short: row.long }]],
  ["quantity", TRADES, (_, row) => [{ ...row, quantity: row.quantity + 5 }]],
  [
    "quantity",
    AMOUNTS,
    (kind, row) => [atBaxPrice(kind, { ...row, quantity: row.quantity - 5 }, units(row.bax_price))],
  ],
  [
    "quantity",
    ["position"],
    (_, row) => [{ ...row, long: row.long && row.long + 5, short: row.short && row.short - 5 }],
  ],
  ["wrong-month", OF_ACCOUNTS, (_, row) => [{ ...row, contract: quarterEarly(row) }]],
  [
    "wrong-month",
    ["liquidation", "mark-to-market", "price"],
    mispriced((row) => cut(units(REAL.cra[otherCode(row)]) - SPREAD, 4)),
  ],
  ["wrong-month", ["opening"], (_, row) => [{ ...row, price: REAL.cra[otherCode(row)] }]],
  ["untruncated-price", AT_BAX_PRICE, mispriced((row) => craOf(row) - SPREAD)],
  ["three-decimals", AT_BAX_PRICE, mispriced((row) => cut(craOf(row) - SPREAD, 3))],
  ["three-decimals", AT_BAX_PRICE, mispriced((row) => cut(craOf(row) - SPREAD + ONE / 2000n, 3))],
  ["spread-added", AT_BAX_PRICE, mispriced((row) => cut(craOf(row) + SPREAD, 4))],
  ["spread-omitted", AT_BAX_PRICE, mispriced(craOf)],
  ["spread-omitted", ["opening"], (_, row) => [{ ...row, price: shown(cut(craOf(row) - SPREAD, 4), 4) }]],
  [
    "other-day-price",
    ["liquidation", "mark-to-market", "price"],
    mispriced((row) => units(REAL.previous[codeOf(row)])),
  ],
  [
    "other-day-price",
    ["liquidation", "price"],
    mispriced((row) => cut(units(THURSDAY_CRA[CODES.indexOf(codeOf(row))][2]) - SPREAD, 4)),
  ],
  ["other-day-price", ["opening"], (_, row) => [{ ...row, price: THURSDAY_CRA[CODES.indexOf(codeOf(row))][2] }]],
  ["wrong-account", OF_ACCOUNTS, (_, row) => [{ ...row, account: row.account === "004417" ? "00FIRM" : "004417" }]],
  ["wrong-account", OF_ACCOUNTS, (_, row) => [{ ...row, account: "SUSPENSE" }]],
  ["id-reformatted", OF_ACCOUNTS, (_, row) => [{ ...row, account: row.account.replace(/^0+/, "").toUpperCase() }]],
  ["id-reformatted", OF_ACCOUNTS, (_, row) => [{ ...row, member: "101" }]],
  ["not-converted", ["position"], (_, row) => [{ ...row, contract: `BAX${codeOf(row)}` }]],
  ["duplicate", Object.keys(FILES), (_, row) => [row, row]],
  ["missing", Object.keys(FILES), () => []],
  ["unexplained", TRADES, (_, row) => [{ ...row, price: "93.1234" }]],
  ["unexplained", AMOUNTS, (kind, row) => [withAmount(kind, row, amountIn(kind, row) + ONE / 100n)]],
  ["unexplained", TRADES, (_, row) => [{ ...row, counterparty: "0000X" }]],
];

/** Rows of the random accounts, which are the ones that row mistakes strike. */
export const strikable = (rows) => rows.filter(({ account = "0" }) => account.startsWith("0"));

/** What a break on a row should be filed under. */
export const breakOn = (kind, row, cause) =>
  `${kind} ${row.account ?? ""} ${row.contract ?? row.bax_contract} ${cause}`;

const renetted = (account, netting) => (book) =>
  rightFiles({ ...book, rows: book.rows.map((row) => (row.account === account ? { ...row, netting } : row)) });

/** For each mistake made on the book itself: its cause, its account, each kind's contract, and the files it gives. */
export const BOOK_MISTAKES = [
  [
    "netted",
    "GROSS",
    { liquidation: "BAXZ24", opening: "CRAZ24", "cash-adjustment": "BAXZ24", position: "CRAZ24" },
    renetted("GROSS", "net"),
  ],
  [
    "not-netted",
    "NET",
    { liquidation: "BAXZ24", opening: "CRAZ24", "cash-adjustment": "BAXZ24", position: "CRAZ24" },
    renetted("NET", "gross"),
  ],
  [
    "ineligible",
    "STAYS",
    { liquidation: "BAXM24", opening: "CRAM24", "cash-adjustment": "BAXM24", position: "BAXM24" },
    (book) => {
      const files = rightFiles({
        ...book,
        rows: book.rows.map((row) => (row.account === "STAYS" ? { ...row, contract: "BAXU24" } : row)),
      });
      const june = (row) => (row.account === "STAYS" ? { ...row, contract: row.contract.replace("U24", "M24") } : row);
      return Object.fromEntries(Object.entries(files).map(([kind, rows]) => [kind, rows.map(june)]));
    },
  ],
  [
    "unexpected",
    "STRANGER",
    {
      liquidation: "BAXH26",
      opening: "CRAH26",
      "cash-adjustment": "BAXH26",
      "mark-to-market": "BAXH26",
      position: "CRAH26",
    },
    (book) =>
      rightFiles({
        ...book,
        rows: [...book.rows, { ...book.rows[0], account: "STRANGER", contract: "BAXH26", long: 7, short: 0 }],
      }),
  ],
];
