// The events of one session of trading, by contract.

import type { Series } from "../../../market/series.js";
import { entryOf } from "../../../shared/collections.js";
import type { IsoDate } from "../../../shared/dates.js";
import type { Decimal } from "../../../shared/money.js";
import type { Place } from "../../../shared/problems/problem.js";
import { DAY, type Time } from "../../../shared/times.js";
import { type Hours, LONGEST_STANDING, type SwapValuation, type TapeTrade } from "../procedures/tape.js";
import { type Cancellation, inOrderOfTime, type RankedOrder } from "./events.js";

/** A settlement price that the feed published. */
export interface FeedSettlement {
  readonly series: Series;
  /** A swap future's summary has none. */
  readonly date: IsoDate | undefined;
  readonly price: Decimal;
  readonly place: Place;
}

export class ContractEvents {
  readonly trades: TapeTrade[] = [];
  readonly cancellations: Cancellation[] = [];
  readonly corrections: { readonly id: string; readonly place: Place }[] = [];
  /** The latest of a swap future's summaries. */
  summary: { sequence: number; valuation: SwapValuation; settlement: FeedSettlement | undefined } | undefined;
  readonly #lateOrders: RankedOrder[] = [];
  /** By side and type, the order in force when the closing minutes began. Earlier changes do not matter. */
  readonly #earlyOrders = new Map<string, RankedOrder>();

  constructor(private readonly close: Time) {}

  addOrder(order: RankedOrder): void {
    if (order.time > this.close) return;
    const key = order.side + order.type;
    const known = this.#earlyOrders.get(key);
    if (order.time > this.close - LONGEST_STANDING) this.#lateOrders.push(order);
    else if (!known || inOrderOfTime(known, order) <= 0) this.#earlyOrders.set(key, order);
  }

  get orders(): RankedOrder[] {
    return [...this.#earlyOrders.values(), ...this.#lateOrders].sort(inOrderOfTime);
  }
}

export class TradingDay {
  readonly contracts = new Map<Series, ContractEvents>();
  hours: Hours | undefined;

  constructor(private readonly close: Time) {}

  eventsOf(series: Series, time: Time | undefined): ContractEvents {
    if (time !== undefined && series.product !== "swap") this.#cover(time);
    return entryOf(this.contracts, series, () => new ContractEvents(this.close));
  }

  /** Adds the evening before, whose events all come before this session's own. */
  addEveningBefore({ contracts, hours }: TradingDay): void {
    const dayBefore = <Event extends { time: Time }>(event: Event): Event => ({ ...event, time: event.time - DAY });
    for (const [series, evening] of contracts) {
      const events = this.eventsOf(series, undefined);
      for (const trade of evening.trades) events.trades.push(dayBefore(trade));
      for (const cancellation of evening.cancellations) events.cancellations.push(dayBefore(cancellation));
      for (const correction of evening.corrections) events.corrections.push(correction);
      for (const order of evening.orders) events.addOrder(dayBefore(order));
    }
    for (const time of hours ? [hours.first, hours.last] : []) this.#cover(time - DAY);
  }

  #cover(time: Time): void {
    const { first = time, last = time } = this.hours ?? {};
    this.hours = { first: Math.min(first, time), last: Math.max(last, time) };
  }
}
