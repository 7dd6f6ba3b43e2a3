// Some accounts' expected rows of one kind, kept as columns: an object for each would take several times the memory.

import type { Contract } from "../../market/contracts.js";
import type { Side } from "../../market/positions.js";
import { Amount } from "../../shared/amount.js";
import { entryOf, required } from "../../shared/collections.js";
import { type Decimal, isEqual } from "../../shared/money.js";
import type { Entry } from "../entries.js";
import type { Tally } from "../model/tally.js";

/** The kinds that have a row for each holding. */
export const LISTED_KINDS = ["liquidation", "opening", "cash-adjustment", "mark-to-market", "position"] as const;
export type ListedKind = (typeof LISTED_KINDS)[number];

/** The fields of a ticked row other than its figures. Most rows of a file have the same, so they share one object. */
export type RowLabels = Pick<
  Entry,
  "kind" | "file" | "effect" | "date" | "counterparty" | "sharesRow" | "writtenSign" | "isPlainAmount"
> & {
  readonly hasQuantity: boolean;
};

/** Stands for an amount that does not fit in 64 bits. Its row is never ticked off, and so is compared the long way. */
const TOO_LARGE = -(2n ** 63n);

/** In an account with more rows, only this many are searched, from the last tick on. A row not found is compared the long way. */
const MOST_SEARCHED = 64;

const NONE = new Int32Array(0);

export class PackedRows {
  readonly kind: ListedKind;
  /** Where each account's rows start, by the account's place among them. */
  readonly #starts: Int32Array;
  readonly #contracts: Contract[];
  /** Trades have the first, and amounts the second. What a kind lacks is empty. */
  readonly #prices: Decimal[];
  readonly #cents: BigInt64Array;
  /** Contracts held or bought, and short or sold. Only a position has both. */
  readonly #longs: Float64Array;
  readonly #shorts: Float64Array;
  /**
   * For each expected row, about the received row that ticked it off: its number among all those received, its line and
   * its labels.
   */
  #arrivals = NONE;
  #lines = NONE;
  #labels: (RowLabels | undefined)[] = [];
  /** The row after the last that was ticked off. */
  #next = 0;

  constructor(kind: ListedKind, expected: readonly Entry[], accounts: readonly string[]) {
    const size = expected.length;
    this.kind = kind;
    this.#starts = new Int32Array(accounts.length + 1);
    for (let place = 0, end = 0; place < accounts.length; place++) {
      while (end < size && expected[end]?.account === accounts[place]) end++;
      this.#starts[place + 1] = end;
    }
    this.#contracts = new Array(size);
    this.#prices = new Array(expected[0]?.price ? size : 0);
    this.#cents = new BigInt64Array(expected[0]?.amount ? size : 0);
    [this.#longs, this.#shorts] = [new Float64Array(size), new Float64Array(size)];
    for (let at = 0; at < size; at++) {
      const row = expected[at] as Entry;
      this.#contracts[at] = row.contract;
      if (row.price) this.#prices[at] = row.price;
      if (row.amount) this.#cents[at] = packed(row.amount);
      this.#longs[at] = sizeOn(row, "LONG");
      this.#shorts[at] = sizeOn(row, "SHORT");
    }
  }

  /** Ticks off the account's expected row that has this one's contract, side and figures, if there is one still open. */
  tick(place: number, row: Entry, labels: RowLabels, arrival: number): boolean {
    if (this.#arrivals === NONE) this.#makeRoomForTicks();
    const [start, end] = [this.#start(place), this.#start(place + 1)];
    const from = end - start > MOST_SEARCHED && start < this.#next && this.#next < end ? this.#next : start;
    for (let at = from; at < end && at < from + MOST_SEARCHED; at++) {
      if (this.#contracts[at] !== row.contract || this.#labels[at] !== undefined) continue;
      if (!this.#hasSizeOf(at, row) || !this.#hasFigureOf(at, row)) continue;
      this.#labels[at] = labels;
      this.#arrivals[at] = arrival;
      this.#lines[at] = row.line ?? 0;
      this.#next = at + 1;
      return true;
    }
    return false;
  }

  /** An amount may come with its side and no quantity. */
  #hasSizeOf(at: number, { side, quantity, long, short }: Entry): boolean {
    if (side === undefined) return this.#longs[at] === long && this.#shorts[at] === short;
    const held = side === "LONG" ? this.#longs[at] : this.#shorts[at];
    return held !== 0 && (quantity === undefined || quantity === held);
  }

  #hasFigureOf(at: number, { price, amount }: Entry): boolean {
    if (this.#prices.length > 0) return !!price && isEqual(price, this.#prices[at] as Decimal);
    if (this.#cents.length === 0) return true;
    const cents = this.#cents[at];
    return cents !== TOO_LARGE && cents === amount?.inCents();
  }

  isAllTicked(place: number): boolean {
    for (let at = this.#start(place), end = this.#start(place + 1); at < end; at++) if (!this.#labels[at]) return false;
    return true;
  }

  /** The received rows that were ticked off in an account, as they came. */
  recall(place: number, member: string, account: string): NumberedRow[] {
    const [kind, rows]: [ListedKind, NumberedRow[]] = [this.kind, []];
    for (let at = this.#start(place); at < this.#start(place + 1); at++) {
      const labels = this.#labels[at];
      if (!labels) continue;
      const { hasQuantity, ...said } = labels;
      const [long = 0, short = 0, cents] = [this.#longs[at], this.#shorts[at], this.#cents[at]];
      const figures =
        kind === "position"
          ? { long, short }
          : {
              side: this.#side(at),
              quantity: hasQuantity ? long + short : undefined,
              ...(cents === undefined ? { price: this.#prices[at] } : { amount: Amount.ofCents(cents) }),
            };
      const contract = required(this.#contracts[at], "contract");
      rows.push({
        arrival: this.#arrivals[at] ?? 0,
        row: {
          member,
          account,
          contract,
          line: this.#lines[at],
          state: "booked",
          origin: "sender",
          ...figures,
          ...said,
        },
      });
    }
    return rows;
  }

  /** Adds up the rows of the accounts that are settled, which are the same on both sides. `isSettled` goes by place. */
  agreed(isSettled: readonly boolean[]): AgreedTotals {
    const rowsByLabels = new Map<RowLabels, { labels: RowLabels; rows: number }>();
    let alike: { labels: RowLabels; rows: number } | undefined;
    const hasAmounts = this.#cents.length > 0;
    let rows = 0;
    let contracts = 0;
    let cents = 0n;
    for (let place = 0; place < isSettled.length; place++) {
      for (let at = this.#start(place), end = isSettled[place] ? this.#start(place + 1) : 0; at < end; at++) {
        rows++;
        contracts += (this.#longs[at] ?? 0) + (this.#shorts[at] ?? 0);
        if (hasAmounts) cents += this.#cents[at] as bigint;
        const labels = required(this.#labels[at], "tick");
        if (alike?.labels !== labels) alike = entryOf(rowsByLabels, labels, () => ({ labels, rows: 0 }));
        alike.rows++;
      }
    }
    const amount = Amount.ofCents(cents);
    const isAllSized = this.kind === "position" || [...rowsByLabels.keys()].every((labels) => labels.hasQuantity);
    return {
      expected: { rows, contracts, amount },
      received: { rows, contracts: isAllSized ? contracts : undefined, amount },
      rowsOfFile: [...rowsByLabels].map(([{ file }, { rows: ticked }]) => [file, ticked]),
    };
  }

  /** Called only when the first row comes, so that a kind which is never received takes no memory for ticks. */
  #makeRoomForTicks(): void {
    const size = this.#contracts.length;
    [this.#arrivals, this.#lines] = [new Int32Array(size), new Int32Array(size)];
    this.#labels = new Array(size).fill(undefined);
  }

  #start(place: number): number {
    return this.#starts[place] ?? 0;
  }

  #side(at: number): Side {
    return this.#longs[at] ? "LONG" : "SHORT";
  }
}

/** A received row, and its place among all that were received. */
export interface NumberedRow {
  readonly arrival: number;
  readonly row: Entry;
}

export interface AgreedTotals {
  readonly expected: Tally;
  readonly received: Tally;
  readonly rowsOfFile: readonly (readonly [file: string | undefined, rows: number])[];
}

function packed(amount: Amount): bigint {
  const cents = required(amount.inCents(), "amount in cents");
  return BigInt.asIntN(64, cents) === cents ? cents : TOO_LARGE;
}

const sizeOn = ({ side, quantity = 0, long = 0, short = 0 }: Entry, wanted: Side): number =>
  side ? (side === wanted ? quantity : 0) : wanted === "LONG" ? long : short;
