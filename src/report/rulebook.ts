// What `contract` and `final-settlement` find.

import type { FollowedMember } from "../convert/follow.js";
import type { IsoDate } from "../domain/dates.js";
import type { Decimal } from "../domain/money.js";
import type { Receipt } from "../domain/receipt.js";
import type { Terms } from "../domain/terms.js";
import type { ContractSheet, ScheduledSeries } from "../exchange/contract-sheet.js";
import type { FinalPrice } from "../exchange/final-price.js";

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
  readonly total: Decimal;
}
