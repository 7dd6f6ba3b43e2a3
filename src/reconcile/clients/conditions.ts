// A confirmation tells a client what was done, so it is written only once CDCC's files have shown that.

import type { Plan } from "../../conversion/plan.js";
import type { Verdict } from "../../conversion/verdict/open-points.js";
import { type Problems, Refusal } from "../../shared/problems/problem.js";
import { THE_CONVERSION } from "../entries.js";
import type { Reconciliation } from "../result.js";
import type { Lacking } from "./problems.js";

/** Two members may each have an account of the same name. */
export function requireOneMember({ members }: Plan): void {
  if (members.length > 1)
    throw new Refusal("clients-several-members", { members: members.map(({ member }) => member) });
}

/** Undefined if nothing is lacking. */
export function lackingToConfirm(
  { breaks, compared }: Reconciliation,
  { verdict, openPoints }: Verdict,
): Lacking | undefined {
  const lacking = {
    breaks: breaks.length,
    hasFailedControl: verdict === "failed" && breaks.length === 0,
    notCompared: THE_CONVERSION.filter((kind) => !compared.some((each) => each.kind === kind)),
    isNotFinal: openPoints.some(({ code }) => code === "not-final"),
  };
  return verdict === "failed" || lacking.notCompared.length > 0 || lacking.isNotFinal ? lacking : undefined;
}

/** Whether the clients can be sent confirmations. If not, a note says what is lacking. */
export function canConfirm(reconciliation: Reconciliation, verdict: Verdict, problems: Problems): boolean {
  const lacking = lackingToConfirm(reconciliation, verdict);
  if (lacking) problems.note("clients-withheld", lacking);
  return !lacking;
}
