import type { IsoDate } from "../shared/dates.js";
import { type Decimal, decimal } from "../shared/money.js";
import type { Future } from "./contracts.js";

export interface Quote {
  readonly contract: Future;
  readonly date: IsoDate;
  readonly price: Decimal;
}

export interface Prices {
  /** Day T, or the day being rehearsed. */
  readonly date: IsoDate;
  /** Some were estimated from the tape, and not published. */
  readonly isEstimated?: boolean;
  /** That day's settlement prices: the CRA's, and any that were published for BAX. */
  readonly settlements: ReadonlyMap<Future, Decimal>;
  /** The BAX settlement prices of the day before. */
  readonly previous: ReadonlyMap<Future, Decimal>;
  /** Every BAX and CRA price in the files, of any day. Only the diagnosis of breaks looks at them. */
  readonly quotes: readonly Quote[];
}

export const LOWEST_PRICE = decimal("80");
export const HIGHEST_PRICE = decimal("105");

export const isPlausiblePrice = (price: Decimal): boolean => price.gte(LOWEST_PRICE) && price.lte(HIGHEST_PRICE);
