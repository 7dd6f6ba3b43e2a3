// An amount for the whole member may be labelled as a total is.

import type { Kind } from "../../../domain/received.js";
import { isTrade } from "../../../domain/received.js";
import type { Cells } from "../../table/cells.js";
import type { TotalFinder } from "../../table/rows.js";
import { totalFinder } from "../../table/totals/total-rows.js";
import type { Row } from "../../values/grid.js";
import { labelIn } from "../../values/total-labels.js";
import type { ReceivedOptions } from "./options.js";

/** Beside an amount with no contract, All or Total stands for the whole member, unless the book has such an account. */
export const namesNoAccount = (text: string, { isAccount }: ReceivedOptions): boolean =>
  text === "" || (labelIn(text)?.of === "" && !isAccount(text));

/** An amount for the whole member, with no other rows above it to be the total of, is compared like any other. */
export function totalsBelowDetail(cells: Cells, kinds: readonly Kind[], options: ReceivedOptions): TotalFinder {
  const totals = totalFinder(cells);
  const isWholeMember = (row: Row): boolean =>
    cells.text(row, "account") !== "" &&
    namesNoAccount(cells.text(row, "account"), options) &&
    cells.text(row, "contract") + cells.text(row, "product") === "";
  let hasDetail = kinds.some((kind) => kind === "position" || isTrade(kind));
  return {
    isTotal(row) {
      hasDetail ||= !isWholeMember(row);
      return hasDetail && totals.isTotal(row);
    },
    check: totals.check,
  };
}
