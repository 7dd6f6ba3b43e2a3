// All that a reconciliation's folder, summary and JSON are made from.

import type { Plan } from "../../conversion/plan.js";
import type { Run } from "../../conversion/run.js";
import type { Clients } from "../clients/allocations.js";
import type { Reconciliation } from "../result.js";

export interface ReconciliationContents {
  readonly reconciliation: Reconciliation;
  readonly plan: Plan;
  readonly run: Run;
  /** Set where the book was rolled up, or confirmations were asked for. */
  readonly clients: Clients | undefined;
  /** Confirmations were asked for, and the reconciliation is good enough to write them. */
  readonly confirmsClients: boolean;
}
