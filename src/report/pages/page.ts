import type { Plan } from "../../convert/plan.js";
import type { Language, Wording } from "../../wording/en/english.js";
import { WORDING } from "../../wording/languages.js";
import type { Run } from "../run.js";
import { cautions } from "../run-tables.js";
import type { Column, Table } from "../table.js";
import { type Content, type Html, html, tableRow } from "./html.js";
import { STYLE } from "./style.js";

/** A longer table stops here, says so, and points to its CSV file. */
export const PAGE_ROWS = 50;

export type PageName = "report" | "statement" | "reconciliation";

export const pageFile = (name: PageName, language: Language): string => `${name}.${language}.html`;

/** All that a page is made from. */
export interface Sheet {
  readonly plan: Plan;
  readonly run: Run;
  readonly fingerprint: string;
  readonly words: Wording;
}

export function page(name: PageName, title: string, { plan, run, words }: Sheet, body: Content): string {
  const other = WORDING[words.language === "en" ? "fr" : "en"];
  const found = cautions(run.mode, plan.terms, plan.prices.date, words);
  const marks = found.map(([caution]) => caution).join(" · ");
  // On paper the mark heads every sheet, since sheets get separated.
  const printedMark =
    marks &&
    html`<style>@page { @top-center { content: "${marks}"; font: bold 11pt sans-serif; letter-spacing: 0.1em; } }</style>`;
  return html`<!doctype html>
<html lang="${words.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${marks && `${marks} · `}${title}</title>
${STYLE}${printedMark}
</head>
<body>
<header>
<div><p>${words.run.title(plan.terms.conversionDate)}</p><h1>${title}</h1></div>
<a href="${pageFile(name, other.language)}" lang="${other.language}" hreflang="${other.language}">${other.word.languageName}</a>
</header>
<main>
${found.map(([caution, meaning]) => html`<p class="caution"><strong>${caution}</strong> ${meaning}</p>\n`)}${body}
</main>
<footer>
<h2>${words.heading.signOff}</h2>
<ul class="signatures">${words.run.signOff.map((line) => html`<li>${line}</li>`)}</ul>
<p class="note">${words.run.madeBy(run.version)}</p>
</footer>
</body>
</html>
`.source;
}

export const section = (heading: string, ...content: Content[]): Html =>
  html`<section>\n<h2>${heading}</h2>\n${content}</section>\n`;

/** A remark that introduces what follows, and stays with it on paper. */
export const lead = (text: string): Html => html`<p class="note lead">${text}</p>\n`;

export const verdictBox = (tone: "good" | "unsure" | "bad" | "plain", ...sentences: string[]): Html =>
  html`<div class="verdict ${tone}">${sentences.map((sentence) => html`<p>${sentence}</p>`)}</div>\n`;

/** Past this length an id wraps, rather than push its table off the page. */
const LONG_ID = 24;
/** With more columns than this, a phone shows each row as a block of labelled cells, so that nothing is off the screen. */
const MOST_SIDE_BY_SIDE = 4;

function classOf(text: string, column: Column | undefined) {
  const kind = column?.kind;
  if (text.length > (kind === "wide" ? 2 * LONG_ID : LONG_ID) && kind !== "text") return "long";
  return kind === "figure" || kind === "wide" ? kind : "";
}

/** A table that still does not fit scrolls by itself, so it takes the keyboard's focus and has a name. */
export function tableHtml({ columns, rows, total, count }: Table, name: string, words: Wording, csvFile = ""): Html {
  if (count === 0) return html`<p>${words.word.none}</p>\n`;
  const row = (cells: readonly string[]): Html => tableRow(cells, (text, index) => classOf(text, columns[index]));
  const head = columns.map(({ label, kind }) => html`<th scope="col" class="${kind}">${label}</th>`);
  const labels = columns.map(({ label }, index) => `--label-${index + 1}: "${label}"`).join("; ");
  const stacking = columns.length > MOST_SIDE_BY_SIDE && html` class="stacks" style="${labels}"`;
  return html`<div class="scroll" role="region" tabindex="0" aria-label="${name}"><table${stacking}>
<thead><tr>${head}</tr></thead>
<tbody>
${rows.map(row)}</tbody>${total && html`<tfoot>${row(total)}</tfoot>`}
</table></div>
${count > rows.length && html`<p class="note">${words.run.firstRows(rows.length, count)} <a href="${csvFile}">${csvFile}</a>.</p>\n`}`;
}
