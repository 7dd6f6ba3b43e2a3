// clients/NAME.*.html: what was done in one client's account. It is made from that account's rows alone, and names no
// file, fingerprint or trade id, since those would tell of the member's other clients.

import type { AccountResults } from "../../conversion/outputs/accounts.js";
import { lead, type PageSource, page, section, verdictBox } from "../../conversion/outputs/pages/page.js";
import { pricesSection } from "../../conversion/outputs/pages/sections.js";
import { adjustmentsTable, statementTradesTable } from "../../conversion/outputs/statement-tables.js";
import { RunningTotals } from "../../conversion/totals.js";
import { type Html, html } from "../../shared/drawing/html.js";
import type { DrawnTable } from "../../shared/drawing/table.js";
import { tableHtml } from "../../shared/drawing/table-html.js";
import { padded } from "../../shared/money.js";

export function confirmationPage(name: string, results: AccountResults, sheet: PageSource): string {
  const { plan, words } = sheet;
  const { heading, statement, label, format, clients: say } = words;
  const { account, before, liquidations, openings, adjustments } = results;
  const running = new RunningTotals().add(results);
  const totals = running.totals(plan.months, plan.fee);
  const contracts = totals.long + totals.short;
  const wasNetted = account.netting === "net" && before.some(({ long, short }) => long > 0 && short > 0);
  const months = [...running.converted.keys()].map((month) => ({ ...month, publishedPrice: undefined }));
  const inThePast = { ...words, word: { ...words.word, direction: say.direction } };
  const listing = (title: string, rows: DrawnTable, note = ""): Html =>
    section(title, note && lead(note), tableHtml(withoutAccount(rows), title, words));
  return page({ name, title: say.confirmation(account.id, account.member) }, sheet, [
    verdictBox(
      "plain",
      say.converted(account.id, contracts, plan.terms.conversionDate),
      [say.cash(totals.cashAdjustment), totals.fee && say.fee(totals.fee)].filter(Boolean).join(" "),
      say.dated(plan.terms.nextBusinessDate),
    ),
    html`<p class="note">${say.why}</p>\n`,
    listing(heading.liquidations, statementTradesTable(liquidations, false, words), wasNetted ? say.netted : ""),
    listing(heading.openings, statementTradesTable(openings, false, words)),
    pricesSection({ ...sheet, plan: { ...plan, months } }),
    listing(
      heading.adjustments,
      adjustmentsTable(adjustments, totals, plan.terms, inThePast),
      `${statement.formula} ${say.signs}`,
    ),
    plan.fee &&
      totals.fee &&
      section(
        label.fee,
        html`<p>${say.feeArithmetic(contracts, format.number(padded(plan.fee, 2)), totals.fee)}</p>\n`,
      ),
  ]);
}

/** A statement's table begins with the account, which here is in the title. */
const withoutAccount = ({ columns, rows, total, count }: DrawnTable): DrawnTable => ({
  columns: columns.slice(1),
  rows: rows.map((cells) => cells.slice(1)),
  total: total?.toSpliced(1, 1),
  count,
});
