import { compareContracts, isFuture } from "../../market/contracts.js";
import { afterNetting, type Balance } from "../../market/positions.js";
import { compareText } from "../../shared/collections.js";
import type { Trade } from "../results.js";

const inFileOrder = (a: Balance, b: Trade): number =>
  compareText(a.account.member, b.account.member) ||
  compareText(a.account.id, b.account.id) ||
  compareContracts(a.contract, b.contract);

/** Step 7: the book on Monday. The futures that did not convert, plus the CRA just opened, netted where the account nets. */
export function carryForward(notConverted: readonly Balance[], openings: readonly Trade[]): Balance[] {
  const after: Balance[] = [];
  const add = ({ account, contract }: Balance | Trade, long: number, short: number): void => {
    const last = after.at(-1);
    const held = last?.account === account && last.contract === contract ? after.pop() : undefined;
    const sides = afterNetting({ long: long + (held?.long ?? 0), short: short + (held?.short ?? 0) }, account.netting);
    if (sides.long + sides.short > 0) after.push({ account, contract, long: sides.long, short: sides.short });
  };

  // Both lists are sorted by member, account and contract, and merging them keeps that order.
  const kept = notConverted.filter(({ contract }) => isFuture(contract));
  let next = 0;
  for (const trade of openings) {
    for (let row = kept[next]; row && inFileOrder(row, trade) <= 0; row = kept[++next]) add(row, row.long, row.short);
    add(trade, trade.side === "BUY" ? trade.quantity : 0, trade.side === "SELL" ? trade.quantity : 0);
  }
  for (const row of kept.slice(next)) add(row, row.long, row.short);
  return after;
}
