// A member's book is by client, and CDCC knows only its clearing accounts.

import { compareContracts } from "../../market/contracts.js";
import { type Account, afterNetting, type Book, type Holding, type Netting } from "../../market/positions.js";
import { compareText, groupBy, total } from "../../shared/collections.js";
import type { Problems } from "../../shared/problems/problem.js";
import type { ClientBook } from "../plan.js";

export interface ClearingAccount {
  readonly id: string;
  /** Null where the table does not say. */
  readonly netting: Netting | null;
}

export interface ClearingAccounts {
  /** Undefined for an account that is not in the table. */
  of(account: Account): ClearingAccount | undefined;
  /** The clearing account of that name, if there is one. */
  named(account: Account): ClearingAccount | undefined;
}

export const clientBook = (book: Book, clearing: ClearingAccounts): ClientBook => ({
  book,
  clearingAccountOf: (client) => (clearing.of(client) ?? clearing.named(client) ?? client).id,
});

/** Each account is netted by its own rule, then added into its clearing account. An account that has none keeps its name. */
export function rollUp(book: Book, clearing: ClearingAccounts, problems: Problems): Book {
  return [...groupBy(book, ({ account }) => account.member)].flatMap(([member, own]) => {
    const accounts = groupBy(own, ({ account }) => account);
    const nettingInBook = new Map([...accounts.keys()].map(({ id, netting }) => [id, netting]));
    const placed = [...accounts].flatMap(([account, holdings]) => {
      const listed = clearing.of(account);
      if (!listed) problems.warn("account-unmapped", { member, account: account.id }, { concerns: { member } });
      const named = listed ?? clearing.named(account);
      const target = named && {
        member,
        id: named.id,
        netting: named.netting ?? nettingInBook.get(named.id) ?? "gross",
      };
      return holdings.map((holding) => ({
        target: target ?? account,
        holding: target ? netted(holding, target) : holding,
      }));
    });
    return [...groupBy(placed, ({ target }) => target.id)]
      .sort(([a], [b]) => compareText(a, b))
      .flatMap(([id, alike]) => {
        const account = { member, id, netting: alike[0].target.netting };
        return [
          ...groupBy(
            alike.map(({ holding }) => holding),
            ({ contract }) => contract.name,
          ).values(),
        ]
          .map((parts) => ({
            account,
            contract: parts[0].contract,
            long: total(parts, ({ long }) => long),
            short: total(parts, ({ short }) => short),
            pricedLots: parts.flatMap(({ pricedLots }) => pricedLots),
          }))
          .sort((a, b) => compareContracts(a.contract, b.contract));
      });
  });
}

/** Contracts that offset are closed, the oldest first, and a closed lot is not marked. */
function netted(holding: Holding, target: Account): Holding {
  // A clearing account that is net offsets them itself, after marking every lot.
  if (target.netting === "net" && holding.pricedLots.length > 0) return holding;
  const sides = afterNetting(holding, holding.account.netting);
  const room = { LONG: sides.long, SHORT: sides.short };
  const pricedLots = holding.pricedLots
    .toSorted((a, b) => a.previousPrice.comparedTo(b.previousPrice))
    .flatMap((lot) => {
      const quantity = Math.min(lot.quantity, room[lot.side]);
      room[lot.side] -= quantity;
      return quantity > 0 ? [{ ...lot, quantity }] : [];
    });
  return { ...holding, long: sides.long, short: sides.short, pricedLots };
}
