// statement.*.html: one member's page. It is made from that member's plan alone, so it can say nothing of another.

import type { Balance } from "../../../market/positions.js";
import { type Html, html } from "../../../shared/drawing/html.js";
import { type DrawnTable, table } from "../../../shared/drawing/table.js";
import { tableHtml } from "../../../shared/drawing/table-html.js";
import type { MemberPlan } from "../../plan.js";
import type { Totals } from "../../totals.js";
import { balanceColumns } from "../run-tables.js";
import type { List, StatementDigest } from "../statement-digest.js";
import { accountsTable, adjustmentsTable, beforeTable, statementTradesTable } from "../statement-tables.js";
import { lead, type PageSource, page, section, verdictBox } from "./page.js";
import { reportableSection } from "./reportable.js";
import {
  closedLotsSection,
  marksSection,
  notConvertedSection,
  notesSection,
  pricesSection,
  receiptsSection,
  warningsSection,
} from "./sections.js";
import { runSignOff } from "./sign-off.js";
import { verdictSection } from "./verdict.js";

export function statementPage(
  { member, totals, book }: MemberPlan,
  digest: StatementDigest,
  sheet: PageSource,
): string {
  const { plan, run, fingerprint, words } = sheet;
  const { heading, label, statement } = words;
  const { top, counts, accounts, marks } = digest;
  const cut = (list: List, rows: DrawnTable): DrawnTable => ({ ...rows, count: counts[list] });
  const listing = (title: string, csvFile: string, rows: DrawnTable, note = ""): Html =>
    section(title, note && lead(note), tableHtml(rows, title, words, csvFile));
  const hasMoreAccounts = accounts.at(-1)?.account !== book.at(-1)?.account;

  const body = [
    verdictSection(sheet),
    verdictBox(
      "plain",
      statement.cash(member, totals.cashAdjustment, run.mode === "convert"),
      statement.cashMeans(plan.terms.nextBusinessDate),
    ),
    section(statement.apart, cards(totals, sheet)),
    listing(
      heading.accounts,
      "cash-adjustments.csv",
      { ...accountsTable(accounts, totals, words), ...(hasMoreAccounts && { count: accountCount(book) }) },
      `${words.run.signs}${hasMoreAccounts ? ` ${statement.firstAccounts(accounts.length)}` : ""}`,
    ),
    pricesSection(sheet),
    listing(heading.before, "positions-before.csv", cut("before", beforeTable(top.before, words))),
    listing(heading.after, "positions-after.csv", cut("after", table(top.after, balanceColumns<Balance>(words)))),
    listing(
      heading.liquidations,
      "liquidation-trades.csv",
      cut("liquidations", statementTradesTable(top.liquidations, true, words)),
    ),
    listing(heading.openings, "opening-trades.csv", cut("openings", statementTradesTable(top.openings, true, words))),
    listing(
      heading.adjustments,
      "cash-adjustments.csv",
      cut("adjustments", adjustmentsTable(top.adjustments, totals, plan.terms, words)),
      `${statement.formula} ${words.run.signs}`,
    ),
    marksSection(marks, totals, sheet),
    closedLotsSection(sheet),
    notConvertedSection(sheet),
    reportableSection(sheet),
    run.warnings.shown.length > 0 && warningsSection(sheet),
    notesSection(sheet),
    receiptsSection(run.receipts, words, words.receipts.ownRowsOnly),
    section(label.fingerprint, lead(words.run.fingerprintMeans), html`<p><code>${fingerprint}</code></p>\n`),
  ];
  const subject = { name: "statement", title: words.run.statement(member), fingerprint };
  return page(subject, sheet, body, runSignOff(subject, sheet));
}

/** A book is sorted by account. */
const accountCount = (book: MemberPlan["book"]): number =>
  book.filter(({ account }, at) => account !== book[at - 1]?.account).length;

function cards({ markToMarket, fee, long, short }: Totals, { plan, words }: PageSource): Html {
  const { statement, label, run } = words;
  const marks = statement.marksOf(plan.prices.date);
  const card = (name: string, value: string, note: string): Html =>
    html`<div><dt>${name}</dt><dd>${value}</dd><dd class="note">${note}</dd></div>\n`;
  return html`<dl class="cards">${[
    markToMarket
      ? card(marks, statement.settledDaily(markToMarket), statement.notTwice)
      : card(marks, statement.notComputed, run.marksSkipped),
    fee && plan.fee && card(label.fee, statement.paidOrReceived(fee), statement.feeMeans(plan.fee)),
    card(statement.contractsConverted, words.format.count(long + short), statement.longAndShort(long, short)),
  ]}</dl>\n`;
}
