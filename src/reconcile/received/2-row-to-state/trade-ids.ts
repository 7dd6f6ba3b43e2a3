// A cancelled row may take back a row above it that has the same trade id. This finds the lines of those rows.

import { entryOf, firstIndexWhere } from "../../../shared/collections.js";
import type { SameId } from "../../entries.js";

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
  readonly #asked = new Map<string, { readonly lines: number[]; readonly places: number[] }>();

  add(id: string, line: number): void {
    this.#count++;
    if (this.#unpacked.push([id, line]) === ROWS_A_PACK) this.#pack();
  }

  /** The lines added so far are those above. The list stays empty until `fillIn` is called. */
  sameAs(id: string): SameId {
    const { lines, places } = entryOf(this.#asked, id, () => ({ lines: [], places: [] }));
    const count = this.#count;
    return {
      id,
      lines,
      get above() {
        return firstIndexWhere(places, (place) => place >= count);
      },
    };
  }

  /** Fills the lists that `sameAs` gave, once the whole file has been read. The ids are then freed. */
  fillIn(): void {
    this.#pack();
    const packs = this.#packs.splice(0);
    if (this.#asked.size === 0) return;
    let at = 0;
    for (const pack of packs)
      for (const [id, line] of JSON.parse(pack) as IdOnLine[]) {
        const asked = this.#asked.get(id);
        asked?.lines.push(line);
        asked?.places.push(at);
        at++;
      }
  }

  #pack(): void {
    this.#packs.push(JSON.stringify(this.#unpacked.splice(0)));
  }
}
