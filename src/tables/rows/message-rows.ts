import type { MessageGrid } from "../schema/messages.js";
import type { Row } from "../values/grid.js";
import type { Observer } from "./table.js";

/** The rows of data among a file's messages, a batch at a time. `observer` is told of the others. */
export function* messageRows(grid: MessageGrid, observer?: Observer): Generator<Row[]> {
  for (const batch of grid.batches()) {
    observer?.countIn(batch.length);
    for (const row of batch) if (row.setAside) observer?.setAside(row, row.setAside);
    yield batch.filter(({ setAside }) => !setAside);
  }
}
