// Looking up the received rows that equal another. A trade may be split into thousands of equal fills, so a look-up
// must not go through them all.

import { signed } from "../../market/positions.js";
import { entryOf, groupBy } from "../../shared/collections.js";
import { type Entry, isTrade } from "../entries.js";
import { contentOf, keyOf } from "../model/lines.js";

/** A key that rows share if they have the same kind, account, contract, side and figures. */
export const figuresKey = (row: Entry): string => `${row.kind}\0${keyOf(row)}\0${contentOf(row)}`;

/** A key that the entries of one line of a file share, such as a trade and its cash. */
export const sourceKey = ({ file, line }: Pick<Entry, "file" | "line">): string => `${file}\0${line}`;

/** A key that rows share if they change a position, or the cash, in the same way. */
export const effectKey = (row: Entry): string => signedEffect(row, 1);

/** The `effectKey` of a row that would undo this one. */
export const oppositeEffectKey = (row: Entry): string => signedEffect(row, -1);

function signedEffect(row: Entry, sign: 1 | -1): string {
  const { kind, side = "LONG", quantity = 0, price, amount } = row;
  const figures = isTrade(kind) ? [sign * signed(side, quantity), price] : [amount?.times(sign)];
  return [kind, keyOf(row), ...figures].join("\0");
}

/** Copies of one row, each further down the same file than the one before. */
interface Copies {
  readonly rows: { readonly row: Entry; readonly arrival: number }[];
  /** All those before this place have been set aside. */
  start: number;
}

export class EqualRows {
  readonly #byKey: ReadonlyMap<string, readonly Entry[]>;
  readonly #copies = new Map<string, Copies[]>();

  /** `setAside` may grow between look-ups. */
  constructor(
    rows: readonly Entry[],
    keyOfRow: (row: Entry) => string,
    private readonly setAside: ReadonlyMap<Entry, unknown>,
  ) {
    this.#byKey = groupBy(rows, keyOfRow);
  }

  /**
   * The rows with this key that are not set aside, in the order in which they came. Of copies that differ only in their
   * line, just the first is given, since no rule prefers a later one.
   */
  under(key: string, except?: Entry): Entry[] {
    return entryOf(this.#copies, key, () => copiesAmong(this.#byKey.get(key) ?? []))
      .flatMap((copies) => this.#firstOf(copies, except) ?? [])
      .sort((a, b) => a.arrival - b.arrival)
      .map(({ row }) => row);
  }

  #firstOf(copies: Copies, except: Entry | undefined): Copies["rows"][number] | undefined {
    for (let at = copies.start; ; at++) {
      const copy = copies.rows[at];
      if (!copy || (copy.row !== except && !this.setAside.has(copy.row))) return copy;
      if (at === copies.start && this.setAside.has(copy.row)) copies.start++;
    }
  }
}

function copiesAmong(rows: readonly Entry[]): Copies[] {
  const all: Copies[] = [];
  const latest = new Map<string, Copies>();
  for (const [arrival, row] of rows.entries()) {
    const labels = labelsOf(row);
    let copies = latest.get(labels);
    // The lines start again where a file was given twice.
    if (!copies || (copies.rows.at(-1)?.row.line ?? 0) > (row.line ?? 0)) {
      copies = { rows: [], start: 0 };
      all.push(copies);
      latest.set(labels, copies);
    }
    copies.rows.push({ row, arrival });
  }
  return all;
}

/** All that a rule may look at to choose between equal rows, apart from their lines. */
function labelsOf(row: Entry): string {
  const { member, account } = row.asReceived ?? row;
  const { file, state, origin, isOrdinary, date, effect, counterparty, misnamed } = row;
  return [file, state, origin, !!isOrdinary, member, account, date, effect, counterparty, !!misnamed].join("\0");
}
