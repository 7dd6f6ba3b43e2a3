// The tables and sentences about a whole run, shared by the terminal summary and the pages.

import type { Wording } from "../../languages/english.js";
import { baxPriceText, changedTerms, exactText, spreadOf, type Terms } from "../../market/terms.js";
import { Amount, directionOf } from "../../shared/amount.js";
import { groupBy, keysOf, total } from "../../shared/collections.js";
import { addDays, type IsoDate } from "../../shared/dates.js";
import { type ColumnOf, type DrawnTable, figure, id, table, text, wide } from "../../shared/drawing/table.js";
import { textIn } from "../../shared/wording/messages.js";
import type { Control } from "../controls/control.js";
import { type Plan, stopsTheRun } from "../plan.js";
import type { NotConverted } from "../results.js";
import type { Mode } from "../run.js";
import { byMonth, type Totals } from "../totals.js";

/** What must not be missed: that this is a rehearsal, or that the terms were changed. Each is a name and its meaning. */
export function cautions(
  mode: Mode | undefined,
  terms: Terms,
  priceDate: IsoDate,
  { run }: Wording,
  isEstimated = false,
): [string, string][] {
  const changed = changedTerms(terms);
  const otherDay = priceDate === terms.conversionDate ? "" : ` ${run.otherDay(priceDate)}`;
  const found: [string, string][] = [];
  if (mode === "dry-run" || otherDay) found.push([run.dryRun, run.dryRunMeans + otherDay]);
  if (isEstimated) found.push([run.estimated, run.estimatedMeans]);
  if (changed.length > 0) found.push([run.changedTerms, run.changedTermsMean(changed)]);
  return found;
}

export const controlNumber = ({ name }: Control, { controlNames }: Wording): number =>
  keysOf(controlNames).indexOf(name) + 1;

interface Headline {
  readonly converted: string;
  readonly controls: string;
  /** What someone who signs could take as checked, although it was not. */
  readonly reservations: readonly string[];
}

export function headline(plan: Plan, mode: Mode, { run }: Wording): Headline {
  const { totals, members, controls } = plan;
  const withStatus = (status: Control["status"]): Control[] => controls.filter((control) => control.status === status);
  const unchecked = withStatus("not-checked").map(({ name }) => name);
  return {
    converted: run.converted(totals.long, totals.short, members.length, mode === "convert"),
    controls: run.controlsTally(withStatus("passed").length, withStatus("failed").length, unchecked.length),
    reservations: unchecked.includes("market-balanced") && members.length > 1 ? [run.notTheWholeMarket] : [],
  };
}

/** Why a control was not checked, or why its failure did not stop the run. */
export function controlNote(control: Control, plan: Plan, { run, medium }: Wording): string {
  const { name, status } = control;
  if (status === "failed") return stopsTheRun(control, plan) ? "" : run.onlyAWarning;
  if (status === "passed") return "";
  if (name === "market-balanced") return textIn(medium, run.notChecked.partOfMarket);
  return plan.months.some((month) => month.publishedPrice) ? run.notChecked.somePrices : run.notChecked.noPrices;
}

export function timelineOf(
  terms: Terms,
  { timeline, format }: Wording,
): { when: string; date: string; what: string }[] {
  const [first, last] = [addDays(terms.conversionDate, 1), addDays(terms.nextBusinessDate, -1)];
  const between =
    first > last ? "" : [...new Set([first, last].map(format.date))].join("–").replace(/ (\S+ \d+)(–\S+ \1)$/, "$2");
  return [
    {
      when: timeline.before,
      date: format.date(terms.decimalsChangeDate),
      what: timeline.decimals(terms.priceDecimals),
    },
    { when: timeline.day, date: format.date(terms.conversionDate), what: timeline.settles },
    { when: timeline.weekend, date: between, what: timeline.trades(terms.counterparty) },
    { when: timeline.after, date: format.date(terms.nextBusinessDate), what: timeline.cash },
  ];
}

export function pricesTable({ months, terms }: Plan, { label, format }: Wording): DrawnTable {
  return table(months, [
    text("BAX", (month) => month.bax.name),
    text("CRA", (month) => month.cra.name),
    figure(label.craPrice, (month) => format.price(month.craPrice)),
    figure(label.spread, () => format.number(exactText(spreadOf(terms), terms))),
    figure(label.exactPrice, (month) => format.number(exactText(month.exactPrice, terms))),
    figure(label.baxPrice, (month) => format.number(baxPriceText(month.baxPrice, terms))),
    months.some((month) => month.publishedPrice)
      ? figure(label.publishedPrice, ({ publishedPrice }) => (publishedPrice ? format.price(publishedPrice) : "—"))
      : undefined,
  ]);
}

export function contractsTable(
  { months, members, totals, openInterest }: Plan,
  { label, format }: Wording,
): DrawnTable {
  return table(
    [...byMonth(months, members)],
    [
      text("BAX", ([month]) => month.bax.name, label.total),
      text("CRA", ([month]) => month.cra.name),
      figure(label.long, ([, sides]) => format.count(sides.long), format.count(totals.long)),
      figure(label.short, ([, sides]) => format.count(sides.short), format.count(totals.short)),
      openInterest &&
        figure(label.openInterest, ([{ bax }]) =>
          openInterest.has(bax) ? format.count(openInterest.get(bax) ?? 0) : "—",
        ),
    ],
  );
}

/** An amount, and beside it whether the member pays or receives it. */
export function moneyColumns<Row>(
  name: string,
  amountOf: (row: Row) => Amount | undefined,
  sum: Amount | undefined,
  { label, word, format }: Wording,
): ColumnOf<Row>[] {
  if (!sum) return [];
  const cell = (row: Row, show: (amount: Amount) => string): string => {
    const amount = amountOf(row);
    return amount ? show(amount) : "";
  };
  const direction = (amount: Amount): string => word.direction[directionOf(amount)];
  return [
    figure(name, (row) => cell(row, format.amount), format.amount(sum)),
    text(label.direction, (row) => cell(row, direction), direction(sum)),
  ];
}

export function moneyTable({ members, totals }: Plan, words: Wording, most: number): DrawnTable {
  const { label, format } = words;
  type Row = Plan["members"][number];
  return table(
    members,
    [
      id(label.member, (row) => row.member, label.total),
      figure(label.long, (row) => format.count(row.totals.long), format.count(totals.long)),
      figure(label.short, (row) => format.count(row.totals.short), format.count(totals.short)),
      ...moneyColumns<Row>(label.cashAdjustment, (row) => row.totals.cashAdjustment, totals.cashAdjustment, words),
      ...moneyColumns<Row>(label.markToMarket, (row) => row.totals.markToMarket, totals.markToMarket, words),
      ...moneyColumns<Row>(label.fee, (row) => row.totals.fee, totals.fee, words).slice(0, 1),
    ],
    most,
  );
}

/** Undefined unless the mark by client differs from the one that is shown. */
export function closedLotsNote(
  { markToMarket = Amount.ZERO, closedLots }: Totals,
  { run }: Wording,
): string | undefined {
  return closedLots && !closedLots.isZero() ? run.closedLots(closedLots, markToMarket.plus(closedLots)) : undefined;
}

/** What was not converted, summed by reason. */
export function notConvertedByReason({ members }: Plan) {
  return [
    ...groupBy(
      members.flatMap((member) => member.notConverted),
      (row) => row.reason,
    ),
  ].map(([reason, rows]) => ({
    reason,
    holdings: rows.length,
    long: total(rows, (row) => row.long),
    short: total(rows, (row) => row.short),
  }));
}

export function reasonsTable(plan: Plan, { label, word, format }: Wording): DrawnTable {
  return table(notConvertedByReason(plan), [
    text(label.reason, (row) => word.reason[row.reason]),
    figure(label.holdings, (row) => format.count(row.holdings)),
    figure(label.long, (row) => format.count(row.long)),
    figure(label.short, (row) => format.count(row.short)),
  ]);
}

export function notConvertedTable(
  rows: readonly NotConverted[],
  hasMembers: boolean,
  words: Wording,
  most?: number,
): DrawnTable {
  const { label, word } = words;
  return table(
    rows,
    [
      hasMembers ? id(label.member, (row) => row.account.member) : undefined,
      ...balanceColumns<NotConverted>(words),
      wide(label.reason, (row) => word.reason[row.reason]),
    ],
    most,
  );
}

export function balanceColumns<Row extends Omit<NotConverted, "reason">>({ label, format }: Wording): ColumnOf<Row>[] {
  return [
    id(label.account, (row) => row.account.id),
    id(label.contract, (row) => row.contract.name),
    figure(label.long, (row) => format.count(row.long)),
    figure(label.short, (row) => format.count(row.short)),
  ];
}
