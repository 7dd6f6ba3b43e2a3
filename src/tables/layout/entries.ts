// Which entry of a profile applies to a file.

import type { Contents } from "../containers/open-file.js";
import { fitsName, isSheetListOnly, namedHeaders, type Profile, type ProfileEntry } from "../profile.js";
import type { ReceiptHead } from "../receipt.js";
import type { Frame } from "../rows/table.js";
import type { Schema } from "../schema/schema.js";
import { columnsNamed, isPlace } from "../values/headers.js";
import type { Search } from "./naming.js";

/** The fields that an entry gives, and that this kind of file does not have. */
export const foreignFields = (entry: ProfileEntry, { fields }: Schema): string[] =>
  Object.keys({ ...entry.columns, ...entry.set, ...entry.values, ...entry.heading, ...entry.impliedDecimals }).filter(
    (name) => !fields.some((field) => field === name),
  );

export const isFor = (entry: ProfileEntry, { role }: Schema): boolean => entry.for === undefined || entry.for === role;

/**
 * The entries whose `match` fits a file's name, and those with no `match`, which its header may fit. The likeliest come
 * first.
 */
export function entriesFor(
  file: string,
  schema: Schema,
  profile: Profile | undefined,
): Record<"byName" | "byHeader", ProfileEntry[]> {
  const entries = (profile?.files ?? []).filter((entry) => isFor(entry, schema) && !isSheetListOnly(entry));
  const isOfKind = (entry: ProfileEntry): boolean => foreignFields(entry, schema).length === 0;
  const fitting = entries.filter(({ match }) => match !== undefined && fitsName(match, file));
  return {
    // One workbook may hold a book and prices, so an entry of the right kind comes first.
    byName: fitting.some(isOfKind) ? fitting.filter(isOfKind) : fitting,
    byHeader: entries
      .filter((entry) => entry.match === undefined && isOfKind(entry))
      .sort((a, b) => namedHeaders(b).length - namedHeaders(a).length),
  };
}

export function hasColumnsOf(entry: ProfileEntry, { header, headerRows }: Frame): boolean {
  const isThere = (name: string): boolean =>
    columnsNamed(header, name).some((index) => index < header.cells.length || entry.ignore?.includes(name));
  // Columns named only by place, as `#2`, would fit any table. So they fit only one that has no header, or a stated
  // line for it.
  const isByPlace = namedHeaders(entry).length > 0 && namedHeaders(entry).every(isPlace);
  return (
    namedHeaders(entry).every(isThere) && (!isByPlace || headerRows.length === 0 || typeof entry.header === "number")
  );
}

/** A file that is known whole has no title. */
export const knownAs = (
  file: string,
  schema: Schema,
  { header, titles }: Frame,
  { grids }: Contents,
): ReceiptHead["knownAs"] => (titles.length > 0 ? undefined : schema.knownFiles.knownAs(file, header, grids));

/** An entry with no `match` never applies to a file that we wrote. */
export const fitsHeader = (
  entry: ProfileEntry | undefined,
  frame: Frame,
  contents: Contents,
  { file, schema }: Search,
): boolean =>
  !entry ||
  (hasColumnsOf(entry, frame) && (entry.match !== undefined || knownAs(file, schema, frame, contents) !== "ours"));
