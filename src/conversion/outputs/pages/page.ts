import type { Language, Wording } from "../../../languages/english.js";
import { WORDING } from "../../../languages/languages.js";
import { type Content, cssString, type Html, html } from "../../../shared/drawing/html.js";
import { STYLE } from "../../../shared/drawing/style.js";
import type { Plan } from "../../plan.js";
import type { Run } from "../../run.js";
import type { Tone } from "../../verdict/headline.js";
import { dotted, runLabel } from "../run-label.js";
import { cautions } from "../run-tables.js";

/** A longer table stops here, says so, and points to its CSV file. */
export const PAGE_ROWS = 50;
/** The same, for the tables that someone has to work through row by row: breaks, corrections and members' money. */
export const WORKLIST_ROWS = 2000;

export type PageName = "report" | "statement" | "reconciliation" | "roll-call";

export const pageFile = (name: string, language: Language): string => `${name}.${language}.html`;

/** All that a page is made from. */
export interface PageSource {
  readonly plan: Plan;
  readonly run: Run;
  readonly fingerprint: string;
  readonly words: Wording;
}

/** What a page is about. Its file name, heading, sign-off and printed margins all come from this. */
export interface PageSubject {
  /** The start of its file's name. */
  readonly name: string;
  readonly title: string;
  /** The member or members, unless the title names them. */
  readonly whose?: string | undefined;
  /** Unset where no fingerprint tells this run from another. */
  readonly fingerprint?: string | undefined;
}

/** What the heading and the margins of a page need to know of the run. */
export interface PageFrame {
  readonly plan: Pick<Plan, "terms"> & { readonly prices: Pick<Plan["prices"], "date" | "isEstimated"> };
  readonly run: Pick<Run, "mode" | "version" | "time">;
  readonly words: Wording;
}

export const cautionsOf = ({ plan: { terms, prices }, run, words }: PageFrame): [string, string][] =>
  cautions(run.mode, terms, prices.date, words, prices.isEstimated);

export function page(subject: PageSubject, frame: PageFrame, body: Content, foot?: Html): string {
  const { name, title, whose, fingerprint } = subject;
  const { plan, run, words } = frame;
  const other = WORDING[words.language === "en" ? "fr" : "en"];
  const found = cautionsOf(frame);
  const marks = found.map(([caution]) => caution).join(" · ");
  const margin = [dotted(title, whose), runLabel(run.time, fingerprint, words)].join("\n");
  // Printed sheets get separated, so the margin of each names its run. The web page prints with this style too.
  const margins = html`<style>@page { @top-center { content: ${cssString(marks)}; } @bottom-left { content: ${cssString(margin)}; } }</style>`;
  return html`<!doctype html>
<html lang="${words.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${marks && `${marks} · `}${title}</title>
${STYLE}${margins}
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

export const section = (heading: string, ...content: Content[]): Html =>
  html`<section>\n<h2>${heading}</h2>\n${content}</section>\n`;

/** A remark that introduces what follows, and stays with it on paper. */
export const lead = (text: string): Html => html`<p class="note lead">${text}</p>\n`;

export const verdictBox = (tone: Tone | "plain", ...sentences: string[]): Html =>
  html`<div class="verdict ${tone}">${sentences.map((sentence) => html`<p>${sentence}</p>`)}</div>\n`;
