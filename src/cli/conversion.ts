// convert and dry-run: two uses of one plan, so that they cannot drift apart.
import { seenBy } from "../report/run.js";
import { type Folder, fingerprintOf } from "../write/folder.js";
import { preview, publish } from "../write/publish.js";
import { writeCsvFiles, writeRun } from "../write/run-folder.js";
import type { Outcome, Session } from "./command.js";
import type { Arguments } from "./options.js";
import { beginReading, describeRun, makePlan, readRequest, stopOnWarnings } from "./planning.js";
import { runOutcome } from "./run-summary.js";

export async function runConversion(
  mode: "convert" | "dry-run",
  args: Arguments,
  session: Session,
): Promise<Outcome | undefined> {
  const { problems, progress, words } = session;
  const context = await beginReading(args, session);
  const plan = context && (await makePlan(await readRequest(mode, args, context), context));
  if (!context || !plan) return undefined;
  if (problems.errorCount > 0) return runOutcome(mode, plan, { state: "stopped" }, words);
  stopOnWarnings(args, session);

  const { out, expect } = args;
  if (out === undefined || expect !== undefined) {
    const fingerprint = fingerprintOf((await preview((folder) => writeCsvFiles(plan, folder, progress))).hashes);
    if (out === undefined) return runOutcome(mode, plan, { state: "previewed", fingerprint }, words);
    if (expect !== undefined && fingerprint !== expect) {
      problems.error("fingerprint-differs", { expected: expect, found: fingerprint });
      return runOutcome(mode, plan, { state: "stopped", fingerprint }, words);
    }
  }

  const run = describeRun(mode, args, plan, context, session);
  const contents = {
    plan,
    run,
    runFor: (member: string) => seenBy(member, run, problems),
    withWorkbooks: args.xlsx ?? false,
  };
  const { fingerprint, isWritten } = await publish(
    out,
    mode,
    (folder: Folder) => writeRun(contents, folder, progress),
    progress,
  );
  return runOutcome(mode, plan, { state: isWritten ? "written" : "already-there", fingerprint, out }, words);
}
