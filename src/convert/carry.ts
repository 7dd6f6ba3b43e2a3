import { compareText } from "../domain/collections.js";
import { compareContracts, isFuture } from "../domain/contracts.js";
import { afterNetting, type Balance } from "../domain/positions.js";
import type { Trade } from "./results.js";

const inFileOrder = (a: Balance, b: Balance): number =>
  a.account === b.account
    ? compareContracts(a.contract, b.contract)
    : compareText(a.account.member, b.account.member) || compareText(a.account.id, b.account.id);

/** Step 7: the book on Monday. The futures that did not convert, plus the CRA just opened, netted where the account nets. */
export function carryForward(notConverted: readonly Balance[], openings: readonly Trade[]): Balance[] {
  const opened = openings.map(({ account, contract, side, quantity }) => ({
    account,
    contract,
    long: side === "BUY" ? quantity : 0,
    short: side === "SELL" ? quantity : 0,
  }));
  const kept = notConverted.filter(({ contract }) => isFuture(contract));
  const after: Balance[] = [];
  for (const next of [...kept, ...opened].sort(inFileOrder)) {
    const last = after.at(-1);
    if (last?.account === next.account && last.contract === next.contract) {
      after[after.length - 1] = { ...last, long: last.long + next.long, short: last.short + next.short };
    } else after.push(next);
  }
  return after.map(netted).filter(({ long, short }) => long + short > 0);
}

function netted(balance: Balance): Balance {
  const sides = afterNetting(balance, balance.account.netting);
  return sides === balance ? balance : { ...balance, ...sides };
}
