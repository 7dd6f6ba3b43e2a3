// The tables and sentences of a reconciliation, shared by the terminal summary and the page.

import type { Plan } from "../convert/plan.js";
import { total } from "../domain/collections.js";
import { baseName } from "../domain/inputs.js";
import { decimal, sum } from "../domain/money.js";
import type { BreakValue } from "../reconcile/compare/breaks.js";
import { type Break, hasFigures, sideText, sourceOf } from "../reconcile/compare/breaks.js";
import { type CauseSummary, moneyAtStake, type Reconciliation } from "../reconcile/reconcile.js";
import type { Wording } from "../wording/en/english.js";
import { figure, id, type Table, table, text, wide } from "./table.js";

/** Names the member, when the book is one member's. */
export const reconciliationTitle = ({ members }: Plan, { reconciliation }: Wording): string =>
  members.length === 1 && members[0] ? reconciliation.titleFor(members[0].member) : reconciliation.title;

export function reconciliationVerdict({ breaks, compared }: Reconciliation, { reconciliation }: Wording): string {
  if (breaks.length > 0) return reconciliation.differs(breaks.length, moneyAtStake(breaks));
  return reconciliation.agrees(total(compared, ({ received }) => received.rows));
}

export function causeFigures({ breaks, contracts, money }: CauseSummary, { reconciliation }: Wording): string {
  const parts = [
    reconciliation.breaks(breaks.length),
    contracts > 0 && reconciliation.contracts(contracts),
    money && reconciliation.atStake(money),
  ];
  return parts.filter(Boolean).join(" · ");
}

export const toleratedNet = ({ tolerated }: Reconciliation) =>
  sum(tolerated.map(({ difference }) => decimal(difference)));

export function toleranceNote(result: Reconciliation, { reconciliation, format }: Wording): string {
  return result.tolerance
    ? reconciliation.tolerated(result.tolerated.length, result.tolerance, format.amount(toleratedNet(result)))
    : "";
}

export function notComparedNotes(
  { notCompared, skippedFiles }: Reconciliation,
  { reconciliation, colon, format }: Wording,
): string[] {
  return [
    ...notCompared.map(({ kind, why }) => reconciliation.kind[kind] + colon + reconciliation.why[why]),
    ...(skippedFiles.length > 0
      ? [
          reconciliation.skipped +
            colon +
            format.list(
              skippedFiles.map((file) => baseName(file)),
              100,
            ),
        ]
      : []),
  ];
}

export function breaksTable(breaks: readonly Break[], { members }: Plan, words: Wording, most: number): Table {
  const isOneMember =
    members.length === 1 && breaks.every(({ member }) => member === "" || member === members[0]?.member);
  const { label, word, format, reconciliation, statement } = words;
  const sideWord = (side: string): string => word.side[side as keyof typeof word.side] ?? side;
  const shown = (found: Break, value: BreakValue): string => {
    if (typeof value !== "string") return statement.longAndShort(value.long, value.short);
    if (value === "") return "—";
    return found.field === "side"
      ? sideWord(value)
      : hasFigures(found) || found.field === "date"
        ? format.figures(value)
        : value;
  };
  return table(
    breaks,
    [
      text(reconciliation.label.kind, (found) => reconciliation.kind[found.kind]),
      isOneMember ? undefined : id(label.member, (found) => found.member),
      id(label.account, (found) => found.account),
      id(label.contract, (found) => found.contract.name),
      text(label.side, (found) => sideWord(sideText(found))),
      text(reconciliation.label.field, (found) => reconciliation.field[found.field]),
      figure(reconciliation.label.expected, (found) => shown(found, found.expected)),
      figure(reconciliation.label.received, (found) => shown(found, found.received)),
      figure(reconciliation.label.difference, (found) => format.figures(found.difference)),
      wide(reconciliation.label.source, (found) => sourceOf(found, baseName)),
    ],
    most,
  );
}

export function controlTotalsTable(
  { compared }: Reconciliation,
  { reconciliation: { label, kind }, format }: Wording,
): Table {
  const rows = compared.flatMap((both) =>
    (["expected", "received"] as const).map((side) => ({ kind: both.kind, side, ...both[side] })),
  );
  return table(rows, [
    text(label.kind, (row) => kind[row.kind]),
    text(label.of, (row) => label[row.side]),
    figure(label.rows, (row) => format.count(row.rows)),
    figure(label.contracts, (row) => (row.contracts === undefined ? "" : format.count(row.contracts))),
    figure(label.amount, (row) => (row.amount ? format.amount(row.amount) : "")),
  ]);
}
