// Gathers a tape from any number of files, whose events may come in any order.

import { entryOf } from "../../domain/collections.js";
import type { IsoDate } from "../../domain/dates.js";
import type { Decimal } from "../../domain/money.js";
import type { Place, Problems } from "../../domain/problems/problem.js";
import { Refusal } from "../../domain/problems/problem.js";
import type { Time } from "../../domain/times.js";
import { timeText } from "../../domain/times.js";
import type { BestOrder, ContractTape, SwapValuation, Tape, TapeTrade } from "../../exchange/daily/tape.js";
import { LONGEST_STANDING } from "../../exchange/daily/tape.js";
import { exists } from "../../exchange/products.js";
import type { Series } from "../../exchange/series.js";
import type { Cancellation, RankedOrder } from "./events.js";
import { inOrderOfTime } from "./events.js";
import { standingTrades } from "./standing-trades.js";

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
  /** The latest of a swap future's summaries. */
  summary: { sequence: number; valuation: SwapValuation; settlement: FeedSettlement | undefined } | undefined;
  readonly #lateOrders: RankedOrder[] = [];
  /** By side and type, the order in force when the last minutes began. A day's other changes do not matter. */
  readonly #earlyOrders = new Map<string, RankedOrder>();

  constructor(private readonly close: Time) {}

  addOrder(order: RankedOrder): void {
    if (order.time > this.close) return;
    const key = order.side + order.type;
    const known = this.#earlyOrders.get(key);
    if (order.time > this.close - LONGEST_STANDING) this.#lateOrders.push(order);
    else if (!known || inOrderOfTime(known, order) <= 0) this.#earlyOrders.set(key, order);
  }

  get orders(): BestOrder[] {
    return [...this.#earlyOrders.values(), ...this.#lateOrders].sort(inOrderOfTime);
  }
}

export class TapeBuilder {
  readonly settlements: FeedSettlement[] = [];
  readonly #contracts = new Map<Series, ContractEvents>();
  #date: IsoDate | undefined;
  #lastTime: Time | undefined;

  /** `statedDate` is the user's word for the tape's day. */
  constructor(
    readonly statedDate: IsoDate | undefined,
    private readonly close: Time,
  ) {
    this.#date = statedDate;
  }

  /** Where an event of this contract goes. A second day refuses the file, as does a month that does not exist. */
  eventsOf(series: Series, date: IsoDate | undefined, time: Time | undefined, line: number): ContractEvents {
    if (!exists(series)) throw new Refusal("month-not-quarterly", { contract: series.name }, { line });
    this.#date ??= date;
    if (date && this.#date && date !== this.#date)
      throw new Refusal("tape-days", { date, other: this.#date }, { line });
    if (time !== undefined && series.product !== "swap") this.#lastTime = Math.max(this.#lastTime ?? 0, time);
    return entryOf(this.#contracts, series, () => new ContractEvents(this.close));
  }

  finish(problems: Problems): { tape: Tape; settlements: FeedSettlement[] } {
    const { close } = this;
    if (this.#lastTime !== undefined && this.#lastTime < close - LONGEST_STANDING)
      problems.note("tape-ends-early", { last: timeText(this.#lastTime), close: timeText(close) });
    const contracts = new Map<Series, ContractTape>();
    for (const [series, { trades, cancellations, orders, summary }] of this.#contracts)
      contracts.set(series, {
        trades: standingTrades(series, trades, cancellations, problems),
        orders,
        valuation: summary?.valuation,
      });
    const ofSwaps = [...this.#contracts.values()].flatMap(({ summary }) => summary?.settlement ?? []);
    const ofTheDay = this.settlements.filter(({ date }) => date === this.#date);
    return { tape: { date: this.#date, close, contracts }, settlements: [...ofTheDay, ...ofSwaps] };
  }
}
