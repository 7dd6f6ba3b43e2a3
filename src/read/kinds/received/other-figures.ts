// An ignored column that says otherwise of a figure that was compared: Cleared Qty, Settled Amount, Payment Currency.

import { memoize } from "../../../domain/memo.js";
import type { Decimal } from "../../../domain/money.js";
import type { Entry } from "../../../domain/received.js";
import { isTrade } from "../../../domain/received.js";
import type { Row } from "../../containers/grid.js";
import type { ColumnHint } from "../../doubts/column-hints.js";
import { columnHintWatch } from "../../doubts/column-hints.js";
import { otherQuantityWatch } from "../../doubts/other-quantities.js";
import { columnAt, unreadColumns } from "../../doubts/unread-columns.js";
import type { Cells } from "../../table/cells.js";
import type { Field } from "../../values/headers.js";
import { possibleSizes } from "../../values/numbers.js";
import { cellText } from "../../values/text.js";
import { CURRENCY_WORDS, phraseOf } from "../../values/words.js";

const AS_IT_ENDED =
  /\b(cleared|booked|posted|actual|corrected|amended|revised|confirmed|(compense|comptabilise|corrige|revise|confirme|modifie)e?s?|reel(le)?s?)\b/;
/** Beside a price these words mean the settlement price, which is another figure. */
const AS_IT_SETTLED = /\b(settled|final(e|es)?|paid|(regle|paye|verse)e?s?)\b/;
const SOMETHING_ELSE = /\b(notion\w*|value|valeur|margin|marge|mtm|fees?|frais|pos|positions?|total|cum\w*|ytd|mtd)\b/;

interface Measure {
  readonly field: Field;
  readonly header: RegExp;
  /** Undefined for an entry that has no such figure. */
  figureOf(entry: Entry): Decimal | number | undefined;
}

const MEASURES: readonly Measure[] = [
  {
    field: "price",
    header: /\b(price|px|prix|cours)\b/,
    figureOf: ({ kind, price }) => (isTrade(kind) ? price : undefined),
  },
  {
    field: "quantity",
    header: /\b(qty|quantity|qte|quantite|lots|contracts|contrats)\b/,
    figureOf: ({ quantity }) => quantity,
  },
  {
    field: "cash_adjustment",
    header: /\b(amount|amt|cash|adjustment|montant|r?ajustement)\b/,
    figureOf: ({ kind, amount }) => (kind === "cash-adjustment" ? amount : undefined),
  },
];

/** A base or reporting currency is the member's own, and not that of the row. */
const LIKE_CURRENCY: ColumnHint = {
  field: "currency",
  header:
    /^(?!.*(base|report|home|functional|account|comm|fee|frais|presentation)).*(currency|ccy|devise|monnaie|curr?$)/,
  matters: (text) => /^[A-Z]{3}$/i.test(text) && !CURRENCY_WORDS.meaningOf(text),
};

const sizesIn = memoize(possibleSizes);

/** Warns once of each such column that differs from the figure on a row that is compared. */
export function otherFigureWatch(cells: Cells): { see(row: Row, entries: readonly Entry[]): void; report(): void } {
  const ofCurrency = columnHintWatch(cells, [LIKE_CURRENCY]);
  const ofPositions = otherQuantityWatch(cells);
  const watched = new Set(
    unreadColumns(cells).flatMap((index) => {
      const header = phraseOf(cells.table.header.cells[index] ?? "");
      const measure = MEASURES.find((each) => each.header.test(header));
      const isRival = AS_IT_ENDED.test(header) || (measure?.field !== "price" && AS_IT_SETTLED.test(header));
      return measure && isRival && !SOMETHING_ELSE.test(header) ? { index, ...measure } : [];
    }),
  );
  const compare = (row: Row, entries: readonly Entry[]): void => {
    for (const column of watched) {
      const value = cellText(row.cells[column.index] ?? "");
      const figures = entries.flatMap((entry) => column.figureOf(entry) ?? []);
      if (!differs(sizesIn(value), figures)) continue;
      watched.delete(column);
      const { header, place } = columnAt(cells, column.index);
      cells.context.problems.warn(
        "received-other-figure",
        { header, value, field: column.field },
        { ...place, line: row.line },
      );
    }
  };
  return {
    see(row, entries) {
      const first = entries[0];
      if (first?.kind === "position") ofPositions.see(row, { long: first.long ?? 0, short: first.short ?? 0 });
      else if (!first?.isCancelled) {
        ofCurrency.see(row);
        if (watched.size > 0) compare(row, entries);
      }
    },
    report() {
      ofPositions.report();
      ofCurrency.report();
    },
  };
}

const differs = (sizes: readonly Decimal[], figures: readonly (Decimal | number)[]): boolean =>
  sizes.length > 0 &&
  figures.length > 0 &&
  !sizes.some((size) => figures.some((figure) => size.eq(figure) || size.negated().eq(figure)));
