// Watches the cells of a received table that are not compared, in case one of them should have been.

import { isNotZero } from "../../market/doubts/lookalikes.js";
import { type Sides, signed } from "../../market/positions.js";
import { Doubts, type RowFacts } from "../../tables/doubts/runner.js";
import type { Cells } from "../../tables/rows/cells.js";
import { type Row, textAt } from "../../tables/values/grid.js";
import type { Field } from "../../tables/values/headers.js";
import { type Entry, isTrade, type Kind } from "../entries.js";
import { isCancelled } from "../row-state.js";
import type { ReceivedRow } from "./1-cells-to-row/read-row.js";
import { receivedDoubts } from "./doubts.js";
import type { ReceivedOptions } from "./options.js";
import { amountFields } from "./schema.js";

/** A column with a known name, whose figure only some kinds of entry use. */
interface SometimesUsed {
  readonly index: number;
  isUsedBy(entry: Entry): boolean;
}

export class IgnoredCells {
  readonly #doubts: Doubts;
  readonly #sometimesUsed: readonly SometimesUsed[];

  constructor(
    private readonly cells: Cells,
    announced: readonly Kind[],
    options: ReceivedOptions,
  ) {
    this.#doubts = new Doubts(cells, receivedDoubts(announced, cells.context.terms, options));
    this.#sometimesUsed = sometimesUsedColumns(cells);
  }

  see(row: Row, received: ReceivedRow, isPlain: boolean): void {
    for (const { index, isUsedBy } of this.#sometimesUsed)
      if (!received.entries.some(isUsedBy) && isNotZero(textAt(row, index)))
        this.cells.table.receipt.unusedColumns.add(index);
    if (this.#doubts.isIdle) return;
    this.#doubts.see(row, new ReceivedFacts(received, isPlain));
  }

  /** Once every row has been seen. */
  report(): void {
    this.#doubts.report();
  }
}

/** Few doubts look at the facts of every row, so each is worked out only when it is asked for. */
class ReceivedFacts implements RowFacts {
  constructor(
    private readonly row: ReceivedRow,
    private readonly isPlain: boolean,
  ) {}

  get hasCash(): boolean {
    return this.row.kinds.includes("cash-adjustment");
  }

  get sides(): Sides {
    return sidesIn(this.row.entries[0]);
  }

  /** The doubts are not shown the figures of a row that may yet be set aside, unless it is cancelled. */
  get entries(): readonly Entry[] {
    const { entries } = this.row;
    return this.isPlain || isCancelled(entries[0]) ? entries : [];
  }
}

/**
 * An `Amount` beside a trade's price is not read, although its name is known. The receipt lists such a column as unused,
 * unless the layout is a profile's or one that we know.
 */
function sometimesUsedColumns(cells: Cells): SometimesUsed[] {
  const { columns, receipt, statedBy } = cells.table;
  if (statedBy !== undefined || receipt.head.knownAs) return [];
  const cashFields = amountFields("cash-adjustment", cells.has);
  const column = (field: Field, isUsedBy: SometimesUsed["isUsedBy"]): SometimesUsed[] => {
    const index = columns.get(field);
    return index === undefined ? [] : [{ index, isUsedBy }];
  };
  return [
    ...column("price", ({ kind }) => isTrade(kind)),
    ...column("bax_price", ({ kind }) => kind === "price"),
    ...(["amount", "debit", "credit"] as const).flatMap((field) =>
      column(field, ({ kind }) => kind === "cash-adjustment" && cashFields.includes(field)),
    ),
  ];
}

/** The contracts that a row holds or trades, on the side that it was read to have. */
function sidesIn({ side, quantity = 0, long, short = 0 }: Entry): Sides {
  if (long !== undefined) return { long, short };
  const net = side ? signed(side, quantity) : quantity;
  return { long: Math.max(net, 0), short: Math.max(-net, 0) };
}
