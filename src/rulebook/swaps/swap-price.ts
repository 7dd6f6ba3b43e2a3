// A swap future's price, 100 + A + B − C, as in the exchange's notice 15-008.
// Amounts are per 100 of notional, as the buyer sees them. The buyer pays the fixed rate.

import type { Series } from "../../market/series.js";
import { required } from "../../shared/collections.js";
import { addDays, daysBetween, type IsoDate } from "../../shared/dates.js";
import { type Decimal, decimal, HUNDRED, roundHalfAway, sum, ZERO } from "../../shared/money.js";
import { type Period, SWAP_MONTHS_BETWEEN, swapDates, swapResets, swapSchedule } from "../contract/schedules.js";
import { type Fixings, fixingDays } from "../final/final-price.js";
import { type Curve, factorOn } from "./curve.js";

/** Rates are in percent. Each table has every date that the day needs. */
export interface SwapMarket {
  readonly series: Series;
  readonly day: IsoDate;
  readonly firstTradeDate: IsoDate;
  readonly fixedRate: Decimal;
  readonly cdor: Fixings;
  readonly corra: Fixings;
  readonly pastPrices: ReadonlyMap<IsoDate, Decimal>;
  /** One of these gives A, except on the expiry date. */
  readonly curve?: Curve | undefined;
  readonly price?: Decimal | undefined;
}

interface Payment {
  readonly date: IsoDate;
  readonly fixed: Decimal;
  /** These two are undefined while a quarter has no fixing, if there is no curve. */
  readonly floating: Decimal | undefined;
  readonly net: Decimal | undefined;
  readonly isPaid: boolean;
}

export interface SwapPrice {
  readonly payments: readonly Payment[];
  /** A, B and C. None is rounded. */
  readonly presentValue: Decimal;
  readonly pastPayments: Decimal;
  readonly alignmentInterest: Decimal;
  readonly price: Decimal;
  readonly isFinal: boolean;
}

export const SWAP_PRICE_DECIMALS = 3;

const ONE = decimal("1");

/** The interest on one dollar. A year has 365 days. */
const interestAt = (percent: Decimal, days: number): Decimal => percent.times(days).dividedBy(36_500);

/** The days on which interest has been earned. */
export const interestPeriod = (firstTradeDate: IsoDate, day: IsoDate): Period => ({
  start: firstTradeDate,
  end: addDays(day, -1),
});

export function priceSwap(market: SwapMarket): SwapPrice {
  const { series, day, price } = market;
  const payments = paymentsOf(market);
  const pastPayments = paidBy(payments, day);
  const alignmentInterest = alignmentInterestOf(payments, market);
  const presentValue = price ? impliedValue(price, pastPayments, alignmentInterest) : presentValueOf(payments, market);
  const exact = HUNDRED.plus(presentValue).plus(pastPayments).minus(alignmentInterest);
  return {
    payments,
    presentValue,
    pastPayments,
    alignmentInterest,
    price: price ?? roundHalfAway(exact, SWAP_PRICE_DECIMALS),
    isFinal: day === swapSchedule(series).expiry,
  };
}

/**
 * The half-years that a contract pays for, each with the first days of its two quarters. Nobody held the contract
 * before its first trade, so a payment due by then is no part of it.
 */
export function halfYearsOf(series: Series, firstTradeDate: IsoDate) {
  const resets = swapResets(series);
  return swapDates(series, SWAP_MONTHS_BETWEEN.fixedPayments)
    .map((date, index) => ({
      start: required(resets[2 * index], "reset"),
      middle: required(resets[2 * index + 1], "reset"),
      date,
    }))
    .filter(({ date }) => date > firstTradeDate);
}

/** Each payment compounds the two quarters before it. */
function paymentsOf(market: SwapMarket): Payment[] {
  return halfYearsOf(market.series, market.firstTradeDate).map(({ start, middle, date }) => {
    const [first, second] = [growthOver(start, middle, market), growthOver(middle, date, market)];
    const fixed = HUNDRED.times(interestAt(market.fixedRate, daysBetween(start, date)));
    const floating = first && second && HUNDRED.times(first.times(second).minus(ONE));
    return { date, fixed, floating, net: floating?.minus(fixed), isPaid: date <= market.day };
  });
}

/**
 * What one dollar grows to in a quarter: at the CDOR of its first day or, if that is still to come, as the curve
 * projects.
 */
function growthOver(start: IsoDate, end: IsoDate, { day, cdor, curve }: SwapMarket): Decimal | undefined {
  if (start <= day) return ONE.plus(interestAt(required(cdor.get(start), `CDOR of ${start}`), daysBetween(start, end)));
  return curve && factorOn(curve, "projection", start).dividedBy(factorOn(curve, "projection", end));
}

const netOf = ({ date, net }: Payment): Decimal => required(net, `payment of ${date}`);

function presentValueOf(payments: readonly Payment[], { curve }: SwapMarket): Decimal {
  const toCome = payments.filter(({ isPaid }) => !isPaid);
  return sum(toCome.map((each) => netOf(each).times(factorOn(required(curve, "curve"), "discount", each.date))));
}

const paidBy = (payments: readonly Payment[], day: IsoDate): Decimal =>
  sum(payments.filter(({ date }) => date <= day).map(netOf));

const impliedValue = (price: Decimal, pastPayments: Decimal, alignmentInterest: Decimal): Decimal =>
  price.minus(HUNDRED).minus(pastPayments).plus(alignmentInterest);

/** The A that each business day's price implies earns that day's CORRA, until the next business day. */
function alignmentInterestOf(payments: readonly Payment[], market: SwapMarket): Decimal {
  let interest = ZERO;
  for (const [date, days] of fixingDays(interestPeriod(market.firstTradeDate, market.day))) {
    const price = required(market.pastPrices.get(date), `price of ${date}`);
    const value = impliedValue(price, paidBy(payments, date), interest);
    interest = interest.plus(value.times(interestAt(required(market.corra.get(date), `CORRA of ${date}`), days)));
  }
  return interest;
}
