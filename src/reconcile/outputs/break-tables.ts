// The tables and sentences of a reconciliation, shared by the terminal summary and the page.

import type { Plan } from "../../conversion/plan.js";
import type { Verdict } from "../../conversion/verdict/open-points.js";
import type { Wording } from "../../languages/english.js";
import { Amount } from "../../shared/amount.js";
import { required, total } from "../../shared/collections.js";
import { type ColumnOf, type DrawnTable, figure, id, table, text, wide } from "../../shared/drawing/table.js";
import { baseName } from "../../shared/inputs.js";
import { decimal } from "../../shared/money.js";
import { textIn } from "../../shared/wording/messages.js";
import type { Correction } from "../corrections.js";
import { type Entry, isTrade } from "../entries.js";
import { type Break, type BreakValue, hasFigures, sideText, sourceOf } from "../model/breaks.js";
import type { Reconciliation } from "../result.js";
import { isCancelled } from "../row-state.js";
import { type CauseSummary, misplacedContracts, moneyAtStake } from "./summary.js";

/** Names the member, when the book is one member's. */
export const reconciliationTitle = ({ members }: Plan, { reconciliation }: Wording): string =>
  members.length === 1 && members[0] ? reconciliation.titleFor(members[0].member) : reconciliation.title;

/** The cash adjustments received less those expected, at the finest level given. Undefined if none was compared. */
export function netCashDifference({ compared }: Reconciliation): Amount | undefined {
  const cash = compared.find(({ kind }) => kind === "cash-adjustment");
  return cash?.received.amount?.minus(cash.expected.amount ?? Amount.ZERO);
}

/** Only a complete run may say that everything agrees. */
export function reconciliationHeadline(
  result: Reconciliation,
  { verdict }: Verdict,
  { reconciliation }: Wording,
): string[] {
  const { breaks, compared } = result;
  if (breaks.length === 0)
    return [
      (verdict === "complete" ? reconciliation.agrees : reconciliation.noBreak)(
        total(compared, ({ received }) => received.rows),
      ),
    ];
  const net = netCashDifference(result);
  const { mistypedMember, hasStaleCorrections } = result;
  return [
    ...(mistypedMember ? [reconciliation.mistypedMember(mistypedMember.typed, mistypedMember.inFiles)] : []),
    ...(hasStaleCorrections ? [reconciliation.staleCorrections] : []),
    reconciliation.differs(breaks.length, misplacedContracts(breaks), moneyAtStake(breaks)),
    ...(net ? [reconciliation.netCash(net)] : []),
  ];
}

/** Contracts in the wrong place come first, then money. */
export const worstFirst = ({ causes }: Reconciliation): CauseSummary[] =>
  causes.toSorted(
    (a, b) =>
      misplacedContracts(b.breaks) - misplacedContracts(a.breaks) ||
      (b.money ?? Amount.ZERO).comparedTo(a.money ?? Amount.ZERO),
  );

export const worstBreakFirst = (a: Break, b: Break): number =>
  misplacedContracts([b]) - misplacedContracts([a]) || (b.money ?? Amount.ZERO).comparedTo(a.money ?? Amount.ZERO);

const MOST_SENTENCES = 5;

/** The sentences about a cause. They hold whether all of its breaks are listed or only some. */
export function causeSentences(
  { breaks, everyRowOf, wholeFiles }: CauseSummary,
  { reconciliation }: Wording,
): string[] {
  const spreads = new Set(breaks.flatMap(({ spread }) => spread ?? []));
  const twins = breaks.toSorted(worstBreakFirst).flatMap(({ cancelledTwin }) => cancelledTwin ?? []);
  return [
    ...[...spreads].slice(0, MOST_SENTENCES).map(reconciliation.spreadUsed),
    ...twins
      .slice(0, MOST_SENTENCES)
      .map(({ account, contract, file = "", line = 0, state }) =>
        reconciliation.cancelledTwin(
          `${account} ${contract.name}`.trim(),
          baseName(file),
          line,
          isCancelled({ state }),
        ),
      ),
    ...(twins.length > MOST_SENTENCES ? [reconciliation.moreTwins(twins.length - MOST_SENTENCES)] : []),
    ...everyRowOf.map((file) =>
      (wholeFiles.includes(file) ? reconciliation.wholeFile : reconciliation.everyRow)(baseName(file)),
    ),
  ];
}

/** A cause's sentences and breaks, for a short table in which a mistake on every row of a file is shown once. */
export function causeDetails(summary: CauseSummary, words: Wording): { sentences: string[]; shown: Break[] } {
  const { breaks, everyRowOf } = summary;
  const examples = new Set(everyRowOf.map((file) => breaks.find(({ rows }) => rows[0]?.file === file)));
  return {
    sentences: [
      ...causeSentences(summary, words),
      ...(everyRowOf.length > 0 ? [words.reconciliation.shownOnce(everyRowOf.length)] : []),
    ],
    shown: breaks
      .filter((found) => examples.has(found) || !everyRowOf.includes(found.rows[0]?.file ?? ""))
      .sort(worstBreakFirst),
  };
}

/** The contracts behind an amount are not counted, since its row in the table shows none. */
export function causeFigures({ breaks, money }: CauseSummary, { reconciliation }: Wording): string {
  const contracts = total(breaks, (found) => (isTrade(found.kind) || found.kind === "position" ? found.contracts : 0));
  const parts = [
    reconciliation.breaks(breaks.length),
    contracts > 0 && reconciliation.contracts(contracts),
    money && reconciliation.atStake(money),
  ];
  return parts.filter(Boolean).join(" · ");
}

export const toleratedNet = ({ tolerated }: Reconciliation) =>
  Amount.sum(tolerated.map(({ difference }) => Amount.of(decimal(difference))));

export function toleranceNote(result: Reconciliation, { reconciliation, format }: Wording): string {
  return result.tolerance
    ? reconciliation.tolerated(result.tolerated.length, result.tolerance, format.amount(toleratedNet(result)))
    : "";
}

export function notComparedNotes(
  { notCompared, skippedFiles, received }: Reconciliation,
  { reconciliation, colon, format, medium }: Wording,
): string[] {
  const names = skippedFiles.filter((file) => !received.outOfDate.has(file)).map((file) => baseName(file));
  return [
    ...notCompared.map(({ kind, why }) => reconciliation.kind[kind] + colon + textIn(medium, reconciliation.why[why])),
    ...(names.length > 0 ? [reconciliation.skipped + colon + format.list([...new Set(names)], 100)] : []),
  ];
}

/** The file and line of a break. A missing row has none, unless an equal row was received and then taken back. */
export function sourceText(found: Break, { reconciliation }: Wording): string {
  const { cancelledTwin: twin } = found;
  return twin
    ? `${sourceOf({ ...found, rows: [twin] }, baseName)} (${reconciliation.takenBack(isCancelled(twin))})`
    : sourceOf(found, baseName);
}

export const breaksTable = (breaks: readonly Break[], plan: Plan, words: Wording, most: number): DrawnTable =>
  table(breaks, breakColumns(breaks, plan, words), most);

export function breakColumns(
  breaks: readonly Break[],
  { members }: Plan,
  words: Wording,
): (ColumnOf<Break> | undefined)[] {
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
  return [
    text(reconciliation.label.kind, (found) => reconciliation.kind[found.kind]),
    isOneMember ? undefined : id(label.member, (found) => found.member),
    id(label.account, (found) => found.account),
    id(label.contract, (found) => found.contract.name),
    text(label.side, (found) => sideWord(sideText(found))),
    text(reconciliation.label.field, (found) => reconciliation.field[found.field]),
    figure(reconciliation.label.expected, (found) => shown(found, found.expected)),
    figure(reconciliation.label.received, (found) => shown(found, found.received)),
    figure(reconciliation.label.difference, (found) => format.figures(found.difference)),
    wide(reconciliation.label.source, (found) => sourceText(found, words)),
  ];
}

export function controlTotalsTable(
  { compared }: Reconciliation,
  { reconciliation: { label, kind, level }, format }: Wording,
): DrawnTable {
  const rows = compared.flatMap((both) =>
    (["expected", "received"] as const).map((side) => ({ kind: both.kind, level: both.level, side, ...both[side] })),
  );
  return table(rows, [
    text(label.kind, (row) => kind[row.kind] + (row.kind === "fee" ? "" : level[row.level])),
    text(label.of, (row) => label[row.side]),
    figure(label.rows, (row) => format.count(row.rows)),
    figure(label.contracts, (row) => (row.contracts === undefined ? "" : format.count(row.contracts))),
    figure(label.amount, (row) => (row.amount ? format.amount(row.amount) : "")),
  ]);
}

function entryColumns({ label, word, format, reconciliation }: Wording, hasMembers: boolean) {
  return [
    text(reconciliation.label.kind, ({ kind }: Entry) => reconciliation.kind[kind]),
    hasMembers ? id(label.member, ({ member }: Entry) => member) : undefined,
    id(label.account, ({ account }: Entry) => account),
    id(label.contract, ({ contract }: Entry) => contract.name),
    text(label.side, (row: Entry) => word.side[sideText(row) as keyof typeof word.side] ?? ""),
    figure(label.quantity, ({ quantity }: Entry) => (quantity === undefined ? "" : format.count(quantity))),
    figure(label.price, ({ price }: Entry) => (price ? format.price(price) : "")),
    figure(reconciliation.label.amount, ({ amount }: Entry) => (amount ? format.amount(amount) : "")),
  ];
}

const hasMembers = (rows: readonly Entry[]): boolean => rows.some(({ member }) => member !== rows[0]?.member);

/** Received rows as they came, each with its source. */
export function entriesTable(rows: readonly Entry[], words: Wording, most?: number): DrawnTable {
  const source = wide(words.reconciliation.label.source, ({ file = "", line }: Entry) => `${baseName(file)}:${line}`);
  return table(rows, [...entryColumns(words, hasMembers(rows)), source], most);
}

export function correctionsTable(corrections: readonly Correction[], words: Wording, most: number): DrawnTable {
  const { label, entry } = words.reconciliation;
  const rows = corrections.map(({ row }) => row);
  const action = text(label.entry, (_: Entry, at) => entry[required(corrections[at], "correction").entry]);
  return table(rows, [action, ...entryColumns(words, hasMembers(rows))], most);
}
