// A pivot table in compact form has one column for an account and, below it, for that account's items.

import type { Items } from "../schema/glossary.js";
import { type Row, textAt, withCell } from "../values/grid.js";
import { labelIn } from "../values/total-labels.js";

/**
 * Gives each item's row its account. An account's own row holds the total of its items, so it is moved below them and
 * checked like any total. If an item is mistaken for an account, no rows add up to it, and the file is refused.
 */
export function* unfoldOutline(
  batches: Iterable<Row[]>,
  itemAt: number,
  accountAt: number,
  items: Items,
): Generator<Row[]> {
  let account = "";
  let total: Row[] = [];
  const unfold = (row: Row): Row[] => {
    const text = textAt(row, itemAt);
    if (text === "" || items.isLikeAny(text)) return [withCell(row, accountAt, account)];
    const ended = total;
    const isLabel = !!labelIn(text);
    account = isLabel ? "" : text;
    total = isLabel ? [] : [withCell(withCell(row, accountAt, account), itemAt, `Total ${account}`)];
    return isLabel ? [...ended, row] : ended;
  };
  for (const batch of batches) yield batch.flatMap(unfold);
  yield total;
}
