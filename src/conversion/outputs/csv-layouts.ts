// The rows of the ten CSV files.

import type { CsvFile } from "../../market/columns/own-files.js";
import type { Contract, Future } from "../../market/contracts.js";
import type { Account, Balance, Side } from "../../market/positions.js";
import { baxPriceText, CURRENCY, exactText, spreadOf } from "../../market/terms.js";
import { type Amount, amountText, type Direction, directionOf } from "../../shared/amount.js";
import { utf8Bytes } from "../../shared/bytes.js";
import { entryOf } from "../../shared/collections.js";
import { line, type RowWriter, textCell } from "../../shared/folder/csv.js";
import { memoize } from "../../shared/memo.js";
import { type Decimal, priceText } from "../../shared/money.js";
import type { Plan } from "../plan.js";
import type { PricedMonth, Trade } from "../results.js";
import type { MemberResults } from "../totals.js";
import { TRADE_NUMBER_DIGITS, tradeId } from "../trade-ids.js";

const encoded = (...cells: readonly (string | number)[]): Uint8Array => utf8Bytes(line(...cells));

/** Some of a member's results, and how many of its holdings and of its trades of each kind come before them. */
export interface Part extends MemberResults {
  readonly holdingsBefore: number;
  readonly tradesBefore: number;
}

/** Either the rows of a file that is the same for everyone, or how to write those of a part. */
export type Layout = readonly string[] | ((part: Part, rows: RowWriter) => void);

/** The encoded cells before a row's quantity, and those after it up to the amount or the row's end. */
type AroundQuantity = readonly [before: Uint8Array, after: Uint8Array];

const around = (before: readonly string[], after: readonly string[], end: "," | "\n"): AroundQuantity => [
  utf8Bytes(`${before.join(",")},`),
  utf8Bytes(`,${after.join(",")}${end}`),
];

const COMMA = utf8Bytes(",");
const AFTER_AMOUNT: Record<Direction, Uint8Array> = {
  PAY: encoded("", CURRENCY, "PAY"),
  RECEIVE: encoded("", CURRENCY, "RECEIVE"),
  NONE: encoded("", CURRENCY, "NONE"),
};

/** Only a row's account, quantities and amount are its own. The other cells go by month and side, and are encoded once. */
export function layouts({ terms, prices, months, expiries }: Plan): Record<CsvFile, Layout> {
  const bax = (price: Decimal): string => baxPriceText(price, terms);
  const exact = (price: Decimal): string => exactText(price, terms);
  const total = (amount: Amount | undefined): string[] =>
    amount ? [amountText(amount), directionOf(amount)] : ["", ""];
  const symbols = new Map(
    months.flatMap((month) => [[month.bax, month.baxSymbol] as const, [month.cra, month.craSymbol] as const]),
  );
  const owner = accountCells();
  const [priceDay, nextDay] = [utf8Bytes(`${prices.date},`), utf8Bytes(`${terms.nextBusinessDate},`)];

  const contractCell = memoize((contract: Contract) => utf8Bytes(`${textCell(contract.name)},`));
  const rowEnd = memoize((lastCell: string) => (lastCell ? encoded("", lastCell) : encoded()));
  const markCells = memoize((month: PricedMonth, previous: Decimal, side: Side) =>
    around([month.bax.name, side], [priceText(previous), bax(month.baxPrice)], ","),
  );
  const cashCells = memoize((month: PricedMonth, side: Side) =>
    around([month.bax.name, month.cra.name, side], [exact(month.exactPrice), bax(month.baxPrice)], ","),
  );
  const tradeCells = memoize((contract: Future, price: Decimal, side: Trade["side"]) => {
    const [effect, priceCell] = contract.kind === "BAX" ? ["CLOSE", bax(price)] : ["OPEN", priceText(price)];
    const symbol = textCell(symbols.get(contract) ?? "");
    return around([contract.name, symbol, side, effect], [priceCell, textCell(terms.counterparty)], "\n");
  });

  const writeBalance = ({ account, contract, long, short }: Balance, lastCell: string, rows: RowWriter): void => {
    rows.add(owner(account)).add(contractCell(contract));
    rows.addDigits(long).add(COMMA).addDigits(short).add(rowEnd(lastCell));
  };
  const writeQuantity = (account: Account, cells: AroundQuantity, quantity: number, rows: RowWriter): void => {
    rows.add(owner(account)).add(cells[0]).addDigits(quantity).add(cells[1]);
  };
  const writeAmount = (amount: Amount, rows: RowWriter): void => {
    rows.addAscii(amountText(amount)).add(AFTER_AMOUNT[directionOf(amount)]);
  };
  const writeTrades = (trades: readonly Trade[], tradesBefore: number, rows: RowWriter): void => {
    if (!trades[0]) return;
    const [beforeNumber, afterNumber] = tradeIdPieces(trades[0], terms.nextBusinessDate);
    trades.forEach(({ account, contract, price, side, quantity }, index) => {
      rows
        .add(beforeNumber)
        .addDigits(tradesBefore + index + 1, TRADE_NUMBER_DIGITS)
        .add(afterNumber);
      writeQuantity(account, tradeCells(contract, price, side), quantity, rows);
    });
  };

  return {
    "positions-before.csv"({ before }, rows) {
      for (const holding of before) writeBalance(holding, holding.account.netting, rows);
    },
    "settlement-prices.csv": months.map((month) =>
      line(
        prices.date,
        month.bax.name,
        month.cra.name,
        priceText(month.craPrice),
        exact(spreadOf(terms)),
        exact(month.exactPrice),
        bax(month.baxPrice),
      ),
    ),
    "mark-to-market.csv"({ marks }, rows) {
      for (const { account, month, side, quantity, previousPrice, amount } of marks) {
        rows.add(priceDay);
        writeQuantity(account, markCells(month, previousPrice, side), quantity, rows);
        writeAmount(amount, rows);
      }
    },
    "liquidation-trades.csv": ({ liquidations, tradesBefore }, rows) => writeTrades(liquidations, tradesBefore, rows),
    "opening-trades.csv": ({ openings, tradesBefore }, rows) => writeTrades(openings, tradesBefore, rows),
    "cash-adjustments.csv"({ adjustments }, rows) {
      for (const { position, amount } of adjustments) {
        rows.add(nextDay);
        writeQuantity(position.account, cashCells(position.month, position.side), position.quantity, rows);
        writeAmount(amount, rows);
      }
    },
    "positions-after.csv"({ after }, rows) {
      for (const balance of after) writeBalance(balance, "", rows);
    },
    "not-converted.csv"({ notConverted }, rows) {
      for (const balance of notConverted) writeBalance(balance, balance.reason, rows);
    },
    "expiries.csv": expiries.map(({ month, lastTradeDate, expiryDate }) =>
      line(month.bax.name, textCell(month.baxSymbol), month.baxExpiry, lastTradeDate, expiryDate, bax(month.baxPrice)),
    ),
    "member-totals.csv"({ member, totals: { long, short, cashAdjustment, markToMarket, fee }, holdingsBefore }, rows) {
      if (holdingsBefore > 0) return;
      rows.add(
        encoded(
          textCell(member),
          long,
          short,
          ...total(cashAdjustment),
          ...total(markToMarket),
          fee ? amountText(fee) : "",
        ),
      );
    },
  };
}

/** The ids of one member's trades of one kind differ only in their number, so the rest is encoded once, with the date. */
function tradeIdPieces(first: Trade, date: string): [Uint8Array, Uint8Array] {
  const cell = `${textCell(tradeId(first, 0))},`;
  const end = cell.lastIndexOf("-");
  return [utf8Bytes(cell.slice(0, end - TRADE_NUMBER_DIGITS)), utf8Bytes(`${cell.slice(end)}${date},`)];
}

const MOST_ACCOUNTS_KEPT = 2000;

/** The member and account cells, encoded once for all the files of a part. */
function accountCells(): (account: Account) => Uint8Array {
  const known = new Map<Account, Uint8Array>();
  let last: Account | undefined;
  let cells: Uint8Array = new Uint8Array();
  return (account) => {
    if (account === last) return cells;
    if (known.size > MOST_ACCOUNTS_KEPT) known.clear();
    last = account;
    cells = entryOf(known, account, () => utf8Bytes(`${textCell(account.member)},${textCell(account.id)},`));
    return cells;
  };
}
