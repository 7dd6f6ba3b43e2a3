// Control 8: the book agrees with the positions as the clearing house holds them.

import type { Contract } from "../../market/contracts.js";
import {
  type Account,
  addSides,
  afterNetting,
  type Book,
  type Holding,
  noSides,
  type SideSums,
  type Sides,
} from "../../market/positions.js";
import { pairings, type Terms } from "../../market/terms.js";
import { entryOf } from "../../shared/collections.js";
import { type Control, control, type Discrepancy, sidesText } from "./control.js";

export interface Cleared {
  /** An account's id is empty where the file has none. */
  readonly book: Book;
  /** The accounts whose netting the file does not state. */
  readonly unstated: ReadonlySet<Account>;
}

/**
 * The book and the clearing house must have the same long and short in every account and converting month. If the
 * clearing house's file has no accounts, each month's totals are compared.
 */
export function clearedPositions(book: Book, cleared: Cleared, terms: Terms): Control {
  const converting = new Set<Contract>(pairings(terms).map(({ bax }) => bax));
  const byTotals = new Set(cleared.book.flatMap(({ account }) => (account.id === "" ? account.member : [])));
  const keyOf = ({ member, id }: Account): string => `${member}\0${id}`;
  const ours = new Map(book.map(({ account }) => [keyOf(account), account]));
  const figures = new Map<string, Record<"book" | "cleared", SideSums>>();
  const add = (side: "book" | "cleared", { account, contract }: Holding, sides: Sides): void => {
    const subject = [account.member, ...(byTotals.has(account.member) ? [] : [account.id]), contract.name].join(" / ");
    addSides(entryOf(figures, subject, () => ({ book: noSides(), cleared: noSides() }))[side], sides);
  };

  for (const holding of book)
    if (converting.has(holding.contract)) add("book", holding, afterNetting(holding, holding.account.netting));
  const nettings = new Map<Account, Discrepancy>();
  const netted = new Set<Account>();
  for (const holding of cleared.book.filter(({ contract }) => converting.has(contract))) {
    const { account, long, short } = holding;
    const own = ours.get(keyOf(account));
    const isStated = !cleared.unstated.has(account);
    if (own && isStated && own.netting !== account.netting)
      nettings.set(account, {
        subject: `${account.member} / ${account.id}`,
        expected: account.netting,
        found: own.netting,
      });
    if (own?.netting === "net" && !isStated && long > 0 && short > 0) netted.add(own);
    add("cleared", holding, afterNetting(holding, isStated ? account.netting : (own?.netting ?? "gross")));
  }

  const differences = [...figures]
    .map(([subject, sides]) => ({ subject, expected: sidesText(sides.cleared), found: sidesText(sides.book) }))
    .filter(({ expected, found }) => expected !== found);
  return { ...control("cleared-positions", [...nettings.values(), ...differences]), netted: [...netted] };
}
