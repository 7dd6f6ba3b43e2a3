// reconciliation.*.html: the breaks grouped by cause, expected beside received.

import { lead, type PageSource, page, section, WORKLIST_ROWS } from "../../conversion/outputs/pages/page.js";
import {
  closedLotsSection,
  notesSection,
  receiptsSection,
  warningsSection,
} from "../../conversion/outputs/pages/sections.js";
import { fact, hashList, signOff } from "../../conversion/outputs/pages/sign-off.js";
import { verdictSection } from "../../conversion/outputs/pages/verdict.js";
import { inputHashes, inputsDigest, whoseRun } from "../../conversion/outputs/run-label.js";
import { headlineOf } from "../../conversion/verdict/headline.js";
import { type Html, html } from "../../shared/drawing/html.js";
import { tableHtml } from "../../shared/drawing/table-html.js";
import type { NewHash } from "../../shared/host.js";
import type { Clients } from "../clients/allocations.js";
import { tieOutNote, tieOutTable } from "../clients/tie-out.js";
import type { Reconciliation } from "../result.js";
import {
  breaksTable,
  causeDetails,
  causeFigures,
  controlTotalsTable,
  correctionsTable,
  entriesTable,
  notComparedNotes,
  reconciliationHeadline,
  reconciliationTitle,
  toleranceNote,
  worstFirst,
} from "./break-tables.js";
import type { CauseSummary } from "./summary.js";

/** The most input files that the sign-off lists. With more, it would not fit on one sheet. */
const INPUTS_SIGNED = 8;

export function reconciliationPage(
  result: Reconciliation,
  clients: Clients | undefined,
  sheet: PageSource,
  newHash: NewHash,
): string {
  const { plan, words } = sheet;
  const { reconciliation } = words;
  const notCompared = notComparedNotes(result, words);
  const compared = result.compared.map(({ kind }) => reconciliation.kind[kind].toLowerCase());
  const subject = {
    name: "reconciliation",
    title: reconciliationTitle(plan, words),
    whose: plan.members.length === 1 ? undefined : whoseRun(plan, words),
  };
  const { inputs } = sheet.run;
  const hasManyInputs = inputs.length > INPUTS_SIGNED;
  return page(
    subject,
    sheet,
    [
      verdictSection(
        sheet,
        ...reconciliationHeadline(result, sheet.run, words),
        reconciliation.compared + words.colon + [...new Set(compared)].join(", "),
      ),
      result.breaks.length > 0 &&
        section(
          reconciliation.byCause,
          lead(reconciliation.convention),
          worstFirst(result).map((cause) => causeBlock(cause, sheet)),
        ),
      result.corrections.length > 0 &&
        section(
          reconciliation.corrections,
          html`<p class="lead">${reconciliation.toBook(result.corrections.length)}</p>
<div class="cause">${tableHtml(correctionsTable(result.corrections, words, WORKLIST_ROWS), reconciliation.corrections, words, "corrections/")}</div><p><a href="corrections/trades.csv">corrections/trades.csv</a> · <a href="corrections/cash.csv">corrections/cash.csv</a></p>\n`,
        ),
      result.review.length > 0 &&
        section(
          reconciliation.review,
          lead(reconciliation.toReview(result.review.length)),
          tableHtml(entriesTable(result.review, words, WORKLIST_ROWS), reconciliation.review, words, "review/rows.csv"),
        ),
      result.tolerance &&
        section(
          reconciliation.withinTolerance,
          lead(toleranceNote(result, words)),
          html`<div class="cause">${tableHtml(breaksTable(result.tolerated, plan, words, WORKLIST_ROWS), reconciliation.withinTolerance, words, "within-tolerance.csv")}</div>`,
        ),
      section(
        reconciliation.controlTotals,
        tableHtml(controlTotalsTable(result, words), reconciliation.controlTotals, words),
      ),
      clients &&
        section(
          words.clients.tieOut,
          lead(tieOutNote(clients, words)),
          tableHtml(tieOutTable(clients, words), words.clients.tieOut, words),
        ),
      closedLotsSection(sheet),
      section(
        reconciliation.notCompared,
        notCompared.length > 0
          ? html`<ul>${notCompared.map((note) => html`<li>${note}</li>`)}</ul>`
          : html`<p>${words.word.none}</p>`,
      ),
      warningsSection(sheet),
      notesSection(sheet),
      receiptsSection(sheet.run.receipts, words),
      hasManyInputs && section(words.signOff.inputs, hashList(inputHashes(inputs, words))),
    ],
    signOff(subject, sheet, headlineOf(sheet.run, words), [
      fact(words.signOff.breaks, words.format.count(result.breaks.length), words),
      hasManyInputs
        ? hashList([[words.signOff.digest(inputs.length), inputsDigest(inputs, newHash)]])
        : [lead(words.signOff.inputs + words.colon), hashList(inputHashes(inputs, words))],
      hashList([[words.label.fingerprint, sheet.fingerprint]]),
      html`<p class="note">${words.signOff.breaksOnly}</p>\n`,
    ]),
  );
}

function causeBlock(summary: CauseSummary, { plan, words }: PageSource): Html {
  const { reconciliation, colon } = words;
  const { sentences, shown } = causeDetails(summary, words);
  const [what = "", nextStep] = words.causes[summary.cause];
  return html`<div class="cause">
<h3>${what} <code>${summary.cause}</code></h3>
<p class="note lead">${causeFigures(summary, words)}</p>
${sentences.map((sentence) => html`<p class="lead">${sentence}</p>`)}
<p class="lead"><strong>${reconciliation.nextStep}${colon}</strong>${nextStep}</p>
${tableHtml(breaksTable(shown, plan, words, WORKLIST_ROWS), what, words, "breaks.csv")}</div>\n`;
}
