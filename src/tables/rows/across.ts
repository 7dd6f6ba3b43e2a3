// A table with its contracts across the top, to one row for each filled cell.

import { POSITION_WORDS } from "../../market/columns/vocabularies.js";
import { memoize } from "../../shared/memo.js";
import { type Decimal, sum, ZERO } from "../../shared/money.js";
import { Fault } from "../../shared/problems/problem.js";
import type { Schema } from "../schema/schema.js";
import { type Row, textAt, withCell } from "../values/grid.js";
import type { Field } from "../values/headers.js";
import { isNoNumber, roughFigure } from "../values/numbers.js";
import { cellText } from "../values/text.js";
import { labelIn } from "../values/total-labels.js";
import type { Observer, Table } from "./table.js";

export const acrossField = (role: Schema["role"]): Field =>
  role === "prices" ? "settlement_price" : role === "open-interest" ? "open_interest" : "quantity";

/** A header may give a side before or after its contract, as `Short BAXU24` does. */
function headingOf(header: string): { contract: string; isShort: boolean } {
  const words = header.split(/\s+/);
  const at = [0, words.length - 1].find((end) => words[end]?.at(1) && POSITION_WORDS.meaningOf(words[end]));
  if (at === undefined) return { contract: header, isShort: false };
  return { contract: words.toSpliced(at, 1).join(" "), isShort: POSITION_WORDS.meaningOf(words[at] ?? "") === "SHORT" };
}

/** Shorts may be written with their sign or without. */
const asShort = (text: string): string => (/^[-−–(]|-$/.test(text) ? text : `-${text.replace(/^\+/, "")}`);

/** Its total rows and its column of totals are checked here, since no reader sees them. */
export function* spreadAcross(
  batches: Iterable<Row[]>,
  table: Table,
  observer: Observer | undefined,
): Generator<Row[]> {
  const { header, across, columns, layout, schema } = table;
  const [contractAt = 0, figureAt = 0] = [columns.get("contract"), columns.get(acrossField(schema.role))];
  const hasTotals = layout.totals !== false;
  const contracts = across.filter((index) => !labelIn(textAt(header, index)));
  const ofTotals = hasTotals ? across.filter((index) => !contracts.includes(index)) : [];
  // A table repeats few figures, and each is slow to parse.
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
    const filled = isOfTotals ? [] : contracts.filter((index) => !isNoNumber(textAt(row, index)));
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
      const { contract, isShort } = headingOf(textAt(header, index));
      const figure = isShort ? asShort(textAt(row, index)) : (row.cells[index] ?? "");
      const one = withCell(withCell(row, contractAt, contract), figureAt, figure);
      const types = row.types && Object.assign([...row.types], { [figureAt]: row.types[index] });
      return { ...one, ...(types && { types }), ...(row.merged?.includes(index) && { merged: [figureAt] }) };
    });
  };
  for (const batch of batches) yield batch.flatMap(spread);
}
