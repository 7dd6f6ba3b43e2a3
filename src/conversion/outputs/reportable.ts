// The accounts whose CRA must be reported to the exchange, once the conversion has added to it.

import { type Account, afterNetting, type Balance, type Sides } from "../../market/positions.js";
import { type Plan, resultsOf } from "../plan.js";

/** `long` and `short` are the CRA held after the conversion, all months together. */
interface ReportableAccount extends Sides {
  readonly account: Account;
  /** It was not above the threshold before. */
  readonly isNew: boolean;
}

function craByAccount(balances: readonly Balance[]): Map<Account, Sides> {
  const held = new Map<Account, Sides>();
  for (const balance of balances) {
    if (balance.contract.kind !== "CRA") continue;
    const { long, short } = afterNetting(balance, balance.account.netting);
    const others = held.get(balance.account);
    held.set(balance.account, { long: long + (others?.long ?? 0), short: short + (others?.short ?? 0) });
  }
  return held;
}

/** A long in one month does not offset a short in another. */
export function reportableAccounts(plan: Plan, threshold: number): ReportableAccount[] {
  const isAbove = (sides: Sides | undefined): boolean => !!sides && Math.max(sides.long, sides.short) > threshold;
  const found: ReportableAccount[] = [];
  for (const member of plan.members) {
    const { before, after } = resultsOf(member, plan);
    const heldBefore = craByAccount(before);
    for (const [account, sides] of craByAccount(after))
      if (isAbove(sides)) found.push({ account, ...sides, isNew: !isAbove(heldBefore.get(account)) });
  }
  return found;
}
