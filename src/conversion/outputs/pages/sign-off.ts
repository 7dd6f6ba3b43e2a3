// The end of a report, where it is signed. It says all that is being signed, since it may print on a sheet of its own.

import type { Wording } from "../../../languages/english.js";
import { type Content, type Html, html } from "../../../shared/drawing/html.js";
import { type Headline, headlineOf } from "../../verdict/headline.js";
import { dotted } from "../run-label.js";
import { cautionsOf, type PageFrame, type PageSource, type PageSubject } from "./page.js";

/** `details` stand between the time and the signatures. */
export function signOff({ title, whose }: PageSubject, frame: PageFrame, verdict: Headline, details: Content): Html {
  const { plan, run, words } = frame;
  const marks = cautionsOf(frame).map(([caution]) => caution);
  const lines = words.run.signOff.map((line) => html`<li>${line}</li>`);
  const signatures = words.run.signers.map(
    (signer) => html`<p class="signer">${signer}</p><ul class="signatures">${lines}</ul>\n`,
  );
  return html`<div class="sign-off"><h2>${words.heading.signOff}</h2>
<p>${dotted(...marks, words.run.title(plan.terms.conversionDate), title, whose)}</p>
<p class="signed ${verdict.tone}">${verdict.text}</p>
${fact(words.signOff.time, words.signOff.moment(run.time), words)}${details}${signatures}</div>`;
}

/** The sign-off of a conversion's report, or of a member's statement. */
export function runSignOff(subject: PageSubject, sheet: PageSource): Html {
  const { run, fingerprint, words } = sheet;
  const hash = fact(words.label.fingerprint, html`<code>${fingerprint}</code>`, words);
  return signOff(subject, sheet, headlineOf(run, words), hash);
}

export const fact = (name: string, value: Content, { colon }: Wording): Html => html`<p>${name}${colon}${value}</p>\n`;

export const hashList = (items: readonly (readonly [name: string, hash: string])[]): Html =>
  html`<dl class="inputs">${items.map(([name, hash]) => html`<div><dt>${name}</dt><dd><code>${hash}</code></dd></div>\n`)}</dl>\n`;
