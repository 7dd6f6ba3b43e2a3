// The receipt of a file: what was done with each of its columns and rows.

import { entryOf, firstIndexWhere, groupBy, total } from "../shared/collections.js";
import type { IsoDate } from "../shared/dates.js";
import type { InputRecord } from "../shared/inputs.js";
import type { Standard } from "./containers/messages.js";
import type { Layout, Shape } from "./profile.js";
import { settledSheets, type WorkbookReceipt } from "./sheets.js";

/** Why a row was not used. */
const SET_ASIDE = [
  "header",
  "title",
  "blank",
  "ruled-line",
  "heading",
  "page-mark",
  "footer",
  "no-figure",
  "skipped",
  "total",
  "trailer",
  "filtered-out",
  "other-table",
  "other-member",
  "other-product",
  "other-record",
  "not-needed",
  "no-price",
  "zero-quantity",
  "repeated",
  "cancelled",
  "reversed",
  "replaced",
  "counterparty",
  "summary",
  "ordinary-trade",
  "flat",
  "not-compared",
  "refused",
] as const;
export type SetAsideReason = (typeof SET_ASIDE)[number];
export type Fate = "used" | SetAsideReason;

/** Is told what becomes of each line. A later call for the same line replaces the earlier one. */
export type FateWatcher = (line: number, fate: Fate) => void;

export interface ColumnReceipt {
  /** Counted from 0. */
  readonly index: number;
  /** As typed. A column with no header is named by its place, as `#7`. */
  readonly header: string;
  /** What a profile calls it: the same, or its place where two columns have one header. */
  readonly name: string;
  /** Null for a column that is not read. */
  readonly field: string | null;
  readonly use: "read" | "filter" | "ignored";
  /** Its first few values. Only `inspect` shows them. */
  readonly examples: readonly string[];
}

export interface SetAside {
  readonly reason: SetAsideReason;
  readonly rows: number;
  /** The first hundred ranges of lines, both ends included. */
  readonly lines: readonly (readonly [number, number])[];
}

/** A field that was found by one word of its header, by its values, or by being the one of two whose values fit. */
export interface Guess {
  readonly field: string;
  readonly header: string;
  readonly by: "word" | "values" | "fit";
}

/** What is known of a file before its rows are read. */
export interface ReceiptHead {
  readonly role: InputRecord["role"];
  readonly file: string;
  /** As far as it was found. A capture or a risk-array file has none. */
  readonly layout?: Layout | undefined;
  /** For a table of a workbook: what became of each of its sheets. */
  readonly workbook?: WorkbookReceipt | undefined;
  /** Which table of the file this is, counted from 1. */
  readonly table?: number | undefined;
  /** The name of the profile's entry that applied. */
  readonly profile?: string | undefined;
  /** That entry says that it has still to be confirmed, or a known layout applied. */
  readonly isUnconfirmed?: boolean | undefined;
  /** The name of the vendor's layout that it was read by. */
  readonly knownLayout?: string | undefined;
  /** It is one of ours, one of the exchange's downloads, or in a standard's format. */
  readonly knownAs?: "ours" | "download" | Standard | undefined;
  readonly columns: readonly ColumnReceipt[];
  readonly guesses?: readonly Guess[] | undefined;
  /** The shapes that were found, and that nobody stated. */
  readonly guessedShapes?: readonly Shape[] | undefined;
  /** The fields that no column was found for. */
  readonly missing?: readonly string[] | undefined;
  /** For a capture of the feed, or a file in a standard's format: how many messages there are of each type. */
  readonly messageTypes?: ReadonlyMap<string, number> | undefined;
}

export const standardOf = ({ knownAs }: ReceiptHead): Standard | undefined =>
  knownAs === "FIX" || knownAs === "FIXML" ? knownAs : undefined;

export const headerLineOf = ({ layout }: ReceiptHead): number | undefined =>
  layout?.header === "none" ? undefined : layout?.header;

/** The sheets of a workbook that were not read as this kind of file. */
export const otherSheetsOf = ({ workbook }: ReceiptHead): string[] =>
  (workbook?.sheets ?? []).flatMap(({ name, fate }) => (fate === "read" ? [] : name));

/** A row as it was understood: its line, and each field in our own spelling. */
export interface UnderstoodRow {
  readonly line: number;
  readonly values: Readonly<Record<string, string>>;
}

/** A title, a footer or the like, which nothing was checked against. */
export interface Aside {
  readonly line: number;
  readonly text: string;
  /** The same, with `*` for its dates, times and page numbers. */
  readonly pattern: string;
  /** A `skip` line of the layout fits it. */
  readonly isSkipped: boolean;
}

export interface FilteredOut {
  readonly header: string;
  readonly value: string;
  /** The first of them, and how many they are. */
  readonly line: number;
  rows: number;
}

export interface Receipt extends ReceiptHead {
  /** Every row, from the titles to the trailer. */
  readonly rows: number;
  readonly rowsUsed: number;
  readonly setAside: readonly SetAside[];
  /** False where a refusal stopped the reading. The counts then go only that far. */
  readonly isWhole: boolean;
  readonly firstRows: readonly UnderstoodRow[];
  /** The first hundred distinct lines that a `skip` fits, and the first hundred others. */
  readonly asides: readonly Aside[];
  /** The columns that hold a value, and that were ignored without the user's word. */
  readonly unusedColumns: readonly string[];
  /** By the value that failed a `where`: the rows left out although they could matter. */
  readonly filteredOut: readonly FilteredOut[];
  /** By the index of a `where`'s column: every value whose rows it left out, whether or not they could matter. */
  readonly valuesLeftOut: ReadonlyMap<number, ReadonlySet<string>>;
  /** For positions: the day that a column or the title gives them. */
  readonly date: IsoDate | undefined;
  /** For positions: the rows used, by member. */
  readonly rowsOf: ReadonlyMap<string, number>;
}

const MOST_RANGES = 100;
const FIRST_ROWS = 5;

/**
 * A receipt being written. Rows are counted as they are read, and again by their fate. `finish` checks that the two
 * counts agree.
 */
export class ReceiptDraft {
  readonly rowsOf = new Map<string, number>();
  readonly unusedColumns = new Set<number>();
  readonly valuesLeftOut = new Map<number, Set<string>>();
  date: IsoDate | undefined;
  /** The lines on which the header comes again. */
  readonly headerLines: number[] = [];
  readonly #filteredOut = new Map<string, FilteredOut>();
  /** The pages that the file says it is, as in `Page 1 of 2`. */
  readonly pages: { readonly page: number; readonly of: number; readonly line: number }[] = [];
  readonly #asides = { skipped: new Map<string, Aside>(), others: new Map<string, Aside>() };
  /** Where items stand across the top, each cell of a row is read by itself. The row is used if any of its cells is. */
  readonly #fateOfLine = new Map<number, Fate>();
  #rows = 0;
  #used = 0;
  #isWhole = false;
  readonly #setAside = new Map<SetAsideReason, { rows: number; lines: [number, number][] }>();
  readonly #firstRows: UnderstoodRow[] = [];

  constructor(
    readonly head: ReceiptHead,
    private readonly watch?: FateWatcher,
  ) {}

  countIn(rows: number): void {
    this.#rows += rows;
  }

  /** Every row has been counted in. */
  reachEnd(): void {
    this.#isWhole = true;
  }

  addFilteredOut(header: string, value: string, line: number): void {
    const key = this.#filteredOut.size < MOST_RANGES ? `${header}\0${value}` : [...this.#filteredOut.keys()].at(-1);
    entryOf(this.#filteredOut, key, () => ({ header, value, line, rows: 0 })).rows++;
  }

  addAside(aside: Aside): void {
    const alike = this.#asides[aside.isSkipped ? "skipped" : "others"];
    if (alike.size < MOST_RANGES && !alike.has(aside.pattern)) alike.set(aside.pattern, aside);
  }

  record(fate: Fate, line: number): void {
    if (!this.head.layout?.across) this.#count(fate, line);
    else if (this.#fateOfLine.get(line) !== "used") this.#fateOfLine.set(line, fate);
  }

  #count(fate: Fate, line: number): void {
    this.watch?.(line, fate);
    if (fate === "used") {
      this.#used++;
      return;
    }
    const rows = entryOf(this.#setAside, fate, () => ({ rows: 0, lines: [] }));
    const last = rows.lines.at(-1);
    rows.rows++;
    // Several rows of a file of messages may share a line.
    if (last && last[0] <= line && line <= last[1] + 1) last[1] = Math.max(last[1], line);
    else if (rows.lines.length < MOST_RANGES) rows.lines.push([line, line]);
  }

  get wantsFirstRows(): boolean {
    return this.#firstRows.length < FIRST_ROWS;
  }

  addFirstRow(line: number, values: Record<string, string | number | null | undefined>): void {
    const texts = Object.entries(values).map(([field, value]) => [field, `${value ?? ""}`]);
    if (this.wantsFirstRows) this.#firstRows.push({ line, values: Object.fromEntries(texts) });
  }

  /**
   * `leftOut` are the rows passed on that turned out to be no part of the conversion, which only comparing them shows.
   * A row that came in and has no fate is a defect of ours, and stops everything.
   */
  finish(leftOut: readonly { line: number; reason: SetAsideReason }[] = []): Receipt {
    for (const [line, fate] of [...this.#fateOfLine].sort(([a], [b]) => a - b)) this.#count(fate, line);
    this.#fateOfLine.clear();
    for (const { reason, line } of leftOut.toSorted((a, b) => a.line - b.line)) this.#count(reason, line);
    const setAside = SET_ASIDE.flatMap((reason) => {
      const found = this.#setAside.get(reason);
      return found ? [{ reason, ...found }] : [];
    });
    const rowsUsed = this.#used - leftOut.length;
    const rows = rowsUsed + total(setAside, (each) => each.rows);
    if (this.#isWhole && rows !== this.#rows)
      throw new Error(`${this.head.file} has ${this.#rows} rows, and ${rows} are accounted for`);
    const asides = [...this.#asides.skipped.values(), ...this.#asides.others.values()].sort((a, b) => a.line - b.line);
    const unusedColumns = [...this.unusedColumns]
      .sort((a, b) => a - b)
      .map((at) => this.head.columns.find(({ index }) => index === at)?.header ?? `#${at + 1}`);
    const [isWhole, firstRows] = [this.#isWhole, this.#firstRows];
    return {
      ...this.head,
      rows,
      rowsUsed,
      setAside,
      isWhole,
      firstRows,
      asides,
      unusedColumns,
      filteredOut: [...this.#filteredOut.values()],
      valuesLeftOut: this.valuesLeftOut,
      date: this.date,
      rowsOf: this.rowsOf,
    };
  }
}

/** A row that was passed on as used, and that turned out to be no part of the run. */
export interface LeftOut {
  readonly row: { readonly file?: string | undefined; readonly line?: number | undefined };
  readonly reason: SetAsideReason;
}

/** Such rows, of the files that were given in one role. The same file may also have been given in another. */
export interface LeftOutRows {
  readonly role: ReceiptHead["role"];
  readonly rows: readonly LeftOut[];
}

/** Once, when the fate of every row is known. */
export function finishReceipts(drafts: readonly ReceiptDraft[], leftOut?: LeftOutRows): Receipt[] {
  const byDraft = groupBy(leftOut?.rows ?? [], draftFinder(drafts.filter(({ head }) => head.role === leftOut?.role)));
  // All the tables of a workbook share its receipt.
  const workbooks = [...new Set(drafts.flatMap(({ head }) => head.workbook ?? []))];
  const settled = new Map(workbooks.map((workbook) => [workbook, settledSheets(workbook, workbooks)]));
  return drafts.map((draft) => ({
    ...draft.finish(byDraft.get(draft)?.map(({ row, reason }) => ({ line: row.line ?? 0, reason }))),
    workbook: draft.head.workbook && settled.get(draft.head.workbook),
  }));
}

/** Finds the last table of a row's file whose header is above the row. */
function draftFinder(drafts: readonly ReceiptDraft[]): (leftOut: LeftOut) => ReceiptDraft | undefined {
  const lineOf = ({ head }: ReceiptDraft): number => headerLineOf(head) ?? 0;
  const byFile = new Map<string | undefined, ReceiptDraft[]>();
  for (const draft of drafts) {
    const tables = entryOf(byFile, draft.head.file, () => []);
    // Where a file was given twice, only its last reading is kept, so that the list stays in order.
    tables.splice(firstIndexWhere(tables, (other) => lineOf(other) >= lineOf(draft)));
    tables.push(draft);
  }
  return ({ row: { file, line = 0 } }) => {
    const tables = byFile.get(file) ?? [];
    return tables[firstIndexWhere(tables, (draft) => lineOf(draft) >= line) - 1];
  };
}
