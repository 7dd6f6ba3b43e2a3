// What became of each sheet of a workbook.

import { groupBy } from "../shared/collections.js";
import type { InputRecord } from "../shared/inputs.js";

/** From the strongest to the weakest: where several readers open one workbook, a sheet has the first that any gave it. */
const SHEET_FATES = ["read", "read-as-other", "ignored", "ours", "could-matter", "nothing-relevant"] as const;
export type SheetFate = (typeof SHEET_FATES)[number];

/** What a clue may show. They are declared beside the rules that find them. */
// biome-ignore lint/suspicious/noEmptyInterface: other modules add to it
export interface SheetClueKinds {}

/** The first thing in an unread sheet that shows it could change the result. */
export interface SheetClue {
  readonly shows: keyof SheetClueKinds;
  readonly value: string;
  /** Undefined where it is the sheet's own name. */
  readonly line?: number;
}

export interface SheetReceipt {
  readonly name: string;
  readonly fate: SheetFate;
  /** For `read-as-other`. */
  readonly readAs?: InputRecord["role"];
  /** For `could-matter`. */
  readonly clue?: SheetClue;
}

/** A workbook as one reader saw it. */
export interface WorkbookReceipt {
  readonly file: string;
  /** Tells the same workbook where it is also given as another kind of file, under whatever path. */
  readonly sha256: string;
  readonly role: InputRecord["role"];
  /** In the order of their tabs. */
  readonly sheets: readonly SheetReceipt[];
}

/** One workbook may hold both the book and the prices, so a sheet's fate is known only once `all` have been opened. */
export function settledSheets(workbook: WorkbookReceipt, all: readonly WorkbookReceipt[]): WorkbookReceipt {
  const others = all.filter((other) => other !== workbook && other.sha256 === workbook.sha256);
  const strength = ({ fate }: SheetReceipt): number => -SHEET_FATES.indexOf(fate);
  const sheets = workbook.sheets.map((own, at) =>
    others.reduce((best, { role, sheets: theirs }) => {
      const seen = theirs[at] ?? own;
      const fate: SheetReceipt = seen.fate === "read" ? { name: own.name, fate: "read-as-other", readAs: role } : seen;
      return strength(fate) > strength(best) ? fate : best;
    }, own),
  );
  return { ...workbook, sheets };
}

/** Each unread sheet that could matter, once. */
export function unreadSheets(
  workbooks: readonly WorkbookReceipt[],
): { file: string; sheet: string; clue: SheetClue }[] {
  return [...groupBy(workbooks, ({ sha256 }) => sha256).values()].flatMap(([{ file, sheets }]) =>
    sheets.flatMap(({ name: sheet, clue }) => (clue ? { file, sheet, clue } : [])),
  );
}
