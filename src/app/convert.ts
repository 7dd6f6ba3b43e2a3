// The live run and the dry run: two uses of one plan, so that they cannot drift apart.

import type { Plan } from "../convert/plan.js";
import type { Host } from "../domain/host.js";
import type { Problems } from "../domain/problems/problem.js";
import type { Delivery, Run } from "../report/run.js";
import { seenBy } from "../report/run.js";
import { writeCsvFiles, writeRun } from "../write/run-folder.js";
import type { Outcome } from "./outcome.js";
import { outcomeOf } from "./outcome.js";
import type { Output } from "./output.js";
import type { PlanOptions } from "./planning.js";
import { describeRun, makePlan, readRequest, stopOnWarnings } from "./planning.js";
import { preview, publish } from "./publish.js";

export interface ConvertOptions extends PlanOptions {
  /** With none, the files are worked out for their fingerprint, and not kept. */
  readonly out?: Output | undefined;
  /** The fingerprint that was signed off. */
  readonly expect?: string | undefined;
  readonly xlsx?: boolean | undefined;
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
    const ownOptions = { xlsx: options.xlsx ?? false, wholeMarket: plan.isWholeMarket };
    const run = describeRun(mode, options, ownOptions, reading, problems);
    if (problems.errorCount > 0) return { plan, run, delivery: { state: "stopped" } };
    stopOnWarnings(options, problems);
    return { plan, run, delivery: await deliver(plan, run, options, host, problems) };
  });
}

async function deliver(
  plan: Plan,
  run: Run,
  options: ConvertOptions,
  host: Host,
  problems: Problems,
): Promise<Delivery> {
  const { out, expect, xlsx = false } = options;
  if (!out || expect !== undefined) {
    const { fingerprint } = await preview((folder) => writeCsvFiles(plan, folder, host.progress), host);
    if (!out) return { state: "previewed", fingerprint };
    if (expect !== undefined && fingerprint !== expect) {
      problems.error("fingerprint-differs", { expected: expect, found: fingerprint });
      return { state: "stopped", fingerprint };
    }
  }
  const contents = { plan, run, runFor: (member: string) => seenBy(member, run, problems), withWorkbooks: xlsx };
  return publish(out, run.mode, (folder) => writeRun(contents, folder, host.progress), host);
}
