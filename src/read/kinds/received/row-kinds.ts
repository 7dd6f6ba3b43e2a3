// In a table of several kinds, a row with a price is a trade, and a row with an amount is cash. It may be both.

import { memoize } from "../../../domain/memo.js";
import type { Kind } from "../../../domain/received.js";
import type { Cells } from "../../table/cells.js";
import type { Row } from "../../values/grid.js";
import type { Has } from "../../values/headers.js";
import { POSITION_WORDS } from "../../values/words.js";
import { amountFields, kindsOf } from "../schemas.js";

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
