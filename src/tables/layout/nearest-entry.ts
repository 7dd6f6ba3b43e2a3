// Of the entries of a profile that fitted no table, the one that came nearest, and what kept it from fitting.

import { entryName, fitsName, isSheetListOnly, namedHeaders, type Profile, type ProfileEntry } from "../profile.js";
import type { ReceiptHead } from "../receipt.js";
import { headerKey, isPlace } from "../values/headers.js";
import type { Misfit, NearestEntry } from "./problems.js";
import { isSheet } from "./sheet-names.js";

const hasHeader = ({ columns }: ReceiptHead, name: string): boolean =>
  columns.some(({ header, index }) =>
    isPlace(name) ? name === `#${index + 1}` : headerKey(header) === headerKey(name),
  );

export const sharedHeaders = (entry: ProfileEntry, head: ReceiptHead): number =>
  namedHeaders(entry).filter((name) => hasHeader(head, name)).length;

/** Nearest is the entry and table with most headers in common, and then with fewest misfits. */
export function nearestEntry(profile: Profile, heads: readonly ReceiptHead[]): NearestEntry | undefined {
  const tables = heads.filter(({ layout }) => layout);
  const [nearest] = profile.files
    .flatMap((entry) => tables.map((head) => ({ entry, head, misfits: misfitsOf(entry, head) })))
    .sort(
      (a, b) => sharedHeaders(b.entry, b.head) - sharedHeaders(a.entry, a.head) || a.misfits.length - b.misfits.length,
    );
  return (
    nearest && {
      entry: entryName(nearest.entry, profile),
      file: nearest.head.workbook?.file ?? nearest.head.file,
      misfit: nearest.misfits[0] ?? { why: "other-table" },
    }
  );
}

function misfitsOf(entry: ProfileEntry, head: ReceiptHead): Misfit[] {
  const { match, sheet, ignoreSheets = [] } = entry;
  const { role, workbook, file, knownAs } = head;
  const absent = [...new Set(namedHeaders(entry))].filter((name) => !hasHeader(head, name));
  const hasSheet = (name: string): boolean => !!workbook?.sheets.some((each) => isSheet(each.name, name));
  const sheets = isSheetListOnly(entry) ? ignoreSheets : workbook && sheet !== undefined ? [sheet] : [];
  const misfits: (Misfit | false)[] = [
    entry.for !== undefined && entry.for !== role && { why: "role", wanted: entry.for, given: role },
    match !== undefined && !fitsName(match, workbook?.file ?? file) && { why: "name" },
    sheets.length > 0 && !sheets.some(hasSheet) && { why: "sheet", sheets },
    absent.length > 0 && { why: "columns", absent },
    match === undefined && knownAs === "ours" && { why: "ours" },
  ];
  return misfits.filter((misfit) => misfit !== false);
}
