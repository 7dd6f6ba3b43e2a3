// All that the table reader is told about a kind of file. Each kind has its schema beside its reader.

import type { InputRecord } from "../../shared/inputs.js";
import type { Decimal } from "../../shared/money.js";
import type { Fault } from "../../shared/problems/problem.js";
import type { LackingByKind } from "../problems.js";
import type { KnownLayout, Layout } from "../profile.js";
import type { ReceiptHead } from "../receipt.js";
import type { SheetClue } from "../sheets.js";
import type { Grid, Row } from "../values/grid.js";
import type { Field, Has } from "../values/headers.js";
import type { ColumnChoice, ColumnRules } from "./columns.js";
import type { Items, RunFacts, SchemaFields } from "./glossary.js";

export interface Schema extends SchemaFields {
  /** What receipts and manifests call such a file. */
  readonly role: InputRecord["role"];
  /** The rules that settle which field each column holds, where its name alone does not. */
  readonly columnRules: ColumnRules;
  /** Whether a line such as `Account: QC-17` may give the rows below their account. By default, if no column does. */
  readonly accountHeadings?: "never" | "even-beside-a-column";
  readonly across: AcrossRules;
  /** Every table of a file is read. Otherwise a second table is an error, unless a profile says which to read. */
  readonly hasSeveralTables?: boolean;

  /** For a table whose `missing` is `NO_KIND`. */
  lackingByKind?(has: Has): LackingByKind;
  /** Whether `--account` applies to a table that could be read without any account. */
  takesAccount?(has: Has): boolean;

  readonly items: Items;
  /** The fields of which a row of data has at least one filled. None where the rows hold only names. */
  readonly figures: readonly Field[];
  /** Whether a row with no figure belongs to another section of a statement. If not, it is a footer or a faulty row. */
  isOfOtherSection?(isFilled: Has, row: Row): boolean;

  /**
   * A total row is `checked` by the file's reader, or `ignored` unless it has one of the `figures`. By default it is
   * ignored only if it has nothing but the label of a total, and numbers.
   */
  readonly totalRows?: "checked" | "ignored";
  readonly trailers: TrailerRules;

  readonly knownFiles: KnownFiles;
  readonly knownLayouts: readonly KnownLayout[];
  readonly sheetClues: SheetClueRules;
}

/** For a table with a column for each item, as `Account,BAXU24,BAXZ24` has. */
export interface AcrossRules {
  /** The field that the cells under the items hold. */
  readonly figure: Field;
  /** Whether a header and the titles above it show such a table. */
  isShown(header: Row, titles: readonly Row[], run: RunFacts): boolean;
  /** Whether one header may name an item. */
  mayBeItem(header: string, run: RunFacts): boolean;
  /** A header may also give its figures their sign, as `Short BAXU24` does. */
  parseHeader(header: string): { item: string; isNegative: boolean };
}

/** For the record that counts and totals the rows above it, as `9999;3;;12.25` may. */
export interface TrailerRules {
  /** Whether a row with no item has all that a row of data needs, so that 9999 may be its account. */
  mayBeData(isFilled: Has, isAcross: boolean): boolean;
  /** A row that is lost would show as missing, so such a row may be taken for a trailer if its figures are right. */
  readonly lostRowsShow?: boolean;
  /** Whether a row's figures count as negative in a total. `cellOf` is undefined for a field with no column. */
  isNegative(cellOf: (field: Field) => string | undefined): boolean;
  /** The figures that a row adds to any totals that are of no single column. */
  combinedFigures(figureOf: (field: Field) => Decimal | undefined): Decimal[];
}

/** The files whose layout is known whole, such as those that we write. */
export interface KnownFiles {
  knownAs(file: string, header: Row, grids: readonly Grid[]): ReceiptHead["knownAs"];
  /** The columns of such a header that no usual name tells. */
  columnsOf(header: Row): ColumnChoice[];
  /** Whether a sheet is one that we wrote, in a workbook of ours. */
  isOwnSheet(sheet: string, grids: readonly Grid[]): boolean;
  /** The sheets of a workbook of ours that hold this kind of file. None for any other workbook. */
  sheetsToRead(grids: readonly Grid[]): Grid[];
  /** Anything that the user should be told about a sheet of ours. */
  noteOn?(sheet: Grid): Fault | undefined;
}

/** Tells the ids of the book's accounts. */
export type AccountTest = (text: string) => boolean;

/** For the sheets of a workbook that were not read. */
export interface SheetClueRules {
  /** Finds the first thing in a sheet that could change the result. `read` are the workbook's tables that were read. */
  finder(
    read: readonly { layout: Layout; header: Row }[],
    run: RunFacts,
    namesAccount?: AccountTest,
  ): (sheet: Grid) => SheetClue | undefined;
  /** Whether a sheet starts with rows that look like data. */
  startsWithData(sheet: Grid): boolean;
}

/** What `missing` gives for a table that may hold several kinds of row, and has the columns of none. */
export const NO_KIND = "kind";
