// The tables of a statement, whether it is a member's or one account's.

import type { Wording } from "../../languages/english.js";
import type { Holding } from "../../market/positions.js";
import { baxPriceText, type Terms } from "../../market/terms.js";
import { type ColumnOf, type DrawnTable, figure, id, table, text, wide } from "../../shared/drawing/table.js";
import type { Adjustment, Position, Trade } from "../results.js";
import type { Totals } from "../totals.js";
import { tradeId } from "../trade-ids.js";
import { cashArithmetic } from "./arithmetic.js";
import { balanceColumns, moneyColumns } from "./run-tables.js";
import type { AccountTotals, MarkedLots } from "./statement-digest.js";

function sizeColumns<Row>(sizeOf: (row: Row) => Position | Trade, { label, word, format }: Wording): ColumnOf<Row>[] {
  return [
    text(label.side, (row) => word.side[sizeOf(row).side]),
    figure(label.quantity, (row) => format.count(sizeOf(row).quantity)),
  ];
}

export function beforeTable(before: readonly Holding[], words: Wording): DrawnTable {
  const netting = text(words.label.netting, ({ account }: Holding) => words.word.netting[account.netting]);
  return table(before, [...balanceColumns<Holding>(words), netting]);
}

/** Trade ids count within the member, so a table of one account's trades has none. */
export function statementTradesTable(trades: readonly Trade[], hasIds: boolean, words: Wording): DrawnTable {
  const { label, format } = words;
  return table(trades, [
    hasIds ? wide(label.tradeId, tradeId) : undefined,
    id(label.account, (trade) => trade.account.id),
    text(label.contract, (trade) => trade.contract.name),
    ...sizeColumns((trade: Trade) => trade, words),
    figure(label.price, (trade) => format.price(trade.price)),
  ]);
}

export function adjustmentsTable(
  adjustments: readonly Adjustment[],
  totals: Totals,
  terms: Terms,
  words: Wording,
): DrawnTable {
  const { label, format } = words;
  return table(adjustments, [
    id(label.account, ({ position }) => position.account.id, label.total),
    text(label.contract, ({ position }) => position.month.bax.name),
    ...sizeColumns(({ position }: Adjustment) => position, words),
    wide(label.arithmetic, ({ position }) => cashArithmetic(position, terms, format)),
    ...moneyColumns(label.cashAdjustment, ({ amount }: Adjustment) => amount, totals.cashAdjustment, words),
  ]);
}

/** It has no column of what is to be paid, since the daily run has settled all of it. */
export function marksTable(
  lots: readonly MarkedLots[],
  totals: Totals,
  terms: Terms,
  { label, format, statement }: Wording,
): DrawnTable {
  return table(lots, [
    text(label.contract, ({ month }) => month.bax.name, label.total),
    figure(label.previousPrice, ({ previousPrice }) =>
      previousPrice ? format.price(previousPrice) : statement.tradePrices,
    ),
    figure(label.baxPrice, ({ month }) => format.number(baxPriceText(month.baxPrice, terms))),
    figure(label.long, ({ long }) => format.count(long)),
    figure(label.short, ({ short }) => format.count(short)),
    figure(
      label.markToMarket,
      ({ amount }) => format.amount(amount),
      totals.markToMarket && format.amount(totals.markToMarket),
    ),
  ]);
}

export function accountsTable(accounts: readonly AccountTotals[], all: Totals, words: Wording): DrawnTable {
  const { label, format } = words;
  return table(accounts, [
    id(label.account, ({ account }) => account.id, label.total),
    figure(label.long, ({ long }) => format.count(long), format.count(all.long)),
    figure(label.short, ({ short }) => format.count(short), format.count(all.short)),
    ...moneyColumns<AccountTotals>(label.cashAdjustment, (row) => row.cashAdjustment, all.cashAdjustment, words),
    ...moneyColumns<AccountTotals>(label.markToMarket, (row) => row.markToMarket, all.markToMarket, words).slice(0, 1),
  ]);
}
