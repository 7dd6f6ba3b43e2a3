// One received table to entries. Each row goes through three stages, and each stage has a folder beside this file.

import { relevanceTest, staleFilterCheck } from "../../market/doubts/left-out.js";
import type { Fate } from "../../tables/receipt.js";
import type { Cells } from "../../tables/rows/cells.js";
import { forEachRow } from "../../tables/rows/rows.js";
import type { NextTable } from "../../tables/rows/table.js";
import type { Row } from "../../tables/values/grid.js";
import type { Kind } from "../entries.js";
import { isFlat, rowReader } from "./1-cells-to-row/read-row.js";
import { stateReader } from "./2-row-to-state/read-state.js";
import type { TradeIds } from "./2-row-to-state/trade-ids.js";
import type { AcrossFiles } from "./3-across-rows/across-files.js";
import { AcrossRows } from "./3-across-rows/across-rows.js";
import { IgnoredCells } from "./ignored-cells.js";
import type { ReceivedOptions } from "./options.js";
import { kindsOf } from "./schema.js";
import { totalsBelowDetail } from "./whole-member.js";

export interface ReceivedTable {
  /** How many rows of data there were, whatever became of them. */
  readonly rows: number;
  /** The table below this one in its file, if there is one. */
  readonly nextTable: NextTable | undefined;
  /** To be called once every file has been read. It hands on the rows that waited, and gives the kinds that came. */
  finish(negativeSales: ReadonlySet<string>): readonly Kind[];
}

export async function readTable(
  cells: Cells,
  options: ReceivedOptions,
  acrossFiles: AcrossFiles,
  tradeIds: TradeIds,
): Promise<ReceivedTable> {
  const announced = kindsOf(cells.has);
  const readRow = rowReader(cells, options, acrossFiles);
  const withState = stateReader(cells, tradeIds);
  const acrossRows = new AcrossRows(cells, options, acrossFiles);
  const ignoredCells = new IgnoredCells(cells, announced, options);
  const checkStaleFilters = staleFilterCheck(cells);

  const read = (row: Row): Fate | "later" => {
    const asWritten = readRow(row); // stage 1
    if (typeof asWritten === "string") return asWritten;
    const received = withState(asWritten, row); // stage 2
    if (isFlat(received)) return "flat";
    const isPlain = acrossRows.isPlain(received);
    ignoredCells.see(row, received, isPlain);
    checkStaleFilters?.(row);
    return acrossRows.add(received, isPlain); // stage 3
  };
  const { rows, otherRows, nextTable } = await forEachRow(cells, {
    read,
    totals: totalsBelowDetail(cells, announced, options),
    takesMoreTables: true,
    matters: relevanceTest(cells, options.onlyMember),
  });
  ignoredCells.report();

  // An empty table says that there is nothing of any kind that its columns announce. A table of corrections does not
  // say so, nor does one whose rows all belong to another section of a statement, such as an opening balance.
  const mayBeEmpty = !cells.has("entry") && otherRows === 0;
  return { rows, nextTable, finish: finisher(acrossRows, announced, mayBeEmpty) };
}

/** It stands apart so that the table's readers and their caches are freed, since a file may hold thousands of tables. */
const finisher =
  (acrossRows: AcrossRows, announced: readonly Kind[], mayBeEmpty: boolean): ReceivedTable["finish"] =>
  (negativeSales) => {
    const found = acrossRows.finish(negativeSales);
    return announced.filter((kind) => found.has(kind) || kind === "fee" || (mayBeEmpty && found.size === 0));
  };
