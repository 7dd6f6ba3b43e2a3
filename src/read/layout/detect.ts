// A file, to the layout of its table. Only this folder guesses, and it fills in only what the user did not state.

import { groupBy, required } from "../../domain/collections.js";
import type { Layout, ProfileEntry } from "../../domain/layout.js";
import { entryName, namedHeaders, shapesOf, usedHeaders } from "../../domain/layout.js";
import { memoize } from "../../domain/memo.js";
import { Refusal } from "../../domain/problems/problem.js";
import type { ReceiptHead } from "../../domain/receipt.js";
import { textGrid } from "../containers/csv.js";
import type { Contents, OpenFile } from "../containers/open-file.js";
import { printGrid } from "../containers/print.js";
import { columnsOf, shapedFields } from "../table/apply.js";
import type { Choice, ColumnChoice, ReadOptions, ReadSettings } from "../table/context.js";
import { ACCOUNT_CHOICE } from "../table/context.js";
import { filterKey, filtersOn } from "../table/filters.js";
import { hasFigure } from "../table/row-looks.js";
import type { Schema } from "../table/schema.js";
import type { Frame, Located } from "../table/table.js";
import type { Grid, Row } from "../values/grid.js";
import { filledWidth, withCell } from "../values/grid.js";
import type { Has } from "../values/headers.js";
import { columnsNamed, isPlace, soleName } from "../values/headers.js";
import { mentionsFuture } from "../values/symbols.js";
import { Columns } from "./by-names.js";
import { entriesFor, fitsHeader } from "./entries.js";
import type { FoundColumns } from "./find-columns.js";
import { findColumns } from "./find-columns.js";
import { findCuts } from "./find-cuts.js";
import type { HeaderSearch, Naming } from "./find-header.js";
import { findHeader, nthTable } from "./find-header.js";
import { besideContracts, findFillDown, findHeading, isAcross } from "./find-shapes.js";
import { knownAs, ownColumns, ownSheets } from "./own-files.js";
import { refusalOf } from "./refusals.js";
import type { Sample } from "./sample.js";
import { sampleOf } from "./sample.js";

export interface Detection extends Located, Pick<ReceiptHead, "knownAs" | "otherSheets" | "guessedShapes"> {
  readonly entry: ProfileEntry | undefined;
  readonly sample: Sample;
  readonly guesses: FoundColumns["guesses"];
  /** What the user said that this table bears out. */
  readonly choices: readonly Choice[];
  readonly missing: readonly string[];
  /** Why the table cannot be read, if it cannot. */
  readonly refusal: Refusal | undefined;
  /** The table of the same grid that starts below this one, as its `nth`. */
  following(nth: number): Detection;
}

/** One way to read a file, as far as its header. */
interface Attempt {
  readonly contents: Contents;
  readonly entry: ProfileEntry | undefined;
  readonly frame: Frame;
  readonly naming: Naming;
}

/** What a detection goes by. */
interface Search {
  readonly file: string;
  readonly schema: Schema;
  readonly settings: ReadSettings;
}

/** One table, or one for each sheet that is named. Where none can be read, the one that comes closest. */
export async function detect(
  file: OpenFile,
  schema: Schema,
  settings: ReadSettings,
): Promise<[Detection, ...Detection[]]> {
  const search = { file: file.name, schema, settings };
  const { byName, byHeader } = entriesFor(file.name, schema, settings.options.profile);
  const [named] = byName;
  const attempts: Attempt[] = [];
  let refusal: Refusal | undefined;
  for (const entry of named ? [named] : [...byHeader, undefined]) {
    const contents = await file.contents(entry?.encoding ?? settings.options.encoding);
    for (const grid of gridsUnder(entry, contents, () =>
      attempts.some((attempt) => attempt.entry === entry && attempt.naming.isWhole),
    )) {
      try {
        const frame = findHeader(grid, headerSearch(entry, search));
        const isOpen = frame && (entry === named || fitsHeader(entry, frame, contents, file.name));
        if (isOpen) attempts.push({ contents, entry, frame, naming: namingOf(frame.header, entry, search) });
      } catch (error) {
        // Quotes that make no sense under one separator may be sound under another.
        if (!(error instanceof Refusal)) throw error;
        refusal ??= error;
      }
    }
  }
  if (
    refusal &&
    attempts.every(({ naming }) => naming.known < 2) &&
    !attempts.some(({ frame }) => filledWidth(frame.header) > 2)
  )
    throw refusal;

  const bySheet = [...groupBy(attempts, ({ frame }) => frame.grid.sheet).values()];
  const [first, ...others] = bySheet.map((alike) => likeliest(alike, search));
  if (!first) throw named?.table ? new Refusal("table-absent", { table: named.table }) : new Refusal("file-empty", {});
  const chosen = chooseSheets([first, ...others], first.contents.grids, search);
  const otherSheets = first.contents.grids.flatMap(({ sheet }) =>
    chosen.some(({ layout }) => layout.sheet === sheet) ? [] : (sheet ?? []),
  );
  const withNames = ({ contents: _contents, ...found }: Found): Detection => {
    const name = chosen.length > 1 ? `${file.name}[${found.layout.sheet}]` : file.name;
    return renamed(found, { file: name, otherSheets });
  };
  return [withNames(chosen[0]), ...chosen.slice(1).map(withNames)];
}

type Found = Detection & Pick<Attempt, "contents">;

const renamed = (found: Detection, names: Pick<Detection, "file" | "otherSheets">): Detection => ({
  ...found,
  ...names,
  following: (nth) => renamed(found.following(nth), names),
});

export const isSheet = (sheet: string | undefined, name: string): boolean =>
  name.trim().toLowerCase() === sheet?.trim().toLowerCase();

/** Text is tried as a print report last, and only if no separator has given it a whole header. */
function* gridsUnder(
  entry: ProfileEntry | undefined,
  { grids, text }: Contents,
  isFound: () => boolean,
): Generator<Grid> {
  const { sheet: wanted, separator, columnStarts } = entry ?? {};
  if (text && columnStarts) yield printGrid(text, columnStarts, "stated");
  else if (text && separator) yield textGrid(text, separator);
  else if (text) {
    yield* grids;
    const starts = isFound() ? undefined : findCuts(text);
    if (starts) yield printGrid(text, starts, "found");
  } else {
    const named = wanted === undefined ? grids : grids.filter(({ sheet }) => isSheet(sheet, wanted));
    if (wanted !== undefined && named.length === 0 && entry?.match !== undefined)
      throw new Refusal("sheet-missing", { wanted: [wanted], present: grids.flatMap(({ sheet }) => sheet ?? []) });
    yield* named;
  }
}

/** Of the ways to read one sheet or one text. An entry that fits does not hide a table above its own. */
function likeliest(attempts: readonly [Attempt, ...Attempt[]], search: Search): Found {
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

/** A sheet that was named comes first, then one that an entry fits, then one whose names are known, then a guess. */
function chooseSheets(
  all: [Found, ...Found[]],
  grids: readonly Grid[],
  { schema, settings }: Search,
): [Found, ...Found[]] {
  const isNamed = ({ layout }: Found): boolean => settings.options.sheets.some((name) => isSheet(layout.sheet, name));
  const own = ownSheets(grids, schema.role);
  const whole = all.filter(
    ({ missing, refusal }) => missing.length === 0 && refusal?.fault.code !== "profile-column-absent",
  );
  const settled = [
    isNamed,
    ({ entry }: Found) => entry?.sheet !== undefined,
    ({ frame }: Found) => own.includes(frame.grid),
  ];
  const [named, ...moreNamed] = settled.map((test) => whole.filter(test)).find((found) => found.length > 0) ?? [];
  if (named) return [named, ...moreNamed];

  const ranks = [({ entry }: Found) => !!entry, ({ guesses }: Found) => guesses.length === 0, () => true];
  const [best, ...rivals] = ranks.map((test) => whole.filter(test)).find((found) => found.length > 0) ?? [];
  if (best && rivals.length > 0)
    throw new Refusal("sheet-ambiguous", { sheets: [best, ...rivals].map(({ layout }) => layout.sheet ?? "") });
  const columnCount = ({ layout }: Found): number => Object.keys(layout.columns).length;
  return [best ?? all.find(isNamed) ?? all.reduce((a, b) => (columnCount(b) > columnCount(a) ? b : a))];
}

function headerSearch(entry: ProfileEntry | undefined, search: Search): HeaderSearch {
  const { settings, schema } = search;
  const ignore = [...(entry?.ignore ?? []), ...settings.options.columns.map(({ header }) => header)];
  return {
    stated: { ...entry, ignore },
    isOfSeveral: schema.role === "received" && !entry,
    naming: memoize((row: Row) => namingOf(row, entry, search)),
  };
}

const choicesFor = (header: Row, { schema, settings }: Search): ColumnChoice[] =>
  [...ownColumns(header, schema.role), ...settings.options.columns].filter(
    ({ field, header: name }) => schema.fields.includes(field) && columnsNamed(header, name).length > 0,
  );

/** The fields that need no column. */
const givenBy = (layout: Partial<Layout> = {}, schema: Schema): Set<string> =>
  new Set([...Object.keys(layout.set ?? {}), ...shapedFields(layout, schema)]);

function namingOf(row: Row, entry: ProfileEntry | undefined, search: Search): Naming {
  const { schema, settings } = search;
  const isWhole = (has: Has): boolean =>
    schema.missing((field) => has(field) || (field === "account" && settings.options.account !== undefined)).length ===
      0 || schema.missing(has).length === 0;
  if (entry?.columns) {
    const names = usedHeaders(entry);
    const present = names.filter((name) => columnsNamed(row, name).length > 0);
    return {
      fields: [],
      known: present.filter((name) => !isPlace(name)).length,
      isWhole: present.length === names.length,
    };
  }
  const choices = choicesFor(row, search);
  const across = entry?.across ?? (!hasFigure(row) && row.cells.filter(mentionsFuture).length > 1);
  const columns = new Columns(row, schema, choices, givenBy({ ...entry, across }, schema));
  columns.takeSecondNames();
  const byPlace = choices.filter(({ header }) => isPlace(header)).flatMap(({ header }) => columnsNamed(row, header));
  return {
    fields: columns.all.flatMap(({ field }) => field ?? []),
    known: columns.all.filter(({ field, index }) => field && !byPlace.includes(index)).length,
    isWhole: isWhole(columns.has),
  };
}

function detectionOf(
  { contents, entry, frame: bare }: Omit<Attempt, "naming">,
  search: Search,
  isFollowing = false,
): Found {
  const { schema, settings } = search;
  const { options, terms } = settings;
  const where = filtersOf(bare.header, entry, options);
  const sample = sampleOf(bare, filtersOn(bare.header, { ...entry, where }));
  // In a sheet, a column may be filled beyond the last header.
  const width = Math.max(
    bare.header.cells.length,
    ...(bare.grid.sheet === undefined ? [] : sample.first.map(filledWidth)),
  );
  const header = width > bare.header.cells.length ? withCell(bare.header, width - 1, "") : bare.header;
  const frame = { ...bare, header };

  const { match: _match, ...stated } = entry ?? {};
  const isStated = !!entry?.columns;
  const choices = isStated ? [] : choicesFor(header, search);
  const across = stated.across ?? (!isStated && isAcross(header, frame.titles, schema, terms) ? true : undefined);
  const columns = new Columns(header, schema, choices, givenBy({ ...stated, across }, schema), sample);
  const mayHaveHeadings =
    !isStated && !stated.heading && schema.role !== "accounts" && schema.fields.includes("account");
  if (mayHaveHeadings) columns.takeSecondNames();
  const hasAccounts = columns.has("account");
  const heading =
    stated.heading ??
    (mayHaveHeadings && (!hasAccounts || schema.role === "positions")
      ? findHeading(frame, sample, hasAccounts)
      : undefined);
  if (heading) columns.given.add("account");
  const found = isStated ? undefined : findColumns(columns, header, settings);
  const fields = found?.columns ?? columnsOf(stated, header);

  const given = givenBy({ ...stated, across }, schema);
  const has: Has = (field) => fields.has(field) || given.has(field);
  const withAccount: Has = (field) => field === "account" || has(field);
  const needsAccount =
    schema.missing(withAccount).length < schema.missing(has).length ||
    (!!heading?.account && !fields.has("account") && !stated.set?.account);
  const account = needsAccount ? options.account : undefined;
  const missing = schema.missing(account === undefined && !heading?.account ? has : withAccount);

  const named = namedHeaders({ ...stated, where }).flatMap((name) => columnsNamed(header, name));
  const unread = (across ? besideContracts(header, terms) : [...header.cells.keys()]).filter(
    (index) => ![...fields.values()].flat().includes(index),
  );
  const doubtful = isStated ? [] : unread.filter((index) => !named.includes(index));
  const layout: Layout = {
    ...stated,
    sheet: frame.grid.sheet,
    encoding: contents.encoding,
    separator: frame.grid.separator,
    columnStarts: frame.grid.columnStarts,
    header: frame.headerRows.length === 0 ? "none" : header.line,
    headerRows: frame.headerRows.length === 2 ? 2 : undefined,
    columns:
      stated.columns ??
      Object.fromEntries(
        [...fields].map(([field, indexes]) => [field, indexes.map((index) => soleName(header, index))]),
      ),
    set: { ...stated.set, ...(account !== undefined && { account }) },
    where,
    ignore: [...(stated.ignore ?? []), ...(across ? doubtful.map((index) => soleName(header, index)) : [])],
    decimalMark: stated.decimalMark ?? options.decimalMark,
    heading,
    fillDown: stated.fillDown ?? (isStated || heading ? undefined : findFillDown(frame, sample, fields)),
    across,
  };
  const statedBy = entry?.columns && entryName(entry, options.profile);
  const located = { file: search.file, schema, frame, layout, statedBy, doubtful, isFollowing };
  return {
    ...located,
    guessedShapes: shapesOf(layout).filter((shape) => !stated[shape]),
    contents,
    entry,
    sample,
    missing,
    guesses: found?.guesses ?? [],
    relied: found?.relied ?? [],
    isEncodingGuessed: !!contents.isEncodingGuessed,
    knownAs: knownAs(search.file, frame, contents.grids),
    choices: [
      ...choices,
      ...(options.where ?? []).filter((filter) => columnsNamed(header, filter.header).length > 0),
      ...(account === undefined ? [] : ([ACCOUNT_CHOICE] as const)),
      ...(entry ? [entry] : []),
    ],
    refusal: refusalOf(located, {
      entry,
      missing,
      sample,
      proposals: () => found?.proposals() ?? [],
      name: entry && entryName(entry, options.profile),
    }),
    following(nth) {
      const next = required(
        nthTable(frame.grid, nth, { ...headerSearch(entry, search), stated: layout }),
        "following table",
      );
      const { byName, byHeader } = entriesFor(search.file, schema, options.profile);
      const fitting = [...byName, ...byHeader].find((other) => fitsHeader(other, next, contents, search.file));
      return detectionOf({ contents, entry: fitting ?? byName[0], frame: next }, search, true);
    },
  };
}

/** The entry's `where` and the option's. A row must pass both. A `--where` whose header the table lacks leaves it alone. */
function filtersOf(header: Row, entry: ProfileEntry | undefined, { where = [] }: ReadOptions): Layout["where"] {
  const filters = { ...entry?.where };
  for (const alike of groupBy(where, (filter) => columnsNamed(header, filter.header).join()).values()) {
    const [name, values] = [alike[0].header, alike.map(({ value }) => value)];
    const stated = [filters[name] ?? values].flat().map(filterKey);
    if (columnsNamed(header, name).length > 0)
      filters[name] = values.filter((value) => stated.includes(filterKey(value)));
  }
  return filters;
}
