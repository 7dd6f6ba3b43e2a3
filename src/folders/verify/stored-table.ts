// One of a folder's CSV files, read a little at a time.

import { BREAKS_HEADER, HEADERS } from "../../market/columns/own-files.js";
import { BREAKS, WITHIN_TOLERANCE } from "../../reconcile/outputs/folder.js";
import { joinBytes } from "../../shared/bytes.js";
import type { StoredFolder } from "../../shared/folder/stored-folder.js";
import { LIMITS } from "../../shared/limits.js";
import { Refusal } from "../../shared/problems/problem.js";
import { csvBatches } from "../../tables/containers/csv.js";
import type { Row } from "../../tables/values/grid.js";

const LF = 0x0a;
const STORED_HEADERS = { ...HEADERS, [BREAKS]: BREAKS_HEADER, [WITHIN_TOLERANCE]: BREAKS_HEADER };

export function malformed(): never {
  throw new Refusal("verify-malformed", {});
}

export class StoredTable {
  readonly #file: string;
  readonly #columns: readonly string[];
  readonly #memberAt: number;
  readonly #batches: Generator<Row[]>;
  #batch: readonly Row[] = [];
  #at = 0;

  constructor(folder: StoredFolder, name: keyof typeof STORED_HEADERS) {
    this.#file = folder.nameOf(name);
    this.#columns = STORED_HEADERS[name].split(",");
    this.#memberAt = this.#columns.indexOf("member");
    this.#batches = batchesOf(folder.chunks(name));
  }

  /** The member cell of the next row, as it is written. Undefined at the end of the file. */
  get nextMember(): string | undefined {
    return this.#located(() => {
      const row = this.#next();
      return row && (row.cells[this.#memberAt] ?? "");
    });
  }

  /** The rows from here on that are this member's, or all that are left if none is named. */
  take<Value>(member: string | undefined, read: (cells: readonly string[]) => Value): Value[] {
    return this.#located(() => {
      const values: Value[] = [];
      for (let row = this.#next(); row; this.#at++, row = this.#next()) {
        if (row.cells.length !== this.#columns.length) malformed();
        if (member !== undefined && row.cells[this.#memberAt] !== member) break;
        values.push(read(row.cells));
      }
      return values;
    });
  }

  close(): void {
    this.#batches.return([]);
  }

  #next(): Row | undefined {
    while (this.#at >= this.#batch.length) {
      const { done, value } = this.#batches.next();
      if (done) return undefined;
      [this.#batch, this.#at] = [value, 0];
      const [first] = value;
      if (first?.line === 1) this.#at = first.cells.join() === this.#columns.join() ? 1 : malformed();
    }
    return this.#batch[this.#at];
  }

  #located<Value>(work: () => Value): Value {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal) || error.place.file) throw error;
      throw new Refusal(
        "verify-malformed",
        {},
        { file: this.#file, line: error.place.line ?? this.#batch[this.#at]?.line },
      );
    }
  }
}

/** Reads a whole file at once. It is for small files, and for one member's. */
export function rowsOf<Value>(
  folder: StoredFolder,
  name: keyof typeof STORED_HEADERS,
  read: (cells: readonly string[]) => Value,
): Value[] {
  const table = new StoredTable(folder, name);
  try {
    return table.take(undefined, read);
  } finally {
    table.close();
  }
}

/** No cell of ours contains a line end, so the file can be parsed in pieces cut at any line end. */
function* batchesOf(chunks: Iterable<Uint8Array>): Generator<Row[]> {
  let [rest, line]: [Uint8Array, number] = [new Uint8Array(), 1];
  for (const chunk of chunks) {
    const bytes = joinBytes([rest, chunk]);
    const end = bytes.lastIndexOf(LF) + 1;
    rest = bytes.subarray(end);
    if (rest.length > LIMITS.lineBytes) malformed();
    for (const batch of csvBatches(bytes.subarray(0, end), ",", line)) {
      line = (batch.at(-1)?.line ?? 0) + 1;
      yield batch;
    }
  }
  yield* csvBatches(rest, ",", line);
}
