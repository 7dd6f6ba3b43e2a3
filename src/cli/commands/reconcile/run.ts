// What the command reconcile takes and prints. It is loaded only for that command.

import { cautions, closedLotsNote } from "../../../conversion/outputs/run-tables.js";
import type { Wording } from "../../../languages/english.js";
import { fileOrFolderInput } from "../../../node/inputs.js";
import { tieOutNote, tieOutTable } from "../../../reconcile/clients/tie-out.js";
import {
  breaksTable,
  causeDetails,
  causeFigures,
  controlTotalsTable,
  entriesTable,
  notComparedNotes,
  reconciliationHeadline,
  reconciliationTitle,
  toleranceNote,
  worstFirst,
} from "../../../reconcile/outputs/break-tables.js";
import { reconciliationJson } from "../../../reconcile/outputs/json.js";
import { type Reconciled, reconcileBook } from "../../../reconcile/pipeline.js";
import { replyTo, type Session } from "../../shell/command.js";
import { planOptions, publisherOf, signerOf } from "../../shell/inputs.js";
import type { Arguments } from "../../shell/options.js";
import { verdictLines } from "../../shell/run-summary.js";
import { savingProfile } from "../../shell/save-profile.js";
import { cautionLines, indented, paragraphs, receiptLines, tableLines } from "../../shell/terminal.js";

const BREAKS_SHOWN = 5;
const TOLERATED_SHOWN = 20;
const CLEARING_ACCOUNTS_SHOWN = 10;

export async function runReconciliation(args: Arguments, { host, words }: Session) {
  const options = {
    ...planOptions(args),
    received: (args.received ?? []).map(fileOrFolderInput),
    receivedSign: args["received-sign"],
    kinds: args.kinds,
    tolerance: args.tolerance,
    xlsx: args.xlsx,
    accountStatements: args["account-statements"],
    out: publisherOf(args, host),
    signer: await signerOf(args),
  };
  return savingProfile(args["save-profile"], options, words, async (request) =>
    replyTo(await reconcileBook(request, host), {
      text: (reconciled) => summaryText(reconciled, words),
      json: (reconciled) => reconciliationJson(reconciled, reconciled.delivery, words),
    }),
  );
}

function summaryText(reconciled: Reconciled, words: Wording): string {
  const { reconciliation: result, plan, run: circumstances, clients, confirmsClients } = reconciled;
  const { out, state } = reconciled.delivery;
  const { reconciliation, run, colon } = words;
  const notCompared = notComparedNotes(result, words);
  return paragraphs(
    verdictLines(circumstances, words),
    [
      run.title(plan.terms.conversionDate),
      reconciliationTitle(plan, words),
      cautionLines(cautions("reconcile", plan.terms, plan.prices.date, words, plan.prices.isEstimated)),
    ],
    [reconciliationHeadline(result, circumstances, words), result.breaks.length > 0 && reconciliation.convention],
    ...worstFirst(result).map((summary) => {
      const { sentences, shown } = causeDetails(summary, words);
      const [what, onPage, nextStep = onPage] = words.causes[summary.cause];
      return [
        `${what} [${summary.cause}]${colon}${causeFigures(summary, words)}`,
        indented(
          tableLines(breaksTable(shown, plan, words, BREAKS_SHOWN), words),
          sentences,
          reconciliation.nextStep + colon + nextStep,
        ),
      ];
    }),
    result.review.length > 0 && [
      reconciliation.review,
      indented(
        reconciliation.toReview(result.review.length),
        tableLines(entriesTable(result.review, words, BREAKS_SHOWN), words),
      ),
    ],
    result.tolerance && [
      reconciliation.withinTolerance,
      indented(
        toleranceNote(result, words),
        tableLines(breaksTable(result.tolerated, plan, words, TOLERATED_SHOWN), words),
      ),
    ],
    [reconciliation.controlTotals, indented(tableLines(controlTotalsTable(result, words), words))],
    clients && [
      words.clients.tieOut,
      indented(
        tableLines(tieOutTable(clients, words, CLEARING_ACCOUNTS_SHOWN), words),
        tieOutNote(clients, words),
        closedLotsNote(plan.totals, words),
      ),
    ],
    notCompared.length > 0 && [reconciliation.notCompared, indented(notCompared)],
    receiptLines(circumstances.receipts, words),
    out === undefined
      ? state === "stopped"
        ? words.reporting.nothingWritten
        : run.notWritten
      : [
          run.written(out),
          reconciliation.whereToStart,
          result.corrections.length > 0 && reconciliation.correctionsIn,
          confirmsClients && clients && words.clients.written(clients.allocations.length),
        ],
  );
}
