// One of an amendment's files of entries. It keeps its first rows, so that the page shows what the file holds.

import { ENTRY_HEADERS } from "../../../market/columns/own-files.js";
import { Amount } from "../../../shared/amount.js";
import { utf8Bytes } from "../../../shared/bytes.js";
import { line } from "../../../shared/folder/csv.js";
import type { Folder, Sink } from "../../../shared/folder/folder.js";
import { withoutGuard } from "../../../shared/formula-guard.js";
import { decimal } from "../../../shared/money.js";
import { csvBatches } from "../../../tables/containers/csv.js";
import type { AmendedFile, AmendmentEntry, ListedEntries } from "../comparison.js";

export const ENTRY_FILES: Record<AmendedFile, string> = {
  "trades.csv": ENTRY_HEADERS.trades,
  "cash.csv": ENTRY_HEADERS.cash,
  "marks.csv": ENTRY_HEADERS.marks,
};

export class EntryFile implements ListedEntries {
  readonly first: AmendmentEntry[] = [];
  count = 0;
  readonly #sink: Sink;
  readonly #columns: readonly string[];

  constructor(
    folder: Folder,
    name: AmendedFile,
    private readonly rowsKept: number,
  ) {
    this.#columns = ENTRY_FILES[name].split(",");
    this.#sink = folder.create(name);
    this.#sink.write(utf8Bytes(line(ENTRY_FILES[name])));
  }

  /** Each line has its line end. */
  add(lines: readonly string[]): void {
    this.#sink.write(utf8Bytes(lines.join("")));
    this.count += lines.length;
    const kept = lines.slice(0, this.rowsKept - this.first.length);
    for (const rows of csvBatches(utf8Bytes(kept.join("")), ","))
      for (const { cells } of rows) this.first.push(this.#entryOf(cells));
  }

  close(): void {
    this.#sink.close();
  }

  /** The rows come from folders that were verified, so each cell holds what its column says. */
  #entryOf(cells: readonly string[]): AmendmentEntry {
    const cell = (column: string): string | undefined => cells[this.#columns.indexOf(column)];
    const text = (column: string): string => withoutGuard(cell(column) ?? "");
    const amount = cell("cash_adjustment") ?? cell("mark_to_market");
    return {
      entry: text("entry") as AmendmentEntry["entry"],
      date: text("date"),
      member: text("member"),
      account: text("account"),
      contract: text("contract"),
      side: text("side") as AmendmentEntry["side"],
      quantity: text("quantity"),
      price: cell("price"),
      amount: amount === undefined ? undefined : Amount.of(decimal(amount)),
    };
  }
}
