// One member's rows, from when they are read until the book is built. They are packed into numbers and a few long
// texts, since the garbage collector would move an object for each row again and again.

import type { Contract } from "../../../market/contracts.js";
import type { BookRow } from "./book-row.js";

/** What many rows have in common. */
type SharedFields = Pick<BookRow, "contract" | "lotPrice" | "netting" | "otherCells" | "source">;

/** Where each of a row's numbers stands. */
const [LONG, SHORT, LINE, SHARED] = [0, 1, 2, 3];
const NUMBERS_A_ROW = 4;
const ROWS_A_PACK = 128;
/** No id has a control character in it. */
const BETWEEN_IDS = "\n";

export class MemberRows {
  readonly #packs: { readonly numbers: Int32Array; readonly accounts: string }[] = [];
  /** Of the rows that are in no pack yet. */
  readonly #numbers = new Int32Array(ROWS_A_PACK * NUMBERS_A_ROW);
  #accounts: string[] = [];
  #count = 0;
  readonly #shared: SharedFields[] = [];
  /** For each contract, the index in `#shared` of the fields that its latest row had. */
  readonly #latest = new Map<Contract, number>();

  add(row: BookRow): void {
    const start = this.#accounts.length * NUMBERS_A_ROW;
    this.#numbers[start + LONG] = row.long;
    this.#numbers[start + SHORT] = row.short;
    this.#numbers[start + LINE] = row.line;
    this.#numbers[start + SHARED] = this.#placeOfShared(row);
    this.#count++;
    if (this.#accounts.push(row.account) === ROWS_A_PACK) this.#pack();
  }

  /** In the order in which they came. */
  all(): BookRow[] {
    if (this.#accounts.length > 0) this.#pack();
    const rows: BookRow[] = [];
    for (const { numbers, accounts } of this.#packs) {
      let start = 0;
      for (const account of accounts.split(BETWEEN_IDS)) {
        const { contract, lotPrice, netting, otherCells, source } = this.#shared[
          numbers[start + SHARED] as number
        ] as SharedFields;
        const long = numbers[start + LONG] as number;
        const short = numbers[start + SHORT] as number;
        const line = numbers[start + LINE] as number;
        rows.push({ account, contract, long, short, lotPrice, netting, otherCells, source, line });
        start += NUMBERS_A_ROW;
      }
    }
    if (rows.length !== this.#count) throw new Error(`${this.#count} rows were packed, and ${rows.length} unpacked`);
    return rows;
  }

  #pack(): void {
    this.#packs.push({ numbers: this.#numbers.slice(), accounts: this.#accounts.join(BETWEEN_IDS) });
    this.#accounts = [];
  }

  #placeOfShared({ contract, lotPrice, netting, otherCells, source }: BookRow): number {
    const place = this.#latest.get(contract);
    const latest = place === undefined ? undefined : this.#shared[place];
    const isAlike =
      latest?.source === source &&
      latest.lotPrice === lotPrice &&
      latest.netting === netting &&
      latest.otherCells === otherCells;
    if (place !== undefined && isAlike) return place;
    this.#latest.set(contract, this.#shared.length);
    return this.#shared.push({ contract, lotPrice, netting, otherCells, source }) - 1;
  }
}
