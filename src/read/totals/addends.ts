// A row as a total sees it: the names that a total may call it by, and what it adds to each column.
import { memoize } from "../../domain/memo.js";
import { type Decimal, ZERO } from "../../domain/money.js";
import { Fault } from "../../domain/problems/problem.js";
import type { Row } from "../bytes/grid.js";
import type { Cells } from "../cells/cells.js";
import { AMOUNT_FIELDS, type Field } from "../table/headers.js";
import { isNoNumber } from "../values/numbers.js";
import { parseSymbol } from "../values/symbols.js";
import { DIRECTION_WORDS, SIDE_WORDS } from "../values/words.js";

export const NAMING_FIELDS: readonly Field[] = ["account", "member", "contract", "product", "month", "expiry", "side"];

export const figureFields = (cells: Cells): Field[] =>
  (["long", "short", "quantity", ...AMOUNT_FIELDS] as const).filter((field) => cells.has(field));

/** Gives a cell's names, the most exact first: `BAU4 Comdty` is both BAXU24 and a BAX. */
export function nameFinder({ context }: Cells): (field: Field, text: string) => string[] {
  const meanings = (field: Field, text: string): string[] => {
    if (field === "side") return [SIDE_WORDS.meaningOf(text) ?? text];
    const symbol = field === "contract" ? parseSymbol(text, context.terms) : undefined;
    if (!symbol || symbol instanceof Fault) return [text.toLowerCase()];
    return "root" in symbol ? [symbol.root] : [symbol.name, symbol.name.slice(0, 3)];
  };
  return memoize((field, text) => (text === "" ? [] : meanings(field, text).map((meaning) => `${field} ${meaning}`)));
}

/** What a cell adds to its column under each fair way of summing it. */
export type Addends = readonly Decimal[];

/** Undefined for a row with a figure that cannot be read. */
export function addendsReader(cells: Cells): (row: Row) => Addends[] | undefined {
  const addendsOf = memoize((field: Field, text: string, isExact: boolean, signWord: string): Addends | null => {
    const typed = isNoNumber(text) ? ZERO : cells.notation.number(field, text, isExact);
    if (typed instanceof Fault) return null;
    const size = typed.abs();
    // Unsigned figures are summed as they stand, or by the signs that another column gives them.
    const isMinus = SIDE_WORDS.meaningOf(signWord) === "SHORT" || DIRECTION_WORDS.meaningOf(signWord) === "RECEIVE";
    const signed = isMinus ? size.negated() : size;
    if (field === "quantity") return cells.has("side") ? [size, signed] : [typed];
    if (field === "long") return [typed];
    return cells.has("direction") ? [typed, size, signed, signed.negated()] : [typed, typed.negated()];
  });
  const fields = figureFields(cells);
  return (row) => {
    const addends = fields.map((field) => {
      const signWord = cells.text(row, field === "quantity" ? "side" : "direction");
      return addendsOf(field, cells.text(row, field), cells.isExactNumber(row, field), signWord);
    });
    return addends.every((column) => column !== null) ? addends : undefined;
  };
}
