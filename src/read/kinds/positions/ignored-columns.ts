// The doubts that the ignored columns of a book raise, row by row. Only on a BAX or CRA future could one change a figure.

import type { IsoDate } from "../../../domain/dates.js";
import { memoize } from "../../../domain/memo.js";
import type { Sides } from "../../../domain/positions.js";
import type { Row, Watch } from "../../containers/grid.js";
import { markFinder } from "../../doubts/cancellations.js";
import { columnHintWatch, LIKE } from "../../doubts/column-hints.js";
import { otherQuantityWatch } from "../../doubts/other-quantities.js";
import { columnAt, unreadColumns } from "../../doubts/unread-columns.js";
import type { Cells } from "../../table/cells.js";
import { possibleDays } from "../../values/dates.js";
import { TRADE_DATE } from "../../values/header-names.js";
import { headerKey, keysIn } from "../../values/headers.js";
import { cellText } from "../../values/text.js";
import type { BookOptions } from "./book-columns.js";
import { signWatch } from "./unsigned.js";

const LIKE_IN_A_BOOK = [
  LIKE.strike,
  LIKE.short,
  LIKE.side,
  LIKE.sign,
  LIKE.netting,
  LIKE.tradePrice,
  LIKE.previousPrice,
];

export interface FutureWatch {
  see(row: Row, member: string, sides: Sides): void;
  report(): void;
}

export function ignoredColumnWatch(cells: Cells, { priceDate, member: named }: BookOptions): FutureWatch {
  const hints = [
    LIKE.bookDate(priceDate),
    LIKE.member(named),
    ...(cells.has("strike") ? [] : [LIKE.option]),
    ...LIKE_IN_A_BOOK,
  ];
  const watches = [columnHintWatch(cells, hints), tradeDayWatch(cells, priceDate)];
  const quantities = otherQuantityWatch(cells);
  const signs = signWatch(cells);
  const closedIn = closedFinder(cells);
  const markIn = markFinder(cells, unreadColumns(cells));
  return {
    see(row, member, sides) {
      for (const watch of watches) watch.see(row);
      quantities.see(row, sides);
      signs.see(row, sides);
      const marked = sides.long + sides.short > 0 ? (markIn(row) ?? closedIn(row)) : undefined;
      if (!marked) return;
      const { header, place } = columnAt(cells, marked.index);
      cells.context.problems.warn(
        "row-cancelled",
        { header, value: marked.value },
        { ...place, line: row.line, concerns: { member } },
      );
    },
    report() {
      for (const watch of [...watches, quantities, signs]) watch.report();
    },
  };
}

/** Warns once of a lot traded on the price date, in a book whose trade prices are not read as previous prices. */
function tradeDayWatch(cells: Cells, day: IsoDate): Watch {
  const keys = cells.table.header.cells.map(headerKey);
  const dateAt = keys.findIndex((key) => keysIn(TRADE_DATE).includes(key));
  const priceAt = unreadColumns(cells).find((index) => /^(price|prix|px|cours)$/.test(keys[index] ?? "")) ?? -1;
  const isWatched = dateAt >= 0 && priceAt >= 0 && !cells.has("previous_price");
  const isTheDay = memoize((cell: string) => possibleDays(cellText(cell)).includes(day));
  let line: number | undefined;
  return {
    see(row) {
      if (isWatched && line === undefined && isTheDay(row.cells[dateAt] ?? "")) line = row.line;
    },
    report() {
      if (line)
        cells.context.problems.warn("trade-price-ignored", { date: day }, { ...columnAt(cells, priceAt).place, line });
    },
  };
}

const CLOSED = [
  [/^(position)?(status|statut|state|etat)$/, /^(closed|inactive?|ferm[ée]e?|liquid[ée]e?|liquidated)$/i],
  [/^(is)?(active|actif)$/, /^(n|no|non|false|faux)$/i],
] as const;

/** Finds where a row that holds contracts is said to be held no longer. */
function closedFinder(cells: Cells): (row: Row) => { index: number; value: string } | undefined {
  const watched = unreadColumns(cells).flatMap((index) => {
    const key = headerKey(cells.table.header.cells[index] ?? "");
    return CLOSED.flatMap(([header, closed]) => (header.test(key) ? { index, closed } : []));
  });
  return (row) => {
    for (const { index, closed } of watched) {
      const value = cellText(row.cells[index] ?? "");
      if (closed.test(value)) return { index, value };
    }
    return undefined;
  };
}
