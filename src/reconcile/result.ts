// What a reconciliation finds.

import type { Amount } from "../shared/amount.js";
import type { SetAsideReason } from "../tables/receipt.js";
import type { ComparisonTotals } from "./control-totals.js";
import type { Correction } from "./corrections.js";
import type { Entry, Received } from "./entries.js";
import type { Break } from "./model/breaks.js";
import type { CauseSummary } from "./outputs/summary.js";
import type { DoubtfulRow } from "./register/doubtful-rows.js";
import type { NotCompared } from "./scope.js";

export interface Reconciliation {
  readonly compared: readonly Readonly<ComparisonTotals>[];
  /** The members of the book. */
  readonly members: readonly string[];
  readonly notCompared: readonly NotCompared[];
  readonly skippedFiles: readonly string[];
  /** The received rows that turned out to be no part of the conversion. */
  readonly setAside: readonly { readonly row: Entry; readonly reason: SetAsideReason }[];
  readonly breaks: readonly Break[];
  readonly causes: readonly CauseSummary[];
  /** Set if the member that was typed differs from the received files' only by leading zeros. */
  readonly mistypedMember: { readonly typed: string; readonly inFiles: string } | undefined;
  /** Our corrections were given with files that they were not made for. New ones could not be trusted, so none is written. */
  readonly hasStaleCorrections: boolean;
  /** Reversals first. */
  readonly corrections: readonly Correction[];
  /** The rows at fault that nothing ties to the conversion, and that are not reversed. */
  readonly review: readonly Entry[];
  readonly doubtful: readonly DoubtfulRow[];
  /** Compared rows whose status is not final, such as "Pending": the first of each file with each such status. */
  readonly pending: readonly Entry[];
  readonly received: Received;
  readonly tolerance: Amount | undefined;
  /** The differences that are within the tolerance. They are not among the breaks. */
  readonly tolerated: readonly Break[];
}
