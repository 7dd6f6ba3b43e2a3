// What a table and a capture both say, before it is put in order.

import { priceFault } from "../../../market/prices/price-checks.js";
import type { Series } from "../../../market/series.js";
import type { Decimal } from "../../../shared/money.js";
import type { Fault } from "../../../shared/problems/problem.js";
import type { Time } from "../../../shared/times.js";
import type { BestOrder } from "../procedures/tape.js";

export interface Cancellation {
  readonly time: Time;
  /** The id of the cancelled trade. If it is empty, the trade is found by its price and quantity. */
  readonly id: string;
  readonly price: Decimal | undefined;
  readonly quantity: number | undefined;
  readonly file: string;
  readonly line: number;
}

/** `rank` orders the changes that have the same time. */
export interface RankedOrder extends BestOrder {
  readonly rank: number;
}

export const inOrderOfTime = (a: RankedOrder, b: RankedOrder): number => a.time - b.time || a.rank - b.rank;

/** The feed pads a trade's number with zeros, and other programs strip them or add `.0`. */
export const tradeIdIn = (text: string): string => text.trim().replace(/^0+|(?<=^\d+)\.0$/g, "");

/** A swap future's price may be far from 100. Too many decimals only put a trade off the tick. */
export const tapePriceFault = (series: Series, price: Decimal, value: string): Fault | undefined =>
  series.product === "swap" ? undefined : priceFault(price, value, Infinity);
