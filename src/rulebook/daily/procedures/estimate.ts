// Every contract of a tape, taken through its procedure.

import { compareSeries, type Series } from "../../../market/series.js";
import { required } from "../../../shared/collections.js";
import { type IsoDate, lastDayOf } from "../../../shared/dates.js";
import type { Decimal } from "../../../shared/money.js";
import { Fault, type Problems } from "../../../shared/problems/problem.js";
import { scheduleOf } from "../../contract/products.js";
import type { ClosingMarket } from "./closing-market.js";
import { hasFrontMonth, possibleFronts } from "./front-month.js";
import { type Estimate, FRONT_MONTH, followProcedure, PROCEDURES } from "./procedures.js";
import type { NoPrice } from "./steps.js";
import { type ContractTape, type ReferencePrices, type Tape, tickOnTape } from "./tape.js";

export interface DailyPrice {
  readonly series: Series;
  readonly isFront: boolean;
  /** Exactly one of these two is set. */
  readonly estimate: Estimate | undefined;
  readonly noPrice: NoPrice | undefined;
  readonly previous: Decimal | undefined;
}

export interface DailyRequest {
  readonly tape: Tape;
  readonly reference: ReferencePrices;
  /** The front months that the user named. */
  readonly fronts: readonly Series[];
}

const NO_ACTIVITY: ContractTape = { trades: [], orders: [] };

/** It reports a front month that no longer trades, and one that is not known where that changes a price. */
export function estimatePrices(request: DailyRequest, problems: Problems): DailyPrice[] {
  const { date } = request.tape;
  for (const { name } of request.fronts.filter((front) => date && stoppedBefore(front, date)))
    problems.error("front-invalid", { value: name });
  const prices: DailyPrice[] = [];
  for (const series of contractsToPrice(request)) {
    const market = closingMarket(series, request, prices.at(-1));
    const fronts = frontsOf(series, request);
    const isFront = fronts.length === 1 && fronts[0] === series;
    const found = followProcedure(isFront ? FRONT_MONTH : PROCEDURES[series.product], market);
    const mayBeFront = !isFront && fronts.includes(series);
    if (mayBeFront && priceIn(followProcedure(FRONT_MONTH, market)) !== priceIn(found))
      problems.error("front-unknown", { contract: series.name, months: fronts.map(({ name }) => name) });
    const [estimate, noPrice] = typeof found === "string" ? [undefined, found] : [found, undefined];
    prices.push({ series, isFront, estimate, noPrice, previous: market.previous });
  }
  return prices;
}

const priceIn = (found: Estimate | NoPrice): string => (typeof found === "string" ? "" : found.price.toFixed());

/** Those on the tape, and the other months of their products that have a price and still trade. */
function contractsToPrice({ tape, reference }: DailyRequest): Series[] {
  const onTape = [...tape.contracts.keys()];
  const quiet = [...reference.previous.keys(), ...reference.published.keys()].filter(
    (series) => onTape.some(({ root }) => root === series.root) && !(tape.date && stoppedBefore(series, tape.date)),
  );
  return [...new Set([...onTape, ...quiet])].sort(compareSeries);
}

/**
 * Whether a contract stopped trading before that day. Without the announcement dates, an OIS is known to have stopped
 * only once its month is over.
 */
function stoppedBefore(series: Series, day: IsoDate): boolean {
  const schedule = scheduleOf(series);
  return (schedule instanceof Fault ? lastDayOf(series.month) : schedule.lastTradingDay) < day;
}

function frontsOf(series: Series, { tape, reference, fronts }: DailyRequest): Series[] {
  if (!hasFrontMonth(series)) return [];
  const named = fronts.filter(({ root }) => root === series.root);
  return named.length > 0 ? named : possibleFronts(series.root, required(tape.date, "date"), reference.openInterest);
}

/** `before` is the contract priced just before this one. */
function closingMarket(
  series: Series,
  { tape, reference }: DailyRequest,
  before: DailyPrice | undefined,
): ClosingMarket {
  const monthBefore = before?.series.root === series.root ? before : undefined;
  return {
    ...(tape.contracts.get(series) ?? NO_ACTIVITY),
    close: tape.close,
    tick: tickOnTape(series, tape),
    previous: reference.previous.get(series),
    moveOfMonthBefore: monthBefore?.previous && monthBefore.estimate?.price.minus(monthBefore.previous),
    hasExpired: !!tape.date && stoppedBefore(series, tape.date),
  };
}
