// reconcile: the plan of a dry run, compared with what was received.

import type { Plan } from "../convert/plan.js";
import { changedTerms } from "../domain/terms.js";
import { readReceived } from "../read/received/received.js";
import { type Reconciliation, reconcile } from "../reconcile/reconcile.js";
import {
  breaksTable,
  causeFigures,
  controlTotalsTable,
  notComparedNotes,
  reconciliationTitle,
  reconciliationVerdict,
  toleranceNote,
} from "../report/break-tables.js";
import { cautions } from "../report/run-tables.js";
import type { Wording } from "../wording/en/english.js";
import type { Folder } from "../write/folder.js";
import { publish } from "../write/publish.js";
import { breakJson, summaryJson, writeReconciliation } from "../write/reconciliation-folder.js";
import type { Outcome, Session } from "./command.js";
import type { Arguments } from "./options.js";
import { beginReading, describeRun, makePlan, readRequest, stopOnWarnings } from "./planning.js";
import { cautionLines, indented, paragraphs, tableLines } from "./terminal.js";

const BREAKS_SHOWN = 5;
const TOLERATED_SHOWN = 20;

export async function runReconciliation(args: Arguments, session: Session): Promise<Outcome | undefined> {
  const { problems, progress, words } = session;
  const context = await beginReading(args, session);
  if (!context) return undefined;
  const request = await readRequest("reconcile", args, context);
  const [first, last] = [request?.book[0]?.account.member, request?.book.at(-1)?.account.member];
  // A file with no member column is the one member's. With no book to go by, its rows are read only for their problems.
  const member = args.member ?? (first === last ? (first ?? "?") : null);
  const received = await readReceived(
    args.received ?? [],
    { member, sign: args["received-sign"] ?? "debit" },
    args.member ?? null,
    context,
  );
  const plan = await makePlan(request, context);
  if (!plan || problems.errorCount > 0) return undefined;

  await progress("comparing", received.entries.length);
  const result = reconcile(plan, received, { kinds: args.kinds, tolerance: args.tolerance }, problems);
  if (problems.errorCount > 0) return undefined;
  stopOnWarnings(args, session);

  const { out } = args;
  const run = describeRun("reconcile", args, plan, context, session);
  const fill = async (folder: Folder): Promise<void> => writeReconciliation(result, plan, run, folder);
  const publication = out === undefined ? undefined : await publish(out, "reconcile", fill, progress);
  if (result.breaks.length > 0) problems.error("breaks-found", { count: result.breaks.length });
  return {
    text: () => summaryText(result, plan, out, words),
    json: () => ({
      mode: "reconcile",
      fingerprint: publication?.fingerprint,
      out: out ?? null,
      changedTerms: changedTerms(plan.terms),
      ...summaryJson(result),
      breaks: result.breaks.map(breakJson),
      tolerated: result.tolerated.map(breakJson),
    }),
  };
}

function summaryText(result: Reconciliation, plan: Plan, out: string | undefined, words: Wording): string {
  const { reconciliation, run, colon } = words;
  const notCompared = notComparedNotes(result, words);
  return paragraphs(
    [
      run.title(plan.terms.conversionDate),
      reconciliationTitle(plan, words),
      cautionLines(cautions("reconcile", plan.terms, plan.prices.date, words)),
    ],
    [reconciliationVerdict(result, words), result.breaks.length > 0 && reconciliation.convention],
    ...result.causes.map((summary) => {
      const [what, nextStep] = words.causes[summary.cause];
      return [
        `${what} [${summary.cause}]${colon}${causeFigures(summary, words)}`,
        indented(
          tableLines(breaksTable(summary.breaks, plan, words, BREAKS_SHOWN), words),
          summary.wholeFiles.map(reconciliation.wholeFile),
          reconciliation.nextStep + colon + nextStep,
        ),
      ];
    }),
    result.tolerance && [
      reconciliation.withinTolerance,
      indented(
        toleranceNote(result, words),
        tableLines(breaksTable(result.tolerated, plan, words, TOLERATED_SHOWN), words),
      ),
    ],
    [reconciliation.controlTotals, indented(tableLines(controlTotalsTable(result, words), words))],
    notCompared.length > 0 && [reconciliation.notCompared, indented(notCompared)],
    out === undefined ? run.notWritten : [run.written(out), reconciliation.whereToStart],
  );
}
