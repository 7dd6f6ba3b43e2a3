// An ignored column that says that a row's price is not the final settlement.

import type { Decimal } from "../../../domain/money.js";
import type { Row } from "../../containers/grid.js";
import { isStatusHeader, markFinder } from "../../doubts/cancellations.js";
import { isLikeAPrice } from "../../doubts/column-hints.js";
import { columnAt, unreadColumns } from "../../doubts/unread-columns.js";
import type { Cells } from "../../table/cells.js";
import { readingsOf } from "../../values/numbers.js";
import { cellText } from "../../values/text.js";
import { phraseOf } from "../../values/words.js";

export interface PriceDoubt {
  readonly header: string;
  readonly value: string;
}

const NOT_FINAL = /^(prelim\w*|provisional|provisoire|indicative?|indicatif|intraday|early|superseded|remplacee?)\b/;
const FINAL = /\b(finale?|definitif|corrected|corrige|revised|revise|amended|adjusted|r?ajuste|official|officiel)\b/;
const SETTLEMENT = /\b(sett\w*|reglement|price|prix|px)\b/;

/** `price` is the settlement price that was read on the row. */
export function priceDoubtFinder(cells: Cells): (row: Row, price: Decimal | undefined) => PriceDoubt | undefined {
  const unread = unreadColumns(cells);
  const headerAt = (index: number): string => columnAt(cells, index).header;
  const wordsAt = (index: number): string => phraseOf(headerAt(index));
  const statuses = unread.filter((index) => isStatusHeader(headerAt(index)) || /\btype\b/.test(wordsAt(index)));
  const rivals = unread.filter((index) => FINAL.test(wordsAt(index)) && SETTLEMENT.test(wordsAt(index)));
  const markIn = markFinder(cells, unread);
  return (row, price) => {
    const valueAt = (index: number): string => cellText(row.cells[index] ?? "");
    const isOtherPrice = (value: string): boolean =>
      !!price && isLikeAPrice(value) && !Object.values(readingsOf(value)).some((other) => other.eq(price));
    const index =
      markIn(row)?.index ??
      statuses.find((at) => NOT_FINAL.test(phraseOf(valueAt(at)))) ??
      rivals.find((at) => isOtherPrice(valueAt(at)));
    return index === undefined ? undefined : { header: headerAt(index), value: valueAt(index) };
  };
}
