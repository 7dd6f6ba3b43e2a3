// What a row is. In a table of several kinds, a row with a price is a trade, and one with an amount is cash. It may be both.

import { POSITION_WORDS } from "../../../market/columns/vocabularies.js";
import { memoize } from "../../../shared/memo.js";
import type { Cells } from "../../../tables/rows/cells.js";
import type { Row } from "../../../tables/values/grid.js";
import type { Kind } from "../../entries.js";
import { amountFields, kindsOf } from "../schema.js";

/** Only its contract tells whether a trade is a liquidation or an opening. */
export type RowKind = "trade" | Exclude<Kind, "liquidation" | "opening">;

/** Fees are left out, since any row may carry one. A row that has only a fee therefore has no kind. */
export function rowKindsFinder(cells: Cells): (row: Row) => readonly RowKind[] {
  const announced = kindsOf(cells.has).flatMap((kind): RowKind[] =>
    kind === "liquidation" ? ["trade"] : kind === "opening" || kind === "fee" ? [] : [kind],
  );
  if (announced.length <= 1 && !cells.has("fee")) return () => announced;

  const tests = announced.map((kind) => ({ kind, isOn: figureTest(kind, cells) }));
  const feeOf = cells.textReader("fee");
  const isHeld = heldSideTest(cells);
  // A plain `Amount` beside a trade may be the trade's value. Only a column named as the cash adjustment surely is one.
  const isCashNamed = cells.has("cash_adjustment");
  const isSure = (kind: RowKind): boolean => kind !== "trade" && (kind !== "cash-adjustment" || isCashNamed);
  return (row) => {
    const filled = tests.filter(({ isOn }) => isOn(row)).map(({ kind }) => kind);
    if (filled.length === 0) return feeOf(row) === "" ? announced.slice(0, 1) : [];
    const sure = filled.filter(isSure);
    if (sure.length === 0) return filled.slice(0, 1);
    // On a row that has a mark, or whose side is Long or Short, a price is no trade: it only shows how the amount was
    // worked out.
    const isOfPosition = sure.includes("mark-to-market") || isHeld(row);
    return filled.includes("trade") && !isOfPosition ? ["trade", ...sure] : sure;
  };
}

/** Whether a row has the figure that shows it to be of this kind. */
function figureTest(kind: RowKind, cells: Cells): (row: Row) => boolean {
  if (kind === "position") return () => true;
  const fields = kind === "trade" ? (["price"] as const) : amountFields(kind, cells.has);
  const readers = fields.map((field) => cells.textReader(field));
  return (row) => readers.some((textOf) => textOf(row) !== "");
}

/** Whether a row's side is long or short, and not buy or sell. An `S` is short if another row has an `L`. */
function heldSideTest(cells: Cells): (row: Row) => boolean {
  const sideOf = cells.textReader("side");
  const isHeld = memoize((side: string) => !!POSITION_WORDS.meaningOf(side));
  const someRowHasL = memoize(() => cells.has("side") && cells.notation.holds("side", /^\s*l\s*$/i));
  return (row) => isHeld(sideOf(row)) || someRowHasL();
}
