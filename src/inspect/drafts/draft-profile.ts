// A profile made from the layouts that were found, for the user to confirm or correct.

import { FIELDS } from "../../market/columns/fields.js";
import { groupBy, required, unlessEmpty } from "../../shared/collections.js";
import { baseName } from "../../shared/inputs.js";
import type { Problem, ProblemCode } from "../../shared/problems/problem.js";
import { SEPARATORS } from "../../tables/containers/csv.js";
import { isSheet, lastingName } from "../../tables/layout/sheet-names.js";
import { isFieldsLacking } from "../../tables/problems.js";
import {
  AS_RECORDS,
  entryName,
  headersOf,
  isSheetListOnly,
  type Profile,
  type ProfileEntry,
} from "../../tables/profile.js";
import type { Aside, Receipt } from "../../tables/receipt.js";
import { headerKey } from "../../tables/values/headers.js";

/**
 * A field with no column is left empty, to be filled in. A column in doubt is listed nowhere, and a guessed encoding is
 * not stated: a profile silences doubts, so only the user may settle them.
 */
export function draftProfile(
  receipts: readonly Receipt[],
  problems: readonly Problem[],
  profile: Profile | undefined,
  member: string | undefined,
): Profile {
  const tables = receipts.filter(({ layout }) => layout);
  const layouts = profile?.files.filter((entry) => !isSheetListOnly(entry)) ?? [];
  const sheetLists = profile?.files.filter(isSheetListOnly) ?? [];
  const headerOf = ({ columns }: Receipt): string =>
    columns
      .map(({ header }) => headerKey(header))
      .sort()
      .join();
  const twinned = [...groupBy(tables, headerOf).values()].filter((alike) => new Set(alike.map(fileOf)).size > 1);
  const withTwin = new Set(twinned.flat());
  const entries = tables.map((receipt) => {
    const namesakes = layouts.filter(
      (entry) => entryName(entry, profile) === receipt.profile && (entry.for ?? receipt.role) === receipt.role,
    );
    const stated = namesakes.find(({ sheet = "" }) => isSheet(receipt.layout?.sheet, sheet)) ?? namesakes[0];
    const own = problems.filter(({ file }) => file === receipt.file);
    // An entry that is already whole gains only the titles and footers that are new.
    if (stated?.columns && !receipt.isUnconfirmed)
      return { ...stated, skip: entryFor(receipt, own, stated, member).skip };
    const entry = forAnyDay(entryFor(receipt, own, stated, member), receipt);
    const needsName = withTwin.has(receipt) || entry.header === "none" || receipt.knownAs === "ours";
    return {
      ...stated,
      match: stated?.match ?? (needsName ? baseName(fileOf(receipt)) : undefined),
      ...entry,
      confirmed: undefined,
    };
  });
  // Tables of one file that have the same layout share an entry.
  return { files: [...new Map(entries.map((entry) => [JSON.stringify(entry), entry])).values(), ...sheetLists] };
}

/** A table is named after its sheet where several of one workbook are read. */
export const fileOf = ({ file, workbook }: Receipt): string => workbook?.file ?? file;

/** The same entry, with `{date}` for a date in the name of its sheet. */
export function forAnyDay(entry: ProfileEntry, { workbook }: Receipt): ProfileEntry {
  const all = workbook?.sheets.map(({ name }) => name) ?? [];
  return { ...entry, sheet: entry.sheet && lastingName(entry.sheet, all, entry.set) };
}

const oneOrAll = (names: string[]): string | string[] => (names.length > 1 ? names : (names[0] ?? ""));

/** What goes without saying, such as a comma or a header on the first line, is left out. */
export function entryFor(
  receipt: Receipt,
  problems: readonly Problem[],
  stated: ProfileEntry | undefined,
  member: string | undefined,
): ProfileEntry {
  const { role, columns, missing = [], table = 1, workbook, asides } = receipt;
  const layout = required(receipt.layout, "layout");
  const { sheet, encoding, separator, header, set, where } = layout;
  const has = (code: ProblemCode): boolean => problems.some((problem) => problem.code === code);
  const inDoubt = new Set(problems.map(({ column }) => column));
  // Several columns that were found for one field are rivals. Several that were stated are joined.
  const hasRivals = (field: string): boolean =>
    !stated?.columns && !receipt.knownLayout && headersOf(layout, field).length > 1;
  const lacking = problems.map(({ facts }) => facts).find(isFieldsLacking);
  const unsettled = FIELDS.filter(
    (field) => [...missing, ...(lacking?.fields ?? [])].includes(field) || hasRivals(field),
  );
  const toFillIn = unsettled.map((field) => [field, ""]);
  // The first record was taken for a header, so nothing that was found is worth keeping.
  if (lacking?.recordLength !== undefined && header !== "none")
    return { ...AS_RECORDS, columns: Object.fromEntries(toFillIn) };
  const ignored = columns.filter(({ use, field, header }) =>
    field ? unsettled.some((each) => each === field) : use === "ignored" && !inDoubt.has(header),
  );
  const isHarmless = ({ line, isSkipped }: Aside): boolean =>
    !isSkipped && !problems.some((problem) => problem.line === line && problem.code === "footer-trouble");
  const lacksMember = member !== undefined && role === "positions" && !layout.columns.member;
  // A received file's tables are all read, so its entry is not held to one.
  const isOneOfSeveral = table > 1 && role !== "received" && !has("second-table");
  return {
    ...layout,
    sheet: (workbook?.sheets.length ?? 0) > 1 && !has("sheet-ignored") ? sheet : undefined,
    encoding: encoding?.startsWith("utf") || has("encoding-guessed") ? undefined : encoding,
    separator: separator !== "," && SEPARATORS.some((known) => known === separator) ? separator : undefined,
    table: layout.table ?? (isOneOfSeveral ? table : undefined),
    header: header === 1 || (table > 1 && header !== "none") ? undefined : header,
    columns: Object.fromEntries([
      ...Object.keys(layout.columns).map((field) => [field, oneOrAll(headersOf(layout, field))]),
      ...toFillIn,
    ]),
    set: unlessEmpty({ ...(lacksMember && { member }), ...set }),
    where: unlessEmpty(where),
    skip: unlessEmpty([
      ...new Set([...(layout.skip ?? []), ...asides.filter(isHarmless).map(({ pattern }) => pattern)]),
    ]),
    ignore: ignored.map(({ name }) => name),
  };
}
