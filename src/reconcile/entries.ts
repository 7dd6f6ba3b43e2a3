import type { Contract } from "../market/contracts.js";
import type { Side } from "../market/positions.js";
import type { Amount } from "../shared/amount.js";
import type { IsoDate } from "../shared/dates.js";
import type { Decimal } from "../shared/money.js";
import type { WorkbookReceipt } from "../tables/sheets.js";
import type { RowOrigin, RowState } from "./row-state.js";

export const KINDS = [
  "liquidation",
  "opening",
  "cash-adjustment",
  "mark-to-market",
  "position",
  "price",
  "fee",
] as const;
export type Kind = (typeof KINDS)[number];

/** The kinds of row that make up the conversion. A received folder must hold them all. */
export const THE_CONVERSION: readonly Kind[] = ["liquidation", "opening", "cash-adjustment"];

export const isTrade = (kind: Kind): boolean => kind === "liquidation" || kind === "opening";

/** Whether `--kinds` asks for positions and for no trades. */
export const expectsNoTrades = (kinds: readonly Kind[] = []): boolean =>
  kinds.includes("position") && !kinds.some(isTrade);

/** The contract of an amount that is for a whole account. An amount for a whole member also has "" as its account. */
export const NO_CONTRACT: Contract = { kind: "unknown", name: "" };

export const LEVELS = ["position", "account", "member"] as const;
export type Level = (typeof LEVELS)[number];

export const levelOf = ({ account, contract }: Pick<Entry, "account" | "contract">): Level =>
  contract !== NO_CONTRACT ? "position" : account === "" ? "member" : "account";

/** What is compared. Each kind of row has only some of these, and a received file may leave some out. */
export interface Figures {
  readonly quantity?: number | undefined;
  readonly long?: number | undefined;
  readonly short?: number | undefined;
  readonly price?: Decimal | undefined;
  /** Positive when the member pays. */
  readonly amount?: Amount | undefined;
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
  /** A received row may name its contract in two columns. If they disagree: what the second should say, and what it says. */
  readonly misnamed?: { readonly expected: Contract; readonly received: Contract } | undefined;
  /** Every received row has a state and an origin. */
  readonly state?: RowState | undefined;
  readonly origin?: RowOrigin | undefined;
  /** The sign of a quantity that stands beside a side. Undefined where only the sign gives the side. */
  readonly writtenSign?: "plus" | "minus" | undefined;
  /** The other rows that have its trade id. Only a cancelled row has them. */
  readonly sameId?: SameId | undefined;
  /** Its status is pending, failed or not understood, and no profile keeps rows by it. */
  readonly openStatus?: string | undefined;
  /** Its column is headed only Amount, Debit or Credit, and no counterparty shows it to be the conversion's cash. */
  readonly isPlainAmount?: boolean | undefined;
  /** It is against another counterparty, in a register that has trades against the conversion account. */
  readonly isOrdinary?: boolean | undefined;
  /** It is not the first entry of its row, as with the cash on a trade's row. A row is counted by its first entry. */
  readonly sharesRow?: boolean | undefined;
  /** Set if its ids were restored to the book's spelling, as `100` to `0100`. It is the row as it came. */
  readonly asReceived?: Entry | undefined;
  /** Where a received row stands. */
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

/** What the received files were, apart from their rows. */
export interface Received {
  /** The kinds that the files' columns announced, whether or not rows followed. */
  readonly kinds: ReadonlySet<Kind>;
  readonly fromFolder: boolean;
  /** Files in a folder that are of no kind. */
  readonly skipped: readonly string[];
  /**
   * The skipped entries that could hold anything, since we cannot look into them: subfolders, PDF files and archives.
   */
  readonly unseen: readonly string[];
  /** The skipped files that look like pages of ours, although no manifest proves it. */
  readonly unproven: readonly string[];
  /** The skipped files that an amendment has made out of date, with the kind of row that each holds. */
  readonly outOfDate: ReadonlyMap<string, Kind>;
  /** Amendments that came with nothing to amend. */
  readonly loneAmendments: readonly string[];
  /** Amendments that came with other files, none of which gives the cash by position as an amendment does. */
  readonly amendmentsWithoutCash: readonly string[];
  /** The skipped files that are workbooks, with the reason why no sheet was read. */
  readonly skippedWorkbooks: readonly WorkbookReceipt[];
  /** The files that are a reconciliation's own corrections, and so not what was booked. */
  readonly ownCorrections: readonly string[];
  /** The first file that has a mark other than zero, and the first that has a fee other than zero. */
  readonly withFigures: Partial<Record<"mark-to-market" | "fee", string>>;
  /** The files that were given more than once. */
  readonly namedTwice: ReadonlySet<string | undefined>;
  /** The files that usually write a sale with a minus. */
  readonly negativeSales: ReadonlySet<string | undefined>;
}

/** The rows of a file that have one trade id, and are not cancelled. Thousands may, so all that ask share one list. */
export interface SameId {
  readonly id: string;
  /** In the order of the file. */
  readonly lines: readonly number[];
  /** How many of them are above the row that asked. */
  readonly above: number;
}
