// What convert and dry-run print: enough for an operator to sign off from.

import type { Control } from "../../conversion/controls/control.js";
import { reportableListing } from "../../conversion/outputs/reportable-table.js";
import {
  cautions,
  closedLotsNote,
  contractsTable,
  controlNote,
  controlNumber,
  headline,
  moneyTable,
  pricesTable,
  reasonsTable,
} from "../../conversion/outputs/run-tables.js";
import type { Plan } from "../../conversion/plan.js";
import type { Delivery, Run } from "../../conversion/run.js";
import { headlineOf } from "../../conversion/verdict/headline.js";
import { openPointText, telltaleNotes } from "../../conversion/verdict/verdict-text.js";
import type { Wording } from "../../languages/english.js";
import { problemText } from "../../shared/problems/problem-text.js";
import { aligned, cautionLines, indented, paragraphs, receiptLines, tableLines } from "./terminal.js";

const MOST_MEMBERS = 100;

export function controlLines(
  controls: readonly Control[],
  words: Wording,
  noteOf: (control: Control) => string,
): string[] {
  return aligned(
    controls.map((control) => {
      const note = noteOf(control);
      return [
        `${controlNumber(control, words)}.`,
        words.word.status[control.status],
        words.controlNames[control.name] + (note && `. ${note}`),
      ];
    }),
  );
}

export const verdictLines = (run: Run, words: Wording): string[] => [
  headlineOf(run, words).text,
  ...indented(
    run.openPoints.map((point) => `${openPointText(point, words)} [${point.code}]`),
    telltaleNotes(run).map((note) => `${problemText(note, words)} [${note.code}]`),
  ),
];

export function runText(
  plan: Plan,
  circumstances: Run,
  { state, fingerprint, out = "" }: Delivery,
  words: Wording,
): string {
  const { heading, run, label, colon } = words;
  const { mode, receipts } = circumstances;
  const reportable = reportableListing(plan, circumstances, words);
  const { converted, controls, reservations } = headline(plan, mode, words);
  const where = {
    written: [run.written(out), run.whereToStart],
    "already-there": [run.alreadyThere(out), circumstances.verdict !== "complete" && words.verdict.ofFolder],
    previewed: run.notWritten,
    stopped: words.reporting.nothingWritten,
  };
  return paragraphs(
    verdictLines(circumstances, words),
    [
      run.title(plan.terms.conversionDate),
      cautionLines(cautions(mode, plan.terms, plan.prices.date, words, plan.prices.isEstimated)),
    ],
    [state === "stopped" ? run.stopped : converted, controls, reservations],
    receiptLines(receipts, words),
    [heading.prices, indented(tableLines(pricesTable(plan, words), words))],
    [heading.contracts, indented(tableLines(contractsTable(plan, words), words))],
    [
      heading.money,
      indented(
        tableLines(moneyTable(plan, words, MOST_MEMBERS), words),
        run.signs,
        plan.totals.markToMarket ? run.marksApart : run.marksSkipped,
        closedLotsNote(plan.totals, words),
      ),
    ],
    [heading.notConverted, indented(tableLines(reasonsTable(plan, words), words))],
    reportable && [reportable.heading, indented(reportable.lead, tableLines(reportable.table, words))],
    [heading.controls, indented(controlLines(plan.controls, words, (control) => controlNote(control, plan, words)))],
    [fingerprint && label.fingerprint + colon + fingerprint, where[state]],
  );
}
