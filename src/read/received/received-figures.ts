// The figures of one received row, for each kind of file.
import type { Decimal } from "../../domain/money.js";
import type { Side } from "../../domain/positions.js";
import { Fault } from "../../domain/problems.js";
import type { Entry, Kind } from "../../domain/received.js";
import type { Cells, Reader } from "../cells/cells.js";
import { sidesReader } from "../cells/quantity-columns.js";
import { CURRENCY_WORDS, DIRECTION_WORDS, EFFECT_WORDS, SIDE_WORDS } from "../cells/words.js";
import type { Field } from "../table/headers.js";

/** What a positive amount is on the member's account: a debit (paid, as in our files) or a credit (received). */
export type ReceivedSign = "debit" | "credit";

export type RowFigures = Omit<Entry, "kind" | "member" | "account" | "contract">;

/** A position is a sum of lots, so a row here may be larger than any one row of a book. */
const MOST_CONTRACTS = 999_999_999;

export function amountField(kind: Kind, cells: Cells): Field | undefined {
  if (kind === "cash-adjustment") return cells.has("cash_adjustment") ? "cash_adjustment" : "amount";
  return kind === "mark-to-market" ? "mark_to_market" : undefined;
}

export function figuresReader(kind: Kind, cells: Cells, sign: ReceivedSign): Reader<RowFigures> {
  const field = amountField(kind, cells);
  if (field) return moneyReader(cells, amountReader(cells, field, sign));
  if (kind === "position") return sidesReader(cells, MOST_CONTRACTS);
  if (kind !== "price") return tradeReader(cells);
  const readPrice = anyNumber(cells, "bax_price");
  return (row) => {
    const price = readPrice(row);
    return price && { price };
  };
}

const anyNumber = (cells: Cells, field: Field): Reader<Decimal> =>
  cells.filled(
    field,
    cells.number(field, (number) => number),
  );

/** A side and a size, from `side` and `quantity` or from a signed `quantity`. */
function sizeReader(cells: Cells): Reader<{ side: Side; quantity: number }> {
  const readSides = sidesReader(cells, MOST_CONTRACTS);
  return (row) => {
    const sides = readSides(row);
    if (!sides) return undefined;
    const net = sides.long - sides.short;
    const sideOfNone = net === 0 ? SIDE_WORDS.meaningOf(cells.text(row, "side")) : undefined;
    return { side: sideOfNone ?? (net < 0 ? "SHORT" : "LONG"), quantity: Math.abs(net) };
  };
}

function tradeReader(cells: Cells): Reader<RowFigures> {
  const readSize = sizeReader(cells);
  const readPrice = anyNumber(cells, "price");
  const readEffect = cells.word("effect", EFFECT_WORDS);
  const readDate = cells.date("date");
  const readCounterparty = cells.reader("counterparty", (text) => text);
  return (row) => {
    const [size, price, effect, date] = [readSize(row), readPrice(row), readEffect(row), readDate(row)];
    if (!size || !price || effect === undefined || date === undefined) return undefined;
    const { side, quantity } = size;
    return {
      side,
      quantity,
      price,
      effect: effect ?? undefined,
      date: date ?? undefined,
      counterparty: readCounterparty(row) || undefined,
    };
  };
}

/** An amount may come with a side, a quantity, both or neither. With no side, the quantity keeps the sign it was given. */
function moneyReader(cells: Cells, readAmount: Reader<Decimal>): Reader<RowFigures> {
  const readSide = cells.word("side", SIDE_WORDS);
  const readQuantity = cells.contracts("quantity", MOST_CONTRACTS);
  return (row) => {
    const [amount, side, written] = [readAmount(row), readSide(row), readQuantity(row)];
    if (!amount || side === undefined || written === undefined) return undefined;
    if (side === "LONG" && written && written < 0) {
      return cells.report(new Fault("quantity-negative-long", { value: cells.text(row, "quantity") }), row, "quantity");
    }
    const size = Math.abs(written ?? 0);
    return { side: side ?? undefined, quantity: written === null ? undefined : side ? size : written, amount };
  };
}

/** An amount in our convention, positive when paid. A pay/receive column gives an unsigned amount its sign. */
function amountReader(cells: Cells, field: Field, sign: ReceivedSign): Reader<Decimal> {
  const read = cells.filled(
    field,
    cells.number(field, (written) => ({ written, negated: written.negated() })),
  );
  const readDirection = cells.word("direction", DIRECTION_WORDS);
  const readCurrency = cells.word("currency", CURRENCY_WORDS);
  const minusMeans = sign === "debit" ? "RECEIVE" : "PAY";
  let first: { isSigned: boolean; line: number } | undefined;
  return (row) => {
    const [cell, direction] = [read(row), readDirection(row)];
    if (readCurrency(row) === undefined || !cell || direction === undefined) return undefined;
    const { written, negated } = cell;
    if (written.isZero() || !cells.has("direction")) return sign === "debit" ? written : negated;
    if (direction === null) return cells.report(new Fault("cell-empty", { field: "direction" }), row, "direction");
    const isSigned = written.isNegative();
    if (direction === "NONE" || (isSigned && direction !== minusMeans)) {
      const facts = { value: cells.text(row, field), direction: cells.text(row, "direction") };
      return cells.report(new Fault("amount-contradiction", facts), row, field);
    }
    if (direction === minusMeans) {
      first ??= { isSigned, line: row.line };
      if (first.isSigned !== isSigned) {
        return cells.report(
          new Fault("amount-mixed-signs", { value: cells.text(row, field), otherLine: first.line }),
          row,
          field,
        );
      }
    }
    return (direction === "RECEIVE") === isSigned ? written : negated;
  };
}
