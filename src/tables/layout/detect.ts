// Finds the layout of a file's table. The guesses fill in only what the user did not state.

import { groupBy } from "../../shared/collections.js";
import { Refusal } from "../../shared/problems/problem.js";
import { textGrid } from "../containers/csv.js";
import type { Contents, OpenFile } from "../containers/open-file.js";
import { printGrid } from "../containers/print.js";
import type { ProfileEntry } from "../profile.js";
import type { ReadSettings } from "../rows/context.js";
import type { Items } from "../schema/glossary.js";
import type { Schema } from "../schema/schema.js";
import { filledWidth, type Grid } from "../values/grid.js";
import type { Detection } from "./detection.js";
import { entriesFor, fitsHeader, foreignFields } from "./entries.js";
import { findCuts } from "./find-cuts.js";
import { findHeader } from "./find-header.js";
import { headerSearch, namingOf, type Search } from "./naming.js";
import { type Attempt, likeliest } from "./ranking.js";
import { isSheet } from "./sheet-names.js";
import { chooseSheets } from "./sheets.js";

/** One table, or one for each sheet that is named. Where none can be read, the one that comes closest. */
export async function detect(
  file: OpenFile,
  schema: Schema,
  settings: ReadSettings,
): Promise<[Detection, ...Detection[]]> {
  const search = { file: file.name, schema, settings };
  const attempts = await attemptsAt(file, search);
  const { grids } = attempts[0].contents;
  const bySheet = groupBy(attempts, ({ frame }) => frame.grid.sheet);
  const found = [...bySheet.values()].map((ofSheet) => likeliest(ofSheet, search));
  return chooseSheets(found, grids, search);
}

/** Looks for the header of each grid, under each entry that may apply. */
async function attemptsAt(file: OpenFile, search: Search): Promise<[Attempt, ...Attempt[]]> {
  const { options } = search.settings;
  const { byName, byHeader } = entriesFor(file.name, search.schema, options.profile);
  const contentsUnder = (entry: ProfileEntry | undefined) => file.contents(entry?.encoding ?? options.encoding);
  const ofName = entriesOfName(byName, await contentsUnder(byName[0] ?? byHeader[0]), search);
  const [named] = ofName;
  const further = furtherSheets(options.sheets, ofName);
  // An entry that fits the file's name applies. Failing one, each nameless entry is tried, and so is none at all.
  const entries = named ? [...ofName, ...(further.length > 0 ? [undefined] : [])] : [...byHeader, undefined];
  const attempts: Attempt[] = [];
  let refusal: Refusal | undefined;
  for (const entry of entries) {
    const contents = await contentsUnder(entry);
    const isFound = (): boolean => attempts.some((attempt) => attempt.entry === entry && attempt.naming.isWhole);
    for (const grid of gridsUnder(entry, contents, search.schema.items, isFound)) {
      if (named && !entry && !further.some((name) => isSheet(grid.sheet, name))) continue;
      try {
        const frame = findHeader(grid, headerSearch(entry, search));
        if (frame && (named || fitsHeader(entry, frame, contents, search)))
          attempts.push({ contents, entry, frame, naming: namingOf(frame.header, entry, search) });
      } catch (error) {
        // Quotes that make no sense under one separator may be sound under another.
        if (!(error instanceof Refusal)) throw error;
        refusal ??= error;
      }
    }
  }
  if (refusal && !attempts.some(looksLikeATable)) throw refusal;
  const [first, ...others] = attempts;
  if (!first) throw named?.table ? new Refusal("table-absent", { table: named.table }) : new Refusal("file-empty", {});
  return [first, ...others];
}

const looksLikeATable = ({ naming, frame }: Attempt): boolean => naming.known > 1 || filledWidth(frame.header) > 2;

/** `--sheet` may name further sheets beside those that have an entry. They are read as if there were no profile. */
function furtherSheets(wanted: readonly string[], entries: readonly ProfileEntry[]): string[] {
  const hasEntry = (name: string): boolean => entries.some(({ sheet }) => sheet !== undefined && isSheet(name, sheet));
  return wanted.some(hasEntry) ? wanted.filter((name) => !hasEntry(name)) : [];
}

/**
 * The first entry whose `match` fits the file's name. If it names a sheet, the entries with the same `match` for other
 * sheets follow it.
 */
function entriesOfName(byName: readonly ProfileEntry[], { grids }: Contents, { schema }: Search): ProfileEntry[] {
  // A workbook may hold a book and prices on two sheets. The entry for the one does not apply to the other.
  const isForOtherSheet = (entry: ProfileEntry): boolean =>
    foreignFields(entry, schema).length > 0 &&
    entry.sheet !== undefined &&
    grids.some(({ sheet }) => sheet !== undefined && !byName.some((other) => isSheet(sheet, other.sheet ?? "")));
  const [first, ...others] = byName.filter((entry) => !isForOtherSheet(entry));
  if (first?.sheet === undefined || grids[0]?.sheet === undefined) return first ? [first] : [];
  const ofSheets = [first, ...others].filter(({ match, sheet }) => match === first.match && sheet !== undefined);
  return ofSheets.filter(({ sheet }, at) => ofSheets.findIndex((other) => isSheet(sheet, other.sheet ?? "")) === at);
}

/** Text is tried as a print report last, and only if no separator has given it a whole header. */
function* gridsUnder(
  entry: ProfileEntry | undefined,
  { grids, text }: Contents,
  items: Items,
  isFound: () => boolean,
): Generator<Grid> {
  const { sheet: wanted, separator, columnStarts } = entry ?? {};
  if (text && columnStarts) yield printGrid(text, columnStarts, entry?.header === "none" ? "records" : "stated", items);
  else if (text && separator) yield textGrid(text, separator);
  else if (text) {
    yield* grids;
    const starts = isFound() ? undefined : findCuts(text, items);
    if (starts) yield printGrid(text, starts, "found", items);
  } else {
    const named = wanted === undefined ? grids : grids.filter(({ sheet }) => isSheet(sheet, wanted));
    if (wanted !== undefined && named.length === 0 && entry?.match !== undefined)
      throw new Refusal("sheet-missing", { wanted: [wanted], present: grids.flatMap(({ sheet }) => sheet ?? []) });
    yield* named;
  }
}
