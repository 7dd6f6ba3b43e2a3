// What a schema makes of a file of messages: tables whose layout the standard settles, and whose rows it has sorted.

import type { Fault } from "../../shared/problems/problem.js";
import type { MessageFile, Standard } from "../containers/messages.js";
import type { SetAsideReason } from "../receipt.js";
import type { ReadContext } from "../rows/context.js";
import type { Grid, Row } from "../values/grid.js";
import type { Field } from "../values/headers.js";

/** Its line is that of its message, and several rows may share one. */
export interface MessageRow extends Row {
  /** Why the standard leaves it out, as for a heartbeat or a trade that was cancelled. */
  readonly setAside: SetAsideReason | undefined;
}

/** It has no header, titles or totals among its rows. */
export interface MessageGrid extends Grid {
  readonly standard: Standard;
  readonly headers: readonly string[];
  /** The headers that are fields. The other columns are only shown. */
  readonly fields: readonly Field[];
  readonly messageTypes: ReadonlyMap<string, number>;
  readonly encoding: string;
  readonly isEncodingGuessed: boolean;
  /**
   * Must be called before the rows are read. A message may take back one of any file that has been opened by then, so a
   * reader of several files opens them all first.
   */
  settle(): void;
  /** The fault of a row that leaves this field empty, in the standard's own terms. */
  lacking(field: Field): Fault;
  batches(): Iterable<readonly MessageRow[]>;
}

export const isMessageGrid = (grid: Grid): grid is MessageGrid => "standard" in grid;

declare module "./schema.js" {
  interface Schema {
    /** Without this, a file of messages is refused. `encoding` is the one that the user named. */
    readMessages?(
      file: MessageFile,
      encoding: string | undefined,
      context: ReadContext,
    ): Promise<[MessageGrid, ...MessageGrid[]]>;
  }
}
