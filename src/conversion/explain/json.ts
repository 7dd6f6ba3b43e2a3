import { baxPriceText, changedTerms, exactText } from "../../market/terms.js";
import { type Amount, amountText, directionOf } from "../../shared/amount.js";
import { priceText } from "../../shared/money.js";
import type { Trade } from "../results.js";
import type { Explanation } from "./explain.js";

export function explanationJson({ steps, prices, terms }: Explanation) {
  const { mark, liquidation, opening, adjustment, expiry } = steps;
  const { month, side, quantity } = adjustment.position;
  const money = (amount: Amount) => ({ amount: amountText(amount), direction: directionOf(amount) });
  const trade = (done: Trade) => ({
    contract: done.contract.name,
    side: done.side,
    quantity: done.quantity,
    price: priceText(done.price),
  });
  return {
    changedTerms: changedTerms(terms),
    priceDate: prices.date,
    estimated: prices.isEstimated ?? false,
    contract: month.bax.name,
    side,
    quantity,
    craPrice: priceText(month.craPrice),
    exactPrice: exactText(month.exactPrice, terms),
    baxPrice: baxPriceText(month.baxPrice, terms),
    markToMarket: mark ? money(mark.amount) : null,
    liquidation: trade(liquidation),
    opening: trade(opening),
    cashAdjustment: money(adjustment.amount),
    expiryDate: expiry.expiryDate,
  };
}
