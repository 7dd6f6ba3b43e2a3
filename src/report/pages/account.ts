// accounts/NAME.*.html: one account's page, for the member to pass on. It is made from that account's rows alone,
// and has all of them, since its reader has no CSV file.

import type { AccountResults } from "../../convert/accounts.js";
import { accountTotals } from "../../convert/totals.js";
import type { Balance } from "../../domain/positions.js";
import { balanceColumns, notConvertedTable } from "../run-tables.js";
import { StatementDigest } from "../statement-digest.js";
import { adjustmentsTable, beforeTable, statementTradesTable } from "../statement-tables.js";
import type { Table } from "../table.js";
import { table } from "../table.js";
import type { Html } from "./html.js";
import type { Sheet } from "./page.js";
import { lead, page, section, verdictBox } from "./page.js";
import { marksSection, pricesSection } from "./sections.js";
import { tableHtml } from "./table-html.js";

export function accountPage(name: string, results: AccountResults, sheet: Sheet): string {
  const { plan, run, words } = sheet;
  const { heading, statement } = words;
  const { account } = results;
  const totals = accountTotals(results, plan.months);
  const listing = (title: string, rows: Table, note = ""): Html =>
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
