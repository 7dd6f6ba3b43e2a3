// A row's contracts, from `long` and `short`, a signed `quantity`, or `side` and `quantity`. All that are there must agree.

import { Fault } from "../../shared/problems/problem.js";
import { type Cells, REFUSED, type Reader, type Refused } from "../../tables/rows/cells.js";
import type { Row } from "../../tables/values/grid.js";
import { type Field, headerKey } from "../../tables/values/headers.js";
import { heldOn, type Netting, opposite, type Side, type Sides } from "../positions.js";
import { NETTING_LETTERS, NETTING_WORDS, SIDE_WORDS } from "./vocabularies.js";

export const QUANTITY_FIELDS: readonly Field[] = ["long", "short", "quantity", "side"];

/** What a header lacks to give a quantity. `long` without `short` would hide half the book. */
export function missingQuantity(has: (field: Field) => boolean): string[] {
  if (has("long") !== has("short")) return [has("long") ? "short" : "long"];
  return has("long") || has("quantity") ? [] : ["quantity"];
}

/** `most` is the largest quantity of one row. */
export function sidesReader(cells: Cells, most?: number): Reader<Sides> {
  const readSide = cells.word("side", SIDE_WORDS);
  const readQuantity = cells.count("quantity", most);
  const hasSide = cells.has("side");
  const [sizeOfShortQuantity, sizeOfShort] = [shortConvention(cells, "quantity"), shortConvention(cells, "short")];
  const refuse = (code: "quantity-negative-long" | "quantity-contradiction", row: Row, field: Field): Refused =>
    cells.refuse(new Fault(code, { value: cells.text(row, field) }), row, field);
  const refuseEmpty = (row: Row, field: Field): Refused => cells.refuse(new Fault("cell-empty", { field }), row, field);

  const fromQuantity: Reader<Sides> = (row) => {
    const quantity = readQuantity(row);
    const side = readSide(row);
    if (quantity === null) return refuseEmpty(row, "quantity");
    if (quantity === REFUSED || side === REFUSED) return REFUSED;
    if (!hasSide || quantity === 0) return { long: Math.max(quantity, 0), short: Math.max(-quantity, 0) };
    if (side === null) return refuseEmpty(row, "side");
    if (side === "LONG")
      return quantity < 0 ? refuse("quantity-negative-long", row, "quantity") : { long: quantity, short: 0 };
    const short = sizeOfShortQuantity(quantity, row);
    return short === REFUSED ? REFUSED : { long: 0, short };
  };
  if (!cells.has("long")) return fromQuantity;

  const [readLong, readShort] = [cells.count("long", most), cells.count("short", most)];
  const hasMore = cells.has("quantity") || hasSide;
  return (row) => {
    const long = readLong(row);
    const written = readShort(row);
    if (long !== REFUSED && long !== null && long < 0) return refuse("quantity-negative-long", row, "long");
    if (long === null && written === null) return cells.has("quantity") ? fromQuantity(row) : refuseEmpty(row, "long");
    if (written === REFUSED) return REFUSED;
    const short = written ? sizeOfShort(written, row) : 0;
    if (long === REFUSED || short === REFUSED) return REFUSED;
    const sides = { long: long ?? 0, short };
    if (!hasMore) return sides;
    const quantity = readQuantity(row);
    const side = readSide(row);
    if (quantity === REFUSED || side === REFUSED) return REFUSED;
    return agrees(sides, quantity, side)
      ? sides
      : refuse("quantity-contradiction", row, quantity === null ? "side" : "quantity");
  };
}

function agrees(sides: Sides, quantity: number | null, side: Side | null): boolean {
  const net = sides.long - sides.short;
  if (side && heldOn(sides, side) < heldOn(sides, opposite(side))) return false;
  return quantity === null || quantity === net || (side === "SHORT" && quantity === -net);
}

/** Shorts may all be written as negatives. In a column that mixes the two, a minus may mean a long. */
function shortConvention(cells: Cells, field: Field): (written: number, row: Row) => number | Refused {
  let first: { isNegative: boolean; line: number } | undefined;
  return (written, row) => {
    first ??= { isNegative: written < 0, line: row.line };
    if (first.isNegative === written < 0) return Math.abs(written);
    return cells.refuse(
      new Fault("quantity-mixed-signs", { value: cells.text(row, field), otherLine: first.line }),
      row,
      field,
    );
  };
}

/** A lone `N` could mean net or no. It is net only beside a `G`, or under a header that offers gross. */
export function nettingReader(cells: Cells): Reader<Netting | null> {
  const offersGross = /gross|brut|^(gn|ng)$/.test(headerKey(cells.text(cells.table.header, "netting")));
  return cells.reader("netting", (text) => {
    const letter = NETTING_LETTERS.meaningOf(text);
    const isSure = letter && (letter === "gross" || offersGross || cells.notation.holds("netting", /^\s*g\s*$/i));
    return isSure ? letter : NETTING_WORDS.parse(text);
  });
}
