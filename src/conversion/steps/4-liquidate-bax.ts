import type { Position, Trade } from "../results.js";

/** Step 4: close the BAX at the BAX price. */
export function liquidateBax({ account, month, side, quantity }: Position): Trade {
  return { account, contract: month.bax, side: side === "LONG" ? "SELL" : "BUY", quantity, price: month.baxPrice };
}
