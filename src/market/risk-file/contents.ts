// What a SPAN risk-array file says of BAX and CRA futures.

import type { IsoDate } from "../../shared/dates.js";
import type { Decimal } from "../../shared/money.js";
import type { Future, Product } from "../contracts.js";

/** A value and the line it stands on. */
export interface At<Value> {
  readonly value: Value;
  readonly line: number;
}

/** Record P. */
export interface RiskProduct {
  readonly line: number;
  readonly priceDecimals: number;
  readonly pointValue: Decimal;
  readonly currency: string;
}

/** One month of a product. Its prices are at the scale that record P gives. */
export interface RiskSeries {
  readonly contract: Future;
  /** Record B. */
  readonly expiry: At<IsoDate> | undefined;
  /** Record B: this month's own value of a point, where it has one. It replaces the product's. */
  readonly pointValue: At<Decimal> | undefined;
  /** Record 81's price, or failing that record 82's. Undefined when the file gives none, or zero. */
  readonly price: At<Decimal> | undefined;
  /** Record 82's price, where it should equal record 81's and does not. */
  readonly conflictingPrice: At<Decimal> | undefined;
}

export interface RiskFile {
  readonly businessDate: IsoDate;
  /** The line that marks an early file, made before the final settlement. */
  readonly earlyAt: number | undefined;
  readonly products: ReadonlyMap<Product, RiskProduct>;
  readonly series: ReadonlyMap<Future, RiskSeries>;
}
