// A total row is set aside, and checked against the rows above it. If it disagrees, rows were lost.

import { rememberingTexts } from "../../shared/text-cache.js";
import type { Cells } from "../../tables/rows/cells.js";
import type { TotalFinder } from "../../tables/rows/rows.js";
import { type Row, textAt } from "../../tables/values/grid.js";
import type { Field } from "../../tables/values/headers.js";
import { cellText } from "../../tables/values/text.js";
import { HINT, type Label, labelIn } from "../../tables/values/total-labels.js";
import { namesContract } from "../columns/contract-columns.js";
import { checkTotals, type Total } from "./check-totals.js";
import { PlainTotals } from "./plain-totals.js";

/** A row with an account and a contract is a holding, unless one of its own ids can be nothing but a total's label. */
export function totalFinder(cells: Cells): TotalFinder {
  const { columns, joined } = cells.table;
  const totals: Total[] = [];
  const plain = new PlainTotals(cells);
  const indexesOf = (...fields: Field[]): number[] =>
    fields.flatMap((field) => joined.get(field) ?? columns.get(field) ?? []);
  const keyColumns = indexesOf("account", columns.has("contract") ? "contract" : "product");
  const monthColumns = indexesOf("month", "expiry", "strike");
  const labelAt = (row: Row, indexes: Iterable<number>): Label | undefined =>
    Array.from(indexes, (index) => labelIn(cellText(row.cells[index] ?? ""))).find(Boolean);
  const hasContract = namesContract(cells.has);
  let above: Row | undefined;

  const totalIn = (row: Row): Total | undefined => {
    const contract = cells.text(row, "contract") || cells.text(row, "product");
    const hasMonth = monthColumns.some((index) => textAt(row, index) !== "");
    if (BARE_PRODUCT.test(contract) && !hasMonth) return { row, label: NO_LABEL, isOfProduct: true };
    const lacksKey = (hasContract && contract === "") || (cells.has("account") && cells.text(row, "account") === "");
    // Amounts for whole accounts or members have no contract, so there a label below other rows is enough.
    const anyLabel =
      lacksKey || labelIn(contract) || (!hasContract && above) ? labelAt(row, row.cells.keys()) : undefined;
    if (anyLabel && (hasContract || anyLabel.asName !== "likely")) return { row, label: anyLabel };
    for (const idField of ["member", "account"] as const) {
      const label = labelAt(row, indexesOf(idField));
      const namesRowAbove = KEY_FIELDS.some((field) => above && label?.of && cells.text(above, field) === label.of);
      if (label && (label.asName === "never" || namesRowAbove)) return { row, label };
      if (label?.asName === "maybe") return { row, label, idField };
    }
    return undefined;
  };

  const watched = [...keyColumns, ...indexesOf("member")].map((index) => ({
    index,
    isKey: keyColumns.includes(index),
    // There are too many accounts to remember, but the rows of one often come together.
    isOrdinary: rememberingTexts(isOrdinaryCell, indexesOf("account").includes(index) ? "last" : "all"),
  }));
  /** Short cut: rules out nearly every row before `totalIn`, which takes many times as long. */
  const mayBeTotal = (row: Row): boolean => {
    for (const column of watched) {
      const cell = row.cells[column.index] ?? "";
      if (column.isOrdinary(cell)) continue;
      if ((column.isKey && cellText(cell) === "") || HINT.test(cell)) return true;
      if (cell.length < 8 && BARE_PRODUCT.test(cell))
        return (
          monthColumns.every((index) => textAt(row, index) === "") ||
          row.cells.some((other) => HINT.test(other)) ||
          keyColumns.some((index) => textAt(row, index) === "")
        );
    }
    return !hasContract;
  };
  return {
    isTotal(row) {
      const total = mayBeTotal(row) ? totalIn(row) : undefined;
      above = row;
      if (!total) {
        plain.addRow(row);
        return false;
      }
      totals.push(total);
      plain.addTotal(total);
      return !total.idField;
    },
    // Most files have no total row, and are not added up at all.
    check: () => (totals.length > 0 && !plain.allAgree ? checkTotals(cells, totals) : undefined),
  };
}

/** A row that names a product and no month is its total, if it equals the sum of that product's rows. */
const BARE_PRODUCT = /^\W*(BAX|CRA)\s*$/i;
/** It is filled, has no word of a total, and is no bare product. */
const isOrdinaryCell = (cell: string): boolean =>
  cellText(cell) !== "" && !HINT.test(cell) && !(cell.length < 8 && BARE_PRODUCT.test(cell));
const NO_LABEL: Label = { of: "", isGrand: false, asName: "never", isAll: false };

const KEY_FIELDS: readonly Field[] = ["member", "account", "contract"];
