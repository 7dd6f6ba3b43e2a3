// A rehearsal or a reconciliation, as the page shows it.

import type { Conversion } from "../../conversion/outputs/deliver.js";
import { cautions, headline } from "../../conversion/outputs/run-tables.js";
import { headlineOf } from "../../conversion/verdict/headline.js";
import type { OpenPoint } from "../../conversion/verdict/open-points.js";
import { listedMessage } from "../../conversion/verdict/verdict-text.js";
import type { Wording } from "../../languages/english.js";
import { lackingToConfirm } from "../../reconcile/clients/conditions.js";
import {
  breaksTable,
  causeFigures,
  causeSentences,
  correctionsTable,
  entriesTable,
  reconciliationHeadline,
  toleranceNote,
  worstFirst,
} from "../../reconcile/outputs/break-tables.js";
import type { CauseSummary } from "../../reconcile/outputs/summary.js";
import type { Reconciled } from "../../reconcile/pipeline.js";
import type { CauseView, OpenPointView, RunView } from "../protocol.js";
import type { BreakList } from "./break-list.js";
import { inBoth } from "./words.js";

/** The rest are in the workbook, and the full report has more of them. */
const ENTRIES_SHOWN = 100;

export function runView(
  result: Conversion | Reconciled,
  breaks: BreakList | undefined,
  archive: RunView["archive"],
): RunView {
  const { plan, run, delivery } = result;
  const found = "reconciliation" in result ? result.reconciliation : undefined;
  return {
    verdict: run.verdict,
    headline: inBoth((words) => headlineOf(run, words)),
    openPoints: run.openPoints.map(openPointView),
    fingerprint: delivery.fingerprint ?? "",
    sentences: inBoth((words) =>
      found ? reconciliationHeadline(found, run, words) : rehearsalSentences(result, words),
    ),
    cautions: inBoth((words) => cautions(run.mode, plan.terms, plan.prices.date, words, plan.prices.isEstimated)),
    ...(found &&
      breaks && {
        reconciliation: {
          breaks: found.breaks.length,
          choices: inBoth((words) => breaks.choices(words)),
          causes: inBoth((words) => worstFirst(found).map((summary) => causeView(summary, words))),
          advice: inBoth((words) => ({
            corrections: words.reconciliation.toBook(found.corrections.length),
            review: words.reconciliation.toReview(found.review.length),
            tolerated: toleranceNote(found, words),
          })),
          corrections: inBoth((words) => correctionsTable(found.corrections, words, ENTRIES_SHOWN)),
          review: inBoth((words) => entriesTable(found.review, words, ENTRIES_SHOWN)),
          tolerated: inBoth((words) => breaksTable(found.tolerated, plan, words, ENTRIES_SHOWN)),
        },
      }),
    clients: "reconciliation" in result ? clientsStage(result) : undefined,
    archive,
  };
}

function clientsStage({ reconciliation, plan, run, confirmsClients }: Reconciled): RunView["clients"] {
  if (confirmsClients) return "written";
  return plan.members.length === 1 && !lackingToConfirm(reconciliation, run) ? "possible" : undefined;
}

function rehearsalSentences({ plan, run }: Conversion, words: Wording): string[] {
  const { converted, controls, reservations } = headline(plan, run.mode, words);
  const [only, another] = plan.members;
  const cash = only && !another ? [words.statement.cash(only.member, only.totals.cashAdjustment, false)] : [];
  return [...cash, converted, controls, ...reservations];
}

function causeView(summary: CauseSummary, words: Wording): CauseView {
  const [title = "", nextStep = ""] = words.causes[summary.cause];
  const sentences = causeSentences(summary, words);
  return { title, figures: causeFigures(summary, words), sentences, nextStep };
}

function openPointView(point: OpenPoint): OpenPointView {
  const { code, reason, file, facts } = point;
  return {
    ...{ code, reason, file },
    line: "line" in facts ? facts.line : undefined,
    column: "header" in facts ? facts.header : undefined,
    message: inBoth((words) => listedMessage(point, words)),
  };
}
