import type { Plan } from "../../plan.js";
import { reportableAccounts } from "../reportable.js";

/** Both keys are null for a run that was given no threshold. */
export function reportableJson(plan: Plan, threshold: number | undefined) {
  if (threshold === undefined) return { reportingThreshold: null, reportable: null };
  return {
    reportingThreshold: threshold,
    reportable: reportableAccounts(plan, threshold).map(({ account, long, short, isNew }) => ({
      member: account.member,
      account: account.id,
      long,
      short,
      isNew,
    })),
  };
}
