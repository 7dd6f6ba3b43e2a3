// From a header to the whole layout of its table: its shapes, then its columns, then what it still lacks.

import { groupBy } from "../../shared/collections.js";
import type { Refusal } from "../../shared/problems/problem.js";
import type { Contents } from "../containers/open-file.js";
import { entryName, type KnownLayout, type Layout, namedHeaders, type ProfileEntry, shapesOf } from "../profile.js";
import type { ReceiptHead } from "../receipt.js";
import { columnsOf } from "../rows/apply.js";
import { ACCOUNT_CHOICE, type Choice, type ReadOptions } from "../rows/context.js";
import { filterKey, filtersOn } from "../rows/filters.js";
import type { FoundTable, Frame, NextTable } from "../rows/table.js";
import { type ColumnChoice, Columns, type Sample } from "../schema/columns.js";
import type { Schema } from "../schema/schema.js";
import { filledWidth, type Row, textAt, withCell } from "../values/grid.js";
import { columnsNamed, type Has, soleName } from "../values/headers.js";
import { labelIn } from "../values/total-labels.js";
import { emptyColumns, isBetterWithout, missesAnItem } from "./empty-columns.js";
import { entriesFor, fitsHeader, knownAs } from "./entries.js";
import { type FoundColumns, findColumns } from "./find-columns.js";
import { frameOf } from "./find-header.js";
import { findFillDown, findHeading } from "./find-shapes.js";
import { fitted } from "./known-layouts.js";
import { choicesFor, givenBy, type Search } from "./naming.js";
import { refusalOf } from "./refusals.js";
import { sampleOf } from "./sample.js";

export interface Detection extends FoundTable, Pick<ReceiptHead, "knownAs" | "workbook" | "guessedShapes"> {
  readonly sample: Sample;
  readonly knownLayout: KnownLayout | undefined;
  readonly guesses: FoundColumns["guesses"];
  /** What the user said that this table bears out. */
  readonly choices: readonly Choice[];
  readonly missing: readonly string[];
  /** Why the table cannot be read, if it cannot. */
  readonly refusal: Refusal | undefined;
  /** The table of the same grid that starts below this one. */
  following(next: NextTable): Detection;
}

/** A header, and the entry that it was found under. */
export interface Candidate {
  readonly contents: Contents;
  readonly entry: ProfileEntry | undefined;
  readonly frame: Frame;
}

/** What the columns were stated or found to hold, and the shapes that give fields without a column. */
interface Fields extends Pick<Layout, "across" | "heading" | "fillDown"> {
  readonly columns: FoundColumns["columns"];
  readonly choices: readonly ColumnChoice[];
  readonly found?: FoundColumns;
}

/** A table that would be refused is read by the first known layout that fits it, unless the user has stated its columns. */
export function detectionOf(candidate: Candidate, search: Search): Detection {
  const { entry, frame } = candidate;
  const completed = entry && withChosenColumns(entry, frame.header, search);
  const {
    match: _match,
    for: _for,
    accept: _accept,
    ignoreSheets: _ignoreSheets,
    confirmed: _confirmed,
    ...stated
  } = completed ?? {};
  const plain = detectionUnder({ stated }, candidate, search);
  if (stated.columns || !(plain.refusal || missesAnItem(plain, plain.sample))) return plain;
  for (const knownLayout of search.schema.knownLayouts) {
    const layout = fitted(knownLayout, frame.header, stated, search);
    const known = layout && detectionUnder({ stated: layout, knownLayout }, candidate, search);
    if (known && isBorneOut(known)) return known;
  }
  return plain;
}

/** It lacks nothing that an option cannot give, and has the layout's type of record: positions and trades may share their headers. */
const isBorneOut = ({ missing, sample }: Detection): boolean =>
  missing.every((field) => field === "member" || field === "account") &&
  (sample.rows().length > 0 || sample.first.length === 0);

/** What is not to be guessed. */
interface Given {
  readonly stated: Partial<Layout>;
  readonly knownLayout?: KnownLayout;
}

function detectionUnder({ stated, knownLayout }: Given, candidate: Candidate, search: Search): Detection {
  const { contents, entry } = candidate;
  const { file, schema, settings } = search;
  const { options } = settings;
  const isSettled = !!entry?.columns && entry.confirmed !== false;
  const where = filtersOf(candidate.frame.header, stated, options);
  const sample = sampleOf(candidate.frame, filtersOn(candidate.frame.header, { ...stated, where }), schema);
  const frame = widened(candidate.frame, sample);
  const { header, grid, headerRows } = frame;

  const { columns, choices, found, ...shapes } = stated.columns
    ? statedFields(stated, header, schema)
    : findFields(stated, frame, sample, search);
  const { account, has, ...lacks } = lacking({ ...stated, ...shapes }, columns, search);
  const missing = [...lacks.missing, ...(found?.alsoMissing ?? [])];
  const taken = [
    ...columns.values(),
    ...namedHeaders({ ...stated, where }).map((name) => columnsNamed(header, name)),
  ].flat();
  // Where the columns of such a table are stated, all the others are items.
  const unlisted = !shapes.across ? [...header.cells.keys()] : stated.columns ? [] : besideItems(header, search);
  const doubtful = isSettled ? [] : unlisted.filter((index) => !taken.includes(index));
  const namesOf = (indexes: readonly number[]): string[] => indexes.map((index) => soleName(header, index));

  const layout: Layout = {
    ...stated,
    sheet: grid.sheet,
    encoding: contents.encoding,
    separator: grid.separator,
    columnStarts: grid.columnStarts,
    header: headerRows.length === 0 ? "none" : header.line,
    headerRows: headerRows.length === 2 ? 2 : undefined,
    columns: stated.columns ?? Object.fromEntries([...columns].map(([field, indexes]) => [field, namesOf(indexes)])),
    set: { ...stated.set, ...(account !== undefined && { account }) },
    where,
    ignore: [...(stated.ignore ?? []), ...(shapes.across ? namesOf(doubtful) : [])],
    decimalMark: stated.decimalMark ?? options.decimalMark,
    ...shapes,
  };
  const name = entry && entryName(entry, options.profile);
  const isFollowing = frame.firstTitles !== undefined;
  const located = { file, schema, frame, layout, statedBy: isSettled ? name : undefined, doubtful, isFollowing };
  return {
    ...located,
    guessedShapes: shapesOf(layout).filter((shape) => !stated[shape]),
    entry,
    knownLayout,
    sample,
    missing,
    guesses: found?.guesses ?? [],
    assumptions: found?.assumptions ?? [],
    isEncodingGuessed: !!contents.isEncodingGuessed,
    knownAs: knownAs(file, schema, frame, contents),
    choices: [
      ...(knownLayout ? choicesFor(header, search) : choices),
      ...(options.where ?? []).filter((filter) => columnsNamed(header, filter.header).length > 0),
      ...(account !== undefined || (schema.fields.includes("account") && !has("account"))
        ? ([ACCOUNT_CHOICE] as const)
        : []),
      ...(entry ? [entry] : []),
    ],
    refusal: refusalOf(located, {
      isWholeMarket: options.isWholeMarket,
      entry: entry?.columns ? { ...entry, ...stated } : entry,
      name,
      missing,
      sample,
      contents,
      has,
      isStated: !!stated.columns,
    }),
    following: (next) => detectionOf(tableBelow(candidate, next, search), search),
  };
}

/** `--column` finishes a draft: it may fill a field that is left empty, or give a new field a column that is not listed. */
function withChosenColumns(entry: ProfileEntry, header: Row, search: Search): ProfileEntry {
  const { columns, set } = entry;
  if (!columns) return entry;
  const listed = namedHeaders(entry).flatMap((name) => columnsNamed(header, name));
  const isUnlisted = (name: string): boolean => !columnsNamed(header, name).some((index) => listed.includes(index));
  const added = choicesFor(header, search).filter(
    (choice) =>
      search.settings.options.columns.includes(choice) &&
      !set?.[choice.field] &&
      (columns[choice.field] === "" || (!columns[choice.field] && isUnlisted(choice.header))),
  );
  return { ...entry, columns: { ...columns, ...Object.fromEntries(added.map((each) => [each.field, each.header])) } };
}

/** In a table with its items across the top, the columns that are headed by neither an item nor a total. */
const besideItems = (header: Row, { schema, settings }: Search): number[] =>
  [...header.cells.keys()].filter((index) => {
    const text = textAt(header, index);
    return !schema.across.mayBeItem(text, settings) && !labelIn(text);
  });

/** In a sheet, a column may be filled beyond the last header. */
function widened(frame: Frame, sample: Sample): Frame {
  const width = frame.grid.sheet === undefined ? 0 : Math.max(...sample.first.map(filledWidth));
  return width > frame.header.cells.length ? { ...frame, header: withCell(frame.header, width - 1, "") } : frame;
}

/** Nothing is guessed of a table whose columns are stated. */
function statedFields(stated: Partial<Layout>, header: Row, schema: Schema): Fields {
  const { heading, fillDown, across } = stated;
  return { columns: columnsOf(stated, header, schema), choices: [], heading, fillDown, across };
}

function findFields(stated: Partial<Layout>, frame: Frame, sample: Sample, search: Search): Fields {
  const { schema, settings } = search;
  const { header, titles } = frame;
  const choices = choicesFor(header, search);
  const across = stated.across ?? (schema.across.isShown(header, titles, settings) || undefined);
  const findWithout = (passedOver: readonly number[]) => {
    const given = givenBy({ ...stated, across }, schema);
    const columns = new Columns(header, schema, choices, given, sample, stated.ignore, passedOver);
    const heading = stated.heading ?? accountHeading(columns, frame, sample, schema);
    if (heading) columns.given.add("account");
    return { columns, heading, found: findColumns(columns, header, schema, settings), passedOver };
  };
  const withAll = findWithout([]);
  const { heading, found } = emptyColumns(withAll.columns, frame, schema).reduce((best, index) => {
    const next = findWithout([...best.passedOver, index]);
    const field = best.columns.all.find((column) => column.index === index)?.field;
    // `--account` gives the account, and a schema asks for no member where the run has one.
    const isGivenByRun =
      field === "account"
        ? settings.options.account !== undefined
        : field === "member" && !next.columns.missing.includes(field);
    return isGivenByRun || isBetterWithout(best.columns, next.columns, schema) ? next : best;
  }, withAll);
  const fillDown = stated.fillDown ?? (heading ? undefined : findFillDown(frame, sample, found.columns, schema));
  return { columns: found.columns, choices, found, heading, fillDown, across };
}

function accountHeading(columns: Columns, frame: Frame, sample: Sample, schema: Schema): Layout["heading"] {
  const { accountHeadings, fields } = schema;
  if (accountHeadings === "never" || !fields.includes("account")) return undefined;
  columns.takeSecondNames();
  const hasColumn = columns.has("account");
  return !hasColumn || accountHeadings === "even-beside-a-column"
    ? findHeading(frame, sample, hasColumn, schema)
    : undefined;
}

/** `--account`, if the table has a use for it, and the fields that are missing even so. */
function lacking(
  layout: Partial<Layout>,
  columns: FoundColumns["columns"],
  { schema, settings }: Search,
): { account: string | undefined; missing: string[]; has: Has } {
  const given = givenBy(layout, schema);
  const has: Has = (field) => columns.has(field) || given.has(field);
  const withAccount: Has = (field) => field === "account" || has(field);
  const isOnlyInHeadings = !!layout.heading?.account && !columns.has("account") && !layout.set?.account;
  const needsAccount =
    isOnlyInHeadings ||
    (!has("account") && !!schema.takesAccount?.(has)) ||
    schema.missing(withAccount).length < schema.missing(has).length;
  const account = needsAccount ? settings.options.account : undefined;
  const hasAtLast = account === undefined ? has : withAccount;
  return { account, missing: schema.missing(hasAtLast), has: hasAtLast };
}

function tableBelow({ contents, entry, frame }: Candidate, below: NextTable, search: Search): Candidate {
  const { file, schema, settings } = search;
  const next = { ...frameOf(frame.grid, below), firstTitles: below.firstTitles };
  const { byName, byHeader } = entriesFor(file, schema, settings.options.profile);
  // Two sheets may have the same headers and an entry each, so a sheet's own entries come first.
  const ofSheet = [...byName, ...byHeader].filter(({ sheet }) => sheet !== undefined && sheet === entry?.sheet);
  const fitting = [...ofSheet, ...byName, ...byHeader].find((other) => fitsHeader(other, next, contents, search));
  return { contents, entry: fitting ?? byName[0], frame: next };
}

/** The entry's `where` and the option's. A row must pass both. A `--where` whose header the table lacks leaves it alone. */
function filtersOf(header: Row, entry: Partial<Layout>, { where = [] }: ReadOptions): Layout["where"] {
  const filters = { ...entry.where };
  for (const alike of groupBy(where, (filter) => columnsNamed(header, filter.header).join()).values()) {
    const [name, values] = [alike[0].header, alike.map(({ value }) => value)];
    const stated = [filters[name] ?? values].flat().map(filterKey);
    if (columnsNamed(header, name).length > 0)
      filters[name] = values.filter((value) => stated.includes(filterKey(value)));
  }
  return filters;
}
