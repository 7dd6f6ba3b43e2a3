// In a table of several kinds, a row with a price is a trade, and a row with an amount is cash. It may be both.

import { memoize } from "../../domain/memo.js";
import { Fault } from "../../domain/problems/problem.js";
import type { Kind } from "../../domain/received.js";
import { isTrade } from "../../domain/received.js";
import type { Row, Watch } from "../bytes/grid.js";
import type { Cells } from "../cells/cells.js";
import { columnHintWatch, LIKE } from "../cells/column-hints.js";
import { wordWatch } from "../cells/unread-columns.js";
import type { Has } from "../table/match-header.js";
import { DIRECTION_WORDS, SIDE_WORDS } from "../values/words.js";
import { amountFields, kindsOf } from "./kinds.js";

const HELD_WORDS = /^(long|short|acheteu|vendeu|court|position|l$|lng|sht)/i;

/** `liquidation` stands for any trade. Fees are left out: any row may carry one. */
export function rowKindsFinder(cells: Cells): (row: Row) => readonly Kind[] {
  const has: Has = (field) => cells.has(field);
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
      named.includes("mark-to-market") || HELD_WORDS.test(cells.text(row, "side")) || (has("side") && hasHeldLetters());
    return filled.includes("liquidation") && !isHeld ? ["liquidation", ...named] : named;
  };
}

export function watchesFor(kinds: readonly Kind[], cells: Cells, kindsIn: (row: Row) => readonly Kind[]): Watch[] {
  const sides = wordWatch(cells, "side", SIDE_WORDS);
  // Trades or amounts under a header that is not known would pass for positions.
  if (kinds.includes("position")) return [sides, columnHintWatch(cells, [LIKE.amount, LIKE.price])];
  if (kinds.every((kind) => isTrade(kind) || kind === "price")) return [sides];
  return [sides, wordWatch(cells, "direction", DIRECTION_WORDS), plainAmountWatch(cells, kindsIn)];
}

/** One contract is worth more than this, so a smaller amount is not the value of a trade. */
const LEAST_TRADE_VALUE = 200_000;

/** Warns once of a plain amount that was outranked on its row, and could be a cash adjustment. */
function plainAmountWatch(cells: Cells, kindsIn: (row: Row) => readonly Kind[]): Watch {
  let found: Row | undefined;
  return {
    see(row) {
      if (found || !cells.has("amount") || kindsIn(row).includes("cash-adjustment")) return;
      const amount = cells.notation.number("amount", cells.text(row, "amount"), cells.isExactNumber(row, "amount"));
      if (!(amount instanceof Fault) && !amount.isZero() && amount.abs().lt(LEAST_TRADE_VALUE)) found = row;
    },
    report() {
      const header = cells.text(cells.table.header, "amount");
      if (found)
        cells.report(new Fault("column-ignored", { field: "cash_adjustment", header }), found, "amount", "warning");
    },
  };
}
