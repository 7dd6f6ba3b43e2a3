// The receipt of a file: what was done with each of its columns and rows.
import { entryOf, groupBy, total } from "./collections.js";
import type { InputRecord } from "./inputs.js";

/** Why a row was not used. */
export const SET_ASIDE = [
  "header",
  "title",
  "blank",
  "ruled-line",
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
  "ordinary-trade",
  "flat",
  "not-compared",
  "refused",
] as const;
export type SetAsideReason = (typeof SET_ASIDE)[number];
export type Fate = "used" | SetAsideReason;

export interface ColumnReceipt {
  /** Counted from 0. */
  readonly index: number;
  /** As typed. A column with no header is named by its place, as `#7`. */
  readonly header: string;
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

/** How a file is laid out, as far as that was found. */
export interface FileLayout {
  readonly role: InputRecord["role"];
  readonly file: string;
  readonly sheet?: string | undefined;
  /** The sheets of a workbook that were not read. */
  readonly otherSheets?: readonly string[] | undefined;
  readonly encoding?: string | undefined;
  readonly headerLine?: number | undefined;
  /** Which table of the file this is, counted from 1. */
  readonly table?: number | undefined;
  /** The `match` of the profile's entry that applied. */
  readonly profile?: string | undefined;
  readonly columns: readonly ColumnReceipt[];
  /** The fields that were given one value for every row. */
  readonly set?: Readonly<Record<string, string>> | undefined;
  /** The fields that no column was found for. */
  readonly missing?: readonly string[] | undefined;
  /** For a capture of the feed, whose rows are its records: how many there are of each type. */
  readonly messageTypes?: ReadonlyMap<string, number> | undefined;
}

/** A row as it was understood: its line, and each field in our own spelling. */
export interface UnderstoodRow {
  readonly line: number;
  readonly values: Readonly<Record<string, string>>;
}

export interface Receipt extends FileLayout {
  /** Every row, from the titles to the trailer. */
  readonly rows: number;
  readonly rowsUsed: number;
  readonly setAside: readonly SetAside[];
  /** False where a refusal stopped the reading. The counts then go only that far. */
  readonly isWhole: boolean;
  readonly firstRows: readonly UnderstoodRow[];
  /** For positions: the rows used, by member. */
  readonly rowsOf: ReadonlyMap<string, number>;
}

const MOST_RANGES = 100;
const FIRST_ROWS = 5;

/** A receipt being written. Rows are counted in as they come, and counted out, one by one, by what became of them. */
export class ReceiptDraft {
  readonly rowsOf = new Map<string, number>();
  #rows = 0;
  #used = 0;
  #isWhole = false;
  readonly #setAside = new Map<SetAsideReason, { rows: number; lines: [number, number][] }>();
  readonly #firstRows: UnderstoodRow[] = [];

  constructor(readonly layout: FileLayout) {}

  countIn(rows: number): void {
    this.#rows += rows;
  }

  /** Every row has been counted in. */
  reachEnd(): void {
    this.#isWhole = true;
  }

  record(fate: Fate, line: number): void {
    if (fate === "used") {
      this.#used++;
      return;
    }
    const rows = entryOf(this.#setAside, fate, () => ({ rows: 0, lines: [] }));
    const last = rows.lines.at(-1);
    rows.rows++;
    if (last?.[1] === line - 1) last[1] = line;
    else if (rows.lines.length < MOST_RANGES) rows.lines.push([line, line]);
  }

  get wantsFirstRows(): boolean {
    return this.#firstRows.length < FIRST_ROWS;
  }

  addFirstRow(line: number, values: Record<string, string | number | null | undefined>): void {
    const texts = Object.entries(values).map(([field, value]) => [field, `${value ?? ""}`]);
    if (this.wantsFirstRows) this.#firstRows.push({ line, values: Object.fromEntries(texts) });
  }

  /** A row that came in and has no fate is a defect of ours, and stops everything. */
  finish(): Receipt {
    const setAside = SET_ASIDE.flatMap((reason) => {
      const found = this.#setAside.get(reason);
      return found ? [{ reason, ...found }] : [];
    });
    const rows = this.#used + total(setAside, (each) => each.rows);
    if (this.#isWhole && rows !== this.#rows)
      throw new Error(`${this.layout.file} has ${this.#rows} rows, and ${rows} are accounted for`);
    return {
      ...this.layout,
      rows,
      rowsUsed: this.#used,
      setAside,
      isWhole: this.#isWhole,
      firstRows: this.#firstRows,
      rowsOf: this.rowsOf,
    };
  }
}

/** The receipts, once comparing has shown that some rows read were no part of the conversion. */
export function withSetAside(
  receipts: readonly Receipt[],
  rows: readonly { row: { file?: string | undefined; line?: number | undefined }; reason: SetAsideReason }[],
): Receipt[] {
  const ofReceipt = groupBy(rows, ({ row: { file, line = 0 } }) =>
    receipts.findLast(
      (receipt) => receipt.role === "received" && receipt.file === file && (receipt.headerLine ?? 0) < line,
    ),
  );
  return receipts.map((receipt) => {
    const later = new ReceiptDraft(receipt);
    const own = ofReceipt.get(receipt) ?? [];
    for (const { row, reason } of own.toSorted((a, b) => (a.row.line ?? 0) - (b.row.line ?? 0)))
      later.record(reason, row.line ?? 0);
    return {
      ...receipt,
      rowsUsed: receipt.rowsUsed - own.length,
      setAside: [...receipt.setAside, ...later.finish().setAside],
    };
  });
}

/** A member sees how a file of positions was read and how many of its own rows were in it, and nothing of the rest. */
export function receiptsFor(member: string, receipts: readonly Receipt[]): Receipt[] {
  return receipts.flatMap((receipt) => {
    if (receipt.role === "prices") return [receipt];
    const rows = receipt.rowsOf.get(member);
    return rows ? [{ ...receipt, otherSheets: undefined, rows, rowsUsed: rows, setAside: [] }] : [];
  });
}
