// One day's market, as the settlement procedure sees it.

import type { TradeType } from "../../../market/feed/trade-type.js";
import type { Series } from "../../../market/series.js";
import { type IsoDate, lastDayOf } from "../../../shared/dates.js";
import type { Decimal } from "../../../shared/money.js";
import { MINUTE, type Time } from "../../../shared/times.js";
import { tickOn } from "../../contract/nearness.js";

export const OUTRIGHTS: readonly TradeType[] = ["regular", "implied", "cross"];
export const LEGS: readonly TradeType[] = ["strategy"];
/** No other trade ever counts towards a price. */
export const MARKET_TRADES = [...OUTRIGHTS, ...LEGS];

export interface TapeTrade {
  readonly time: Time;
  readonly price: Decimal;
  readonly quantity: number;
  readonly type: TradeType;
  /** Empty if it has none. */
  readonly id: string;
  /** The strategy that it is a leg of, if the tape says. */
  readonly strategy?: string | undefined;
  readonly file: string;
  readonly line: number;
}

export type OrderSide = "bid" | "ask";
export type OrderType = "regular" | "implied";

/** The best order of its side and type, from this time on. */
export interface BestOrder {
  readonly time: Time;
  readonly side: OrderSide;
  readonly type: OrderType;
  /** Undefined once there is none. */
  readonly price: Decimal | undefined;
  readonly quantity: number;
}

/** The three parts of a swap future's price, in points. */
export interface SwapValuation {
  readonly presentValue: Decimal | undefined;
  readonly pastPayments: Decimal | undefined;
  readonly alignmentInterest: Decimal | undefined;
}

export interface ContractTape {
  /** In order of time, less those cancelled. */
  readonly trades: readonly TapeTrade[];
  /** In order of time, up to the close. */
  readonly orders: readonly BestOrder[];
  readonly valuation?: SwapValuation | undefined;
}

/** The times of a tape's first and last events. */
export interface Hours {
  readonly first: Time;
  readonly last: Time;
}

export interface Tape {
  /** The messages of swap futures carry no date, so a tape of those alone has none. */
  readonly date: IsoDate | undefined;
  readonly close: Time;
  /** A tape of swap futures alone has none, since their prices do not depend on the time. */
  readonly hours: Hours | undefined;
  readonly contracts: ReadonlyMap<Series, ContractTape>;
}

/** What is known beside the tape. */
export interface ReferencePrices {
  readonly previous: ReadonlyMap<Series, Decimal>;
  readonly published: ReadonlyMap<Series, Decimal>;
  readonly openInterest: ReadonlyMap<Series, number>;
}

export const USUAL_CLOSE: Time = 15 * 60 * MINUTE;

/** From this time on, the market is in the next trading day. */
export const EVENING_OPEN: Time = 20 * 60 * MINUTE;

/** No step looks further back than this at the orders, so a reader need keep no earlier changes. */
export const LONGEST_STANDING = 3 * MINUTE;

/** On a tape with no date, a contract is given the fine tick of its last days. */
export const tickOnTape = (series: Series, { date }: Tape): Decimal => tickOn(series, date ?? lastDayOf(series.month));
