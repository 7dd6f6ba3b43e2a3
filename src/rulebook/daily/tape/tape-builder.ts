// Gathers a tape from any number of files, whose events may come in any order.

import { CANADA } from "../../../market/calendars.js";
import type { Series } from "../../../market/series.js";
import { entryOf, required } from "../../../shared/collections.js";
import type { IsoDate } from "../../../shared/dates.js";
import { type Place, type Problems, Refusal } from "../../../shared/problems/problem.js";
import { DAY, type Time, timeText } from "../../../shared/times.js";
import { exists } from "../../contract/products.js";
import { type ContractTape, EVENING_OPEN, LONGEST_STANDING, type Tape } from "../procedures/tape.js";
import { type ContractEvents, type FeedSettlement, TradingDay } from "./session.js";
import { standingTrades } from "./standing-trades.js";

interface Evening {
  readonly session: TradingDay;
  /** That of the first event read. */
  readonly place: Place;
  events: number;
}

export class TapeBuilder {
  readonly settlements: FeedSettlement[] = [];
  readonly #day: TradingDay;
  /** By calendar date. They are kept apart until the tape's day is known. */
  readonly #evenings = new Map<IsoDate, Evening>();
  #date: IsoDate | undefined;

  /** `statedDate` is the user's word for the tape's day. */
  constructor(
    readonly statedDate: IsoDate | undefined,
    private readonly close: Time,
  ) {
    this.#date = statedDate;
    this.#day = new TradingDay(close);
  }

  /** Where an event of this contract goes. A second day refuses the file, as does a month that does not exist. */
  eventsOf(series: Series, date: IsoDate | undefined, time: Time | undefined, place: Place): ContractEvents {
    if (!exists(series)) throw new Refusal("month-not-quarterly", { contract: series.name }, place);
    if (date && time !== undefined && time >= EVENING_OPEN) {
      const evening = entryOf(this.#evenings, date, () => ({ session: new TradingDay(DAY), place, events: 0 }));
      evening.events++;
      return evening.session.eventsOf(series, time);
    }
    this.#date ??= date;
    if (date && this.#date && date !== this.#date) throw new Refusal("tape-days", { date, other: this.#date }, place);
    return this.#day.eventsOf(series, time);
  }

  finish(problems: Problems): { tape: Tape; settlements: FeedSettlement[] } {
    this.#placeEvenings(problems);
    const { close } = this;
    const { hours } = this.#day;
    if (hours && hours.last < close - LONGEST_STANDING)
      problems.note("tape-ends-early", { last: timeText(hours.last), close: timeText(close) });
    const contracts = new Map<Series, ContractTape>();
    for (const [series, { trades, cancellations, corrections, orders, summary }] of this.#day.contracts) {
      for (const { id, place } of corrections) problems.warn("trade-corrected", { contract: series.name, id }, place);
      contracts.set(series, {
        trades: standingTrades(series, trades, cancellations, problems),
        orders,
        valuation: summary?.valuation,
      });
    }
    const ofSwaps = [...this.#day.contracts.values()].flatMap(({ summary }) => summary?.settlement ?? []);
    const ofTheDay = this.settlements.filter(({ date }) => date === this.#date);
    return { tape: { date: this.#date, close, hours, contracts }, settlements: [...ofTheDay, ...ofSwaps] };
  }

  /** The evening before opens the tape's day. The day's own evening, which a recording may run on into, is left out. */
  #placeEvenings(problems: Problems): void {
    for (const date of [...this.#evenings.keys()].sort()) {
      const { session, place, events } = required(this.#evenings.get(date), "evening");
      const tradingDay = CANADA.after(date);
      this.#date ??= tradingDay;
      if (tradingDay === this.#date) this.#day.addEveningBefore(session);
      else if (date === this.#date) problems.note("tape-next-day", { count: events, date: tradingDay }, place);
      else problems.error("tape-days", { date: tradingDay, other: this.#date }, place);
    }
  }
}
