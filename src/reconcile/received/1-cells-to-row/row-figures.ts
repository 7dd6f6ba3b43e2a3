// The kinds and the figures of one received row.

import { sidesReader } from "../../../market/columns/quantity-columns.js";
import { amountFields, kindsOf } from "../../../market/columns/schemas.js";
import { heldOn, SIDES, type Side, type Sides } from "../../../market/positions.js";
import { LIMITS } from "../../../shared/limits.js";
import { memoize } from "../../../shared/memo.js";
import type { Decimal } from "../../../shared/money.js";
import { Fault } from "../../../shared/problems/problem.js";
import { type Cells, REFUSED, type Reader, type Refused } from "../../../tables/rows/cells.js";
import type { Row } from "../../../tables/values/grid.js";
import type { Field, Has } from "../../../tables/values/headers.js";
import {
  CURRENCY_WORDS,
  DIRECTION_WORDS,
  EFFECT_WORDS,
  POSITION_WORDS,
  SIDE_WORDS,
} from "../../../tables/values/words.js";
import type { Entry, Kind } from "../../entries.js";
import { withoutName } from "../counterparty.js";
import { amountReader, debitCreditReader, type ReceivedSign } from "./amounts.js";

export type ReceivedFigures = Omit<Entry, "kind" | "member" | "account" | "contract"> & {
  readonly reverses?: boolean | undefined;
};

const signOf = (written: number): "plus" | "minus" => (written < 0 ? "minus" : "plus");

const anyNumber = (cells: Cells, field: Field): Reader<Decimal> =>
  cells.filled(
    field,
    cells.number(field, (number) => number),
  );

export function priceReader(cells: Cells): Reader<ReceivedFigures> {
  const readPrice = anyNumber(cells, "bax_price");
  return (row) => {
    const price = readPrice(row);
    return price === REFUSED ? REFUSED : { price };
  };
}

/** A negative quantity on a side is read as a reversal. Whether a negative sale is one, only the whole file can tell. */
export function tradesReader(cells: Cells): Reader<ReceivedFigures[]> {
  const [readQuantity, readBought, readSold] = [
    cells.contracts("quantity", LIMITS.contractsPerHolding),
    cells.contracts("long", LIMITS.contractsPerHolding),
    cells.contracts("short", LIMITS.contractsPerHolding),
  ];
  const readSide = cells.word("side", SIDE_WORDS);
  const readPrice = anyNumber(cells, "price");
  const readEffect = cells.word("effect", EFFECT_WORDS);
  const readDate = cells.date("date");
  const readCurrency = cells.word("currency", CURRENCY_WORDS);
  const readCounterparty = cells.has("counterparty")
    ? cells.reader("counterparty", (text) => withoutName(text, cells.context.terms))
    : () => undefined;
  const hasSide = cells.has("side");
  const hasColumns = cells.has("long");
  // Where nothing else gives the side, a word under Direction that is not pay or receive may be a sale.
  const readDirection = hasSide || hasColumns ? () => null : cells.word("direction", DIRECTION_WORDS);

  const sizesIn = (row: Row): Size[] | Refused => {
    const quantity = readQuantity(row);
    const side = readSide(row);
    const bought = hasColumns ? readBought(row) : null;
    const sold = hasColumns ? readSold(row) : null;
    if (quantity === REFUSED || side === REFUSED || bought === REFUSED || sold === REFUSED) return REFUSED;
    if (bought || sold) {
      const field = side ? "side" : "quantity";
      return (
        boughtAndSold(bought ?? 0, sold ?? 0, side, quantity) ??
        cells.refuse(new Fault("quantity-contradiction", { value: cells.text(row, field) }), row, field)
      );
    }
    const written = quantity ?? bought ?? sold;
    if (written === null)
      return cells.refuse(new Fault("cell-empty", { field: "quantity" }), row, hasColumns ? "long" : "quantity");
    if (side) return [{ side, written }];
    return hasSide && written !== 0
      ? cells.refuse(new Fault("cell-empty", { field: "side" }), row, "side")
      : [{ side: written < 0 ? "SHORT" : "LONG", written: Math.abs(written) }];
  };
  return (row) => {
    const sizes = sizesIn(row);
    const price = readPrice(row);
    const effect = readEffect(row);
    const date = readDate(row);
    if (sizes === REFUSED || price === REFUSED || effect === REFUSED || date === REFUSED) return REFUSED;
    if (readCurrency(row) === REFUSED || readDirection(row) === REFUSED) return REFUSED;
    const counterparty = readCounterparty(row);
    if (counterparty === REFUSED) return REFUSED;
    return sizes.map(({ side, written }) => ({
      side,
      quantity: Math.abs(written),
      reverses: written < 0,
      writtenSign: hasSide || hasColumns ? signOf(written) : undefined,
      price,
      effect: effect ?? undefined,
      date: date ?? undefined,
      counterparty,
    }));
  };
}

/** A side traded, with its quantity as written. */
interface Size {
  readonly side: Side;
  readonly written: number;
}

/** Undefined where the row's side or quantity says otherwise. */
function boughtAndSold(bought: number, sold: number, side: Side | null, quantity: number | null): Size[] | undefined {
  const sizes = SIDES.map((traded) => ({ side: traded, written: traded === "LONG" ? bought : sold })).filter(
    ({ written }) => written !== 0,
  );
  const net = Math.abs(bought) - Math.abs(sold);
  const agrees =
    (quantity === null || Math.abs(quantity) === Math.abs(net)) && (!side || sizes.some((size) => size.side === side));
  return agrees ? sizes : undefined;
}

/** The amount of a kind, and the date where it is compared. */
export function moneyReader(kind: Kind, cells: Cells, sign: ReceivedSign): Reader<ReceivedFigures> {
  const has: Has = cells.has;
  const [field = "amount"] = amountFields(kind, has);
  // On a row with cash and a fee, the direction is that of the cash.
  const isDirected = has("direction") && (kind !== "fee" || amountFields("cash-adjustment", has).length === 0);
  const readAmount = field === "debit" ? debitCreditReader(cells) : amountReader(cells, field, sign, isDirected);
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

/** An amount may come with a side, a quantity, both or neither. With no side, the quantity keeps the sign it was given. */
export function sizeReader(cells: Cells): Reader<ReceivedFigures> {
  const readSides = sidesReader(cells, LIMITS.contractsPerHolding);
  const readSide = cells.word("side", SIDE_WORDS);
  const readQuantity = cells.contracts("quantity", LIMITS.contractsPerHolding);
  const hasColumns = cells.has("long") && cells.has("short");
  return (row) => {
    if (hasColumns && cells.text(row, "long") + cells.text(row, "short") !== "") {
      const sides = readSides(row);
      return sides === REFUSED ? REFUSED : sizeOf(sides);
    }
    const side = readSide(row);
    const written = readQuantity(row);
    if (side === REFUSED || written === REFUSED) return REFUSED;
    const quantity = written === null ? undefined : side ? Math.abs(written) : written;
    return { side: side ?? undefined, quantity, writtenSign: side && written ? signOf(written) : undefined };
  };
}

/** One amount for both sides is for their net. */
function sizeOf(sides: Sides): ReceivedFigures {
  const [side, other] = SIDES.filter((held) => heldOn(sides, held) > 0);
  return side && !other ? { side, quantity: heldOn(sides, side) } : { quantity: sides.long - sides.short };
}

// In a table of several kinds, a row with a price is a trade, and a row with an amount is cash. It may be both.

/** `liquidation` stands for any trade. Fees are left out: any row may carry one. */
export function rowKindsFinder(cells: Cells): (row: Row) => readonly Kind[] {
  const has: Has = cells.has;
  const kinds = kindsOf(has).filter((kind) => kind !== "opening" && kind !== "fee");
  const hasFees = has("fee");
  if (kinds.length <= 1 && !hasFees) return () => kinds;
  const isPlain = !has("cash_adjustment");
  const hasHeldLetters = memoize(() => cells.notation.holds("side", /^\s*l\s*$/i));
  return (row) => {
    const isFilled = (kind: Kind): boolean =>
      (kind === "liquidation" ? (["price"] as const) : amountFields(kind, has)).some((field) => cells.text(row, field));
    const filled = kinds.filter((kind) => kind === "position" || isFilled(kind));
    if (filled.length === 0) return hasFees && cells.text(row, "fee") ? [] : kinds.slice(0, 1);
    const named = filled.filter((kind) => kind !== "liquidation" && !(kind === "cash-adjustment" && isPlain));
    // A plain amount beside a trade may be its value, and is not taken for cash.
    if (named.length === 0) return filled.slice(0, 1);
    // Beside a mark, or a side that is held and not traded, a price only shows how the amount came about.
    const isHeld =
      named.includes("mark-to-market") ||
      !!POSITION_WORDS.meaningOf(cells.text(row, "side")) ||
      (has("side") && hasHeldLetters());
    return filled.includes("liquidation") && !isHeld ? ["liquidation", ...named] : named;
  };
}
