// The live run and the dry run: two uses of one plan, so that they cannot drift apart.

import { publish } from "../folders/publish/publish.js";
import { Folder, NOWHERE } from "../shared/folder/folder.js";
import type { Output } from "../shared/folder/output.js";
import type { Host } from "../shared/host.js";
import { type Outcome, outcomeOf } from "../shared/problems/outcome.js";
import type { Problems } from "../shared/problems/problem.js";
import { writeCsvFiles } from "./outputs/csv-files.js";
import { writeRun } from "./outputs/run-folder.js";
import type { Plan } from "./plan.js";
import { describeRun, makePlan, type PlanOptions, readRequest, stopOnWarnings, stopsShort } from "./planning.js";
import { type Delivery, type Run, seenBy } from "./run.js";

export interface ConvertOptions extends PlanOptions {
  /** With none, the files are worked out for their fingerprint, and not kept. */
  readonly out?: Output | undefined;
  /** The fingerprint that was signed off. */
  readonly expect?: string | undefined;
  readonly xlsx?: boolean | undefined;
  readonly accountStatements?: boolean | undefined;
}

export interface Conversion {
  readonly plan: Plan;
  readonly run: Run;
  readonly delivery: Delivery;
}

export function convert(
  mode: "convert" | "dry-run",
  options: ConvertOptions,
  host: Host,
): Promise<Outcome<Conversion>> {
  return outcomeOf(async (problems) => {
    const reading = await readRequest(mode, options, host, problems);
    const plan = reading && (await makePlan(reading, problems));
    if (!reading || !plan) return undefined;
    const { xlsx = false, accountStatements = false } = options;
    const ownOptions = { xlsx, accountStatements, wholeMarket: plan.isWholeMarket };
    const run = describeRun(mode, options, ownOptions, reading, problems, { plan });
    if (problems.errorCount > 0) return { plan, run, delivery: { state: "stopped" } };
    stopOnWarnings(options, problems);
    const delivery = await deliver(plan, run, options, host, problems);
    if (delivery.state === "stopped" && !problems.shown.some(({ code }) => code === "verdict-incomplete"))
      return { plan, run: { ...run, verdict: "failed" }, delivery };
    if (delivery.state !== "already-there" || !options.out) return { plan, run, delivery };
    // Nothing was written, so the verdict that counts is the one that the folder has.
    const { readManifest, storedVerdict } = await import("../folders/verify/stored-manifest.js");
    const stored = storedVerdict(readManifest(options.out.stored())) ?? { verdict: "incomplete", openPoints: [] };
    stopsShort(options, stored, problems);
    return { plan, run: { ...run, ...stored }, delivery };
  });
}

async function deliver(
  plan: Plan,
  run: Run,
  options: ConvertOptions,
  host: Host,
  problems: Problems,
): Promise<Delivery> {
  const { out, expect, xlsx: withWorkbooks = false, accountStatements: withAccountStatements = false } = options;
  const fallsShort = options.complete && run.verdict !== "complete";
  if (!out || expect !== undefined || fallsShort) {
    const folder = new Folder(NOWHERE, host.newHash);
    const members = await writeCsvFiles(plan, folder, host.progress);
    const { fingerprint } = folder;
    if (out && expect !== undefined && fingerprint !== expect) {
      problems.error("fingerprint-differs", { expected: expect, found: fingerprint });
      return { state: "stopped", fingerprint, members };
    }
    // A live run's folder is never written over, so one that is there is only compared.
    const isOnlyCompared = fallsShort && run.mode === "convert" && out?.prepare() === "occupied";
    if (!isOnlyCompared && stopsShort(options, run, problems)) return { state: "stopped", fingerprint, members };
    if (!out) return { state: "previewed", fingerprint, members };
  }
  const runFor = (member: string): Run => seenBy(member, run, problems);
  const contents = { plan, run, runFor, withWorkbooks, withAccountStatements };
  const delivery = await publish(out, run, (folder) => writeRun(contents, folder, host.progress), host);
  const { replaced, fingerprint = "" } = delivery;
  if (replaced && replaced !== fingerprint)
    problems.note("rehearsal-replaced", { before: replaced, after: fingerprint }, { file: out.name });
  return delivery;
}
