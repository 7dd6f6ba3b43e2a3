// What `inspect` needs to know of a kind of file: its columns, how to recognise it, and how to read it.

import type { Netting } from "../market/positions.js";
import type { ReceivedSign } from "../reconcile/received/options.js";
import type { IsoDate } from "../shared/dates.js";
import type { Input } from "../shared/inputs.js";
import type { Detection } from "../tables/layout/detection.js";
import type { Loaded, ReadSettings } from "../tables/rows/context.js";
import type { Schema } from "../tables/schema/schema.js";
import type { Field } from "../tables/values/headers.js";

export interface FileKind {
  /** As `--as` takes it. */
  readonly name: string;
  readonly schema: Schema;
  /** Whether a file is of this kind. Without this rule, a file is only read as this kind under `--as`. */
  fits?(asThisKind: ColumnsFound, clues: KindClues): boolean;
  /** A capture of the feed has no columns. It is read as the first kind that takes one. */
  readonly takesCaptures?: boolean;
  /** `inspect` shows the receipts and the problems, and drops the value. */
  read(file: Input, options: KindOptions, settings: ReadSettings): Promise<Loaded<unknown>>;
}

/** What was found when a file was tried as one kind. */
export interface ColumnsFound {
  /** Undefined if the file has no table of that kind. */
  readonly detection: Detection | undefined;
  /** The fields that a column was found for. */
  readonly fields: readonly string[];
  hasAny(...fields: Field[]): boolean;
  /** No field that the kind needs is missing. */
  readonly isWhole: boolean;
}

/** What any kind's rule may look at. Most must tell their files from a book and from prices. */
export interface KindClues {
  readonly asBook: ColumnsFound;
  readonly asPrices: ColumnsFound;
  /** Some cell of the first rows looks like a future's price. */
  readonly hasPrices: boolean;
  /** It has a column of accounts or of quantities. */
  readonly hasHoldings: boolean;
  /** Of all the fields of a book and of prices, it has none but perhaps the date. */
  readonly hasOnlyADate: boolean;
}

/** The options of `inspect` that only some kinds use. */
export interface KindOptions {
  readonly member?: string | undefined;
  readonly netting?: Netting | undefined;
  readonly allowUnknown?: boolean | undefined;
  readonly priceDate?: IsoDate | undefined;
  readonly receivedSign?: ReceivedSign | undefined;
}
