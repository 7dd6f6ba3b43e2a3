// A plan's results as objects. Each has the columns of its CSV file, in the same order.

import type { Plan } from "../conversion/plan.js";
import type { Adjustment, Mark, NotConverted, Trade } from "../conversion/results.js";
import { tradeId } from "../conversion/trade-ids.js";
import { baxPriceText, CURRENCY, exactText } from "../market/terms.js";
import { amountText, directionOf } from "../shared/amount.js";
import { priceText } from "../shared/money.js";
import type { CashAdjustmentRow, MarkRow, NotConvertedRow, TradeRow } from "./types.js";

export function rowsOf(plan: Plan) {
  // Trades are numbered within each member.
  const members = plan.members.map(({ book }) => plan.resultsFor(book));
  return {
    liquidations: members.flatMap(({ liquidations }) => liquidations.map((trade, at) => tradeRow(trade, at, plan))),
    openings: members.flatMap(({ openings }) => openings.map((trade, at) => tradeRow(trade, at, plan))),
    cashAdjustments: members.flatMap(({ adjustments }) => adjustments.map((cash) => cashRow(cash, plan))),
    marks: members.flatMap(({ marks }) => marks.map((mark) => markRow(mark, plan))),
    notConverted: members.flatMap(({ notConverted }) => notConverted.map(notConvertedRow)),
  };
}

function tradeRow(trade: Trade, indexInMember: number, { terms, months }: Plan): TradeRow {
  const { account, contract, side, quantity, price } = trade;
  const isBax = contract.kind === "BAX";
  const month = months.find(({ bax, cra }) => bax === contract || cra === contract);
  return {
    tradeId: tradeId(trade, indexInMember),
    date: terms.nextBusinessDate,
    member: account.member,
    account: account.id,
    contract: contract.name,
    cdccSymbol: (isBax ? month?.baxSymbol : month?.craSymbol) ?? "",
    side,
    effect: isBax ? "CLOSE" : "OPEN",
    quantity,
    price: isBax ? baxPriceText(price, terms) : priceText(price),
    counterparty: terms.counterparty,
  };
}

const cashRow = (
  { position: { account, month, side, quantity }, amount }: Adjustment,
  { terms }: Plan,
): CashAdjustmentRow => ({
  date: terms.nextBusinessDate,
  member: account.member,
  account: account.id,
  contract: month.bax.name,
  craContract: month.cra.name,
  side,
  quantity,
  exactPrice: exactText(month.exactPrice, terms),
  baxPrice: baxPriceText(month.baxPrice, terms),
  cashAdjustment: amountText(amount),
  currency: CURRENCY,
  direction: directionOf(amount),
});

const markRow = (
  { account, month, side, quantity, previousPrice, amount }: Mark,
  { prices, terms }: Plan,
): MarkRow => ({
  date: prices.date,
  member: account.member,
  account: account.id,
  contract: month.bax.name,
  side,
  quantity,
  previousPrice: priceText(previousPrice),
  baxPrice: baxPriceText(month.baxPrice, terms),
  markToMarket: amountText(amount),
  currency: CURRENCY,
  direction: directionOf(amount),
});

const notConvertedRow = ({ account, contract, long, short, reason }: NotConverted): NotConvertedRow => ({
  member: account.member,
  account: account.id,
  contract: contract.name,
  long,
  short,
  reason,
});
