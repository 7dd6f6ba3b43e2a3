// A cancelled row points at the rows above it that have its trade id.

import { entryOf } from "../../../domain/collections.js";

/** Of one file. Few rows are cancelled, and an index of every id would double the memory, so the ids are only listed. */
export class TradeIds {
  readonly #ids: string[] = [];
  readonly #lines: number[] = [];
  readonly #asked = new Map<string, { readonly rowsAbove: number; readonly lines: number[] }[]>();

  add(id: string, line: number): void {
    this.#ids.push(id);
    this.#lines.push(line);
  }

  /** The lines added so far that have this id. The list stays empty until `fillIn` is called. */
  linesAbove(id: string): readonly number[] {
    const lines: number[] = [];
    entryOf(this.#asked, id, () => []).push({ rowsAbove: this.#ids.length, lines });
    return lines;
  }

  /** Once the whole file has been read. */
  fillIn(): void {
    if (this.#asked.size === 0) return;
    this.#lines.forEach((line, at) => {
      for (const { rowsAbove, lines } of this.#asked.get(this.#ids[at] ?? "") ?? [])
        if (at < rowsAbove) lines.push(line);
    });
  }
}
