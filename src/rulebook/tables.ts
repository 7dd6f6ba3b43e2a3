// The lines of a contract's sheet, and the tables of a final settlement.

import { moneyColumns } from "../conversion/outputs/run-tables.js";
import type { Terms } from "../market/terms.js";
import type { IsoDate } from "../shared/dates.js";
import { type ColumnOf, type DrawnTable, figure, id, table, text } from "../shared/drawing/table.js";
import { padded } from "../shared/money.js";
import type { ContractSheet, ScheduledSeries, Treatment } from "./contract/contract-sheet.js";
import type { FinalPrice } from "./final/final-price.js";
import type { FollowedMember } from "./final/follow.js";
import type { FollowedBook } from "./results.js";
import type { RulebookWording } from "./words.js";

/** Each line is a name and a value. A rule that we did not find is shown as not known. */
export function sheetLines(sheet: ContractSheet, terms: Terms, words: RulebookWording): [string, string][] {
  const { rulebook: say, format } = words;
  const { label } = say;
  const { rules, period, swap } = sheet;
  const { finalRate, positionLimit: limit } = rules;
  const known = <Value>(value: Value | undefined, show: (value: Value) => string): string =>
    value === undefined ? say.notKnown : show(value);
  const lines: [string, string | undefined][] = [
    [label.multiplier, format.number(sheet.multiplier.toFixed())],
    [label.tick, say.tick(sheet.tick, sheet.tickValue)],
    [label.tenor, swap && say.tenor(swap.years)],
    [label.period, period && say.period(period.start, period.end)],
    [label.lastTradingDay, format.date(sheet.lastTradingDay)],
    [words.label.expiry, format.date(sheet.expiry)],
    [label.finalPrice, finalRate && say.finalPrice(say.methods[finalRate.method], finalRate.decimals)],
    ...datesLines(label.fixedPayments, swap?.fixedPayments ?? []),
    ...datesLines(label.floatingResets, swap?.floatingResets ?? []),
    [label.reportedAbove, known(rules.reportedAbove, say.contracts)],
    [
      label.positionLimit,
      typeof limit === "string"
        ? say.noFixedLimit[limit]
        : known(limit, (each) => say.limit(each.contracts, each.forHedgers)),
    ],
    [label.smallestBlock, known(rules.smallestBlock, say.contracts)],
    [label.noCancelRange, known(rules.noCancelRange?.toFixed(), format.number)],
    [label.crossing, known(sheet.secondsBeforeCrossing, say.seconds)],
    [label.conversion, treatmentText(sheet.treatment, terms, words)],
  ];
  return lines.flatMap(([name, value]) => (value === undefined ? [] : [[name, value]]));
}

const DATES_A_LINE = 4;

const datesLines = (name: string, dates: readonly IsoDate[]): [string, string][] =>
  Array.from({ length: Math.ceil(dates.length / DATES_A_LINE) }, (_, line) => [
    line === 0 ? name : "",
    dates.slice(line * DATES_A_LINE, (line + 1) * DATES_A_LINE).join("  "),
  ]);

function treatmentText(treatment: Treatment, terms: Terms, { rulebook: say }: RulebookWording): string {
  if (!("pairing" in treatment)) return say.leftAlone[treatment.outcome];
  const { bax, cra } = treatment.pairing;
  return treatment.outcome === "converted"
    ? say.converted(cra.name, terms.conversionDate, terms.nextBusinessDate)
    : say.replaces(bax.name, terms.conversionDate);
}

function periodColumns<Row extends ScheduledSeries>({ rulebook: say, label }: RulebookWording): ColumnOf<Row>[] {
  return [
    text(label.contract, ({ series }) => series.name),
    text(say.label.from, ({ period, lastTradingDay }) => period?.start ?? lastTradingDay),
    text(say.label.through, ({ period, lastTradingDay }) => period?.end ?? lastTradingDay),
  ];
}

export function finalPricesTable(prices: readonly FinalPrice[], words: RulebookWording): DrawnTable {
  const { rulebook: say, format } = words;
  return table(prices, [
    ...periodColumns<FinalPrice>(words),
    text(say.label.basis, ({ method }) => say.methods[method]),
    figure(say.label.fixings, ({ fixings }) => format.count(fixings)),
    figure(say.label.rate, ({ rate, decimals }) => format.number(padded(rate, decimals))),
    figure(say.label.finalPrice, ({ finalPrice, decimals }) => format.number(padded(finalPrice, decimals))),
  ]);
}

export const openMonthsTable = ({ open }: FollowedBook, words: RulebookWording): DrawnTable =>
  table(open, periodColumns(words));

export function followedMonthsTable({ members, total }: FollowedBook, words: RulebookWording): DrawnTable {
  const { rulebook: say, label, format } = words;
  const rows = members.flatMap(({ member, months }) => months.map((month) => ({ member, ...month })));
  type Row = (typeof rows)[number];
  return table(rows, [
    id(label.member, ({ member }) => member, label.total),
    text(label.contract, ({ contract }) => contract.name),
    figure(label.long, ({ long }) => format.count(long)),
    figure(label.short, ({ short }) => format.count(short)),
    figure(say.label.openingPrice, ({ openingPrice }) => format.price(openingPrice)),
    figure(say.label.finalPrice, ({ finalPrice }) => (finalPrice ? format.price(finalPrice) : say.open)),
    ...moneyColumns<Row>(say.label.amount, ({ amount }) => amount, total, words),
  ]);
}

export const followedMembersTable = ({ members, total }: FollowedBook, words: RulebookWording): DrawnTable =>
  table(members, [
    id(words.label.member, ({ member }) => member, words.label.total),
    ...moneyColumns<FollowedMember>(words.rulebook.label.amount, ({ amount }) => amount, total, words),
  ]);
