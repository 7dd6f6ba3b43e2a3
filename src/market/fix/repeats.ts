// A message that is sent again counts once. It is known by its ids and its cells together, since ids alone may start
// again in each file, and cells alone may be those of two equal fills.

import { type FixReport, tradeNamesOf } from "./report.js";

/** For reports that do the same thing, such as all the cancellations. */
export class Repeats {
  /** The last report with these cells. Any before it are kept under their ids too. */
  readonly #byCells = new Map<string, FixReport>();
  readonly #displaced = new Map<string, FixReport>();

  /** The earlier report that this one repeats. If there is none, this one is remembered. */
  originalOf(report: FixReport): FixReport | undefined {
    const last = this.#byCells.get(report.packed);
    if (last) {
      const original = this.#displaced.get(keyOf(report)) ?? (repeats(report, last) ? last : undefined);
      if (original) return original;
      if (last.id !== "") this.#displaced.set(keyOf(last), last);
    }
    this.#byCells.set(report.packed, report);
    return undefined;
  }
}

const keyOf = ({ id, packed }: FixReport): string => `${id}\0${packed}`;

/** For two reports with the same cells, among which are the ids of the trade and of the execution. */
function repeats(report: FixReport, earlier: FixReport): boolean {
  if (report.id !== "" && report.id === earlier.id) return true;
  const namesItsTrade = tradeNamesOf(report).some(Boolean);
  if (report.mayBeResent) return namesItsTrade || report.id === "" || report.does === "hold";
  // One trade may be reported twice, as when it is matched and when it is cleared. Once cancelled, it may be booked anew.
  return namesItsTrade && report.does === "new" && earlier.fate === undefined;
}
