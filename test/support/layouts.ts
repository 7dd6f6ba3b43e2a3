// Invented books and registers, written as records of fixed width and in the vendors' layouts.
import fc from "fast-check";
import { HEADER } from "./cli.js";
import { MONTHS, model } from "./model.js";

export const MEMBER = "0655";
const CRA = { U24: "95.395", Z24: "95.565", H25: "95.705", M25: "95.825", U25: "95.94", Z25: "96.05", H26: "96.15" };

export const lines = (...rows) => `${rows.flat().join("\n")}\n`;
export const CRA_PRICES = lines(
  "date,contract,settlement_price",
  Object.entries(CRA).map(([code, price]) => `2024-04-26,CRA${code},${price}`),
);

/** Each account holds a month on one side only, so that every layout can write it. */
export const books = fc.uniqueArray(
  fc.record({
    account: fc.constantFrom("N-10", "N-11", "HOUSE", "00375", "T9"),
    code: fc.constantFrom(...MONTHS.map(([code]) => code)),
    net: fc.integer({ min: -9999, max: 9999 }).filter(Boolean),
  }),
  { minLength: 3, maxLength: 9, selector: ({ account, code }) => account + code },
);

const sidesOf = (net) => ({ long: Math.max(net, 0), short: Math.max(-net, 0) });

export const cleanBook = (book) =>
  lines(
    HEADER,
    book.map(({ account, code, net }) => [MEMBER, account, `BAX${code}`, ...Object.values(sidesOf(net))].join()),
  );

/** What the clearing house would send for a book, by the independent model. */
export function sentFor(book) {
  const rows = book.map(({ account, code, net }) => ({
    ...{ member: MEMBER, account, contract: `BAX${code}`, netting: "gross" },
    ...sidesOf(net),
  }));
  const files = model({ rows, cra: CRA, spread: "0.32138" });
  return {
    trades: [...files["liquidation-trades"], ...files["opening-trades"]].map(
      ([, , , account, contract, , side, , quantity, price]) => ({ account, contract, side, quantity, price }),
    ),
    cash: files["cash-adjustments"].map((row) => ({ account: row[2], contract: row[3], amount: row[9] })),
  };
}

/** `-4.00` in 9 digits, of which 2 are decimals, is `00000040}`. */
export function punched(figure, digits, decimals = 0) {
  const [whole, fraction = ""] = `${figure}`.replace("-", "").split(".");
  const text = (whole + fraction.padEnd(decimals, "0")).padStart(digits, "0");
  return text.slice(0, -1) + (`${figure}`.startsWith("-") ? "}JKLMNOPQR" : "{ABCDEFGHI")[text.at(-1)];
}

const withEnds = (records) => lines("H20240429", records, `T${`${records.length}`.padStart(6, "0")}`);
const start = ({ account, contract }) => `D${MEMBER}${account.padEnd(5)}${contract}`;
const RECORDS = { header: "none", where: { "#1": "D" }, overpunch: true };
const IDS = { member: "#2", account: "#3", contract: "#4" };

export const RECORDS_PROFILE = JSON.stringify({
  files: [
    { ...RECORDS, match: "book.dat", columnStarts: [1, 2, 6, 11, 17], columns: { ...IDS, quantity: "#5" } },
    {
      ...{ ...RECORDS, match: "trades.dat", columnStarts: [1, 2, 6, 11, 17, 18, 19, 25] },
      columns: { ...IDS, side: "#5", status: "#6", quantity: "#7", price: "#8" },
      values: { status: { N: "", X: "cancelled" } },
      impliedDecimals: { price: 7 },
    },
    {
      ...{ ...RECORDS, match: "cash.dat", columnStarts: [1, 2, 6, 11, 17] },
      columns: { ...IDS, cash_adjustment: "#5" },
      impliedDecimals: { cash_adjustment: 2 },
    },
  ],
});

export const bookRecords = (book) =>
  withEnds(book.map(({ account, code, net }) => start({ account, contract: `BAX${code}` }) + punched(net, 7)));

export const tradeRecords = (trades) =>
  withEnds(
    trades.map(
      ({ side, isCancelled, quantity, price, ...ids }) =>
        `${start(ids)}${side[0]}${isCancelled ? "X" : "N"}${punched(quantity, 6)}${punched(price, 10, 7)}`,
    ),
  );

export const cashRecords = (cash) => withEnds(cash.map((row) => start(row) + punched(row.amount, 9, 2)));

const MONTH_OF = { H: ["MAR", "03"], M: ["JUN", "06"], U: ["SEP", "09"], Z: ["DEC", "12"] };
const periodOf = (code) => `20${code.slice(1)}${MONTH_OF[code[0]][1]}`;
export const GMI_HEADER = "PRECID,PFIRM,POFFIC,PACCT,PATYPE,PCTYM,PSTYPE,PSTRIK,PTDATE,PTPRIC,PBS,PQTY,PFC,PSDSC1";

function gmiRow(type, date, { account, contract, side, quantity, price }) {
  const [root, code] = [contract.slice(0, 3), contract.slice(3)];
  const description = `${MONTH_OF[code[0]][0]} ${code.slice(1)} ${quantity % 2 ? "MX " : ""}${root}`;
  const figures = [date, price.padEnd(11, "0"), side === "BUY" ? 1 : 2, quantity];
  return [type, "A", 200, account, "F1", periodOf(code), "F", 0, ...figures, "7B", description].join();
}

/** A holding of several contracts is in two lots. */
export const gmiPositions = (book) =>
  lines(
    GMI_HEADER,
    book.flatMap(({ account, code, net }) =>
      [1, Math.abs(net) - 1].filter(Boolean).map((quantity, lot) =>
        gmiRow("P", `2024031${lot + 1}`, {
          ...{ account, contract: `BAX${code}`, side: net > 0 ? "BUY" : "SELL" },
          ...{ quantity, price: `95.${lot + 4}` },
        }),
      ),
    ),
  );

export const gmiActivity = (trades) =>
  lines(
    GMI_HEADER,
    trades.map((trade) => gmiRow("T", "20240429", trade)),
  );

export const CORE_HEADER =
  "Firm Id,Acct Id,Exchange,Ticker Symbol,Product Name,CC Code,Period Code,Put / Call,Strike,Underlying Period Code,Net Positions,Margin Type";

/** The ticker is optional, and only the first row has one. */
export const corePortfolio = (book) =>
  lines(
    CORE_HEADER,
    book.map(
      ({ account, code, net }, at) => `${MEMBER},${account},MX,${at ? "" : "BAX"},,BAX,${periodOf(code)},,,,${net},FUT`,
    ),
  );
