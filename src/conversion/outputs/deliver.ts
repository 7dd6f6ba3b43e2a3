// The last stage: whether a run may be written, and what became of its files.

import { Folder, NOWHERE } from "../../shared/folder/folder.js";
import type { Host } from "../../shared/host.js";
import type { Problems } from "../../shared/problems/problem.js";
import type { PlanOptions } from "../inputs/read-inputs.js";
import type { Plan } from "../plan.js";
import { type Delivery, type Publisher, type Run, seenBy } from "../run.js";
import { stopOnWarnings, stopsShort } from "../verdict/stops.js";
import { writeCsvFiles } from "./csv-files.js";
import { writeRun } from "./run-folder.js";

export interface ConvertOptions extends PlanOptions {
  /** With none, the files are worked out for their fingerprint, and not kept. */
  readonly out?: Publisher | undefined;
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

export async function deliver(
  plan: Plan,
  run: Run,
  options: ConvertOptions,
  host: Host,
  problems: Problems,
): Promise<Conversion> {
  if (problems.errorCount > 0) return { plan, run, delivery: { state: "stopped" } };
  stopOnWarnings(options, problems);

  const { out, expect, xlsx: withWorkbooks = false, accountStatements: withAccountStatements = false } = options;
  const fallsShort = options.complete && run.verdict !== "complete";
  if (!out || expect !== undefined || fallsShort) {
    const preview = await fingerprintsOf(plan, host);
    if (out && expect !== undefined && preview.fingerprint !== expect) {
      problems.error("fingerprint-differs", { expected: expect, found: preview.fingerprint });
      return { plan, run: { ...run, verdict: "failed" }, delivery: { state: "stopped", ...preview } };
    }
    // A live run's folder is never written over, so one that is there is only compared.
    const isOnlyCompared = fallsShort && run.mode === "convert" && out?.isOccupied();
    if (!isOnlyCompared && stopsShort(options, run, problems))
      return { plan, run, delivery: { state: "stopped", ...preview } };
    if (!out) return { plan, run, delivery: { state: "previewed", ...preview } };
  }

  const runFor = (member: string): Run => seenBy(member, run, problems);
  const contents = { plan, run, runFor, withWorkbooks, withAccountStatements };
  const delivery = await out.publish(run, (folder) => writeRun(contents, folder, host.progress));
  const { replaced, fingerprint = "" } = delivery;
  if (replaced && replaced !== fingerprint)
    problems.note("rehearsal-replaced", { before: replaced, after: fingerprint }, { file: out.name });
  if (delivery.state !== "already-there") return { plan, run, delivery };

  // Nothing was written, so the verdict that counts is the one that the folder has.
  const stored = await out.storedVerdict();
  stopsShort(options, stored, problems);
  return { plan, run: { ...run, ...stored }, delivery };
}

/** The fingerprints of the run and of each member. The files are hashed as they are made, and not kept. */
async function fingerprintsOf(plan: Plan, host: Host) {
  const folder = new Folder(NOWHERE, host.newHash);
  const members = await writeCsvFiles(plan, folder, host.progress);
  return { fingerprint: folder.fingerprint, members };
}
