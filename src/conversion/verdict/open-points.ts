// A run's verdict. Green needs evidence, and whatever lacks it is an open point.

import type { IsoDate } from "../../shared/dates.js";
import type { None } from "../../shared/problems/common-facts.js";
import type { ProblemFacts } from "../../shared/problems/facts.js";
import type { Place, ProblemCode } from "../../shared/problems/problem.js";
import type { Advised } from "../../shared/wording/messages.js";
import type { Shape } from "../../tables/profile.js";
import type { FilteredOut, Guess } from "../../tables/receipt.js";
import type { SheetClue } from "../../tables/sheets.js";

export const VERDICTS = ["complete", "incomplete", "failed"] as const;

/** Each reason why a point can be open, with the facts that its wording needs. */
export interface ConversionOpenFacts {
  layout: {
    columns: readonly string[];
    lines: readonly string[];
    guesses: readonly Guess[];
    shapes: readonly Shape[];
    knownLayout?: string | undefined;
  };
  filtered: FilteredOut;
  "sheet-unread": { sheet: string; clue: SheetClue };
  "book-unchecked": { isWholeMarket: boolean; differsFrom: "cleared-positions" | "open-interest" | undefined };
  "book-other-day": { date: string; priceDate: IsoDate };
  "lot-after-the-day": ProblemFacts["lot-after-the-day"] & { line: number | undefined };
  "lot-old-price": ProblemFacts["lot-old-price"] & { line: number | undefined };
  "cleared-netted": { account: string };
  "prices-unpublished": None;
  "marks-skipped": None;
  "nothing-to-convert": { date: IsoDate; isWholeMarket: boolean };
  "terms-changed": { keys: readonly string[] };
  "prices-estimated": None;
  "prices-other-day": { date: IsoDate };
  warnings: { count: number; codes: readonly string[] };
  /** It was read from a manifest, or is another member's. Only its code is known, and perhaps its English message. */
  recorded: { code: OpenCode; message?: string | undefined };
}

/** A reconciliation adds reasons of its own. */
export interface OpenFacts extends ConversionOpenFacts {}

export type OpenReason = keyof OpenFacts;

export type OpenMessages<Reasons extends OpenReason = OpenReason> = {
  [Reason in Reasons]: (facts: OpenFacts[Reason]) => string | Advised;
};

/** The nine codes, in the order in which they are listed, and the reasons that each stands for. */
export const OPEN_CODES = {
  "layout-unconfirmed": ["layout"],
  "rows-left-out": ["filtered", "sheet-unread", "no-counterparty", "like-expected", "cancelled-copy"],
  "book-unconfirmed": ["book-other-day", "lot-after-the-day", "lot-old-price", "cleared-netted", "book-unchecked"],
  "prices-unconfirmed": ["prices-unpublished", "marks-skipped"],
  "nothing-to-convert": ["nothing-to-convert"],
  "not-compared": ["kinds-absent", "marks-uncomputed", "fees-uncompared", "unseen"],
  "not-final": [
    "terms-changed",
    "prices-estimated",
    "prices-other-day",
    "dry-run-received",
    "corrections-received",
    "status",
  ],
  tolerated: ["tolerated"],
  warning: ["warnings"],
} as const;

export type OpenCode = keyof typeof OPEN_CODES;

export interface OpenPoint<Reason extends OpenReason = OpenReason> {
  readonly code: OpenCode;
  readonly reason: Reason;
  readonly facts: OpenFacts[Reason];
  readonly file?: string | undefined;
  /** The member whose folder may show this point's details. If unset, members see only its code. */
  readonly concerns?: Place["concerns"];
  /** The run is on an earlier day's prices, and nothing can close this point before day T. */
  readonly waitsForDayT?: boolean | undefined;
}

export interface Verdict {
  readonly verdict: (typeof VERDICTS)[number];
  readonly openPoints: readonly OpenPoint[];
}

/** A rehearsal has done all that can be done before day T. Its verdict is still incomplete. */
export const isReadyForDayT = ({ verdict, openPoints }: Verdict): boolean =>
  verdict === "incomplete" && openPoints.length > 0 && openPoints.every(({ waitsForDayT }) => waitsForDayT);

/** The notes that warn early of what control 7 or 8 would find. They are shown with `book-unconfirmed`. */
export const TELLTALE_NOTES: readonly ProblemCode[] = [
  "rows-add-up",
  "running-total",
  "quantity-repeats",
  "books-overlap",
];

export const recordedPoint = (code: OpenCode, message?: string, file?: string): OpenPoint<"recorded"> => ({
  code,
  reason: "recorded",
  facts: { code, message },
  file,
});

/** A member sees the run's verdict. Of the points that are not its own, it sees only the codes. */
export function verdictFor(member: string, { verdict, openPoints }: Verdict): Verdict {
  const isOwn = ({ concerns }: OpenPoint): boolean => concerns === "everyone" || concerns?.member === member;
  const others = new Set(openPoints.filter((point) => !isOwn(point)).map(({ code }) => code));
  return { verdict, openPoints: [...openPoints.filter(isOwn), ...[...others].map((code) => recordedPoint(code))] };
}
