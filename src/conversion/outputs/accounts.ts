// One member's results, cut by account.

import type { Account } from "../../market/positions.js";
import type { Results } from "../results.js";

export interface AccountResults extends Results {
  readonly account: Account;
}

/** With `most`, only so many accounts, the first in order. */
export function byAccount(results: Results, most = Number.POSITIVE_INFINITY): AccountResults[] {
  const ofRow = (row: { account: Account }): Account => row.account;
  const [before, notConverted, marks] = [
    runsOf(results.before, ofRow),
    runsOf(results.notConverted, ofRow),
    runsOf(results.marks, ofRow),
  ];
  const [liquidations, openings, after] = [
    runsOf(results.liquidations, ofRow),
    runsOf(results.openings, ofRow),
    runsOf(results.after, ofRow),
  ];
  const adjustments = runsOf(results.adjustments, (row) => row.position.account);
  const found: AccountResults[] = [];
  for (const { account } of results.before) {
    if (account === found.at(-1)?.account) continue;
    if (found.length === most) break;
    found.push({
      account,
      before: before(account),
      notConverted: notConverted(account),
      marks: marks(account),
      liquidations: liquidations(account),
      openings: openings(account),
      adjustments: adjustments(account),
      after: after(account),
    });
  }
  return found;
}

/** Gives a function that finds an account's rows. They are sorted by account, and it must be called in that order. */
function runsOf<Row>(rows: readonly Row[], accountOf: (row: Row) => Account): (account: Account) => Row[] {
  let end = 0;
  return (account) => {
    const start = end;
    while (end < rows.length && accountOf(rows[end] as Row) === account) end++;
    return rows.slice(start, end);
  };
}
