// A rehearsal or, if anything was received, a reconciliation. The page has no way to make a live run.

import { convert } from "../../app/convert.js";
import { inspect } from "../../app/inspect.js";
import { reconcileBook } from "../../app/reconcile.js";
import { utf8Bytes } from "../../domain/bytes.js";
import type { Host } from "../../domain/host.js";
import { bytesInput } from "../../domain/inputs.js";
import { Problems } from "../../domain/problems/problem.js";
import type { Receipt } from "../../domain/receipt.js";
import type { Finished, Job } from "../protocol.js";
import type { Reading } from "../views/lists.js";
import { describable } from "../views/lists.js";
import { inBothLanguages, problemsView } from "../views/problems.js";
import { questionsView } from "../views/questions.js";
import { receiptsView } from "../views/receipts.js";
import { archiveOutput } from "./archive.js";
import { inputOf } from "./inputs.js";
import type { RunOptions } from "./options.js";
import { optionsOf } from "./options.js";
import { profileOf, tablesOf } from "./profile.js";

type Seen = Pick<Reading, "receipts" | "ambiguous">;

export async function runJob(job: Job, host: Host): Promise<Finished> {
  const problems = new Problems();
  const given = optionsOf(job, problems);
  const drafted = await profileOf(job, given, host);
  const options = drafted ? { ...given, profile: bytesInput("profile.json", utf8Bytes(drafted.text)) } : given;
  const isComplete = options.positions.length > 0 && options.prices.length > 0;
  const isReconciliation = options.received.length > 0;
  const out = archiveOutput(isReconciliation ? "bax-cra-reconciliation.zip" : "bax-cra-dry-run.zip");

  let seen: Seen | undefined;
  if (isComplete && problems.errorCount === 0) {
    const request = { ...options, out };
    const outcome = await (isReconciliation ? reconcileBook(request, host) : convert("dry-run", request, host));
    problems.include(outcome.problems);
    seen = outcome.result && { receipts: outcome.result.run.receipts, ambiguous: [] };
  }
  seen ??= await inspectEach(job, options, host, problems, !isComplete);

  const reading = { ...seen, problems, doubts: drafted?.doubts ?? [], answers: job.answers };
  const withLists = seen.receipts.filter((receipt) => describable(receipt, reading)).map(({ file }) => file);
  return {
    status: statusOf(problems, out.bytes !== undefined),
    views: inBothLanguages((words) => ({
      verdict: problemsView(problems, words, withLists),
      reading: [questionsView(reading, words), receiptsView(reading, words)],
    })),
    archive: out.bytes && { name: out.name, bytes: out.bytes },
    profile: drafted?.text,
  };
}

function statusOf({ errorCount, warningCount }: Problems, hasResult: boolean): Finished["status"] {
  if (errorCount > 0) return hasResult ? "disagreed" : "refused";
  if (!hasResult) return "read";
  return warningCount > 0 ? "warned" : "done";
}

/** How far each file got, where no run says so. `isOnlyReading` has their problems reported too. */
async function inspectEach(
  job: Job,
  options: RunOptions,
  host: Host,
  problems: Problems,
  isOnlyReading: boolean,
): Promise<Seen> {
  const ambiguous: Seen["ambiguous"][number][] = [];
  const receipts: Receipt[] = [];
  for (const { slot, file } of tablesOf(job)) {
    // A received folder holds files that are never read. Only a run can tell which.
    const isInFolder = slot === "received" && file.path.includes("/");
    if (isInFolder && !problems.shown.some((problem) => problem.file === file.path)) continue;
    const found = await inspect({ ...options, strict: false, kind: slot, files: [inputOf(file)] }, host);
    receipts.push(...(found.result?.receipts ?? []));
    for (const { code, facts } of found.problems.shown)
      if (code === "sheet-ambiguous" && "sheets" in facts)
        ambiguous.push({ slot, file: file.path, sheets: facts.sheets });
    if (!isOnlyReading) continue;
    // That an option applies to no file says nothing, of one file among several.
    for (const problem of [...found.problems.shown, ...found.problems.notes.shown]) {
      const isNew = !problems.shown.some(({ code, file }) => code === problem.code && file === problem.file);
      if (problem.file === file.path || (problem.file !== undefined && isNew)) problems.add(problem);
    }
  }
  return { receipts, ambiguous };
}
