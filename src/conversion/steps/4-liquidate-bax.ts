import type { Position, Trade } from "../results.js";

/** Step 4: close the BAX at the BAX price. */
export function liquidate({ account, month, side, quantity }: Position): Trade {
  return { account, contract: month.bax, side: side === "LONG" ? "SELL" : "BUY", quantity, price: month.baxPrice };
}

/** Step 5: open the CRA, same side and size, at its settlement price. */
export function open({ account, month, side, quantity }: Position): Trade {
  return { account, contract: month.cra, side: side === "LONG" ? "BUY" : "SELL", quantity, price: month.craPrice };
}

/** Enough for both sides of every row at the row limit. */
export const TRADE_NUMBER_DIGITS = 7;

/** Trades are numbered within their member, so a member's own dry run gives the ids that it is sent. */
export const tradeId = ({ account, contract }: Trade, indexInMember: number): string =>
  `${account.member}-${String(indexInMember + 1).padStart(TRADE_NUMBER_DIGITS, "0")}-${contract.kind}`;
