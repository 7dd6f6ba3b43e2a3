// The columns that mean more in a book than in any other table.

import { contractAsTyped, contractReader, symbolField } from "../../../market/columns/contract-columns.js";
import { mayBeAFuture } from "../../../market/columns/symbols.js";
import type { Contract } from "../../../market/contracts.js";
import type { Netting } from "../../../market/positions.js";
import type { IsoDate } from "../../../shared/dates.js";
import { memoize } from "../../../shared/memo.js";
import { Fault } from "../../../shared/problems/problem.js";
import { type Cells, REFUSED, type Refused } from "../../../tables/rows/cells.js";
import type { Row } from "../../../tables/values/grid.js";
import { whyNotHeld } from "./held-contract.js";

export interface BookOptions {
  /** Keeps one member's rows, or names the member where a file has no such column. */
  readonly member: string | null;
  /** Names the member where a file has no such column. Unlike `member`, it filters no rows out. */
  readonly soleMember?: string | undefined;
  readonly netting: Netting | null;
  readonly allowUnknown: boolean;
  readonly priceDate: IsoDate;
  /** The live run takes a book of day T only. */
  readonly requiredDate: IsoDate | null;
}

/** A contract that could be held on the price date, and that the tool knows what to do with. */
export function heldContractReader(
  cells: Cells,
  options: BookOptions,
): (row: Row, member?: string) => Contract | Refused {
  const { terms } = cells.context;
  const read = contractReader(cells);
  const faultIn = memoize((contract: Contract) => whyNotHeld(contract, options, terms));
  return (row, member = "") => {
    const contract = read(row);
    if (contract === REFUSED) return REFUSED;
    const fault = faultIn(contract);
    if (fault) {
      const field = symbolField(cells, row);
      // An unknown contract is explained under `values`, which goes by the text of its one cell.
      return cells.refuse(
        fault(contract.kind === "unknown" ? cells.text(row, field) : contractAsTyped(cells, row)),
        row,
        field,
      );
    }
    if (contract.kind === "cdor-swap-future") {
      cells.report(new Fault("cdor-swap-future", { value: contract.name }), row, symbolField(cells, row), "warning", {
        member,
      });
    }
    if (contract.kind === "unknown" && mayBeAFuture(contract.name))
      cells.report(
        new Fault("contract-like-future", { value: contract.name }),
        row,
        symbolField(cells, row),
        "warning",
        { member },
      );
    return contract;
  };
}

/** The book is of one day. Each other date is reported once, where it first appears. */
export function dateChecker(cells: Cells, options: BookOptions, dates: Set<IsoDate>): (row: Row) => void {
  const read = cells.date("date");
  return (row) => {
    const date = read(row);
    if (date === REFUSED || date === null) return;
    cells.table.receipt.date ??= date;
    if (dates.has(date)) return;
    const [other] = dates;
    dates.add(date);
    const expected = options.requiredDate ?? date;
    if (other) cells.report(new Fault("book-dates", { date, other }), row, "date");
    else if (date !== expected) cells.report(new Fault("book-date-wrong", { date, expected }), row, "date");
    else if (date !== options.priceDate)
      cells.report(new Fault("book-date-other", { date, priceDate: options.priceDate }), row, "date", "note");
  };
}
