// What can be asked of one contract's market at the close.

import type { TradeType } from "../../../market/feed/trade-type.js";
import { total } from "../../../shared/collections.js";
import { type Decimal, decimal, roundedQuotient, sum } from "../../../shared/money.js";
import { MINUTE, type Time } from "../../../shared/times.js";
import type { ContractTape, OrderSide, OrderType, TapeTrade } from "./tape.js";

export interface ClosingMarket extends ContractTape {
  readonly close: Time;
  readonly tick: Decimal;
  readonly previous: Decimal | undefined;
  /** How far the month before has moved since its previous settlement. */
  readonly moveOfMonthBefore: Decimal | undefined;
  /** Its last trading day is past. */
  readonly hasExpired: boolean;
}

export interface Lot {
  readonly price: Decimal;
  readonly quantity: number;
}

export interface StandingOrder extends Lot {
  readonly side: OrderSide;
  readonly type: OrderType;
}

export interface TradeWindow {
  readonly minutes: number;
  readonly types: readonly TradeType[];
}

export interface OrderRule {
  readonly types: readonly OrderType[];
  readonly stoodFor: Time;
  readonly atLeast: number;
}

/** Both ends of the window are included. */
export const tradesIn = ({ trades, close }: ClosingMarket, { minutes, types }: TradeWindow): TapeTrade[] =>
  trades.filter(({ time, type }) => time >= close - minutes * MINUTE && time <= close && types.includes(type));

export const contractsIn = (lots: readonly Lot[]): number => total(lots, ({ quantity }) => quantity);

export const pointsIn = (lots: readonly Lot[]): Decimal =>
  sum(lots.map(({ price, quantity }) => price.times(quantity)));

/** Weighted by quantity, to the nearest tick. */
export const averageOf = (lots: readonly Lot[], tick: Decimal): Decimal =>
  roundedQuotient(pointsIn(lots), decimal(`${contractsIn(lots)}`), tick);

/** The highest bid and the lowest ask that meet a rule, as far as there are any. */
export function bestOrders(market: ClosingMarket, rule: OrderRule): StandingOrder[] {
  return (["bid", "ask"] as const).flatMap((side) =>
    rule.types
      .flatMap((type) => standingOrder(market, side, type, rule.stoodFor) ?? [])
      .filter(({ quantity }) => quantity >= rule.atLeast)
      .sort((a, b) => (side === "bid" ? b.price.comparedTo(a.price) : a.price.comparedTo(b.price)))
      .slice(0, 1),
  );
}

/** An order has stood if its price has not changed. Its quantity is the least that it showed in that time. */
function standingOrder(
  { orders, close }: ClosingMarket,
  side: OrderSide,
  type: OrderType,
  stoodFor: Time,
): StandingOrder | undefined {
  const changes = orders.filter((order) => order.side === side && order.type === type);
  const first = changes.findLastIndex(({ time }) => time <= close - stoodFor);
  const price = changes[first]?.price;
  if (!price) return undefined;
  const since = changes.slice(first);
  if (!since.every((order) => order.price?.eq(price))) return undefined;
  return { side, type, price, quantity: since.reduce((least, order) => Math.min(least, order.quantity), Infinity) };
}

/** Of a bid and an ask. Undefined if they are equally near. */
export function nearerOrder(
  [first, second]: readonly StandingOrder[],
  distanceOf: (price: Decimal) => Decimal,
): StandingOrder | undefined {
  if (!first || !second) return first;
  const comparison = distanceOf(first.price).abs().comparedTo(distanceOf(second.price).abs());
  if (comparison === 0) return undefined;
  return comparison < 0 ? first : second;
}
