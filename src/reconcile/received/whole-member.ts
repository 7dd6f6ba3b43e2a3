// The row `Total, 125.00` may be the sum of the rows above it, or the only amount that was sent for the whole member.

import { totalFinder } from "../../market/totals/total-rows.js";
import { type Decimal, ZERO } from "../../shared/money.js";
import { Fault } from "../../shared/problems/problem.js";
import type { Cells } from "../../tables/rows/cells.js";
import type { TotalFinder } from "../../tables/rows/rows.js";
import { firstText, type Row } from "../../tables/values/grid.js";
import type { Field } from "../../tables/values/headers.js";
import { isNoNumber } from "../../tables/values/numbers.js";
import { labelIn } from "../../tables/values/total-labels.js";
import { phraseOf } from "../../tables/values/words.js";
import { isTrade, type Kind } from "../entries.js";
import type { ReceivedOptions } from "./options.js";

/** Beside an amount with no contract, All or Total stands for the whole member, unless the book has such an account. */
export const namesNoAccount = (text: string, { isAccount }: ReceivedOptions): boolean =>
  text === "" || (labelIn(text)?.of === "" && !isAccount(text));

/** Finds total rows, but only below some row of detail. With none above it, `Total` is an amount to compare. */
export function totalsBelowDetail(cells: Cells, kinds: readonly Kind[], options: ReceivedOptions): TotalFinder {
  const totals = totalFinder(cells);
  const isWholeMember = (row: Row): boolean =>
    cells.text(row, "account") !== "" &&
    namesNoAccount(cells.text(row, "account"), options) &&
    cells.text(row, "contract") + cells.text(row, "product") === "";
  let hasDetail = kinds.some((kind) => kind === "position" || isTrade(kind));
  let total: Row | undefined;
  return {
    isTotal(row) {
      if (total && isNetOf(total, row, cells, options)) return true;
      hasDetail ||= !isWholeMember(row);
      total = hasDetail && totals.isTotal(row) ? row : undefined;
      return !!total;
    },
    check: totals.check,
  };
}

/** A Net line under the totals of debits and credits must be their difference. */
function isNetOf(total: Row, row: Row, cells: Cells, { isAccount }: ReceivedOptions): boolean {
  const label = firstText(row);
  if (
    !cells.has("debit") ||
    !/^(net|nette?|(solde|montant|total) net|net (total|amount|balance))$/.test(phraseOf(label)) ||
    isAccount(label)
  )
    return false;
  const figure = (of: Row, field: Field): Decimal => {
    const number = isNoNumber(cells.text(of, field))
      ? ZERO
      : cells.notation.number(field, cells.text(of, field), cells.isExactNumber(of, field));
    if (!(number instanceof Fault)) return number;
    cells.report(number, of, field);
    return ZERO;
  };
  const [counted, stated] = [total, row].map((of) => figure(of, "debit").minus(figure(of, "credit"))) as [
    Decimal,
    Decimal,
  ];
  if (!stated.eq(counted)) cells.report(new Fault("total-disagrees", { stated, counted }), row);
  return true;
}
