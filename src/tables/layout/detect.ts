// A file, to the layout of its table. Only this folder guesses, and it fills in only what the user did not state.

import { groupBy } from "../../shared/collections.js";
import { Refusal } from "../../shared/problems/problem.js";
import { textGrid } from "../containers/csv.js";
import type { Contents, OpenFile } from "../containers/open-file.js";
import { printGrid } from "../containers/print.js";
import type { ProfileEntry } from "../profile.js";
import type { ReadSettings } from "../rows/context.js";
import type { Frame } from "../rows/table.js";
import type { Items } from "../schema/glossary.js";
import type { Schema } from "../schema/schema.js";
import { filledWidth, type Grid } from "../values/grid.js";
import { type Candidate, type Detection, detectionOf } from "./detection.js";
import { entriesFor, fitsHeader, foreignFields } from "./entries.js";
import { findCuts } from "./find-cuts.js";
import { findHeader, type Naming } from "./find-header.js";
import { headerSearch, namingOf, type Search } from "./naming.js";
import { isSheet } from "./sheet-names.js";
import { chooseSheets } from "./sheets.js";

/** One way to read a file, as far as its header. */
interface Attempt extends Candidate {
  readonly naming: Naming;
}

/** One table, or one for each sheet that is named. Where none can be read, the one that comes closest. */
export async function detect(
  file: OpenFile,
  schema: Schema,
  settings: ReadSettings,
): Promise<[Detection, ...Detection[]]> {
  const search = { file: file.name, schema, settings };
  const attempts = await attemptsAt(file, search);
  const { grids } = attempts[0].contents;
  const found = [...groupBy(attempts, ({ frame }) => frame.grid.sheet).values()].map((alike) =>
    likeliest(alike, search),
  );
  return chooseSheets(found, grids, search);
}

/** The header of each grid, under the entry that fits the file's name, or else under each nameless entry and none. */
async function attemptsAt(file: OpenFile, search: Search): Promise<[Attempt, ...Attempt[]]> {
  const { options } = search.settings;
  const { byName, byHeader } = entriesFor(file.name, search.schema, options.profile);
  const contentsUnder = (entry: ProfileEntry | undefined) => file.contents(entry?.encoding ?? options.encoding);
  const ofName = entriesOfName(byName, await contentsUnder(byName[0] ?? byHeader[0]), search);
  const [named] = ofName;
  // `--sheet` may name further sheets beside those that have an entry. They are read as if there were no profile.
  const hasEntry = (name: string | undefined): boolean =>
    ofName.some(({ sheet }) => sheet !== undefined && isSheet(name, sheet));
  const further = options.sheets.some(hasEntry) ? options.sheets.filter((name) => !hasEntry(name)) : [];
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
  if (refusal && !attempts.some(({ naming, frame }) => naming.known > 1 || filledWidth(frame.header) > 2))
    throw refusal;
  const [first, ...others] = attempts;
  if (!first) throw named?.table ? new Refusal("table-absent", { table: named.table }) : new Refusal("file-empty", {});
  return [first, ...others];
}

/** The first entry that fits a file's name. If it is for one sheet, the same `match` may have an entry for each other. */
function entriesOfName(byName: readonly ProfileEntry[], { grids }: Contents, { schema }: Search): ProfileEntry[] {
  // The entry of a workbook's book says nothing of its sheet of prices.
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
  if (text && columnStarts) yield printGrid(text, columnStarts, "stated", items);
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

/** Of the ways to read one sheet or one text. An entry that fits does not hide a table above its own. */
function likeliest(attempts: readonly [Attempt, ...Attempt[]], search: Search): Detection {
  const lineOf = ({ entry, frame, naming }: Attempt): number =>
    entry?.table ? 0 : entry || naming.isWhole ? frame.header.line : Number.MAX_SAFE_INTEGER;
  const isOutdone = ({ entry, naming }: Attempt): boolean =>
    !!entry && !naming.isWhole && attempts.some((other) => other.entry === entry && other.naming.known > naming.known);
  const [best = attempts[0], ...others] = attempts
    .filter((attempt) => !isOutdone(attempt))
    .sort(
      (a, b) =>
        lineOf(a) - lineOf(b) ||
        Number(!a.entry) - Number(!b.entry) ||
        (a.entry ? 0 : b.naming.known - a.naming.known || breadthOf(b.frame) - breadthOf(a.frame)),
    );
  const found = detectionOf(best, search);
  if (best.entry || !found.refusal || best.naming.isWhole) return found;
  return others.map((other) => detectionOf(other, search)).find(({ refusal }) => !refusal) ?? found;
}

/** Spaces cut nearly any text somewhere, so they beat only a separator that gives two columns at most. */
const breadthOf = ({ grid, header }: Frame): number => (grid.columnStarts ? 2.5 : header.cells.length);
