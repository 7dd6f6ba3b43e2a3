// statement.*.html: one member's page. It is made from that member's plan alone, so it can say nothing of another.

import type { Adjustment, Position, Trade } from "../../convert/results.js";
import type { MemberResults } from "../../convert/totals.js";
import { tradeId } from "../../convert/trade.js";
import type { Balance, Holding } from "../../domain/positions.js";
import type { Wording } from "../../wording/en/english.js";
import { cashArithmetic } from "../arithmetic.js";
import { balanceColumns, moneyColumns } from "../run-tables.js";
import { type ColumnOf, figure, id, table, text, wide } from "../table.js";
import { type Html, html } from "./html.js";
import { lead, PAGE_ROWS, page, type Sheet, section, tableHtml, verdictBox } from "./page.js";
import { reportableSection } from "./reportable.js";
import { notConvertedSection, notesSection, pricesSection, receiptsSection, warningsSection } from "./sections.js";

export function statementPage(results: MemberResults, sheet: Sheet): string {
  const { plan, run, fingerprint, words } = sheet;
  const { heading, label, statement, format } = words;
  const { member, totals } = results;
  const listing = <Row>(
    title: string,
    csvFile: string,
    rows: readonly Row[],
    columns: readonly ColumnOf<Row>[],
    note = "",
  ): Html => section(title, note && lead(note), tableHtml(table(rows, columns, PAGE_ROWS), title, words, csvFile));
  const tradeColumns: ColumnOf<Trade>[] = [
    wide(label.tradeId, tradeId),
    id(label.account, (trade) => trade.account.id),
    text(label.contract, (trade) => trade.contract.name),
    ...sizeColumns((trade: Trade) => trade, words),
    figure(label.price, (trade) => format.price(trade.price)),
  ];
  const adjustmentColumns: ColumnOf<Adjustment>[] = [
    id(label.account, ({ position }) => position.account.id, label.total),
    text(label.contract, ({ position }) => position.month.bax.name),
    ...sizeColumns(({ position }: Adjustment) => position, words),
    wide(label.arithmetic, ({ position }) => cashArithmetic(position, plan.terms, format)),
    ...moneyColumns(label.cashAdjustment, ({ amount }: Adjustment) => amount, totals.cashAdjustment, words),
  ];
  const netting = text(label.netting, ({ account }: Holding) => words.word.netting[account.netting]);

  return page("statement", words.run.statement(member), sheet, [
    verdictBox(
      "plain",
      statement.cash(member, totals.cashAdjustment, run.mode === "convert"),
      statement.cashMeans(plan.terms.nextBusinessDate),
    ),
    section(statement.apart, cards(results, sheet)),
    pricesSection(sheet),
    listing(heading.before, "positions-before.csv", results.before, [...balanceColumns<Holding>(words), netting]),
    listing(heading.after, "positions-after.csv", results.after, balanceColumns<Balance>(words)),
    listing(heading.liquidations, "liquidation-trades.csv", results.liquidations, tradeColumns),
    listing(heading.openings, "opening-trades.csv", results.openings, tradeColumns),
    listing(
      heading.adjustments,
      "cash-adjustments.csv",
      results.adjustments,
      adjustmentColumns,
      `${statement.formula} ${words.run.signs}`,
    ),
    notConvertedSection(sheet),
    reportableSection(sheet),
    run.warnings.shown.length > 0 && warningsSection(sheet),
    notesSection(sheet),
    receiptsSection(run.receipts, words, words.receipts.ownRowsOnly),
    section(label.fingerprint, lead(words.run.fingerprintMeans), html`<p><code>${fingerprint}</code></p>\n`),
  ]);
}

function sizeColumns<Row>(sizeOf: (row: Row) => Position | Trade, { label, word, format }: Wording): ColumnOf<Row>[] {
  return [
    text(label.side, (row) => word.side[sizeOf(row).side]),
    figure(label.quantity, (row) => format.count(sizeOf(row).quantity)),
  ];
}

function cards({ totals }: MemberResults, { plan, words }: Sheet): Html {
  const { statement, heading, label, run } = words;
  const { markToMarket, fee, long, short } = totals;
  const card = (name: string, value: string, note: string): Html =>
    html`<div><dt>${name}</dt><dd>${value}</dd><dd class="note">${note}</dd></div>\n`;
  return html`<dl class="cards">${[
    markToMarket
      ? card(heading.marks, statement.paidOrReceived(markToMarket), run.marksApart)
      : card(heading.marks, statement.notComputed, run.marksSkipped),
    fee && plan.fee && card(label.fee, statement.paidOrReceived(fee), statement.feeMeans(plan.fee)),
    card(statement.contractsConverted, words.format.count(long + short), statement.longAndShort(long, short)),
  ]}</dl>\n`;
}
