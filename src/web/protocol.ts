// What the page asks of its worker, and what comes back. The page only gathers a job and shows the answer.

import type { Headline } from "../conversion/verdict/headline.js";
import type { OpenCode, OpenReason, Verdict } from "../conversion/verdict/open-points.js";
import type { Language } from "../languages/english.js";
import type { DrawnTable } from "../shared/drawing/table.js";
import type { Stage } from "../shared/host.js";
import type { Place, ProblemCode, Severity } from "../shared/problems/problem.js";
import { ENTRY_ROLES, type Layout, type ProfileEntry } from "../tables/profile.js";
import type { Fate } from "../tables/receipt.js";
import type { SheetFate } from "../tables/sheets.js";

/** Words come in both languages, so that a change of language needs no new run. */
export type InBoth<Words = string> = Readonly<Record<Language, Words>>;

/** A file that the user gave. One from a folder has that folder's name at the start of its path. */
export interface Picked {
  readonly path: string;
  readonly content: Blob;
}

export const TABLE_BOXES = ENTRY_ROLES.filter((role) => role !== "open-interest");
export type TableBox = (typeof TABLE_BOXES)[number];
/** Each place where files are given. Its name is that of its input, and of the command's option. */
export type Box = TableBox | "profile" | "terms" | "folder" | "key";

/** The command's options that the form has, by their names. A flag that is set has any text but the empty one. */
export type FormOption =
  | "member"
  | "price-date"
  | "fee"
  | "netting"
  | "kinds"
  | "tolerance"
  | "received-sign"
  | "reporting-threshold"
  | "allow-unknown"
  | "account-statements"
  | "xlsx";

export const fileKey = (box: Box, name: string): string => `${box}:${name}`;
export const nameInKey = (key: string): string => key.slice(key.indexOf(":") + 1);

export interface Job {
  readonly task: "run" | "verify";
  readonly files: Readonly<Partial<Record<Box, readonly Picked[]>>>;
  readonly options: Readonly<Partial<Record<FormOption, string>>>;
  /** By file's key, what the user has stated of each of its tables. */
  readonly layouts: Readonly<Record<string, readonly ProfileEntry[]>>;
  /** The keys whose file has been replaced since its layout was stated. The layout holds only if the shape is the same. */
  readonly givenAgain: readonly string[];
  /**
   * By file's key, the last layout that was confirmed, to be offered for other files. It is kept after its file is
   * removed.
   */
  readonly confirmed: Job["layouts"];
}

export interface ProblemView extends Pick<Place, "file" | "line" | "column"> {
  readonly severity: Severity;
  readonly code: ProblemCode;
  /** The text at fault, as the file has it. */
  readonly value: string | undefined;
  /** The option that it is about. */
  readonly option: string | undefined;
  /** The fields that no column was found for. */
  readonly missing: readonly string[];
  /** The file holds records of fixed width, which are still to be cut into columns. */
  readonly isUncut: boolean;
  readonly message: InBoth;
  /** How many more of its code there were than are shown. Only the last that is shown says so. */
  readonly more: number;
}

export interface RowView {
  readonly line: number;
  /** How many filled rows just above it are not shown. */
  readonly skipped: number;
  readonly cells: readonly string[];
  /** Undefined for a row that the reading did not reach. */
  readonly fate: Fate | undefined;
  /** The whole line, where it is a print report's. */
  readonly printed: string | undefined;
  /** For a line of text and no more: how a layout would set it aside, and take it for the heading of an account. */
  readonly patterns: { readonly skip: string; readonly heading: string } | undefined;
  /** The number of the table that it is the header of. */
  readonly starts: number | undefined;
}

export interface ColumnView {
  /** What a layout calls it. */
  readonly name: string;
  /** What messages call it. */
  readonly header: string;
  readonly likelyFields: readonly string[];
  /** It is read as a contract that stands across the top. */
  readonly isAcross: boolean;
  /** Its first few different values, each with its number of rows. */
  readonly values: readonly (readonly [text: string, rows: number])[];
  readonly hasMoreValues: boolean;
}

export interface TableView {
  /** What messages call its file. */
  readonly file: string;
  /** For FIX or FIXML, whose columns cannot be changed: the sentence that says so, and counts its messages. */
  readonly standard: InBoth | undefined;
  /** All that it was read by, found or stated. */
  readonly layout: Layout;
  /**
   * The layout as a profile's entry, for the user to edit. It marks nothing as confirmed that the user has not
   * confirmed.
   */
  readonly entry: ProfileEntry;
  /** An entry applied, the user's own or a profile's. */
  readonly isStated: boolean;
  /** Its number in its sheet, and how many tables that has. */
  readonly nth: number;
  readonly tablesInSheet: number;
  /** It stands below another table that is read too. */
  readonly isFollowing: boolean;
  readonly columns: readonly ColumnView[];
  /** Its first rows, its last, and those that a message names. */
  readonly rows: readonly RowView[];
  /** Undefined where the reading stopped short. */
  readonly tally: { readonly used: number; readonly all: number } | undefined;
}

export interface SheetView {
  readonly name: string;
  /** `undecided` is for a workbook of which no sheet could be chosen. */
  readonly fate: SheetFate | "undecided";
  /** The layout that this sheet could be read with: that of a sheet which is read and has the same shape. */
  readonly takes: ProfileEntry | undefined;
}

/** A layout that was made for another file, and fits this one. */
export interface Offer {
  /** That file's name. An entry of a profile may have none. */
  readonly from: string | undefined;
  readonly entries: readonly ProfileEntry[];
}

export interface FileView {
  readonly key: string;
  readonly box: TableBox;
  readonly name: string;
  /** `plain` is a file that needs no confirming. */
  readonly state: "refused" | "unconfirmed" | "confirmed" | "plain";
  /** The fields that this kind of file has. */
  readonly fields: readonly string[];
  /** Those that hold numbers. */
  readonly figureFields: readonly string[];
  /** It was read under what the user stated of it on the page. */
  readonly isStated: boolean;
  readonly sheets: readonly SheetView[];
  /** None for a risk-array file, or where no table could be found. */
  readonly tables: readonly TableView[];
  readonly problems: readonly ProblemView[];
  /** What a person can check against the source. */
  readonly figures: InBoth<readonly DrawnTable[]>;
  /** What confirming would state. */
  readonly onceConfirmed: readonly ProfileEntry[];
  /** The ignored columns that could change a figure. The user must decide on each before confirming. */
  readonly undecided: readonly string[];
  /** The box that it seems to belong in, if that is another. */
  readonly belongsIn: TableBox | undefined;
  readonly offers: readonly Offer[];
}

/** How the files were read. */
export interface Reading {
  readonly files: readonly FileView[];
  /** The profile that the run is made under, as the text of its file. */
  readonly profile: string | undefined;
  /** A profile was given, and fits no file. */
  readonly isProfileUnused: boolean;
  /** Why its nearest entry does not fit. */
  readonly nearestEntry: InBoth<string> | undefined;
}

export interface OpenPointView {
  readonly code: OpenCode;
  readonly reason: OpenReason;
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly column: string | undefined;
  readonly message: InBoth;
}

export interface CauseView {
  readonly title: string;
  readonly figures: string;
  readonly sentences: readonly string[];
  readonly nextStep: string;
}

export interface RunView {
  readonly verdict: Verdict["verdict"];
  readonly headline: InBoth<Headline>;
  readonly openPoints: readonly OpenPointView[];
  readonly fingerprint: string;
  readonly sentences: InBoth<readonly string[]>;
  readonly cautions: InBoth<readonly (readonly [string, string])[]>;
  readonly reconciliation?: {
    readonly breaks: number;
    /** What the breaks can be filtered by. */
    readonly choices: InBoth<Readonly<Record<BreakFilter, readonly (readonly [value: string, label: string])[]>>>;
    readonly causes: InBoth<readonly CauseView[]>;
    /** What to do with the corrections, and with the rows for review, and what the tolerance let pass. */
    readonly advice: InBoth<{ readonly corrections: string; readonly review: string; readonly tolerated: string }>;
    readonly corrections: InBoth<DrawnTable>;
    readonly review: InBoth<DrawnTable>;
    readonly tolerated: InBoth<DrawnTable>;
  };
  /** Set for a reconciliation that one member's clients can be confirmed from. */
  readonly clients: "possible" | "written" | undefined;
  /** Undefined where a control failed, since nothing is then written. */
  readonly archive: { readonly name: string; readonly bytes: Uint8Array } | undefined;
}

/** What was found of a folder. */
export interface VerificationView {
  readonly headline: Headline;
  readonly markup: string;
}

export interface Finished {
  /** A run has its verdict. `read` is for files that are sound, and too few to make one. */
  readonly status: Verdict["verdict"] | "refused" | "read" | "verified" | "unsound";
  /** The problems that belong to no table. */
  readonly problems: readonly ProblemView[];
  readonly reading?: Reading | undefined;
  readonly run?: RunView | undefined;
  readonly verification?: InBoth<VerificationView> | undefined;
}

export interface Working {
  readonly stage: Stage | "packing";
  readonly rows: number;
}

export const BREAK_FILTERS = ["cause", "account", "month"] as const;
export type BreakFilter = (typeof BREAK_FILTERS)[number];

/** The breaks stay in the worker, since there may be hundreds of thousands. The page asks for those that it shows. */
export interface BreakQuery {
  readonly language: Language;
  readonly filters: Readonly<Partial<Record<BreakFilter, string>>>;
  /** With none, the worst come first. */
  readonly order: { readonly column: number; readonly isDescending: boolean } | undefined;
  readonly start: number;
}

export const BREAKS_SHOWN = 100;

export type ToWorker = { readonly job: Job } | { readonly query: BreakQuery };

export type ToPage =
  | { readonly working: Working }
  | { readonly reading: Reading }
  | { readonly finished: Finished }
  | { readonly breaks: DrawnTable };
