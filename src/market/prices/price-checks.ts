import { type Decimal, decimal } from "../../shared/money.js";
import { Fault } from "../../shared/problems/problem.js";
import type { Product } from "../contracts.js";
import { isPlausiblePrice } from "../prices.js";

const HUNDRED = decimal("100");
const TICKS: Record<Product, Decimal> = { BAX: decimal("0.005"), CRA: decimal("0.0025") };

/** Why a number cannot be a settlement or trade price. `value` is the cell as typed. */
export function priceFault(price: Decimal, value: string, decimals = 4): Fault | undefined {
  if (isPlausiblePrice(price))
    return price.decimalPlaces() > decimals ? new Fault("price-decimals", { value }) : undefined;
  const ifFraction = price.times(HUNDRED);
  if (isPlausiblePrice(ifFraction)) return new Fault("price-like-fraction", { value, price: ifFraction });
  const ifRate = HUNDRED.minus(price);
  return isPlausiblePrice(ifRate)
    ? new Fault("price-like-rate", { value, price: ifRate })
    : new Fault("price-range", { value });
}

/** A price that no trade or ordinary settlement could have had. It earns a warning. */
export function offGrid(price: Decimal, value: string, product: Product): Fault | undefined {
  const tick = TICKS[product];
  return price.mod(tick).isZero() ? undefined : new Fault("price-off-grid", { value, tick });
}

export const isLikeAPrice = (text: string): boolean => /^\s*([89]\d|10\d)[.,]\d+\s*$/.test(text);

/** The mark of a price that was estimated, and not published. */
export const ESTIMATED = "estimated";
