import type { Position, Trade } from "../results.js";

/** Step 5: open the CRA, same side and size, at its settlement price. */
export function openCra({ account, month, side, quantity }: Position): Trade {
  return { account, contract: month.cra, side: side === "LONG" ? "BUY" : "SELL", quantity, price: month.craPrice };
}
