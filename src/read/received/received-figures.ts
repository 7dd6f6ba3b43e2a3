// The figures of one received row, for each kind of file.
import type { Decimal } from "../../domain/money.js";
import { heldOn, SIDES, type Side } from "../../domain/positions.js";
import { Fault } from "../../domain/problems/problem.js";
import type { Entry, Kind } from "../../domain/received.js";
import type { Cells, Reader } from "../cells/cells.js";
import { sidesReader } from "../cells/quantity-columns.js";
import type { Field } from "../table/headers.js";
import { CURRENCY_WORDS, EFFECT_WORDS, SIDE_WORDS } from "../values/words.js";
import { amountReader, debitCreditReader, type ReceivedSign } from "./amounts.js";
import { amountFields } from "./kinds.js";

export type RowFigures = Omit<Entry, "kind" | "member" | "account" | "contract">;

/** A position is a sum of lots, so a row here may be larger than any one row of a book. */
const MOST_CONTRACTS = 999_999_999;

export function figuresReader(kind: Kind, cells: Cells, sign: ReceivedSign): Reader<RowFigures> {
  const [field] = amountFields(kind, (other) => cells.has(other));
  if (field) return moneyReader(cells, field === "debit" ? debitCreditReader(cells) : amountReader(cells, field, sign));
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
  const readCurrency = cells.word("currency", CURRENCY_WORDS);
  const readSize = cells.has("long") && cells.has("short") ? longAndShortReader(cells) : optionalSizeReader(cells);
  return (row) => {
    const [amount, size, currency] = [readAmount(row), readSize(row), readCurrency(row)];
    return amount && size && currency !== undefined ? { side: size.side, quantity: size.quantity, amount } : undefined;
  };
}

function optionalSizeReader(cells: Cells): Reader<RowFigures> {
  const readSide = cells.word("side", SIDE_WORDS);
  const readQuantity = cells.contracts("quantity", MOST_CONTRACTS);
  return (row) => {
    const [side, written] = [readSide(row), readQuantity(row)];
    if (side === undefined || written === undefined) return undefined;
    if (side === "LONG" && written && written < 0) {
      return cells.report(new Fault("quantity-negative-long", { value: cells.text(row, "quantity") }), row, "quantity");
    }
    return { side: side ?? undefined, quantity: written === null ? undefined : side ? Math.abs(written) : written };
  };
}

/** One amount for both sides is for their net. */
function longAndShortReader(cells: Cells): Reader<RowFigures> {
  const readSides = sidesReader(cells, MOST_CONTRACTS);
  return (row) => {
    const sides = readSides(row);
    if (!sides) return undefined;
    const [side, other] = SIDES.filter((held) => heldOn(sides, held) > 0);
    return side && !other ? { side, quantity: heldOn(sides, side) } : { quantity: sides.long - sides.short };
  };
}
