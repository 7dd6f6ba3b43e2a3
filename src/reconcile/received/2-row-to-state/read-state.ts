// Stage 2: a row, to its state. Stage 1 reads every row as booked by its sender. Here a minus makes it a reversal, a status
// may cancel it, and an `entry` column makes it one of our corrections. `row-state.ts` shows a row in each state.

import { NAMES } from "../../../market/columns/header-names.js";
import type { Cells } from "../../../tables/rows/cells.js";
import { type Row, textAt } from "../../../tables/values/grid.js";
import { isNamed } from "../../../tables/values/headers.js";
import { type Entry, isTrade } from "../../entries.js";
import { stateOf } from "../../row-state.js";
import { changeEntries, type ReceivedRow } from "../1-cells-to-row/read-row.js";
import { openStatusFinder, statusMarkFinder } from "./statuses.js";
import type { TradeIds } from "./trade-ids.js";

export function stateReader(cells: Cells, tradeIds: TradeIds): (received: ReceivedRow, row: Row) => ReceivedRow {
  const markOf = statusMarkFinder(cells.table);
  const openStatusOf = openStatusFinder(cells.table);
  const tradeIdOf = tradeIdFinder(cells);

  return (received, row) => {
    const { entries, correction } = received;
    // A position is a balance, and cannot be cancelled as an entry can.
    const mark = entries[0].kind === "position" ? "none" : markOf(row);
    const openStatus = openStatusOf(row);
    const id = tradeIdOf(row);
    if (id !== "" && mark === "none") tradeIds.add(id, row.line);
    const staysAsRead = mark === "none" && !openStatus && correction === null && !entries.some(isNegativeTrade);
    if (staysAsRead) return received;

    const sameId = id !== "" && mark !== "none" ? tradeIds.sameAs(id) : undefined;
    return changeEntries(received, (entry) => ({
      ...entry,
      state: stateOf(mark, correction === "REVERSE" || isReversedByMinus(entry, entries)),
      origin: correction === null ? "sender" : "correction",
      openStatus,
      sameId,
    }));
  };
}

const isNegativeTrade = ({ kind, writtenSign }: Entry): boolean => writtenSign === "minus" && isTrade(kind);

/**
 * `BUY, -10` reverses a purchase, and with it the cash on the same row. A fee is not reversed with its trade, nor is the
 * cash of a row that both buys and sells. Stage 3 may yet find that `SELL, -10` is only how this file writes a sale.
 */
function isReversedByMinus(entry: Entry, ofRow: readonly Entry[]): boolean {
  if (isTrade(entry.kind)) return isNegativeTrade(entry);
  const trades = ofRow.filter(({ kind }) => isTrade(kind));
  return entry.kind !== "fee" && trades.length === 1 && trades.some(isNegativeTrade);
}

/** The trade id is never compared, so it is looked for even where a profile ignores it. Our own files cancel no rows. */
function tradeIdFinder({ table }: Cells): (row: Row) => string {
  const index = table.unread.find((at) => isNamed(textAt(table.header, at), NAMES.trade_id));
  return index === undefined || table.receipt.head.knownAs ? () => "" : (row) => textAt(row, index);
}
