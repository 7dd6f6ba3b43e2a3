// Bytes to a table: which sheet or separator, which row is the header, which column holds which field.

import { required } from "../../domain/collections.js";
import type { Host } from "../../domain/host.js";
import { Refusal } from "../../domain/problems/problem.js";
import type { Profile, ProfileEntry } from "../../domain/profile.js";
import { fitsName } from "../../domain/profile.js";
import type { ReceiptDraft } from "../../domain/receipt.js";
import { containerOf } from "../containers/container.js";
import { checkTextSize, textGrids } from "../containers/csv.js";
import { toUtf8 } from "../containers/encoding.js";
import type { Grid, Row } from "../containers/grid.js";
import { isBlank } from "../containers/grid.js";
import type { Source } from "../containers/source.js";
import { allBytes } from "../containers/source.js";
import type { Field } from "../values/headers.js";
import { columnsNamed } from "../values/headers.js";
import type { DecimalMark } from "../values/numbers.js";
import { chooseHeaders, holdsBax, isSheet } from "./choose-header.js";
import type { ReadContext } from "./context.js";
import { beginReceipt } from "./context.js";
import type { Observer } from "./data-rows.js";
import { dataBatches, tableNumber } from "./data-rows.js";
import type { RowFilter } from "./filters.js";
import { filtersOn } from "./filters.js";
import type { Header } from "./find-header.js";
import { findNthHeader } from "./find-header.js";
import { checkHeader, columnUses, foreignFields } from "./header-checks.js";
import type { Shape, Statement } from "./match-header.js";
import { ownSheets } from "./own-files.js";

export interface Table {
  readonly file: string;
  readonly header: Row;
  readonly titles: readonly Row[];
  readonly columns: ReadonlyMap<Field, number>;
  /** The ids that a profile makes of several columns. */
  readonly joined: ReadonlyMap<Field, readonly number[]>;
  /** The fields that have one value for every row. */
  readonly fixed: ReadonlyMap<Field, string>;
  /** The columns that are not read as a field. */
  readonly unread: readonly number[];
  /** Those of them that the user has said nothing about. Only these raise doubts. */
  readonly doubtful: readonly number[];
  readonly filters: readonly RowFilter[];
  readonly entry: ProfileEntry | undefined;
  /** Undefined for a sheet of a workbook. */
  readonly separator: string | undefined;
  readonly decimalMark: DecimalMark | undefined;
  readonly isEncodingGuessed: boolean;
  readonly receipt: ReceiptDraft;
  /** Goes down the file from the top, and gives the rows of data. `observer` is told of every other row. */
  batches(observer?: Observer): Iterable<readonly Row[]>;
  /** The table that starts below this one, as the file's `nth`. */
  following(nth: number): Table;
}

/** A file, and the ways to see it as rows. */
export interface OpenFile {
  readonly name: string;
  readonly grids: readonly Grid[];
  /** Undefined for a workbook. */
  readonly encoding: string | undefined;
  readonly isEncodingGuessed: boolean;
}

export async function openTable(source: Source, shape: Shape, context: ReadContext): Promise<Table> {
  const [table, ...others] = await openTables(source, shape, context);
  if (table && others.length === 0) return table;
  throw new Refusal("sheet-ambiguous", { sheets: context.options.sheets });
}

/** One table, or one for each sheet of a workbook that `--sheet` names. */
export async function openTables(source: Source, shape: Shape, context: ReadContext): Promise<Table[]> {
  const { options, usedChoices } = context;
  const statement = { options, entry: profileEntryFor(source.name, shape, options.profile) };
  if (statement.entry) usedChoices.add(statement.entry);
  const file = await openFile(source, statement.entry?.encoding ?? options.encoding, context.host);
  const isSheetNamed = file.grids.some((grid) => options.sheets.some((name) => isSheet(grid, name)));
  const own = isSheetNamed ? [] : ownSheets(file.grids, shape.role);
  const sheets = [...options.sheets, ...own];
  const headers = chooseHeaders(file.grids, shape, { ...statement, options: { ...options, sheets } });
  const isRead = (grid: Grid): boolean => headers.some((header) => header.grid === grid);
  for (const grid of file.grids) {
    if (grid.sheet === undefined) continue;
    const isSettled = isRead(grid) || statement.entry?.sheet !== undefined || own.length > 0;
    context.sheets.push({ file: file.name, sheet: grid.sheet, holdsBax: holdsBax(grid), isSettled });
    for (const name of options.sheets) if (isRead(grid) && isSheet(grid, name)) usedChoices.add(name);
  }
  const otherSheets = file.grids.flatMap((grid) => (isRead(grid) ? [] : (grid.sheet ?? [])));
  return headers.map((header) => {
    const name = headers.length > 1 ? `${file.name}[${header.grid.sheet}]` : file.name;
    return tableUnder(header, { ...file, name, otherSheets, shape, statement }, context);
  });
}

/** The first entry that fits the name. One workbook may hold a book and prices, so one of the right kind comes first. */
export function profileEntryFor(name: string, shape: Shape, profile: Profile | undefined): ProfileEntry | undefined {
  const fitting = profile?.files.filter((entry) => fitsName(entry, name)) ?? [];
  return fitting.find((entry) => foreignFields(entry, shape).length === 0) ?? fitting[0];
}

export async function openFile(source: Source, namedEncoding: string | undefined, host: Host): Promise<OpenFile> {
  const { name } = source;
  const container = containerOf(source.head);
  if (container === "workbook") {
    const { workbookGrids } = await import("../workbook/workbook.js");
    return {
      name,
      grids: await workbookGrids(await allBytes(source), host.progress),
      encoding: undefined,
      isEncodingGuessed: false,
    };
  }
  if (container === "span-xml") throw new Refusal("file-format", { format: "markup" });
  if (container !== "text" && container !== "risk-array") throw new Refusal("file-format", { format: container });
  const { utf8, encoding, isGuessed } = await toUtf8(await allBytes(source), namedEncoding);
  checkTextSize(utf8);
  return { name, grids: textGrids(utf8), encoding, isEncodingGuessed: isGuessed };
}

interface TableFile extends OpenFile {
  readonly otherSheets: readonly string[];
  readonly shape: Shape;
  readonly statement: Statement;
}

/** The receipt is begun before the header is judged, so that it shows how far a refused file got. */
function tableUnder(header: Header, file: TableFile, context: ReadContext, isFollowing = false): Table {
  const { grid, row, titles, fixed } = header;
  const { shape, statement } = file;
  const { entry, options } = statement;
  const filters = filtersOn(row, statement);
  const uses = columnUses(header, filters);
  const receipt = beginReceipt(
    {
      role: shape.role,
      file: file.name,
      sheet: grid.sheet,
      otherSheets: file.otherSheets,
      encoding: file.encoding,
      headerLine: row.line,
      table: tableNumber(header, statement),
      profile: entry?.match,
      columns: uses.filter(({ index, examples }) => !isBlank(row.cells[index]) || examples.length > 0),
      set: Object.fromEntries(fixed),
      missing: header.missing,
    },
    context,
  );
  const ownFilters = options.where?.filter((filter) => columnsNamed(row, filter.header).length > 0) ?? [];
  for (const choice of [...header.choices, ...ownFilters]) context.usedChoices.add(choice);
  checkHeader(header, shape, entry);

  const ignored = new Set(entry?.ignore?.flatMap((name) => columnsNamed(row, name)));
  const fields = [...header.columns];
  return {
    file: file.name,
    header: row,
    titles,
    columns: new Map(
      fields.flatMap(([field, [index = 0, other]]) => (other === undefined ? [[field, index] as const] : [])),
    ),
    joined: new Map(fields.filter(([, indexes]) => indexes.length > 1)),
    fixed,
    unread: uses.filter(({ use }) => use !== "read").map(({ index }) => index),
    doubtful: uses.filter(({ use, index }) => use === "ignored" && !ignored.has(index)).map(({ index }) => index),
    filters,
    entry,
    separator: grid.separator,
    decimalMark: entry?.decimalMark ?? options.decimalMark,
    isEncodingGuessed: file.isEncodingGuessed,
    receipt,
    batches: (observer) => dataBatches(header, statement, isFollowing, observer),
    following(nth) {
      const next = required(findNthHeader(grid, nth, shape, statement), "following table");
      return tableUnder(next, file, context, true);
    },
  };
}
