// The refusals that every format of workbook shares.

import { LIMITS } from "../../../shared/limits.js";
import { Refusal } from "../../../shared/problems/problem.js";

/** A library holds each format but .xlsx whole in memory, many times over, so those have lower limits. */
export function checkBytes(count: number): void {
  if (count > LIMITS.otherWorkbookBytes) throw new Refusal("workbook-format-limit", {});
}

export function checkCells(count: number): void {
  if (count > LIMITS.otherWorkbookCells) throw new Refusal("workbook-format-limit", {});
}

/** For a workbook that is broken or contradicts itself, never for one that is only unusual. */
export const damaged = (): Refusal => new Refusal("workbook-damaged", {});
