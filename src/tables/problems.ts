// Files, tables and cells of any kind.

import type { Decimal } from "../shared/money.js";
import type { None, Typed } from "../shared/problems/common-facts.js";
import { ENTRY_ROLES } from "./profile.js";

export type ForeignFormat = "pdf" | "json" | "tar" | "nested" | "protected" | "document" | "markup" | "binary";

/** What a table lacks, beside all that it has. Which column is which field is for the user to say. */
export interface FieldsLacking {
  readonly fields: readonly string[];
  readonly columns: readonly { readonly name: string; readonly examples: readonly string[] }[];
  /** For a file of equal lines with no separator, whose fields are still to be cut: the length of those lines. */
  readonly recordLength?: number | undefined;
  readonly role: string;
  readonly isWholeMarket?: boolean | undefined;
}

/** For a table that could hold several kinds of row: what it lacks to be of each. */
export type LackingByKind = Readonly<Record<string, readonly string[]>>;

export interface TableFacts {
  "file-missing": None;
  "file-unreadable": { cause: string };
  "file-empty": None;
  "file-format": { format: ForeignFormat };
  "file-too-large": None;
  "encoding-invalid": { encoding: string };
  "encoding-guessed": Typed;
  "sheet-missing": { wanted: readonly string[]; present: readonly string[] };
  "sheet-ambiguous": { sheets: readonly string[]; takesOne?: boolean };
  "sheets-all-ignored": None;
  "quote-unclosed": { hasTextAfter: boolean };
  "line-too-long": None;
  "too-many-rows": None;
  "too-many-columns": None;
  "row-above-header": Typed;
  "figure-cut": Typed;
  "row-width": { expected: number; found: number; value: string };
  "total-disagrees": { stated: Decimal; counted: Decimal };
  "id-invalid": Typed;
  "id-scientific": Typed;
  "id-too-long": Typed;
  "number-invalid": Typed;
  "number-ambiguous": Typed;
  "date-invalid": Typed;
  "date-ambiguous": Typed;
  "word-invalid": { value: string; allowed: readonly string[] };
  "second-table": { table: number; line: number };
  "row-count-disagrees": { stated: string; counted: number };
  "row-count-doubtful": { stated: string; counted: number };
  "trailer-total-disagrees": Typed;
  "cell-merged": Typed;
  "rows-after-trailer": None;
  "table-in-one-column": Typed;
  "record-length": { expected: number; found: number };
  "decimal-mark-unexpected": { value: string; field: string; decimals: number };
  "cut-crossed": Typed;
  "heading-differs": { value: string; stated: string };
  "footer-trouble": Typed;
  "page-missing": { page: number; of: number };
  "row-hidden": None;
}

/** Their messages name a field, or say what the rows are of. So whoever writes the glossary words them. */
export interface GlossaryFacts {
  "file-twice": { first: string };
  "sheet-ignored": { sheet: string };
  "column-missing": FieldsLacking;
  "column-twice": { field: string; headers: readonly string[] };
  "column-not-found": { field: string; header: string };
  "column-guessed": { field: string; header: string; by: "word" | "values" | "fit" };
  "row-contradicts": { field: string; header: string; other: string; value: string };
  "cell-empty": { field: string };
  "total-or-holding": Typed;
  "id-like-total": Typed;
  "quantity-fraction": Typed;
  "quantity-too-large": Typed;
  "quantity-is-money": Typed;
  "profile-field-missing": FieldsLacking & { match: string };
  "skip-names-future": Typed;
}

declare module "../shared/problems/facts.js" {
  interface ProblemFacts extends TableFacts, GlossaryFacts {}
}

export const MOST_COLUMNS_LISTED = 60;

/** `convert` and the exchange's other calculations draft no profile, so for their files `inspect` does it. */
export const isDraftedByRun = ({ role, isWholeMarket }: FieldsLacking): boolean =>
  !isWholeMarket && ENTRY_ROLES.some((each) => each === role);

export const isFieldsLacking = <Facts extends object>(facts: Facts): facts is Facts & FieldsLacking =>
  "fields" in facts && "role" in facts;
