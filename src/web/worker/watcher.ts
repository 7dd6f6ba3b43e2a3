// Keeps the tables that a reading finds, and what became of each of their lines.

import type { Fate, FateWatcher, ReceiptHead } from "../../tables/receipt.js";
import type { FoundTable } from "../../tables/rows/table.js";

export interface WatchedTable extends FoundTable {
  readonly head: ReceiptHead;
  /** By line. */
  readonly fates: readonly (Fate | undefined)[];
}

export class Watcher {
  readonly tables: WatchedTable[] = [];

  readonly watch = (table: FoundTable, head: ReceiptHead): FateWatcher => {
    const fates: Fate[] = [];
    this.tables.push({ ...table, head, fates });
    return (line, fate) => {
      fates[line] = fate;
    };
  };
}

/** Where several sheets of a workbook are read, messages add the sheet's name to the file's. */
export const isOfFile = (name: string, named: string | undefined): boolean =>
  named === name || !!named?.startsWith(`${name}[`);
