// report.*.html: the page from which the weekend is signed off.

import type { Wording } from "../../../languages/english.js";
import { total } from "../../../shared/collections.js";
import { type Html, html } from "../../../shared/drawing/html.js";
import { tableHtml } from "../../../shared/drawing/table-html.js";
import type { Control } from "../../controls/control.js";
import type { MemberFolder } from "../../run.js";
import { whoseRun } from "../run-label.js";
import { contractsTable, controlNote, controlNumber, headline, moneyTable, timelineOf } from "../run-tables.js";
import { curvesChart } from "./chart.js";
import { lead, type PageSource, page, section, WORKLIST_ROWS } from "./page.js";
import { reportableSection } from "./reportable.js";
import {
  closedLotsSection,
  inputsSection,
  notConvertedSection,
  notesSection,
  pricesSection,
  receiptsSection,
  warningsSection,
} from "./sections.js";
import { runSignOff } from "./sign-off.js";
import { verdictSection } from "./verdict.js";

const SYMBOLS = { passed: "✓", failed: "✗", "not-checked": "–" };

export function reportPage(members: readonly MemberFolder[], sheet: PageSource): string {
  const { plan, run, fingerprint, words } = sheet;
  const { heading } = words;
  const { converted, controls, reservations } = headline(plan, run.mode, words);
  const warnings = run.warnings.shown.length + total(run.warnings.omitted, ([, more]) => more);
  const subject = { name: "report", title: words.run.report, whose: whoseRun(plan, words), fingerprint };
  return page(
    subject,
    sheet,
    [
      verdictSection(sheet, converted, `${controls} ${words.run.warningsTally(warnings)}`, ...reservations),
      section(
        heading.controls,
        controlList(plan.controls, (control) => controlNote(control, plan, words), words),
      ),
      section(heading.timeline, timelineList(sheet)),
      pricesSection(sheet),
      section(heading.contracts, tableHtml(contractsTable(plan, words), heading.contracts, words)),
      section(
        heading.money,
        lead(`${words.run.signs} ${plan.totals.markToMarket ? words.run.marksApart : words.run.marksSkipped}`),
        tableHtml(moneyTable(plan, words, WORKLIST_ROWS), heading.money, words, "member-totals.csv"),
      ),
      closedLotsSection(sheet),
      plan.months.length > 0 && section(heading.curves, curvesChart(plan, words)),
      notConvertedSection(sheet),
      reportableSection(sheet),
      warningsSection(sheet),
      notesSection(sheet),
      receiptsSection(run.receipts, words),
      section(heading.fingerprints, lead(words.run.memberFingerprints), fingerprintList(members, sheet)),
      inputsSection(sheet),
      html`<p class="note">${words.run.fingerprintMeans}</p>\n`,
    ],
    runSignOff(subject, sheet),
  );
}

export function controlList(controls: readonly Control[], noteOf: (control: Control) => string, words: Wording): Html {
  const items = controls.map((control) => {
    const { name, status } = control;
    const note = noteOf(control);
    return html`<li><span>${controlNumber(control, words)}.</span> <span class="${status}"><span aria-hidden="true">${SYMBOLS[status]}</span> ${words.word.status[status]}</span> <span>${words.controlNames[name]}${note && html` <span class="note">${note}</span>`}</span></li>\n`;
  });
  return html`<ol class="controls">${items}</ol>\n`;
}

function fingerprintList(members: readonly MemberFolder[], { words }: PageSource): Html {
  const items = members.map(
    ({ member, fingerprint }) =>
      html`<div><dt>${words.label.member} ${member}</dt><dd><code>${fingerprint}</code></dd></div>\n`,
  );
  return html`<dl class="fingerprints">${items}</dl>\n`;
}

function timelineList({ plan, words }: PageSource): Html {
  const items = timelineOf(plan.terms, words).map(
    ({ when, date, what }) => html`<li><strong>${when}</strong> <span class="note">${date}</span> ${what}</li>\n`,
  );
  return html`<ol class="timeline">${items}</ol>\n`;
}
