// Each file's receipt, in which every column can be given another use.

import type { Receipt } from "../../domain/receipt.js";
import type { Content, Html } from "../../report/pages/html.js";
import { html } from "../../report/pages/html.js";
import { lead, section } from "../../report/pages/page.js";
import { tableHtml } from "../../report/pages/table-html.js";
import { columnsTable, fatesTable, firstRowsTable, layoutSentences, receiptLine } from "../../report/receipt-tables.js";
import type { Wording } from "../../wording/en/english.js";
import type { Describable, Reading } from "./lists.js";
import { columnList, describable, examplesOf } from "./lists.js";

export const receiptsView = (reading: Reading, words: Wording): Content =>
  reading.receipts.length > 0 &&
  section(
    words.receipts.heading,
    reading.receipts.map((receipt) => receiptBlock(receipt, reading, words)),
  );

function receiptBlock(receipt: Receipt, reading: Reading, words: Wording): Html {
  const { receipts: say, word, colon } = words;
  const { role, file, table = 1, missing = [], isWhole, rows } = receipt;
  const named = (label: string): string => `${word.role[role]}, ${file} (${table})${colon}${label}`;
  const editable = describable(receipt, reading);
  const summary = isWhole ? receiptLine(receipt, words) : file + colon + say.stopped(rows);
  return html`<details class="file" id="${encodeURIComponent(`${role} ${file} ${table}`)}"${missing.includes("kind") && html` open`}>
<summary><strong>${word.role[role]}</strong> ${summary}</summary>
${lead(layoutSentences(receipt, words).join(" "))}
${editable ? columnLists(editable, named, words) : receipt.columns.length > 0 && tableHtml(columnsTable(receipt, words, true), named(say.label.examples), words)}
${rows > 0 && tableHtml(fatesTable(receipt, words), named(say.label.fate), words)}
${receipt.firstRows.length > 0 && [lead(say.firstRows), tableHtml(firstRowsTable(receipt, words), named(say.label.lines), words)]}
</details>`;
}

function columnLists(file: Describable, named: (label: string) => string, words: Wording): Html {
  const { label } = words.receipts;
  const rows = file.receipt.columns.map(
    (column) =>
      html`<tr><th scope="row">${column.header}</th><td>${examplesOf(column, words)}</td><td>${columnList(column, file, words, "receipt", named(column.header))}</td></tr>`,
  );
  const head = [label.column, label.examples, label.readAs].map((each) => html`<th scope="col">${each}</th>`);
  return html`<table class="columns"><thead><tr>${head}</tr></thead><tbody>${rows}</tbody></table>`;
}
