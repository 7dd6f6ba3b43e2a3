// The ten CSV files. CDCC's own layouts are not public: these are ours.
import type { Plan } from "../convert/plan.js";
import type { PricedMonth, Trade } from "../convert/results.js";
import type { MemberResults } from "../convert/totals.js";
import { TRADE_NUMBER_DIGITS, tradeId } from "../convert/trade.js";
import type { Contract, Future } from "../domain/contracts.js";
import { memoize } from "../domain/memo.js";
import { amountText, type Decimal, directionOf, priceText } from "../domain/money.js";
import type { Account, Side } from "../domain/positions.js";
import { baxPriceText, CURRENCY, exactText, spreadOf } from "../domain/terms.js";
import { type CsvWriter, ending, line, textCell } from "./csv.js";

const TRADE_COLUMNS = "trade_id,date,member,account,contract,cdcc_symbol,side,effect,quantity,price,counterparty";

export const HEADERS = {
  "positions-before.csv": "member,account,contract,long,short,netting",
  "settlement-prices.csv": "date,bax_contract,cra_contract,cra_price,spread,exact_price,bax_price",
  "mark-to-market.csv":
    "date,member,account,contract,side,quantity,previous_price,bax_price,mark_to_market,currency,direction",
  "liquidation-trades.csv": TRADE_COLUMNS,
  "opening-trades.csv": TRADE_COLUMNS,
  "cash-adjustments.csv":
    "date,member,account,contract,cra_contract,side,quantity,exact_price,bax_price,cash_adjustment,currency,direction",
  "positions-after.csv": "member,account,contract,long,short",
  "not-converted.csv": "member,account,contract,long,short,reason",
  "expiries.csv": "contract,cdcc_symbol,original_expiry,last_trade_date,expiry_date,final_price",
  "member-totals.csv":
    "member,long,short,cash_adjustment,cash_adjustment_direction,mark_to_market,mark_to_market_direction,fee",
};

export type CsvFile = keyof typeof HEADERS;

/** Either the text of a file that is the same for everyone, or how to write one member's rows. */
export type Layout = string | ((results: MemberResults, out: CsvWriter) => void);

export function layouts({ terms, prices, months, expiries }: Plan): Record<CsvFile, Layout> {
  const bax = memoize((price: Decimal) => baxPriceText(price, terms));
  const exact = memoize((price: Decimal) => exactText(price, terms));
  const money = (amount: Decimal) => [amountText(amount), CURRENCY, directionOf(amount)];
  const signedCells = (amount: Decimal | undefined) => (amount ? [amountText(amount), directionOf(amount)] : ["", ""]);
  const symbols = new Map(
    months.flatMap((month) => [[month.bax, month.baxSymbol] as const, [month.cra, month.craSymbol] as const]),
  );
  const owner = accountCells();
  const [onPriceDate, onNextDay] = [`${prices.date},`, `${terms.nextBusinessDate},`];

  const balance = memoize((contract: Contract, long: number, short: number, last: string) =>
    ending(textCell(contract.name), long, short, ...(last ? [last] : [])),
  );
  const mark = memoize((month: PricedMonth, side: Side, quantity: number, previous: Decimal, amount: Decimal) =>
    ending(month.bax.name, side, quantity, priceText(previous), bax(month.baxPrice), ...money(amount)),
  );
  const cash = memoize((month: PricedMonth, side: Side, quantity: number, amount: Decimal) =>
    ending(
      month.bax.name,
      month.cra.name,
      side,
      quantity,
      exact(month.exactPrice),
      bax(month.baxPrice),
      ...money(amount),
    ),
  );
  const trade = memoize((contract: Future, price: Decimal, side: Trade["side"], quantity: number) => {
    const [effect, priceCell] = contract.kind === "BAX" ? ["CLOSE", bax(price)] : ["OPEN", priceText(price)];
    return ending(
      contract.name,
      textCell(symbols.get(contract) ?? ""),
      side,
      effect,
      quantity,
      priceCell,
      textCell(terms.counterparty),
    );
  });
  const trades = (rows: readonly Trade[], out: CsvWriter): void => {
    if (!rows[0]) return;
    // A member's ids differ only by their number, so what stands around it is encoded once.
    const firstId = textCell(tradeId(rows[0], 0));
    const at = firstId.lastIndexOf("0".repeat(TRADE_NUMBER_DIGITS - 1));
    const [start, end] = [
      Buffer.from(firstId.slice(0, at)),
      Buffer.from(`${firstId.slice(at + TRADE_NUMBER_DIGITS)},${onNextDay}`),
    ];
    let number = 0;
    for (const { account, contract, price, side, quantity } of rows) {
      out.bytes(start).digits(++number, TRADE_NUMBER_DIGITS).bytes(end).text(owner(account));
      out.bytes(trade(contract, price, side, quantity));
    }
  };

  return {
    "positions-before.csv": ({ before }, out) => {
      for (const { account, contract, long, short } of before)
        out.text(owner(account)).bytes(balance(contract, long, short, account.netting));
    },
    "settlement-prices.csv": months
      .map((month) =>
        line([
          prices.date,
          month.bax.name,
          month.cra.name,
          priceText(month.craPrice),
          exact(spreadOf(terms)),
          exact(month.exactPrice),
          bax(month.baxPrice),
        ]),
      )
      .join(""),
    "mark-to-market.csv": ({ marks }, out) => {
      for (const { account, month, side, quantity, previousPrice, amount } of marks) {
        out
          .text(onPriceDate)
          .text(owner(account))
          .bytes(mark(month, side, quantity, previousPrice, amount));
      }
    },
    "liquidation-trades.csv": ({ liquidations }, out) => trades(liquidations, out),
    "opening-trades.csv": ({ openings }, out) => trades(openings, out),
    "cash-adjustments.csv": ({ adjustments }, out) => {
      for (const { position, amount } of adjustments) {
        out
          .text(onNextDay)
          .text(owner(position.account))
          .bytes(cash(position.month, position.side, position.quantity, amount));
      }
    },
    "positions-after.csv": ({ after }, out) => {
      for (const { account, contract, long, short } of after)
        out.text(owner(account)).bytes(balance(contract, long, short, ""));
    },
    "not-converted.csv": ({ notConverted }, out) => {
      for (const { account, contract, long, short, reason } of notConverted)
        out.text(owner(account)).bytes(balance(contract, long, short, reason));
    },
    "expiries.csv": expiries
      .map(({ month, lastTradeDate, expiryDate }) =>
        line([
          month.bax.name,
          textCell(month.baxSymbol),
          month.baxExpiry,
          lastTradeDate,
          expiryDate,
          bax(month.baxPrice),
        ]),
      )
      .join(""),
    "member-totals.csv": ({ member, totals }, out) => {
      const { long, short, cashAdjustment, markToMarket, fee } = totals;
      out.text(
        line([
          textCell(member),
          long,
          short,
          ...signedCells(cashAdjustment),
          ...signedCells(markToMarket),
          fee ? amountText(fee) : "",
        ]),
      );
    },
  };
}

/** The member and account cells. An account's rows come together, so remembering the last one is enough. */
function accountCells(): (account: Account) => string {
  const memberCell = memoize(textCell);
  let last: Account | undefined;
  let cells = "";
  return (account) => {
    if (account !== last) cells = [memberCell(account.member), textCell(account.id)].join(",");
    last = account;
    return cells;
  };
}
