import type { Contract } from "./contracts.js";
import type { IsoDate } from "./dates.js";
import type { Decimal } from "./money.js";
import type { Side } from "./positions.js";

export const KINDS = ["liquidation", "opening", "cash-adjustment", "mark-to-market", "position", "price"] as const;
export type Kind = (typeof KINDS)[number];

export const isTrade = (kind: Kind): boolean => kind === "liquidation" || kind === "opening";

/** What is compared. Each kind of row has only some of these, and a received file may leave some out. */
export interface Figures {
  readonly quantity?: number | undefined;
  readonly long?: number | undefined;
  readonly short?: number | undefined;
  readonly price?: Decimal | undefined;
  /** Positive when the member pays. */
  readonly amount?: Decimal | undefined;
}

/** One row of either side of a reconciliation. A price has no member or account: both are empty. */
export interface Entry extends Figures {
  readonly kind: Kind;
  readonly member: string;
  readonly account: string;
  readonly contract: Contract;
  /** For a trade, LONG is a purchase and SHORT a sale. */
  readonly side?: Side | undefined;
  readonly effect?: string | undefined;
  readonly date?: IsoDate | undefined;
  readonly counterparty?: string | undefined;
  /** What a second column of a received row should have named, and what it does. */
  readonly misnamed?: { readonly expected: Contract; readonly received: Contract } | undefined;
  /** Where a received row stands. */
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

export interface Received {
  readonly entries: readonly Entry[];
  /** The kinds that the files' columns announced, whether or not rows followed. */
  readonly kinds: ReadonlySet<Kind>;
  readonly fromFolder: boolean;
  /** Files in a folder that are of no kind. */
  readonly skipped: readonly string[];
}
