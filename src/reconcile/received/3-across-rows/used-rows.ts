// The end of the way for a row that is to be compared: it is counted, shown on the receipt, and handed on.

import type { Place, Problems } from "../../../shared/problems/problem.js";
import type { ReceiptDraft } from "../../../tables/receipt.js";
import type { Cells } from "../../../tables/rows/cells.js";
import type { RowCount } from "../../../tables/rows/rows.js";
import { type Entry, isTrade, type Kind } from "../../entries.js";
import { isCancelled, isCorrection } from "../../row-state.js";
import type { ReceivedRow } from "../1-cells-to-row/read-row.js";
import type { ReceivedOptions } from "../options.js";
import type { AcrossFiles } from "./across-files.js";

export class UsedRows {
  readonly kinds = new Set<Kind>();
  readonly #receipt: ReceiptDraft;
  readonly #problems: Problems;
  /** Undefined for a table with no dates. */
  readonly #dateColumn: Place | undefined;
  /** The kind of the last entry, which is mostly that of the next. */
  #latest: { readonly kind: Kind; readonly count: RowCount } | undefined;
  #undatedRows = 0;
  #firstUndatedLine = 0;

  constructor(
    cells: Cells,
    private readonly options: ReceivedOptions,
    private readonly acrossFiles: AcrossFiles,
  ) {
    this.#receipt = cells.table.receipt;
    this.#problems = cells.context.problems;
    this.#dateColumn = cells.has("date") ? cells.place(cells.table.header, "date") : undefined;
  }

  add({ line, entries }: ReceivedRow): "used" {
    const receipt = this.#receipt;
    if (this.#dateColumn && entries.some(lacksItsDate)) {
      this.#undatedRows++;
      this.#firstUndatedLine ||= line;
    }
    for (const entry of entries) {
      this.#count(entry.kind);
      this.options.take(entry);
      if (receipt.wantsFirstRows) receipt.addFirstRow(line, asUnderstood(entry));
    }
    return "used";
  }

  #count(kind: Kind): void {
    if (this.#latest?.kind !== kind) {
      this.kinds.add(kind);
      this.#latest = { kind, count: this.acrossFiles.rowCountOf(kind) };
    }
    this.#latest.count.add();
  }

  report(): void {
    if (this.#undatedRows === 0) return;
    const place = { ...this.#dateColumn, line: this.#firstUndatedLine };
    this.#problems.note("received-undated", { rows: this.#undatedRows }, place);
  }
}

/** Only the conversion's own trades and cash have a day on which they must be booked. */
const lacksItsDate = (entry: Entry): boolean =>
  !entry.date &&
  (isTrade(entry.kind) || entry.kind === "cash-adjustment") &&
  !entry.isOrdinary &&
  !isCancelled(entry) &&
  !isCorrection(entry);

/** An entry as the receipt shows it, for the user to check against the file. */
function asUnderstood({ kind, member, account, contract, side, quantity, long, short, price, amount, date }: Entry) {
  return {
    kind,
    date,
    member,
    account,
    contract: contract.name,
    side: isTrade(kind) ? (side === "LONG" ? "BUY" : "SELL") : side,
    quantity,
    long,
    short,
    price: price?.toFixed(),
    amount: amount?.toDecimal().toFixed(),
  };
}
