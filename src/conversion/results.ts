// What each stage of the conversion gives. Every list is in the order of the output files: by member, account and
// contract.
import type { Future } from "../market/contracts.js";
import type { Reason } from "../market/eligibility.js";
import type { Account, Balance, Holding, Side } from "../market/positions.js";
import type { Pairing } from "../market/terms.js";
import type { Amount } from "../shared/amount.js";
import type { IsoDate } from "../shared/dates.js";
import type { Decimal } from "../shared/money.js";

export interface PricedMonth extends Pairing {
  readonly craPrice: Decimal;
  readonly exactPrice: Decimal;
  readonly baxPrice: Decimal;
  readonly previousPrice: Decimal | undefined;
  /** The exchange's own BAX price of day T, where the price files have it. */
  readonly publishedPrice?: Decimal | undefined;
}

export interface NotConverted extends Balance {
  readonly reason: Reason;
}

/** What one account holds on one side of one converting month, after any netting. */
export interface Position {
  readonly account: Account;
  readonly month: PricedMonth;
  readonly side: Side;
  readonly quantity: number;
}

/** A lot and its mark-to-market. */
export interface Mark extends Position {
  readonly previousPrice: Decimal;
  readonly amount: Amount;
}

export interface Trade {
  readonly account: Account;
  readonly contract: Future;
  readonly side: "BUY" | "SELL";
  readonly quantity: number;
  readonly price: Decimal;
}

export interface Adjustment {
  readonly position: Position;
  readonly amount: Amount;
}

export interface Expiry {
  readonly month: PricedMonth;
  readonly lastTradeDate: IsoDate;
  readonly expiryDate: IsoDate;
}

export interface Results {
  readonly before: readonly Holding[];
  readonly notConverted: readonly NotConverted[];
  readonly marks: readonly Mark[];
  readonly liquidations: readonly Trade[];
  readonly openings: readonly Trade[];
  readonly adjustments: readonly Adjustment[];
  readonly after: readonly Balance[];
}
