// The ten CSV files. CDCC's own layouts are not public: these are ours.
import type { Plan } from "../convert/plan.js";
import type { PricedMonth, Trade } from "../convert/results.js";
import type { MemberResults } from "../convert/totals.js";
import { tradeId } from "../convert/trade.js";
import type { Contract, Future } from "../domain/contracts.js";
import { memoize } from "../domain/memo.js";
import { amountText, type Decimal, directionOf, priceText } from "../domain/money.js";
import type { Account, Side } from "../domain/positions.js";
import { baxPriceText, CURRENCY, exactText, spreadOf } from "../domain/terms.js";
import { line, textCell } from "./csv.js";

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

/** Either the rows of a file that is the same for everyone, or how to make one member's. */
export type Layout = readonly string[] | ((results: MemberResults) => Iterable<string>);

/** A row is whose it is, then its figures. A large run repeats few figures, so each set of them is encoded once. */
export function layouts({ terms, prices, months, expiries }: Plan): Record<CsvFile, Layout> {
  const bax = (price: Decimal): string => baxPriceText(price, terms);
  const exact = (price: Decimal): string => exactText(price, terms);
  const money = (amount: Decimal): string[] => [amountText(amount), CURRENCY, directionOf(amount)];
  const total = (amount: Decimal | undefined): string[] =>
    amount ? [amountText(amount), directionOf(amount)] : ["", ""];
  const symbols = new Map(
    months.flatMap((month) => [[month.bax, month.baxSymbol] as const, [month.cra, month.craSymbol] as const]),
  );
  const owner = accountCells();
  const nextDay = terms.nextBusinessDate;

  const balance = memoize((contract: Contract, long: number, short: number, last: string) =>
    line(textCell(contract.name), long, short, ...(last ? [last] : [])),
  );
  const mark = memoize((month: PricedMonth, side: Side, quantity: number, previous: Decimal, amount: Decimal) =>
    line(month.bax.name, side, quantity, priceText(previous), bax(month.baxPrice), ...money(amount)),
  );
  const cash = memoize((month: PricedMonth, side: Side, quantity: number, amount: Decimal) =>
    line(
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
    const symbol = textCell(symbols.get(contract) ?? "");
    return line(contract.name, symbol, side, effect, quantity, priceCell, textCell(terms.counterparty));
  });
  const tradeRow = (row: Trade, index: number): string =>
    `${textCell(tradeId(row, index))},${nextDay},${owner(row.account)},${trade(row.contract, row.price, row.side, row.quantity)}`;

  return {
    "positions-before.csv": ({ before }) =>
      before.map(
        ({ account, contract, long, short }) => `${owner(account)},${balance(contract, long, short, account.netting)}`,
      ),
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
    "mark-to-market.csv": ({ marks }) =>
      marks.map(
        ({ account, month, side, quantity, previousPrice, amount }) =>
          `${prices.date},${owner(account)},${mark(month, side, quantity, previousPrice, amount)}`,
      ),
    "liquidation-trades.csv": ({ liquidations }) => liquidations.map(tradeRow),
    "opening-trades.csv": ({ openings }) => openings.map(tradeRow),
    "cash-adjustments.csv": ({ adjustments }) =>
      adjustments.map(
        ({ position: { account, month, side, quantity }, amount }) =>
          `${nextDay},${owner(account)},${cash(month, side, quantity, amount)}`,
      ),
    "positions-after.csv": ({ after }) =>
      after.map(({ account, contract, long, short }) => `${owner(account)},${balance(contract, long, short, "")}`),
    "not-converted.csv": ({ notConverted }) =>
      notConverted.map(
        ({ account, contract, long, short, reason }) => `${owner(account)},${balance(contract, long, short, reason)}`,
      ),
    "expiries.csv": expiries.map(({ month, lastTradeDate, expiryDate }) =>
      line(month.bax.name, textCell(month.baxSymbol), month.baxExpiry, lastTradeDate, expiryDate, bax(month.baxPrice)),
    ),
    "member-totals.csv": ({ member, totals: { long, short, cashAdjustment, markToMarket, fee } }) => [
      line(textCell(member), long, short, ...total(cashAdjustment), ...total(markToMarket), fee ? amountText(fee) : ""),
    ],
  };
}

/** The member and account cells. An account's rows come together, so remembering the last one is enough. */
function accountCells(): (account: Account) => string {
  const memberCell = memoize(textCell);
  let last: Account | undefined;
  let cells = "";
  return (account) => {
    if (account !== last) cells = `${memberCell(account.member)},${textCell(account.id)}`;
    last = account;
    return cells;
  };
}
