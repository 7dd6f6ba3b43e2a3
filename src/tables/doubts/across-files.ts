import { groupBy } from "../../shared/collections.js";
import type { Problems } from "../../shared/problems/problem.js";
import { nearestEntry, sharedHeaders } from "../layout/nearest-entry.js";
import { entryName } from "../profile.js";
import type { ReceiptDraft, ReceiptHead } from "../receipt.js";
import { ACCOUNT_CHOICE, type Choice, type Loaded, type ReadOptions } from "../rows/context.js";
import type { ColumnChoice } from "../schema/columns.js";
import { headerKey } from "../values/headers.js";

/** Once every file is read, reports the options that nothing used, and the unread sheets that look like data. */
export function reportUnusedChoices(
  loaded: readonly Loaded<unknown>[],
  options: ReadOptions,
  problems: Problems,
): void {
  const isUsed = (choice: Choice): boolean => loaded.some(({ usedChoices }) => usedChoices.has(choice));
  // One workbook may be opened twice, for its positions and for its prices.
  const sheets = [
    ...groupBy(
      loaded.flatMap((each) => each.sheets),
      ({ sha256, sheet }) => `${sha256} ${sheet}`,
    ).values(),
  ].map((seen) => ({ ...seen[0], isSettled: seen.some(({ isSettled }) => isSettled) }));
  for (const { file, sheet, holdsData, isSettled } of sheets) {
    if (holdsData && !isSettled && options.sheets.length === 0) problems.warn("sheet-ignored", { sheet }, { file });
  }

  reportMissingPages(
    loaded.flatMap(({ receipts }) => receipts),
    problems,
  );
  const isSound = problems.errorCount === 0;
  const wanted = options.sheets.filter((sheet) => !isUsed(sheet));
  if (wanted.length > 0 && isSound)
    problems.error("sheet-missing", { wanted, present: sheets.map(({ sheet }) => sheet) });
  // An option that only repeats what the profile says is no mistake: the profile may have been drafted from it.
  const heads = loaded.flatMap(({ receipts }) => receipts.map(({ head }) => head));
  const isAccountUsed = isUsed(ACCOUNT_CHOICE) || heads.some(({ layout }) => layout?.set?.account === options.account);
  if (options.account !== undefined && !isAccountUsed && isSound) problems.error("account-unused", {});

  // A file that was refused before its header was found may be the very one that a choice is right for.
  const withHeader = new Set(heads.map(({ file }) => file));
  if (problems.shown.some(({ severity, file }) => severity === "error" && file && !withHeader.has(file))) return;
  for (const choice of options.columns)
    if (!isUsed(choice) && !heads.some((head) => follows(head, choice))) problems.error("column-not-found", choice);
  for (const header of new Set(options.where?.filter((filter) => !isUsed(filter)).map((filter) => filter.header)))
    problems.error("where-not-found", { header });
  const { profile } = options;
  if (!profile?.files.length) return;
  const unused = profile.files.filter((entry) => !isUsed(entry));
  if (unused.length === profile.files.length)
    problems.note("profile-unused", { nearest: nearestEntry(profile, heads) });
  // The file that such an entry was written for may have changed its header, and be read without it.
  const unstated = heads.filter((head) => head.layout && head.profile === undefined);
  for (const entry of unused) {
    const changesRows = [entry.where, entry.drop, entry.values].some((key) => Object.keys(key ?? {}).length > 0);
    const [file] = unstated
      .filter((head) => !head.knownAs)
      .toSorted((a, b) => sharedHeaders(entry, b) - sharedHeaders(entry, a));
    if (file && changesRows && entry.match === undefined)
      problems.warn("profile-entry-unused", { match: entryName(entry, profile) }, { file: file.file });
  }
}

const follows = ({ columns }: ReceiptHead, { field, header }: ColumnChoice): boolean =>
  columns.some(
    (column) =>
      column.field === field && (header === `#${column.index + 1}` || headerKey(column.header) === headerKey(header)),
  );

/** A report's pages may be in several files. */
function reportMissingPages(receipts: readonly ReceiptDraft[], problems: Problems): void {
  const marks = receipts.flatMap(({ head: { role, file }, pages }) => pages.map((mark) => ({ ...mark, role, file })));
  for (const alike of groupBy(marks, ({ role, of }) => `${role} ${of}`).values()) {
    const [{ file, line, of }] = alike;
    const given = new Set(alike.map(({ page }) => page));
    let page = 1;
    while (given.has(page)) page++;
    if (page <= of) problems.warn("page-missing", { page, of }, { file, line });
  }
}
