// A table as it was read, to the entries of a profile that state it.

import { dequal } from "dequal/lite";
import { unconfirmedIn } from "../../conversion/verdict/verdict.js";
import { entryFor, forAnyDay } from "../../market/columns/draft-profile.js";
import type { Problem } from "../../shared/problems/problem.js";
import type { ProfileEntry, TextsByName } from "../../tables/profile.js";
import type { Receipt } from "../../tables/receipt.js";
import { columnsNamed, soleName } from "../../tables/values/headers.js";
import type { FileRead } from "./read-each.js";
import type { WatchedTable } from "./watcher.js";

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

function draftOf(file: FileRead, at: number, member?: string): ProfileEntry {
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

/** What "This is right" states: what `inspect --save-profile` would. */
export const confirmedEntries = (file: FileRead, member: string | undefined): ProfileEntry[] =>
  file.tables.map((_, at) => tidied(forAnyDay(draftOf(file, at, member), file.receipts[at] as Receipt)));

/** The table's entry as it stands. Each column has the name that the grid gives it, and one that the file lacks is gone. */
export function editableEntry(file: FileRead, at: number): ProfileEntry {
  const { layout, frame, isFollowing } = file.tables[at] as WatchedTable;
  const namesOf = (names: string | readonly string[]): string[] =>
    [names]
      .flat()
      .filter(Boolean)
      .flatMap((name) => columnsNamed(frame.header, name).map((index) => soleName(frame.header, index)));
  const byColumn = (filters: TextsByName = {}): TextsByName =>
    Object.fromEntries(Object.entries(filters).flatMap(([name, values]) => namesOf(name).map((own) => [own, values])));
  const { columns = {}, ...draft } = draftOf(file, at);
  const known = (field: string): boolean => file.tables[at]?.schema.fields.some((each) => each === field) ?? false;
  return tidied({
    ...draft,
    header: isFollowing || draft.table ? undefined : layout.header,
    columns: Object.fromEntries(
      Object.entries(columns)
        .map(([field, names]) => [field, namesOf(names)] as const)
        .filter(([field, names]) => known(field) && names.length > 0),
    ),
    where: byColumn(layout.where),
    drop: byColumn(layout.drop),
    ignore: namesOf(layout.ignore ?? []),
    skip: layout.skip,
  });
}

export const isSettled = ({ problems, receipts }: FileRead): boolean =>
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
