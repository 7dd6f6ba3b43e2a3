// A cancelled row may take back a row above it that has the same trade id. This finds the lines of those rows.

import { entryOf, firstIndexWhere, required } from "../../../shared/collections.js";
import type { LinesAbove } from "../../entries.js";

const ROWS_A_PACK = 500;

type IdOnLine = [id: string, line: number];

/**
 * The trade ids of one file. Few rows are cancelled, so the ids are not indexed: they are stored as JSON, some hundreds to
 * a string, and searched once at the end. An index would make a large register take two thirds more memory.
 */
export class TradeIds {
  readonly #packs: string[] = [];
  readonly #unpacked: IdOnLine[] = [];
  #count = 0;
  /** For each id that was asked for, its rows: their lines, and their places among all the rows added. */
  readonly #asked = new Map<string, { readonly line: number; readonly place: number }[]>();

  add(id: string, line: number): void {
    this.#count++;
    if (this.#unpacked.push([id, line]) === ROWS_A_PACK) this.#pack();
  }

  /** The lines added so far that have this id. The list stays empty until `fillIn` is called. */
  linesAbove(id: string): LinesAbove {
    const [rows, count] = [entryOf(this.#asked, id, () => []), this.#count];
    const rowsAbove = (): number => firstIndexWhere(rows, ({ place }) => place >= count);
    return {
      get length() {
        return rowsAbove();
      },
      findLast(fits) {
        for (let at = rowsAbove() - 1; at >= 0; at--) {
          const { line } = required(rows[at], "row");
          if (fits(line)) return line;
        }
        return undefined;
      },
    };
  }

  /** Fills the lists that `linesAbove` gave, once the whole file has been read. The ids are then freed. */
  fillIn(): void {
    this.#pack();
    const packs = this.#packs.splice(0);
    if (this.#asked.size === 0) return;
    let at = 0;
    for (const pack of packs)
      for (const [id, line] of JSON.parse(pack) as IdOnLine[]) {
        this.#asked.get(id)?.push({ line, place: at });
        at++;
      }
  }

  #pack(): void {
    this.#packs.push(JSON.stringify(this.#unpacked.splice(0)));
  }
}
