// What a received row does to the books. `received/` decides it, and `register/` then pairs the rows that undo each other.

/** The examples are rows under the headers `side, quantity, status`. */
export type RowState =
  /** `BUY, 10, Cleared`: it counts, unless another row takes it back. */
  | "booked"
  /** `BUY, -10, Cleared`, or a REVERSE among our corrections: it takes back an equal row, whose figures it carries. */
  | "reversal"
  /** `BUY, 10, Cancelled`: it does not count. It also takes back an equal row above it that has its trade id. */
  | "cancelled"
  /** `BUY, -10, Cancelled`: it takes back an equal row if there is one, and otherwise does not count. */
  | "cancelled-reversal"
  /** `SELL, 10, Reversal`: it takes back a row with the opposite side or sign if there is one, and never counts. */
  | "contra-entry"
  /** `BUY, -10, Reversal`: as a cancelled reversal, but a trade id does not tell which row it takes back. */
  | "contra-reversal";

/** Our own expected rows have no state. */
interface Stated {
  readonly state?: RowState | undefined;
}

/** It carries the figures of a row that it takes back. */
export const isReversal = ({ state }: Stated): boolean =>
  state === "reversal" || state === "cancelled-reversal" || state === "contra-reversal";

/** Its status, or its table's title, says that it is cancelled, reversed or a reversal. Such a row is never compared. */
export const isCancelled = ({ state = "booked" }: Stated): boolean => state !== "booked" && state !== "reversal";

/** Its status says that it is itself a reversal, and not a row that was reversed. */
export const isContraEntry = ({ state }: Stated): boolean => state === "contra-entry" || state === "contra-reversal";

/** Who wrote a received row: whoever sent the files, or an earlier reconciliation, among its corrections. */
export type RowOrigin = "sender" | "correction";

export const isCorrection = ({ origin }: { readonly origin?: RowOrigin | undefined }): boolean =>
  origin === "correction";

/** What a row's status says of it. */
export type StatusMark = "none" | "cancelled" | "contra";

const STATES: Record<StatusMark, { readonly plain: RowState; readonly reversing: RowState }> = {
  none: { plain: "booked", reversing: "reversal" },
  cancelled: { plain: "cancelled", reversing: "cancelled-reversal" },
  contra: { plain: "contra-entry", reversing: "contra-reversal" },
};

/** `reverses` is what the row's figures say: it has a negative quantity, or is a REVERSE. */
export const stateOf = (mark: StatusMark, reverses: boolean): RowState =>
  reverses ? STATES[mark].reversing : STATES[mark].plain;

/** The state of a row whose minus turns out to reverse nothing. */
export const withoutReversal = (row: Stated): RowState =>
  stateOf(isContraEntry(row) ? "contra" : isCancelled(row) ? "cancelled" : "none", false);
