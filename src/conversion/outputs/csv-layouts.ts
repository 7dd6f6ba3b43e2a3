// The rows of the ten CSV files.

import type { CsvFile } from "../../market/columns/own-files.js";
import type { Contract, Future } from "../../market/contracts.js";
import type { Account, Balance, Side } from "../../market/positions.js";
import { baxPriceText, CURRENCY, exactText, spreadOf } from "../../market/terms.js";
import { type Amount, amountText, type Direction, directionOf } from "../../shared/amount.js";
import { line, textCell } from "../../shared/folder/csv.js";
import { Piece, type RowWriter } from "../../shared/folder/row-writer.js";
import { memoize } from "../../shared/memo.js";
import { type Decimal, priceText } from "../../shared/money.js";
import type { Plan } from "../plan.js";
import type { PricedMonth, Trade } from "../results.js";
import type { MemberResults } from "../totals.js";
import { TRADE_NUMBER_DIGITS, tradeId } from "../trade-ids.js";

/** Some of a member's results, and how many of its holdings and of its trades of each kind come before them. */
export interface ResultsPart extends MemberResults {
  readonly holdingsBefore: number;
  readonly tradesBefore: number;
}

/** Either the rows of a file that is the same for everyone, or how to write those of a part. */
export type CsvLayout = readonly string[] | ((part: ResultsPart, rows: RowWriter) => void);

/** Cells that are already encoded: at the start of a row, between two of a row's own cells, and at its end. */
const first = (...cells: readonly string[]): Piece => new Piece(`${cells.join(",")},`);
const between = (...cells: readonly string[]): Piece => new Piece(["", ...cells, ""].join(","));
const last = (...cells: readonly string[]): Piece => new Piece(line("", ...cells));

/** The cells from a row's account to its quantity, and those after the quantity. */
type AroundQuantity = readonly [before: Piece, after: Piece];

const COMMA = between();
const AFTER_AMOUNT: Record<Direction, Piece> = {
  PAY: last(CURRENCY, "PAY"),
  RECEIVE: last(CURRENCY, "RECEIVE"),
  NONE: last(CURRENCY, "NONE"),
};

function writeQuantity(account: Account, cells: AroundQuantity, quantity: number, rows: RowWriter): void {
  rows.addText(account.id).add(cells[0]).addCount(quantity).add(cells[1]);
}

function writeAmount(amount: Amount, rows: RowWriter): void {
  rows.addFigure(amountText(amount)).add(AFTER_AMOUNT[directionOf(amount)]);
}

/** Only a row's account, quantities and amount are its own. The other cells go by month and side, and are encoded once. */
export function layouts({ terms, prices, months, expiries }: Plan): Record<CsvFile, CsvLayout> {
  const bax = (price: Decimal): string => baxPriceText(price, terms);
  const exact = (price: Decimal): string => exactText(price, terms);
  const total = (amount: Amount | undefined): string[] =>
    amount ? [amountText(amount), directionOf(amount)] : ["", ""];
  const symbols = new Map(
    months.flatMap((month) => [[month.bax, month.baxSymbol] as const, [month.cra, month.craSymbol] as const]),
  );

  const contractCell = memoize((contract: Contract) => between(textCell(contract.name)));
  const lastCell = memoize((cell: string) => (cell ? last(cell) : last()));
  const markCells = memoize(
    (month: PricedMonth, previous: Decimal, side: Side): AroundQuantity => [
      between(month.bax.name, side),
      between(priceText(previous), bax(month.baxPrice)),
    ],
  );
  const cashCells = memoize(
    (month: PricedMonth, side: Side): AroundQuantity => [
      between(month.bax.name, month.cra.name, side),
      between(exact(month.exactPrice), bax(month.baxPrice)),
    ],
  );
  const tradeCells = memoize((contract: Future, price: Decimal, side: Trade["side"]): AroundQuantity => {
    const [effect, priceCell] = contract.kind === "BAX" ? ["CLOSE", bax(price)] : ["OPEN", priceText(price)];
    const symbol = textCell(symbols.get(contract) ?? "");
    return [between(contract.name, symbol, side, effect), last(priceCell, textCell(terms.counterparty))];
  });

  function writeBalances<Row extends Balance>(
    member: string,
    balances: readonly Row[],
    lastOf: (row: Row) => string,
    rows: RowWriter,
  ): void {
    const start = first(textCell(member));
    for (const balance of balances) {
      rows.add(start).addText(balance.account.id).add(contractCell(balance.contract));
      rows
        .addCount(balance.long)
        .add(COMMA)
        .addCount(balance.short)
        .add(lastCell(lastOf(balance)));
    }
  }

  function writeTrades(trades: readonly Trade[], tradesBefore: number, rows: RowWriter): void {
    if (!trades[0]) return;
    const [beforeNumber, afterNumber] = aroundTradeNumber(trades[0], terms.nextBusinessDate);
    let number = tradesBefore;
    for (const { account, contract, price, side, quantity } of trades) {
      rows.add(beforeNumber).addCount(++number, TRADE_NUMBER_DIGITS).add(afterNumber);
      writeQuantity(account, tradeCells(contract, price, side), quantity, rows);
    }
  }

  return {
    "positions-before.csv": ({ member, before }, rows) =>
      writeBalances(member, before, ({ account }) => account.netting, rows),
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
    "mark-to-market.csv"({ member, marks }, rows) {
      const start = first(prices.date, textCell(member));
      for (const { account, month, side, quantity, previousPrice, amount } of marks) {
        rows.add(start);
        writeQuantity(account, markCells(month, previousPrice, side), quantity, rows);
        writeAmount(amount, rows);
      }
    },
    "liquidation-trades.csv": ({ liquidations, tradesBefore }, rows) => writeTrades(liquidations, tradesBefore, rows),
    "opening-trades.csv": ({ openings, tradesBefore }, rows) => writeTrades(openings, tradesBefore, rows),
    "cash-adjustments.csv"({ member, adjustments }, rows) {
      const start = first(terms.nextBusinessDate, textCell(member));
      for (const { position, amount } of adjustments) {
        rows.add(start);
        writeQuantity(position.account, cashCells(position.month, position.side), position.quantity, rows);
        writeAmount(amount, rows);
      }
    },
    "positions-after.csv": ({ member, after }, rows) => writeBalances(member, after, () => "", rows),
    "not-converted.csv": ({ member, notConverted }, rows) =>
      writeBalances(member, notConverted, ({ reason }) => reason, rows),
    "expiries.csv": expiries.map(({ month, lastTradeDate, expiryDate }) =>
      line(month.bax.name, textCell(month.baxSymbol), month.baxExpiry, lastTradeDate, expiryDate, bax(month.baxPrice)),
    ),
    "member-totals.csv"({ member, totals: { long, short, cashAdjustment, markToMarket, fee }, holdingsBefore }, rows) {
      if (holdingsBefore > 0) return;
      const amounts = [...total(cashAdjustment), ...total(markToMarket), fee ? amountText(fee) : ""];
      rows.add(new Piece(line(textCell(member), long, short, ...amounts)));
    },
  };
}

/** The ids of one member's trades of one kind differ only in their number. The date and the member follow the id. */
function aroundTradeNumber(trade: Trade, date: string): [Piece, Piece] {
  const id = textCell(tradeId(trade, 0));
  const end = id.lastIndexOf("-");
  return [
    new Piece(id.slice(0, end - TRADE_NUMBER_DIGITS)),
    first(id.slice(end), date, textCell(trade.account.member)),
  ];
}
