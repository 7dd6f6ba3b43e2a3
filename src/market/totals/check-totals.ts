// Checks total rows. A total covers the rows that it names, or else all of them. It may count from the top of the file
// or from an earlier total.

import { groupBy, required } from "../../shared/collections.js";
import { Fault } from "../../shared/problems/problem.js";
import type { Cells } from "../../tables/rows/cells.js";
import type { Row } from "../../tables/values/grid.js";
import type { Field } from "../../tables/values/headers.js";
import { type Label, mayMeanAll } from "../../tables/values/total-labels.js";
import { contractAsTyped, symbolField } from "../columns/contract-columns.js";
import { validSymbols } from "../columns/symbols.js";
import { RowFigures } from "./row-figures.js";
import { GroupSums, plus, type Sum } from "./sums.js";

export interface Total {
  readonly row: Row;
  readonly label: Label;
  /** Set for a row that is read as a holding, although the id in this field could be the label of a total. */
  readonly idField?: Field;
  /** It names only a product, and may stand above its rows. */
  readonly isOfProduct?: boolean;
}

/** Goes down the table a second time, adding up. Reports the first total that is wrong, and the ids that may be totals. */
export function checkTotals(cells: Cells, totals: readonly Total[]): void {
  const figures = new RowFigures(cells);
  const byLine = new Map(
    totals.map((total) => [total.row.line, { ...total, ...figures.groupsFor(total.row, total.label.of) }]),
  );
  const sums = new GroupSums([...byLine.values()].flatMap(({ named, unnamed }) => [...named, ...unnamed]));
  const products = [...byLine.values()].filter(({ row, isOfProduct }) => isOfProduct && !figures.isFilteredOut(row));
  const grandTotals: number[] = [];
  const sumRowsAbove = new Set<Row>();
  let totalsAbove = 0;

  for (const batch of cells.table.batches()) {
    for (const row of batch) {
      const total = byLine.get(row.line);
      const own = figures.of(row, !!total && !total.idField);
      // If a figure cannot be read, the sums lack it, and to report a wrong total would only mislead.
      if (!own) return;
      if (!total) {
        sums.add(figures.groupOf(row), own, totalsAbove);
        continue;
      }
      if (total.isOfProduct) continue;
      const { label, idField } = total;
      const named = total.named.filter((group) => sums.all(group).rows > 0);
      const groups = named.length === 0 || mayMeanAll(label.of) ? [...named, ...total.unnamed] : named;
      const mayStart = (from: number, to: number): boolean =>
        !label.isGrand || grandTotals.some((at) => at > from && at <= to);
      const fits = (sum: Sum): boolean => sum.rows > (idField ? 1 : -1) && !figures.disagreement(row, own, sum);
      const agrees = groups.some((group) => sums.someSince(group, mayStart, fits));
      if (idField && agrees) sumRowsAbove.add(total.row);
      if (!idField && !agrees && !figures.isFilteredOut(row)) {
        const counted = groups.map((group) => sums.all(group)).find(({ rows }) => rows > 0) ?? sums.all({});
        const { field, ...facts } = required(figures.disagreement(row, own, counted), "disagreement");
        // Where a product above has no row with a month, that is the cause.
        const monthless = products.find(
          (product) =>
            product.row.line < row.line && (counted.rows === 0 || sums.all(product.unnamed[0] ?? {}).rows === 0),
        );
        if (monthless) reportNoMonth(cells, monthless.row);
        else cells.report(new Fault("total-disagrees", facts), row, field);
        // The totals below would only tell of the same lost rows again.
        return;
      }
      totalsAbove++;
      if (label.isGrand) grandTotals.push(totalsAbove);
    }
  }

  for (const { row, unnamed } of products) {
    // Under a filter the total may cover the rows kept, or all rows. Those are its first two groups.
    const own = unnamed.slice(0, cells.table.filters.length > 0 ? 2 : 1).map((group) => sums.all(group));
    if (own.some((sum) => sum.rows > 0 && !figures.disagreement(row, figures.of(row) ?? [], sum))) continue;
    reportNoMonth(cells, row);
  }

  const doubtful = [...byLine.values()].filter(({ idField, row }) => idField && !figures.isFilteredOut(row));
  for (const ofId of groupBy(
    doubtful,
    ({ row }) => `${cells.text(row, "member")}\0${cells.text(row, "account")}`,
  ).values()) {
    const holdings = [...groupBy(ofId, ({ unnamed }) => JSON.stringify(unnamed)).values()].map((lots) => {
      const [{ row, unnamed }] = lots;
      const held =
        lots.reduce((sum: Sum | undefined, lot) => plus(sum, figures.of(lot.row) ?? []), undefined)?.figures ?? [];
      const isOfOthers = (sum: Sum): boolean =>
        sum.rows > 0 && (!figures.disagreement(row, held, sum) || (sum.rows > 1 && figures.isNetOf(held, sum)));
      return sumRowsAbove.has(row) || unnamed.some((group) => isOfOthers(sums.all(group)));
    });
    reportId(cells, ofId[0], holdings);
  }
}

function reportNoMonth(cells: Cells, row: Row): void {
  const facts = { value: contractAsTyped(cells, row), valid: validSymbols(cells.context.terms) };
  cells.report(new Fault("contract-unreadable", facts), row, symbolField(cells, row));
}

/** `isSum` tells, for each holding of an id like `Total` or `All`, whether its figures are the sums of other rows. */
function reportId(cells: Cells, { row, label, idField = "account" }: Total, isSum: readonly boolean[]): void {
  const [value, member] = [cells.text(row, idField), cells.text(row, "member")];
  const isAnySum = isSum.includes(true);
  if (isAnySum && !(label.isAll && isSum.includes(false)))
    cells.report(new Fault("total-or-holding", { value }), row, idField);
  else
    cells.report(new Fault("id-like-total", { value }), row, idField, label.isAll && !isAnySum ? "note" : "warning", {
      member,
    });
}
