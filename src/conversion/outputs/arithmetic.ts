// The sums behind an amount, written out with the pipeline's own figures. Nothing is computed here.

import { signed } from "../../market/positions.js";
import { baxPriceText, exactText, type Terms } from "../../market/terms.js";
import type { Formats } from "../../shared/wording/formats.js";
import type { Mark, Position } from "../results.js";

function timesContracts({ side, quantity }: Position, terms: Terms, format: Formats): string {
  const q = format.count(signed(side, quantity));
  return `× ${format.number(terms.multiplier)} × ${side === "SHORT" ? `(${q})` : q}`;
}

export function cashArithmetic(position: Position, terms: Terms, format: Formats): string {
  const { exactPrice, baxPrice } = position.month;
  const cut = `${format.number(exactText(exactPrice, terms))} − ${format.number(baxPriceText(baxPrice, terms))}`;
  return `−(${cut}) ${timesContracts(position, terms, format)}`;
}

export function markArithmetic(mark: Mark, terms: Terms, format: Formats): string {
  return `(${format.price(mark.previousPrice)} − ${format.number(baxPriceText(mark.month.baxPrice, terms))}) ${timesContracts(mark, terms, format)}`;
}
