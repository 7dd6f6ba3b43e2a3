// The breaks of a reconciliation, filtered and sorted as the page asks.

import type { Plan } from "../../conversion/plan.js";
import type { Wording } from "../../languages/english.js";
import { PAGE_WORDING } from "../../languages/languages.js";
import { compareContracts, isFuture, monthCode } from "../../market/contracts.js";
import { type Break, hasFigures, valueText } from "../../reconcile/model/breaks.js";
import { breakColumns, worstBreakFirst, worstFirst } from "../../reconcile/outputs/break-tables.js";
import type { Reconciliation } from "../../reconcile/result.js";
import { compareText, groupBy } from "../../shared/collections.js";
import { dayOf } from "../../shared/dates.js";
import { type ColumnOf, type DrawnTable, figure, table, wide } from "../../shared/drawing/table.js";
import { memoize } from "../../shared/memo.js";
import { decimal, isDecimalText } from "../../shared/money.js";
import { BREAK_FILTERS, BREAKS_SHOWN, type BreakFilter, type BreakQuery } from "../protocol.js";

/** A BAX and the CRA that it becomes are of one month. */
const monthOf = ({ contract }: Break): string => (isFuture(contract) ? monthCode(contract.month) : contract.name);

const FILTERED_BY: Record<BreakFilter, (found: Break) => string> = {
  cause: ({ cause }) => cause,
  account: ({ account }) => account,
  month: monthOf,
};

export class BreakList {
  readonly #breaks: readonly Break[];

  constructor(
    reconciliation: Reconciliation,
    private readonly plan: Plan,
  ) {
    this.#breaks = worstFirst(reconciliation).flatMap(({ breaks }) => breaks.toSorted(worstBreakFirst));
  }

  choices({ causes, format }: Wording): Record<BreakFilter, [value: string, label: string][]> {
    const groups = (filter: BreakFilter) =>
      [...groupBy(this.#breaks, FILTERED_BY[filter])].filter(([value]) => value !== "");
    const monthName = ({ contract }: Break): string =>
      isFuture(contract)
        ? `${format.date(dayOf(contract.month, 2)).slice(2)} (${monthCode(contract.month)})`
        : contract.name;
    return {
      cause: groups("cause").map(([value, alike]) => [
        value,
        `${causes[alike[0].cause][0]} (${format.count(alike.length)})`,
      ]),
      account: groups("account")
        .map(([value]) => value)
        .sort(compareText)
        .map((value) => [value, value]),
      month: groups("month")
        .map(([, [first]]) => first)
        .sort((a, b) =>
          isFuture(a.contract) && isFuture(b.contract)
            ? a.contract.month - b.contract.month
            : compareContracts(a.contract, b.contract),
        )
        .map((found) => [monthOf(found), monthName(found)]),
    };
  }

  /** Its `count` is that of all the breaks that pass the filters. */
  table({ language, filters, order, start }: BreakQuery): DrawnTable {
    const words = PAGE_WORDING[language];
    const { label } = words.reconciliation;
    const columns = [
      wide(label.cause, ({ cause }: Break) => words.causes[cause][0] ?? cause),
      ...breakColumns(this.#breaks, this.plan, words).filter((column) => column !== undefined),
    ].toSpliced(
      -1,
      0,
      figure(label.atStake, ({ money }: Break) => (money ? words.format.amount(money) : "")),
    );
    const passing = this.#breaks.filter((found) =>
      BREAK_FILTERS.every((filter) => !filters[filter] || FILTERED_BY[filter](found) === filters[filter]),
    );
    const column = order && columns[order.column];
    if (order && column) {
      const compare = comparing(column, words);
      passing.sort((a, b) => (order.isDescending ? compare(b, a) : compare(a, b)));
    }
    return { ...table(passing.slice(start, start + BREAKS_SHOWN), columns), count: passing.length };
  }
}

/** Contracts go by their months, figures by their size, and the rest by their text. */
function comparing(
  column: ColumnOf<Break>,
  { label, reconciliation, language }: Wording,
): (a: Break, b: Break) => number {
  if (column.label === label.contract) return (a, b) => compareContracts(a.contract, b.contract);
  const exactly: Record<string, (found: Break) => string> = {
    [reconciliation.label.expected]: (found) => (hasFigures(found) ? valueText(found.expected) : ""),
    [reconciliation.label.received]: (found) => (hasFigures(found) ? valueText(found.received) : ""),
    [reconciliation.label.difference]: (found) => found.difference,
    [reconciliation.label.atStake]: (found) => found.money?.toString() ?? "",
  };
  const keyOf = memoize((found: Break) => {
    const digits = exactly[column.label]?.(found) ?? "";
    return { text: column.cell(found, 0), size: isDecimalText(digits) ? decimal(digits) : undefined };
  });
  const { compare } = new Intl.Collator(language, { numeric: true });
  return (first, second) => {
    const [a, b] = [keyOf(first), keyOf(second)];
    return a.size && b.size
      ? a.size.comparedTo(b.size)
      : Number(!!a.size) - Number(!!b.size) || compare(a.text, b.text);
  };
}
