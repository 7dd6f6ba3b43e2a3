// A received amount, in our convention: positive when the member pays.

import { Amount } from "../../../shared/amount.js";
import { Fault } from "../../../shared/problems/problem.js";
import { type Cells, REFUSED, type Reader, type Refused } from "../../../tables/rows/cells.js";
import type { Row } from "../../../tables/values/grid.js";
import type { Field } from "../../../tables/values/headers.js";
import { debitOrCredit } from "../../../tables/values/numbers.js";
import { DIRECTION_WORDS } from "../../../tables/values/words.js";

/** What a positive amount is on the member's account: a debit (paid, as in our files) or a credit (received). */
export type ReceivedSign = "debit" | "credit";

/** A pay/receive column gives an unsigned amount its sign. */
export function amountReader(
  cells: Cells,
  field: Field,
  sign: ReceivedSign,
  isDirected = cells.has("direction"),
): Reader<Amount> {
  const read = cells.filled(
    field,
    cells.number(field, (number, text) => {
      const written = Amount.of(number);
      return { written, negated: written.negated(), suffix: debitOrCredit(text)?.direction };
    }),
  );
  const readDirection = isDirected ? cells.word("direction", DIRECTION_WORDS) : () => null;
  const minusMeans = sign === "debit" ? "RECEIVE" : "PAY";
  let first: { isSigned: boolean; line: number } | undefined;
  const contradiction = (row: Row): Refused =>
    cells.refuse(
      new Fault("amount-contradiction", { value: cells.text(row, field), direction: cells.text(row, "direction") }),
      row,
      field,
    );
  return (row) => {
    const cell = read(row);
    const direction = readDirection(row);
    if (cell === REFUSED || direction === REFUSED) return REFUSED;
    const { written, negated, suffix } = cell;
    // CR and DR say which way the money goes, whatever the file's convention for a sign.
    if (suffix) return direction && direction !== suffix && !written.isZero() ? contradiction(row) : written;
    if (written.isZero() || !isDirected) return sign === "debit" ? written : negated;
    if (direction === null) return cells.refuse(new Fault("cell-empty", { field: "direction" }), row, "direction");
    const isSigned = written.isNegative();
    if (direction === "NONE" || (isSigned && direction !== minusMeans)) return contradiction(row);
    if (direction === minusMeans) {
      first ??= { isSigned, line: row.line };
      if (first.isSigned !== isSigned) {
        return cells.refuse(
          new Fault("amount-mixed-signs", { value: cells.text(row, field), otherLine: first.line }),
          row,
          field,
        );
      }
    }
    return (direction === "RECEIVE") === isSigned ? written : negated;
  };
}

/** As on a statement of account: a debit is paid and a credit received, and neither has a sign. */
export function debitCreditReader(cells: Cells): Reader<Amount> {
  const unsigned = (field: Field): Reader<Amount | null> =>
    cells.number(field, (amount, value) =>
      amount.lt(0)
        ? new Fault("amount-contradiction", { value, direction: cells.text(cells.table.header, field) })
        : Amount.of(amount),
    );
  const [readDebit, readCredit] = [unsigned("debit"), unsigned("credit")];
  return (row) => {
    const debit = readDebit(row);
    const credit = readCredit(row);
    if (debit === null && credit === null)
      return cells.refuse(new Fault("cell-empty", { field: "debit" }), row, "debit");
    return debit === REFUSED || credit === REFUSED ? REFUSED : (debit ?? Amount.ZERO).minus(credit ?? Amount.ZERO);
  };
}
