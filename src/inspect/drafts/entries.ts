// A table as it was read, to the entries of a profile that state it.

import { dequal } from "dequal/lite";
import { unconfirmedIn } from "../../conversion/verdict/verdict.js";
import type { Problem, Problems } from "../../shared/problems/problem.js";
import type { EntryRole, ProfileEntry } from "../../tables/profile.js";
import type { Receipt, ReceiptHead } from "../../tables/receipt.js";
import type { FoundTable } from "../../tables/rows/table.js";
import { entryFor, forAnyDay } from "./draft-profile.js";

/** A file as it was read. `tables`, `applied` and `receipts` have one item for each table in it. */
export interface FileAsRead {
  /** The option that it was given as. On the web page, each is a box. */
  readonly box: EntryRole;
  readonly input: { readonly name: string };
  /** The entries that it is to have, in place of any in the profile that was given. */
  readonly stated: readonly ProfileEntry[] | undefined;
  readonly tables: readonly (FoundTable & { readonly head: ReceiptHead })[];
  /** The entry that each table was read under. */
  readonly applied: readonly (ProfileEntry | undefined)[];
  readonly receipts: readonly Receipt[];
  readonly problems: Pick<Problems, "shown" | "errorCount">;
}

/** No key is left with nothing in it, so that two entries that state the same are equal. */
export const tidied = (entry: ProfileEntry): ProfileEntry =>
  Object.fromEntries(
    Object.entries(entry).filter(
      ([key, value]) =>
        value !== undefined && (typeof value !== "object" || key === "columns" || Object.keys(value).length > 0),
    ),
  );

/** Two exports of one kind differ only in their names, their titles and the box that they are given in. */
export function isAlike(a: ProfileEntry, b: ProfileEntry): boolean {
  const [first, second] = [a, b].map((entry) =>
    tidied({ ...entry, match: undefined, for: undefined, skip: undefined, header: undefined }),
  );
  return dequal(first, second);
}

export function draftOf(file: FileAsRead, at: number, member?: string): ProfileEntry {
  const [receipt, applied] = [file.receipts[at] as Receipt, file.applied[at]];
  const problems = file.problems.shown.filter((problem) => problem.file === receipt.file);
  const draft = entryFor(receipt, problems, applied, member);
  return {
    ...draft,
    // The entry is for the sheet in view. Each other sheet that could matter keeps its own point open.
    sheet: (receipt.workbook?.sheets.length ?? 0) > 1 ? receipt.layout?.sheet : undefined,
    ignoreSheets: applied?.ignoreSheets,
    table: applied?.table ?? draft.table,
    accept: applied?.accept,
  };
}

/** What `--save-profile` drafts, and what "This is right" states on the web page. */
export const confirmedEntries = (file: FileAsRead, member: string | undefined): ProfileEntry[] =>
  file.tables.map((_, at) => tidied(forAnyDay(draftOf(file, at, member), file.receipts[at] as Receipt)));

export const isSettled = ({ problems, receipts }: FileAsRead): boolean =>
  problems.errorCount === 0 && !receipts.some(unconfirmedIn);

/** The ignored columns that an error or a warning names. A draft lists them nowhere, since that would silence it. */
export const undecidedIn = (receipts: readonly Receipt[], problems: readonly Problem[]): string[] =>
  receipts.flatMap(({ file, columns }) =>
    columns.flatMap(({ use, header }) =>
      use === "ignored" &&
      problems.some((each) => each.file === file && each.column === header && each.severity !== "note")
        ? header
        : [],
    ),
  );
