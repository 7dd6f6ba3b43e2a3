// The sections that more than one page has.
import { baseName } from "../../domain/inputs.js";
import { problemText, withoutFolders } from "../problem-text.js";
import { notConvertedTable, pricesTable } from "../run-tables.js";
import { type Html, html } from "./html.js";
import { lead, PAGE_ROWS, type Sheet, section, tableHtml } from "./page.js";

export const pricesSection = ({ plan, words }: Sheet): Html =>
  section(
    words.heading.prices,
    lead(words.run.derivation(plan.terms.priceDecimals)),
    tableHtml(pricesTable(plan, words), words.heading.prices, words),
  );

export const notConvertedSection = ({ plan, words }: Sheet): Html =>
  section(
    words.heading.notConverted,
    tableHtml(notConvertedTable(plan, words, PAGE_ROWS), words.heading.notConverted, words, "not-converted.csv"),
  );

export function warningsSection({ run, words }: Sheet): Html {
  const items = run.warnings.map((warning) => html`<li>${problemText(withoutFolders(warning), words)}</li>\n`);
  const omitted = run.omittedWarnings.map(([code, more]) => html`<li>${words.reporting.omitted(more, code)}</li>\n`);
  return section(
    words.heading.warnings,
    items.length === 0 ? html`<p>${words.word.none}</p>` : html`<ul>${items}${omitted}</ul>`,
  );
}

export function inputsSection({ run, fingerprint, words }: Sheet): Html {
  const inputs = run.inputs.map(
    ({ role, name, sha256 }) =>
      html`<dt>${words.word.role[role]}${words.colon}${baseName(name)}</dt><dd><code>${sha256}</code></dd>\n`,
  );
  return section(
    words.heading.inputs,
    lead(words.run.madeAt(run.time)),
    html`<dl class="inputs together">${inputs}<dt><strong>${words.label.fingerprint}</strong></dt><dd><strong><code>${fingerprint}</code></strong></dd></dl>\n`,
  );
}
