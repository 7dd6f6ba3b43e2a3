// A received amount, in our convention: positive when the member pays.

import { CURRENCY_WORDS, DIRECTION_WORDS } from "../../../market/columns/vocabularies.js";
import { Amount } from "../../../shared/amount.js";
import { Fault } from "../../../shared/problems/problem.js";
import { type Cells, REFUSED, type Reader, type Refused } from "../../../tables/rows/cells.js";
import type { Row } from "../../../tables/values/grid.js";
import type { Field } from "../../../tables/values/headers.js";
import { debitOrCredit, plainAmount } from "../../../tables/values/numbers.js";
import type { ReceivedSign } from "../options.js";
import { amountFields } from "../schema.js";
import type { EntryDetails } from "./row-figures.js";

export type MoneyKind = "cash-adjustment" | "mark-to-market" | "fee";

/** The amount of one kind, with its date if it is a cash adjustment. The dates of the others are not compared. */
export function moneyReader(kind: MoneyKind, cells: Cells, sign: ReceivedSign): Reader<EntryDetails> {
  const [field = "amount"] = amountFields(kind, cells.has);
  // On a row with cash and a fee, the direction is that of the cash.
  const isDirected =
    cells.has("direction") && (kind !== "fee" || amountFields("cash-adjustment", cells.has).length === 0);
  const readAmount =
    field === "debit" ? debitCreditReader(cells) : (isDirected ? directedReader : signedReader)(cells, field, sign);
  const readCurrency = cells.word("currency", CURRENCY_WORDS);
  const readDate = kind === "cash-adjustment" ? cells.date("date") : () => null;
  return (row) => {
    const amount = readAmount(row);
    const currency = readCurrency(row);
    const date = readDate(row);
    if (amount === REFUSED || currency === REFUSED || date === REFUSED) return REFUSED;
    return { amount, date: date ?? undefined };
  };
}

/** One cell. In `5.00 CR` and `5.00 DR` the suffix says which way the money goes, and `written` already has our sign. */
interface AmountCell {
  readonly written: Amount;
  readonly suffix: "PAY" | "RECEIVE" | undefined;
}

function cellReader(cells: Cells, field: Field): Reader<AmountCell> {
  const plainIn = plainAmountFinder(cells, field);
  const quickly = cells.quickFigure(field);
  const textOf = cells.textReader(field);
  const read = cells.filled(
    field,
    cells.number(field, (number) => Amount.of(number)),
  );
  return (row) => {
    const plain = plainIn(row);
    if (plain) return { written: plain, suffix: undefined };
    const written = quickly(row) ?? read(row);
    return written === REFUSED ? REFUSED : { written, suffix: debitOrCredit(textOf(row))?.direction };
  };
}

/** Nearly every amount is plain digits. Undefined for any other cell. */
function plainAmountFinder({ table }: Cells, field: Field): (row: Row) => Amount | undefined {
  const index = table.columns.get(field);
  if (index === undefined) return () => undefined;
  return (row) => (row.merged ? undefined : plainAmount(row.cells[index] ?? ""));
}

/** For an amount whose own sign says which way it goes. */
function signedReader(cells: Cells, field: Field, sign: ReceivedSign): Reader<Amount> {
  const read = cellReader(cells, field);
  return (row) => {
    const cell = read(row);
    if (cell === REFUSED) return REFUSED;
    return cell.suffix || sign === "debit" ? cell.written : cell.written.negated();
  };
}

/** For an amount beside a column of PAY and RECEIVE. It needs no sign, and one that it has must agree. */
function directedReader(cells: Cells, field: Field, sign: ReceivedSign): Reader<Amount> {
  const read = cellReader(cells, field);
  const readDirection = cells.word("direction", DIRECTION_WORDS);
  const minusMeans = sign === "debit" ? "RECEIVE" : "PAY";
  /**
   * The first row whose direction is the one that a minus stands for. Either all such rows have a minus, or none does.
   */
  let first: { hasMinus: boolean; line: number } | undefined;
  const contradiction = (row: Row): Refused => {
    const facts = { value: cells.text(row, field), direction: cells.text(row, "direction") };
    return cells.refuse(new Fault("amount-contradiction", facts), row, field);
  };
  return (row) => {
    const cell = read(row);
    const direction = readDirection(row);
    if (cell === REFUSED || direction === REFUSED) return REFUSED;
    const { written, suffix } = cell;
    if (written.isZero()) return written;
    if (suffix) return direction && direction !== suffix ? contradiction(row) : written;
    if (direction === null) return cells.refuse(new Fault("cell-empty", { field: "direction" }), row, "direction");
    const hasMinus = written.isNegative();
    if (direction === "NONE" || (hasMinus && direction !== minusMeans)) return contradiction(row);
    if (direction === minusMeans) {
      first ??= { hasMinus, line: row.line };
      if (first.hasMinus !== hasMinus) {
        const facts = { value: cells.text(row, field), otherLine: first.line };
        return cells.refuse(new Fault("amount-mixed-signs", facts), row, field);
      }
    }
    return hasMinus === (direction === "RECEIVE") ? written : written.negated();
  };
}

/** As on a statement of account: a debit is paid and a credit received, and neither has a sign. */
function debitCreditReader(cells: Cells): Reader<Amount> {
  const unsigned = (field: Field): Reader<Amount | null> => {
    const [plainIn, quickly] = [plainAmountFinder(cells, field), cells.quickFigure(field)];
    const read = cells.number(field, (amount, value) =>
      amount.lt(0)
        ? new Fault("amount-contradiction", { value, direction: cells.text(cells.table.header, field) })
        : Amount.of(amount),
    );
    return (row) => {
      const written = plainIn(row) ?? quickly(row);
      return written && !written.isNegative() ? written : read(row);
    };
  };
  const [readDebit, readCredit] = [unsigned("debit"), unsigned("credit")];
  return (row) => {
    const debit = readDebit(row);
    const credit = readCredit(row);
    if (debit === null && credit === null)
      return cells.refuse(new Fault("cell-empty", { field: "debit" }), row, "debit");
    return debit === REFUSED || credit === REFUSED ? REFUSED : (debit ?? Amount.ZERO).minus(credit ?? Amount.ZERO);
  };
}
