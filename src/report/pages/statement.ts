// statement.*.html: one member's page. It is made from that member's plan alone, so it can say nothing of another.

import { byAccount } from "../../convert/accounts.js";
import type { MemberResults, Totals } from "../../convert/totals.js";
import { totalsOf } from "../../convert/totals.js";
import type { Balance } from "../../domain/positions.js";
import type { Wording } from "../../wording/en/english.js";
import { balanceColumns } from "../run-tables.js";
import type { AccountTotals, MarkedLots } from "../statement-tables.js";
import { accountsTable, adjustmentsTable, beforeTable, marksByMonth, tradesTable } from "../statement-tables.js";
import type { Table } from "../table.js";
import { table } from "../table.js";
import type { Html } from "./html.js";
import { html } from "./html.js";
import type { Sheet } from "./page.js";
import { lead, PAGE_ROWS, page, section, signOff, verdictBox } from "./page.js";
import { reportableSection } from "./reportable.js";
import {
  marksSection,
  notConvertedSection,
  notesSection,
  pricesSection,
  receiptsSection,
  warningsSection,
} from "./sections.js";
import { tableHtml } from "./table-html.js";

/** No CSV file has the totals by account, so the page shows far more of them than of other rows. */
const MOST_ACCOUNTS = 200;

/** Works out what both languages share, and gives the page for either. */
export function statementPages(results: MemberResults, run: Omit<Sheet, "words">): (words: Wording) => string {
  const accounts = byAccount(results, MOST_ACCOUNTS).map((own) => ({
    account: own.account,
    ...totalsOf(own, run.plan.months, undefined),
  }));
  const marks = marksByMonth(results);
  return (words) => statementPage(results, accounts, marks, { ...run, words });
}

function statementPage(
  results: MemberResults,
  accounts: readonly AccountTotals[],
  marks: readonly MarkedLots[],
  sheet: Sheet,
): string {
  const { plan, run, fingerprint, words } = sheet;
  const { heading, label, statement } = words;
  const { member, totals } = results;
  const listing = (title: string, csvFile: string, rows: Table, note = ""): Html =>
    section(title, note && lead(note), tableHtml(rows, title, words, csvFile));
  const hasMoreAccounts = accounts.at(-1)?.account !== results.before.at(-1)?.account;

  const body = [
    verdictBox(
      "plain",
      statement.cash(member, totals.cashAdjustment, run.mode === "convert"),
      statement.cashMeans(plan.terms.nextBusinessDate),
    ),
    section(statement.apart, cards(totals, sheet)),
    listing(
      heading.accounts,
      "",
      accountsTable(accounts, totals, words),
      `${words.run.signs}${hasMoreAccounts ? ` ${statement.firstAccounts(accounts.length)}` : ""}`,
    ),
    pricesSection(sheet),
    listing(heading.before, "positions-before.csv", beforeTable(results, words, PAGE_ROWS)),
    listing(heading.after, "positions-after.csv", table(results.after, balanceColumns<Balance>(words), PAGE_ROWS)),
    listing(heading.liquidations, "liquidation-trades.csv", tradesTable(results.liquidations, true, words, PAGE_ROWS)),
    listing(heading.openings, "opening-trades.csv", tradesTable(results.openings, true, words, PAGE_ROWS)),
    listing(
      heading.adjustments,
      "cash-adjustments.csv",
      adjustmentsTable(results, totals, plan.terms, words, PAGE_ROWS),
      `${statement.formula} ${words.run.signs}`,
    ),
    marksSection(marks, totals, sheet),
    notConvertedSection(sheet),
    reportableSection(sheet),
    run.warnings.shown.length > 0 && warningsSection(sheet),
    notesSection(sheet),
    receiptsSection(run.receipts, words, words.receipts.ownRowsOnly),
    section(label.fingerprint, lead(words.run.fingerprintMeans), html`<p><code>${fingerprint}</code></p>\n`),
  ];
  return page("statement", words.run.statement(member), sheet, body, signOff(statement.name, sheet));
}

function cards({ markToMarket, fee, long, short }: Totals, { plan, words }: Sheet): Html {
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
