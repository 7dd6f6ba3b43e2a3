// What stops a run once it has been worked out: a failed control, --strict and --complete.

import { type Problems, Refusal } from "../../shared/problems/problem.js";
import type { PlanOptions } from "../inputs/read-inputs.js";
import { type Plan, stopsTheRun } from "../plan.js";
import type { Verdict } from "./open-points.js";

export function reportControls(plan: Plan, problems: Problems): void {
  for (const control of plan.controls) {
    const report = stopsTheRun(control, plan) ? "error" : "warn";
    for (const discrepancy of control.discrepancies)
      problems[report]("control-failed", { control: control.name, ...discrepancy }, { concerns: "everyone" });
    // Only the operator is told, since the months show what other members hold.
    if (control.unconfirmed?.length) problems.warn("published-price-missing", { contracts: control.unconfirmed });
  }
}

/** Under --strict, a warning stops the run. */
export function stopOnWarnings({ strict }: Pick<PlanOptions, "strict">, problems: Problems): void {
  if (strict && problems.warningCount > 0) throw new Refusal("strict-warnings", { count: problems.warningCount });
}

/** Under --complete, a run that would otherwise pass is stopped by anything short of that verdict. */
export function stopsShort(
  { complete }: Pick<PlanOptions, "complete">,
  { verdict }: Verdict,
  problems: Problems,
): boolean {
  const isStopped = !!complete && verdict !== "complete" && problems.errorCount === 0;
  if (isStopped) problems.error("verdict-incomplete", {});
  return isStopped;
}
