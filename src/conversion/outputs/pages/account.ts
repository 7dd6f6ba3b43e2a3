// accounts/NAME.*.html: one account's page, for the member to pass on. It is made from that account's rows alone,
// and has all of them, since its reader has no CSV file.

import type { Balance } from "../../../market/positions.js";
import type { Html } from "../../../shared/drawing/html.js";
import { type DrawnTable, table } from "../../../shared/drawing/table.js";
import { tableHtml } from "../../../shared/drawing/table-html.js";
import { accountTotals } from "../../totals.js";
import type { AccountResults } from "../accounts.js";
import { balanceColumns, notConvertedTable } from "../run-tables.js";
import { StatementDigest } from "../statement-digest.js";
import { adjustmentsTable, beforeTable, statementTradesTable } from "../statement-tables.js";
import { lead, type PageSource, page, section, verdictBox } from "./page.js";
import { marksSection, pricesSection } from "./sections.js";

export function accountPage(name: string, results: AccountResults, sheet: PageSource): string {
  const { plan, run, words } = sheet;
  const { heading, statement } = words;
  const { account } = results;
  const totals = accountTotals(results, plan.months);
  const listing = (title: string, rows: DrawnTable, note = ""): Html =>
    section(title, note && lead(note), tableHtml(rows, title, words));
  return page({ name, title: statement.ofAccount(account.id, account.member) }, sheet, [
    verdictBox(
      "plain",
      statement.accountCash(account.id, totals.cashAdjustment, run.mode === "convert"),
      statement.cashMeans(plan.terms.nextBusinessDate),
    ),
    pricesSection(sheet),
    listing(heading.before, beforeTable(results.before, words)),
    listing(heading.after, table(results.after, balanceColumns<Balance>(words))),
    listing(heading.liquidations, statementTradesTable(results.liquidations, false, words)),
    listing(heading.openings, statementTradesTable(results.openings, false, words)),
    listing(
      heading.adjustments,
      adjustmentsTable(results.adjustments, totals, plan.terms, words),
      `${statement.formula} ${statement.accountSigns}`,
    ),
    marksSection(new StatementDigest(plan.months, 0).add(results).marks, totals, sheet),
    listing(heading.notConverted, notConvertedTable(results.notConverted, false, words)),
  ]);
}
