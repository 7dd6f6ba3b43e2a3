// A library holds each of these formats whole in memory, many times over, so they have lower limits than .xlsx.
import { LIMITS } from "../../../domain/limits.js";
import { Refusal } from "../../../domain/problems/problem.js";

export function checkBytes(count: number): void {
  if (count > LIMITS.otherWorkbookBytes) throw new Refusal("workbook-format-limit", {});
}

export function checkCells(count: number): void {
  if (count > LIMITS.otherWorkbookCells) throw new Refusal("workbook-format-limit", {});
}
