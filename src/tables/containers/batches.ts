// A file may hold thousands of tables, and each is gone through several times. So a grid remembers where its batches
// start, and can be read from any line without reading what is above it.

import { firstIndexWhere } from "../../shared/collections.js";
import type { Row } from "../values/grid.js";

/** `Start` is all that a format needs to read one batch. */
export interface RowBatch<Start> {
  readonly rows: Row[];
  /** Undefined at the end of the grid. */
  readonly next: Start | undefined;
}

export type BatchReader = (from?: number) => Generator<Row[]>;

/** A small table lies in one batch or across two, and so does the table below it. */
const BATCHES_KEPT = 2;

/** `top` is undefined for a grid with no rows. The batches end at the same rows, wherever the reading starts. */
export function batchesFromAnyLine<Start extends { readonly line: number }>(
  top: Start | undefined,
  read: (start: Start) => RowBatch<Start>,
): BatchReader {
  const starts = [top];
  let kept: { readonly start: Start; readonly batch: RowBatch<Start> }[] = [];
  const readAndKeep = (start: Start): RowBatch<Start> => {
    const known = kept.find((each) => each.start === start);
    if (known) return known.batch;
    const batch = read(start);
    kept = [...kept, { start, batch }].slice(-BATCHES_KEPT);
    return batch;
  };

  return function* (from) {
    let at = Math.max(0, firstIndexWhere(starts, (start) => !start || start.line > (from ?? 0)) - 1);
    for (let start = starts[at]; start; start = starts[at]) {
      // Nothing is kept of a reading from the top, since rows that live long make work for the garbage collector.
      const { rows, next } = from === undefined ? read(start) : readAndKeep(start);
      starts[++at] ??= next;
      yield from !== undefined && from > start.line
        ? rows.slice(firstIndexWhere(rows, ({ line }) => line >= from))
        : rows;
    }
  };
}
