import type { InputRecord } from "../../shared/inputs.js";
import type { Field, Has } from "../values/headers.js";

/** What one kind of file holds. Each kind has its schema beside its reader. */
export interface Schema {
  readonly role: InputRecord["role"];
  /** What receipts and manifests call such a file, where that is not its role. */
  readonly recordedAs?: InputRecord["role"];
  /** Each goes by its usual names. Of two that share a name, the later has it. */
  readonly fields: readonly Field[];
  readonly moreNames?: Partial<Record<Field, string>>;
  /** Lists of names, each of which is taken only where no column has a better one. */
  readonly lesserNames?: Partial<Record<Field, readonly string[]>>;
  /** The fields of which a row of data has at least one filled. None where the rows hold only names. */
  readonly figures: readonly Field[];
  /** What a table with these fields still lacks. */
  missing(has: Has): string[];
  /** The fields worth looking for, where those are not just the missing ones. */
  sought?(has: Has): string[];
}

/** What a received table lacks when its columns are those of no kind of row. */
export const NO_KIND = "kind";
