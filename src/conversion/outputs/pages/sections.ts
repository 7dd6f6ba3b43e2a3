// The sections that more than one page has.

import type { Wording } from "../../../languages/english.js";
import { type Content, type Html, html } from "../../../shared/drawing/html.js";
import { tableHtml } from "../../../shared/drawing/table-html.js";
import { baseName } from "../../../shared/inputs.js";
import type { Listed } from "../../../shared/problems/problem.js";
import { problemText, withoutFolders } from "../../../shared/problems/problem-text.js";
import type { Receipt } from "../../../tables/receipt.js";
import { asidesTable, columnsTable, fatesTable, layoutSentences } from "../../../tables/receipts/receipt-tables.js";
import { problemWords } from "../../run.js";
import type { Totals } from "../../totals.js";
import { inputHashes } from "../run-label.js";
import { closedLotsNote, notConvertedTable, pricesTable } from "../run-tables.js";
import type { MarkedLots } from "../statement-digest.js";
import { marksTable } from "../statement-tables.js";
import { lead, PAGE_ROWS, type PageSource, section } from "./page.js";
import { hashList } from "./sign-off.js";

export const pricesSection = ({ plan, words }: PageSource): Html =>
  section(
    words.heading.prices,
    lead(words.run.derivation(plan.terms.priceDecimals)),
    tableHtml(pricesTable(plan, words), words.heading.prices, words),
  );

export const notConvertedSection = ({ plan, words }: PageSource): Html =>
  section(
    words.heading.notConverted,
    tableHtml(
      notConvertedTable(
        plan.members.flatMap((member) => member.notConverted),
        plan.members.length > 1,
        words,
        PAGE_ROWS,
      ),
      words.heading.notConverted,
      words,
      "not-converted.csv",
    ),
  );

function problemList({ shown, omitted }: Listed, words: Wording): Html {
  const items = shown.map((problem) => html`<li>${problemText(withoutFolders(problem), words)}</li>\n`);
  const more = omitted.map(([code, count]) => html`<li>${words.reporting.omitted(count, code)}</li>\n`);
  return items.length === 0 ? html`<p>${words.word.none}</p>` : html`<ul>${items}${more}</ul>`;
}

export const warningsSection = ({ run, words }: PageSource): Html =>
  section(words.heading.warnings, problemList(run.warnings, problemWords(run, words)));

export const notesSection = ({ run, words }: PageSource): Content =>
  run.notes.shown.length > 0 && section(words.receipts.notes, problemList(run.notes, problemWords(run, words)));

export const receiptsSection = (receipts: readonly Receipt[], words: Wording, note?: string): Html =>
  section(
    words.receipts.heading,
    note && lead(note),
    receipts.map((receipt, index) => receiptBlock(receipt, index, words)),
  );

function receiptBlock(receipt: Receipt, index: number, words: Wording): Html {
  const title = words.word.role[receipt.role] + words.colon + baseName(receipt.file);
  const nameOf = (label: string): string => `${index + 1}. ${title}${words.colon}${label}`;
  const { label } = words.receipts;
  return html`<div class="receipt"><h3>${title}</h3>
${lead(layoutSentences(receipt, words).join(" "))}<div class="pair">${tableHtml(fatesTable(receipt, words), nameOf(label.rows), words)}${
    receipt.columns.length > 0 && tableHtml(columnsTable(receipt, words), nameOf(label.column), words)
  }</div>${receipt.asides.length > 0 && [lead(words.receipts.asides), tableHtml(asidesTable(receipt, words), nameOf(label.text), words)]}</div>\n`;
}

export const inputsSection = ({ run, fingerprint, words }: PageSource): Html =>
  section(
    words.heading.inputs,
    lead(words.run.madeAt(run.time)),
    hashList([...inputHashes(run.inputs, words), [words.label.fingerprint, fingerprint]]),
  );

export function closedLotsSection({ plan, words }: PageSource): Content {
  const note = closedLotsNote(plan.totals, words);
  return note && section(words.label.closedLots, html`<p>${note}</p>\n`);
}

export function marksSection(lots: readonly MarkedLots[], totals: Totals, { plan, words }: PageSource): Content {
  const title = words.statement.marksOf(plan.prices.date);
  return (
    lots.length > 0 &&
    section(
      title,
      lead(`${words.statement.notTwice} ${words.statement.markFormula}`),
      tableHtml(marksTable(lots, totals, plan.terms, words), title, words),
    )
  );
}
