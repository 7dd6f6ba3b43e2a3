// Estimated prices, beside the BAX prices that follow from them and the prices that were published.

import { fallbackPrice } from "../../conversion/steps/1-2-spread-and-truncate.js";
import { type Series, seriesOf } from "../../market/series.js";
import type { Terms } from "../../market/terms.js";
import { required } from "../../shared/collections.js";
import type { Decimal } from "../../shared/money.js";
import { treatmentOf } from "../contract/contract-sheet.js";
import { PRODUCTS } from "../contract/products.js";
import type { DailyPrice, DailyRequest } from "./procedures/estimate.js";

const FINEST_BAX_TICK = required(PRODUCTS.BAX.tick.near, "tick").value;

export interface PriceComparison {
  readonly contract: string;
  readonly price: Decimal | undefined;
  readonly published: Decimal | undefined;
}

export interface ComparedPrice extends DailyPrice {
  readonly own: PriceComparison;
  /** For a CRA that replaces a BAX. */
  readonly bax: PriceComparison | undefined;
  /** A BAX on the day that it converts: its CRA sets its price, whatever its own trades give. */
  readonly isSetByCra: boolean;
}

/** Undefined unless there are two prices to compare. */
export const agrees = ({ price, published }: PriceComparison): boolean | undefined =>
  price && published && price.eq(published);

export const comparisonsIn = (prices: readonly ComparedPrice[]): PriceComparison[] =>
  prices.flatMap(({ own, bax }) => (bax ? [own, bax] : [own]));

export function compareWithPublished(
  prices: readonly DailyPrice[],
  { tape, reference }: DailyRequest,
  terms: Terms,
): ComparedPrice[] {
  const isSetByCra = (series: Series): boolean =>
    tape.date === terms.conversionDate && treatmentOf(series, terms).outcome === "converted";
  // A BAX price that is off the tick is a conversion price, since the spread takes it off. One from trading would be on
  // it.
  const conversionPriceOf = (series: Series): Decimal | undefined => {
    const published = reference.published.get(series);
    return isSetByCra(series) && !published?.mod(FINEST_BAX_TICK).isZero() ? published : undefined;
  };
  const baxAfter = (series: Series, craPrice: Decimal | undefined): PriceComparison | undefined => {
    const treatment = treatmentOf(series, terms);
    if (treatment.outcome !== "replaces-bax") return undefined;
    const bax = required(seriesOf(treatment.pairing.bax), "series");
    const price = craPrice && fallbackPrice(craPrice, terms).baxPrice;
    return { contract: bax.name, price, published: conversionPriceOf(bax) };
  };
  return prices.map((daily) => {
    const { series, estimate } = daily;
    const published = conversionPriceOf(series) ? undefined : reference.published.get(series);
    return {
      ...daily,
      own: { contract: series.name, price: estimate?.price, published },
      bax: baxAfter(series, estimate?.price),
      isSetByCra: isSetByCra(series),
    };
  });
}
