// A large register says few different things: most of its rows differ from an earlier one only in whose they are.
// To read each such row afresh would make a large reconciliation a fifth slower.

import { KeyTree } from "../../shared/memo.js";
import { MOST_REMEMBERED } from "../../tables/rows/cells.js";
import type { Table } from "../../tables/rows/table.js";
import type { Row } from "../../tables/values/grid.js";

/**
 * Gives one `Notes` for all the rows that have the same cell in every column that is read, the member and the account
 * aside. In a workbook the types of the cells count too, and a row with merged cells has its own.
 */
export function notesOfAlikeRows<Notes>({ columns }: Table, newNotes: () => Notes): (row: Row) => Notes {
  const indexes = [...columns].flatMap(([field, index]) => (field === "member" || field === "account" ? [] : index));
  let root: KeyTree<Notes> | undefined = new KeyTree();
  let [rows, different] = [0, 0];
  return ({ cells, types, merged }) => {
    if (!root || merged) return newNotes();
    let branch = root;
    for (const index of indexes) {
      branch = branch.child(cells[index] ?? "");
      if (types) branch = branch.child(types[index]);
    }
    rows++;
    // Where most rows differ, as they do when each has a time, to remember them would only cost.
    if (branch.value === undefined && ++different % MOST_REMEMBERED === 0)
      root = rows > 2 * different ? new KeyTree() : undefined;
    branch.value ??= newNotes();
    return branch.value;
  };
}
