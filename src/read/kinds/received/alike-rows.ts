// A large register says few different things: most of its rows differ from an earlier one only in whose they are.

import { KeyTree } from "../../../domain/memo.js";
import { MOST_REMEMBERED } from "../../table/cells.js";
import type { Table } from "../../table/table.js";
import type { Row } from "../../values/grid.js";
import { SUMMED_FIELDS } from "../../values/headers.js";

/**
 * Gives one `Notes` for all the rows that have the same cell in every column that is read, the member and the account
 * aside. In a workbook the types of the cells count too, and a row with merged cells has its own.
 */
export function notesOfAlikeRows<Notes>({ columns }: Table, newNotes: () => Notes): (row: Row) => Notes {
  // Quantities and amounts vary most, so they come last, and the tree stays narrow above them.
  const indexes = [...columns]
    .filter(([field]) => field !== "member" && field !== "account")
    .sort(([a], [b]) => Number(SUMMED_FIELDS.includes(a)) - Number(SUMMED_FIELDS.includes(b)))
    .map(([, index]) => index);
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
