// What an amendment's page says is paid, and its tables of entries.

import { Amount } from "../../../shared/amount.js";
import { type DrawnTable, figure, id, table, text } from "../../../shared/drawing/table.js";
import {
  type AmendmentEntry,
  type AmendmentSheet,
  type ListedEntries,
  type RunComparison,
  totalChange,
} from "../comparison.js";
import type { ComparisonWording } from "./words.js";

export const hasFeeChange = ({ members }: RunComparison): boolean => members.some(({ fee }) => !fee.isZero());

export const hasAnythingToBook = ({ comparison, entries }: AmendmentSheet): boolean =>
  hasFeeChange(comparison) || [...entries.values()].some(({ count }) => count > 0);

/** The cash adjustment comes first. The fee and the marks are named apart, since each is booked in its own way. */
export function paymentSentences(sheet: AmendmentSheet, { comparison: say, statement }: ComparisonWording): string[] {
  if (!hasAnythingToBook(sheet)) return [say.nothingToBook];
  const { member, members, isDryRun } = sheet.comparison;
  const { cashAdjustment, markToMarket, fee } = totalChange(sheet.comparison);
  const cash = members.map((change) => change.cashAdjustment);
  const [paid, received] = [
    Amount.sum(cash.filter((each) => each.isPositive())),
    Amount.sum(cash.filter((each) => each.isNegative())),
  ];
  const ifAny = (change: Amount | undefined, sentence: (amount: string) => string): string[] =>
    change && !change.isZero() ? [sentence(statement.paidOrReceived(change))] : [];
  return [
    member === null ? say.cashOfAll(paid, received, !isDryRun) : say.cash(member, cashAdjustment, !isDryRun),
    ...ifAny(fee, say.feeChange),
    ...ifAny(markToMarket, say.marksChange),
    say.amendmentMeans,
  ];
}

export function amendmentEntriesTable(
  { first, count }: ListedEntries,
  withMembers: boolean,
  { comparison: say, label, word, format, reconciliation }: ComparisonWording,
): DrawnTable {
  const rows = table<AmendmentEntry>(first, [
    text(reconciliation.label.entry, ({ entry }) => say.entry[entry]),
    text(label.date, ({ date }) => format.date(date)),
    withMembers ? id(label.member, ({ member }) => member) : undefined,
    id(label.account, ({ account }) => account),
    text(label.contract, ({ contract }) => contract),
    text(label.side, ({ side }) => word.side[side]),
    figure(label.quantity, ({ quantity }) => format.number(quantity)),
    first[0]?.amount
      ? figure(reconciliation.label.amount, ({ amount }) => (amount ? format.amount(amount) : ""))
      : figure(label.price, ({ price = "" }) => format.number(price)),
  ]);
  return { ...rows, count };
}
