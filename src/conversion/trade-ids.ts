import type { Trade } from "./results.js";

/** Enough for both sides of every row at the row limit. */
export const TRADE_NUMBER_DIGITS = 7;

/** Trades are numbered within their member, so a member's own dry run gives the ids that it is sent. */
export const tradeId = ({ account, contract }: Trade, indexInMember: number): string =>
  `${account.member}-${String(indexInMember + 1).padStart(TRADE_NUMBER_DIGITS, "0")}-${contract.kind}`;
