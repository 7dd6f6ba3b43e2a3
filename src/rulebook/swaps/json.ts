// What `swap-price` prints under `--json`.

import { receiptsJson } from "../../tables/receipts/json.js";
import { type PricedSwap, pointsText, swapPriceText } from "./tables.js";

export const swapJson = (swap: PricedSwap) => ({
  contract: swap.market.series.name,
  on: swap.market.day,
  firstTradeDate: swap.market.firstTradeDate,
  fixedRate: swap.market.fixedRate.toFixed(),
  a: pointsText(swap.presentValue),
  b: pointsText(swap.pastPayments),
  c: pointsText(swap.alignmentInterest),
  price: swapPriceText(swap),
  isFinal: swap.isFinal,
  payments: swap.payments.map(({ date, fixed, floating, net, isPaid }) => ({
    date,
    fixed: pointsText(fixed),
    floating: floating ? pointsText(floating) : null,
    net: net ? pointsText(net) : null,
    isPaid,
  })),
  reading: receiptsJson(swap.receipts),
});
