import { controlsJson } from "../conversion/outputs/json/run.js";
import { planConversion } from "../conversion/pipeline.js";
import { reportControls } from "../conversion/verdict/stops.js";
import { ConversionError } from "./error.js";
import { Findings } from "./findings.js";
import { requestOf } from "./request.js";
import { rowsOf } from "./rows.js";
import type { ConversionInput, ConversionResult } from "./types.js";

/**
 * Converts BAX positions to CRA, as `bax-cra dry-run` does. It touches no file and no clock.
 * @throws {ConversionError} for bad input, with every problem and its code.
 */
export function convert(input: ConversionInput): ConversionResult {
  const findings = new Findings();
  const request = requestOf(input, findings);
  const plan = request && planConversion(request);
  if (plan) reportControls(plan, findings);
  if (!plan || findings.errors.length > 0) throw new ConversionError(findings.errors);
  return { ...rowsOf(plan), controls: controlsJson(plan.controls), warnings: findings.warnings };
}
