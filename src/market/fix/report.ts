// A message as it is kept until its table is read. A large file has too many to keep each as objects, so a report's rows
// are packed in one text.

import type { SetAsideReason } from "../../tables/receipt.js";
import type { TradeAction } from "./actions.js";
import { SOH } from "./message.js";

/** The cells of a row, in the order in which they are packed and shown. Those after the five ids are fields of our tables. */
export const CELLS = [
  ...["trade_id", "exec_id", "report_ref", "exec_ref", "trade_ref"],
  ...["member", "account", "contract", "product", "month", "expiry", "strike", "put_call"],
  ...["side", "quantity", "price", "long", "short", "date", "effect", "counterparty", "currency"],
] as const;
export type FixCell = (typeof CELLS)[number];

export interface FixReport {
  /** As written: `AE`, or `TrdCaptRpt`. Empty for a line of a log that has no message. */
  readonly type: string;
  readonly line: number;
  readonly does: TradeAction | "hold" | "nothing";
  /** The report's own id, or that of its execution. */
  id: string;
  /** The cells of each row in turn, with SOH between them. */
  packed: string;
  /** One bit for each row that is the counterparty's side. */
  readonly counterpartySides: number;
  /** One bit for each cell that any other row fills. */
  readonly filled: number;
  /** Its header says that it may have been sent before. */
  readonly mayBeResent: boolean;
  status: string;
  /** Why its rows are set aside, if they are. */
  fate: SetAsideReason | undefined;
}

/** The cell of a column in each of a report's rows. */
export function cellsUnder(cell: FixCell, { packed }: FixReport): string[] {
  const column = CELLS.indexOf(cell);
  return packed.split(SOH).filter((_, at) => at % CELLS.length === column);
}

/** The first two cells, without the cost of unpacking the rest. */
export function tradeNamesOf({ packed }: FixReport): [tradeId: string, execId: string] {
  const end = packed.indexOf(SOH);
  return [packed.slice(0, end), packed.slice(end + 1, packed.indexOf(SOH, end + 1))];
}
