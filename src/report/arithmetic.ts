// The sums behind an amount, written out with the pipeline's own figures. Nothing is computed here.
import type { Mark, Position } from "../convert/results.js";
import { memoize } from "../domain/memo.js";
import type { Decimal } from "../domain/money.js";
import type { Side } from "../domain/positions.js";
import { signed } from "../domain/positions.js";
import { baxPriceText, exactText, type Terms } from "../domain/terms.js";
import type { Formats } from "../wording/common/formats.js";

const timesContracts = memoize(
  (q: number, side: Side, terms: Terms, { count, number }: Formats) =>
    `× ${number(terms.multiplier)} × ${side === "SHORT" ? `(${count(q)})` : count(q)}`,
);

const cutText = memoize(
  (exactPrice: Decimal, baxPrice: Decimal, terms: Terms, { number }: Formats) =>
    `${number(exactText(exactPrice, terms))} − ${number(baxPriceText(baxPrice, terms))}`,
);

export const cashArithmetic = ({ month, side, quantity }: Position, terms: Terms, format: Formats): string =>
  `−(${cutText(month.exactPrice, month.baxPrice, terms, format)}) ${timesContracts(signed(side, quantity), side, terms, format)}`;

export function markArithmetic(mark: Mark, terms: Terms, format: Formats): string {
  return `(${format.price(mark.previousPrice)} − ${format.number(baxPriceText(mark.month.baxPrice, terms))}) ${timesContracts(signed(mark.side, mark.quantity), mark.side, terms, format)}`;
}
