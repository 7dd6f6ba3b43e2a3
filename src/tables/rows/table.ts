// A table: where it was found, its columns, and its rows of data.

import type { Fault } from "../../shared/problems/problem.js";
import type { Layout, ProfileEntry } from "../profile.js";
import type { ReceiptDraft, SetAsideReason } from "../receipt.js";
import type { Assumption } from "../schema/columns.js";
import type { Schema } from "../schema/schema.js";
import type { Grid, Row } from "../values/grid.js";
import type { Field } from "../values/headers.js";

/** Where a table stands in its grid. */
export interface Frame {
  readonly grid: Grid;
  /** Empty cells, in a table that has no header. */
  readonly header: Row;
  /** The rows of the grid that it is made of. */
  readonly headerRows: readonly Row[];
  /** The filled rows above it. */
  readonly titles: readonly Row[];
  /** The first line below the header. */
  readonly bodyLine: number;
  /** Which table of the grid this is, counted from 1. */
  readonly nth: number;
  /**
   * Only for a table that was reached by reading the one above it: the rows above the grid's first header, which may be
   * repeated on any page. With these, the table is read from its own header, and not from the top.
   */
  readonly firstTitles?: readonly Row[] | undefined;
}

/** The start of a table, as the walk down the table above it found it. */
export interface NextTable {
  readonly header: Row;
  readonly nth: number;
  readonly caption: Row | undefined;
  readonly firstTitles: readonly Row[];
}

/** The line from which a table is gone through. Undefined for the top of the grid. */
export const startOf = ({ firstTitles, header }: Frame): number | undefined => firstTitles && header.line;

/** A table as `detect` found it. */
export interface FoundTable {
  readonly file: string;
  readonly schema: Schema;
  readonly frame: Frame;
  readonly layout: Layout;
  /** The entry of the profile that applied. */
  readonly entry: ProfileEntry | undefined;
  /** The name of the profile's entry, if it states the columns. Each must then be listed, and none raises a doubt. */
  readonly statedBy: string | undefined;
  /** The columns that are ignored although the user did not say so. Only these raise doubts. */
  readonly doubtful: readonly number[];
  readonly assumptions: readonly Assumption[];
  readonly isEncodingGuessed: boolean;
  /** It is a later table of its grid. The lines above its header are on the receipts of the earlier tables. */
  readonly isFollowing: boolean;
}

export interface Table extends FoundTable {
  readonly header: Row;
  readonly columns: ReadonlyMap<Field, number>;
  /** The ids that are made of several columns. */
  readonly joined: ReadonlyMap<Field, readonly number[]>;
  /** The fields that have one value for every row. */
  readonly fixed: ReadonlyMap<Field, string>;
  /** The columns that are not read as a field. */
  readonly unread: readonly number[];
  /** The columns that are headed by an item, and any that totals them. */
  readonly across: readonly number[];
  readonly filters: readonly RowFilter[];
  readonly receipt: ReceiptDraft;
  /** What messages call a field's column. */
  columnOf(field: Field): string | undefined;
  /** Goes down the table, and gives the rows of data. `observer` is told of every other row. */
  batches(observer?: Observer): Iterable<readonly Row[]>;
}

export interface RowFilter {
  readonly index: number;
  readonly values: readonly string[];
  readonly isDrop: boolean;
  keeps(row: Row): boolean;
}

export interface Observer {
  /** Counts lines as they are read, before their fate is known. */
  countIn(rows: number): void;
  setAside(row: Row, reason: SetAsideReason): void;
  /** The row cannot be read, so the sums will lack it. */
  refuse(row: Row, fault: Fault, field?: Field): void;
  /** `dataRows` counts the rows since the header, or since the trailer before. */
  trailer(row: Row, trailer: Trailer, dataRows: number): void;
  /** Another table starts, under these titles. True to stop there, and leave it the rest of the file. */
  nextTable(next: NextTable, titles: readonly Row[]): boolean;
}

/** A count of rows, a trailer record, or a mark of the end. */
export interface Trailer {
  /** A count of rows, and any totals, as typed. None in a mere mark of the end. */
  readonly figures: readonly string[];
  /** A trailer record may count itself and the header too. A sentence such as `4 rows affected` does not. */
  readonly isRecord: boolean;
}
