import { Refusal } from "../../../domain/problems/problem.js";

/** For a workbook that is broken or contradicts itself, never for one that is only unusual. */
export const damaged = (): Refusal => new Refusal("workbook-damaged", {});
