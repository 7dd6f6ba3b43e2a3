// What `contract` and `final-settlement` find.

import type { Terms } from "../market/terms.js";
import type { Amount } from "../shared/amount.js";
import type { IsoDate } from "../shared/dates.js";
import type { Receipt } from "../tables/receipt.js";
import type { ContractSheet, ScheduledSeries } from "./contract/contract-sheet.js";
import type { FinalPrice } from "./final/final-price.js";
import type { FollowedMember } from "./final/follow.js";

export interface ContractSheets {
  readonly day: IsoDate;
  readonly sheets: readonly ContractSheet[];
  readonly terms: Terms;
  readonly receipts: readonly Receipt[];
}

export interface FinalSettlement {
  readonly prices: readonly FinalPrice[];
  /** Undefined for named contracts. */
  readonly book?: FollowedBook;
  readonly terms: Terms;
  readonly receipts: readonly Receipt[];
}

export interface FollowedBook {
  /** The day of the opening prices. */
  readonly priceDate: IsoDate;
  readonly isEstimated: boolean;
  readonly lastFixingDate: IsoDate;
  /** The months held whose period runs past that day. */
  readonly open: readonly ScheduledSeries[];
  readonly members: readonly FollowedMember[];
  readonly total: Amount;
}
