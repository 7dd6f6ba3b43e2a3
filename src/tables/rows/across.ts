// Turns a table with its items across the top into one row for each filled cell. Under `Account,BAXU24,BAXZ24`, the row
// `A,10,5` becomes two.

import { memoize } from "../../shared/memo.js";
import { type Decimal, sum, ZERO } from "../../shared/money.js";
import { Fault } from "../../shared/problems/problem.js";
import { type Row, textAt, withCell } from "../values/grid.js";
import { isNoNumber, roughFigure } from "../values/numbers.js";
import { cellText } from "../values/text.js";
import { labelIn } from "../values/total-labels.js";
import type { Observer, Table } from "./table.js";

/** Under a header that makes them negative, figures may be written with their sign or without. */
const asNegative = (text: string): string => (/^[-−–(]|-$/.test(text) ? text : `-${text.replace(/^\+/, "")}`);

/** Its total rows and its column of totals are checked here, since no reader sees them. */
export function* spreadAcross(
  batches: Iterable<Row[]>,
  table: Table,
  observer: Observer | undefined,
): Generator<Row[]> {
  const { header, across, columns, layout, schema } = table;
  const [itemAt = 0, figureAt = 0] = [columns.get(schema.items.fields[0]), columns.get(schema.across.figure)];
  const hasTotals = layout.totals !== false;
  const ofItems = across.filter((index) => !labelIn(textAt(header, index)));
  const ofTotals = hasTotals ? across.filter((index) => !ofItems.includes(index)) : [];
  // A table has few distinct figures, and each is slow to parse.
  const figureOf = memoize((text: string) => roughFigure(text, layout.decimalMark));
  const figureIn = (row: Row, index: number): Decimal => figureOf(textAt(row, index));
  /** Each column's sum from the top, and what it was at each total so far. */
  let sums = across.map(() => ZERO);
  const checkpoints = [sums];

  const isTotal = (row: Row): boolean =>
    hasTotals &&
    row.cells.some((cell, index) => {
      const label = across.includes(index) ? undefined : labelIn(cellText(cell));
      return !!label && (label.asName !== "likely" || ids.has(label.of));
    });
  const ids = new Set<string>();
  const faultIn = (row: Row, indexes: readonly number[], counted: (at: number) => Decimal): Fault | undefined => {
    const at = indexes.findIndex(
      (index, place) => !isNoNumber(textAt(row, index)) && !figureIn(row, index).eq(counted(place)),
    );
    return at < 0
      ? undefined
      : new Fault("total-disagrees", { stated: figureIn(row, indexes[at] ?? 0), counted: counted(at) });
  };
  const checkTotal = (row: Row): Fault | undefined => {
    const faults = checkpoints.map((checkpoint) =>
      faultIn(row, across, (at) => (sums[at] ?? ZERO).minus(checkpoint[at] ?? ZERO)),
    );
    checkpoints.push(sums);
    return faults.every(Boolean) ? faults[0] : undefined;
  };

  const spread = (row: Row): Row[] => {
    const isOfTotals = isTotal(row);
    const filled = isOfTotals ? [] : ofItems.filter((index) => !isNoNumber(textAt(row, index)));
    if (!isOfTotals) for (const field of ["member", "account"] as const) ids.add(textAt(row, columns.get(field)));
    if (observer) {
      const fault = isOfTotals
        ? checkTotal(row)
        : faultIn(row, ofTotals, () => sum(filled.map((index) => figureIn(row, index))));
      if (!isOfTotals) sums = across.map((index, at) => figureIn(row, index).plus(sums[at] ?? ZERO));
      if (fault) observer.refuse(row, fault);
      else if (filled.length === 0) observer.setAside(row, isOfTotals ? "total" : "flat");
      if (fault) return [];
    }
    return filled.map((index) => {
      const { item, isNegative } = schema.across.parseHeader(textAt(header, index));
      const figure = isNegative ? asNegative(textAt(row, index)) : (row.cells[index] ?? "");
      const one = withCell(withCell(row, itemAt, item), figureAt, figure);
      const types = row.types && Object.assign([...row.types], { [figureAt]: row.types[index] });
      return { ...one, ...(types && { types }), ...(row.merged?.includes(index) && { merged: [figureAt] }) };
    });
  };
  for (const batch of batches) yield batch.flatMap(spread);
}
