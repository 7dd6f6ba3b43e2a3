// Keeps the tables that a reading finds, and what became of each of their lines.

import type { Fate, FateWatcher, ReceiptHead } from "../../tables/receipt.js";
import type { FoundTable } from "../../tables/rows/table.js";
import { isMessageGrid } from "../../tables/schema/messages.js";

export interface WatchedTable extends FoundTable {
  readonly head: ReceiptHead;
  /** By line. */
  readonly fates: readonly (Fate | undefined)[];
}

/** A row of a file of messages carries such a fate itself. It must not pass for the fate of another row on its line. */
const BESIDE_OTHER_ROWS: readonly Fate[] = ["other-record", "counterparty", "summary", "repeated", "replaced"];

export class Watcher {
  readonly tables: WatchedTable[] = [];

  readonly watch = (table: FoundTable, head: ReceiptHead): FateWatcher => {
    const fates: Fate[] = [];
    this.tables.push({ ...table, head, fates });
    const isOfMessages = isMessageGrid(table.frame.grid);
    return (line, fate) => {
      if (!isOfMessages || !BESIDE_OTHER_ROWS.includes(fate)) fates[line] = fate;
    };
  };
}

/** Where several sheets of a workbook are read, messages add the sheet's name to the file's. */
export const isOfFile = (name: string, named: string | undefined): boolean =>
  named === name || !!named?.startsWith(`${name}[`);
