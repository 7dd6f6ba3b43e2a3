// The figures of a received trade or price, and the size that may stand beside an amount.

import { sidesReader } from "../../../market/columns/quantity-columns.js";
import { CURRENCY_WORDS, DIRECTION_WORDS, EFFECT_WORDS, SIDE_WORDS } from "../../../market/columns/vocabularies.js";
import { withoutName } from "../../../market/counterparty.js";
import { heldOn, SIDES, type Side, type Sides } from "../../../market/positions.js";
import { LIMITS } from "../../../shared/limits.js";
import type { Decimal } from "../../../shared/money.js";
import { Fault } from "../../../shared/problems/problem.js";
import { type Cells, REFUSED, type Reader } from "../../../tables/rows/cells.js";
import type { Field } from "../../../tables/values/headers.js";
import type { Entry } from "../../entries.js";

/** How many contracts an entry is for, and on which side. */
export type EntrySize = Pick<Entry, "side" | "quantity" | "writtenSign">;

/** An entry's other figures and labels. */
export type EntryDetails = Pick<Entry, "long" | "short" | "price" | "amount" | "effect" | "date" | "counterparty">;

/** A row gives two trades if it has both a quantity bought and a quantity sold. They share their details. */
export interface RowTrades {
  readonly sizes: readonly EntrySize[];
  readonly details: EntryDetails;
}

/** Any number will do, since a wrong price is a break. */
const anyNumber = (cells: Cells, field: Field): Reader<Decimal> =>
  cells.filled(
    field,
    cells.number(field, (number) => number),
  );

export function priceReader(cells: Cells): Reader<EntryDetails> {
  const readPrice = anyNumber(cells, "bax_price");
  return (row) => {
    const price = readPrice(row);
    return price === REFUSED ? REFUSED : { price };
  };
}

export function tradesReader(cells: Cells): Reader<RowTrades> {
  const readSizes = tradeSizesReader(cells);
  const readPrice = anyNumber(cells, "price");
  const readEffect = cells.word("effect", EFFECT_WORDS);
  const readDate = cells.date("date");
  const readCurrency = cells.word("currency", CURRENCY_WORDS);
  const readCounterparty = cells.has("counterparty")
    ? cells.reader("counterparty", (text) => withoutName(text, cells.context.terms))
    : () => undefined;
  // If no column gives the side, `Sell` under Direction must be refused. Passed over, it would leave the row a purchase.
  const readDirection = cells.has("side") || cells.has("long") ? () => null : cells.word("direction", DIRECTION_WORDS);

  return (row) => {
    const sizes = readSizes(row);
    const price = readPrice(row);
    const effect = readEffect(row);
    const date = readDate(row);
    if (sizes === REFUSED || price === REFUSED || effect === REFUSED || date === REFUSED) return REFUSED;
    if (readCurrency(row) === REFUSED || readDirection(row) === REFUSED) return REFUSED;
    const counterparty = readCounterparty(row);
    if (counterparty === REFUSED) return REFUSED;
    return { sizes, details: { price, effect: effect ?? undefined, date: date ?? undefined, counterparty } };
  };
}

/** A quantity beside its side. What a minus there means is left to stages 2 and 3. */
const onSide = (side: Side, written: number): EntrySize => ({
  side,
  quantity: Math.abs(written),
  writtenSign: written < 0 ? "minus" : "plus",
});

/** From columns of bought and sold, from a side and a quantity, or from a quantity whose sign gives the side. */
function tradeSizesReader(cells: Cells): Reader<EntrySize[]> {
  const [hasSide, hasBoughtAndSold] = [cells.has("side"), cells.has("long")];
  const readQuantity = cells.count("quantity", LIMITS.contractsPerHolding);
  const readSide = cells.word("side", SIDE_WORDS);
  const readBought = cells.count("long", LIMITS.contractsPerHolding);
  const readSold = cells.count("short", LIMITS.contractsPerHolding);

  return (row) => {
    const quantity = readQuantity(row);
    const side = readSide(row);
    const bought = hasBoughtAndSold ? readBought(row) : null;
    const sold = hasBoughtAndSold ? readSold(row) : null;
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
      return cells.refuse(new Fault("cell-empty", { field: "quantity" }), row, hasBoughtAndSold ? "long" : "quantity");
    if (side) return [onSide(side, written)];
    if (hasSide && written !== 0) return cells.refuse(new Fault("cell-empty", { field: "side" }), row, "side");
    const size = onSide(written < 0 ? "SHORT" : "LONG", Math.abs(written));
    return [hasSide || hasBoughtAndSold ? size : { ...size, writtenSign: undefined }];
  };
}

/** Undefined if the row also has a side or a quantity, and that disagrees. */
function boughtAndSold(
  bought: number,
  sold: number,
  side: Side | null,
  quantity: number | null,
): EntrySize[] | undefined {
  const sizes = [onSide("LONG", bought), onSide("SHORT", sold)].filter((size) => size.quantity !== 0);
  const net = Math.abs(bought) - Math.abs(sold);
  const quantityAgrees = quantity === null || Math.abs(quantity) === Math.abs(net);
  const sideAgrees = side === null || sizes.some((size) => size.side === side);
  return quantityAgrees && sideAgrees ? sizes : undefined;
}

/** An amount may come with a side, a quantity, both or neither. With no side, the quantity keeps the sign it was given. */
export function sizeReader(cells: Cells): Reader<EntrySize> {
  const readSides = sidesReader(cells, LIMITS.contractsPerHolding);
  const readSide = cells.word("side", SIDE_WORDS);
  const readQuantity = cells.count("quantity", LIMITS.contractsPerHolding);
  const hasLongAndShort = cells.has("long") && cells.has("short");
  return (row) => {
    if (hasLongAndShort && cells.text(row, "long") + cells.text(row, "short") !== "") {
      const sides = readSides(row);
      return sides === REFUSED ? REFUSED : sizeOf(sides);
    }
    const side = readSide(row);
    const written = readQuantity(row);
    if (side === REFUSED || written === REFUSED) return REFUSED;
    if (side && written) return onSide(side, written);
    return { side: side ?? undefined, quantity: written ?? undefined, writtenSign: undefined };
  };
}

/** One amount on a row that is both long and short is for the net position. */
function sizeOf(sides: Sides): EntrySize {
  const [side, other] = SIDES.filter((held) => heldOn(sides, held) > 0);
  return side && !other ? { side, quantity: heldOn(sides, side) } : { quantity: sides.long - sides.short };
}
