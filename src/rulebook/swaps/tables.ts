// What `swap-price` finds, and its tables.

import { Amount } from "../../shared/amount.js";
import { type DrawnTable, figure, table, text } from "../../shared/drawing/table.js";
import { type Decimal, padded, roundHalfAway } from "../../shared/money.js";
import type { Receipt } from "../../tables/receipt.js";
import { PRODUCTS } from "../contract/products.js";
import type { RulebookWording } from "../words.js";
import { SWAP_PRICE_DECIMALS, type SwapMarket, type SwapPrice } from "./swap-price.js";

export interface PricedSwap extends SwapPrice {
  readonly market: SwapMarket;
  readonly receipts: readonly Receipt[];
}

const SHOWN_DECIMALS = 6;

export const pointsText = (points: Decimal): string => padded(roundHalfAway(points, SHOWN_DECIMALS), SHOWN_DECIMALS);

export const swapPriceText = ({ price }: SwapPrice): string => padded(price, SWAP_PRICE_DECIMALS);

export function paymentsTable({ payments }: SwapPrice, { rulebook, format }: RulebookWording): DrawnTable {
  const say = rulebook.swap;
  const shown = (points: Decimal | undefined): string => (points ? format.number(pointsText(points)) : say.notFixed);
  return table(payments, [
    text(say.date, ({ date }) => date),
    figure(say.fixed, ({ fixed }) => shown(fixed)),
    figure(say.floating, ({ floating }) => shown(floating)),
    figure(say.net, ({ net }) => shown(net)),
    text(say.status, ({ isPaid }) => (isPaid ? say.paid : say.toCome)),
  ]);
}

export function partsTable(swap: SwapPrice, { rulebook, format }: RulebookWording): DrawnTable {
  const say = rulebook.swap;
  return table(["presentValue", "pastPayments", "alignmentInterest"] as const, [
    text(say.part, (part) => say[part]),
    figure(say.points, (part) => format.number(pointsText(swap[part]))),
    figure(say.dollars, (part) => format.amount(Amount.of(swap[part].times(PRODUCTS.swap.multiplier)).toCents())),
  ]);
}
