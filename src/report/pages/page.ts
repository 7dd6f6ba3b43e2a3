import type { Plan } from "../../convert/plan.js";
import type { Language, Wording } from "../../wording/en/english.js";
import { WORDING } from "../../wording/languages.js";
import type { Run } from "../run.js";
import { cautions } from "../run-tables.js";
import { type Content, type Html, html } from "./html.js";
import { STYLE } from "./style.js";

/** A longer table stops here, says so, and points to its CSV file. */
export const PAGE_ROWS = 50;
/** The same, for the tables that someone has to work through row by row: breaks, corrections and members' money. */
export const WORKLIST_ROWS = 2000;

export type PageName = "report" | "statement" | "reconciliation";

export const pageFile = (name: string, language: Language): string => `${name}.${language}.html`;

/** All that a page is made from. */
export interface Sheet {
  readonly plan: Plan;
  readonly run: Run;
  readonly fingerprint: string;
  readonly words: Wording;
}

/** The little of a sheet that stands around a page's body. */
interface Frame {
  readonly plan: Pick<Plan, "terms"> & { readonly prices: Pick<Plan["prices"], "date" | "isEstimated"> };
  readonly run: Pick<Run, "mode" | "version">;
  readonly words: Wording;
}

/** `name` is that of its file. */
export function page(name: string, title: string, { plan, run, words }: Frame, body: Content, foot?: Html): string {
  const other = WORDING[words.language === "en" ? "fr" : "en"];
  const found = cautions(run.mode, plan.terms, plan.prices.date, words, plan.prices.isEstimated);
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
${foot}<p class="note">${words.run.madeBy(run.version)}</p>
</footer>
</body>
</html>
`.source;
}

/** It says all that is being signed, since it may print on a sheet of its own. */
export function signOff(title: string, { plan, run, fingerprint, words }: Sheet): Html {
  const { members, terms, prices } = plan;
  const { wholeRun } = words.run;
  const marks = cautions(run.mode, terms, prices.date, words, prices.isEstimated).map(([caution]) => caution);
  const whose =
    members.length === 1 && members[0] ? `${words.label.member} ${members[0].member}` : wholeRun(members.length);
  return html`<h2>${words.heading.signOff}</h2>
<p>${[...marks, words.run.title(terms.conversionDate), title, whose].join(" · ")}</p>
<p>${words.label.fingerprint}${words.colon}<code>${fingerprint}</code></p>
${signatureBlocks(words)}`;
}

export const signatureBlocks = ({ run: { signers, signOff } }: Wording): Html[] =>
  signers.map(
    (signer) => html`<h3>${signer}</h3><ul class="signatures">${signOff.map((line) => html`<li>${line}</li>`)}</ul>\n`,
  );

export const section = (heading: string, ...content: Content[]): Html =>
  html`<section>\n<h2>${heading}</h2>\n${content}</section>\n`;

/** A remark that introduces what follows, and stays with it on paper. */
export const lead = (text: string): Html => html`<p class="note lead">${text}</p>\n`;

export const verdictBox = (tone: "good" | "unsure" | "bad" | "plain", ...sentences: string[]): Html =>
  html`<div class="verdict ${tone}">${sentences.map((sentence) => html`<p>${sentence}</p>`)}</div>\n`;
