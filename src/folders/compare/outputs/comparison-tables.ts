// The sentences and tables of a comparison, shared by the terminal summary and the amendment's page.

import { cautions, moneyColumns } from "../../../conversion/outputs/run-tables.js";
import type { PricedLot } from "../../../market/positions.js";
import { type DrawnTable, figure, id, table, text, wide } from "../../../shared/drawing/table.js";
import { isDecimalText } from "../../../shared/money.js";
import { textIn } from "../../../shared/wording/messages.js";
import {
  type HoldingChange,
  latestRun,
  type MemberChange,
  mapPair,
  type NamedChange,
  type Pair,
  type RunComparison,
  type StoredBreak,
  totalChange,
} from "../comparison.js";
import type { ComparisonWording } from "./words.js";

const NOTHING = "—";
const SIDES = ["before", "after"] as const;

export const arrow = ({ before, after }: Pair<string>): string => `${before} → ${after}`;

export function comparisonCautions(comparison: RunComparison, words: ComparisonWording): [string, string][] {
  const { terms, priceDate, isEstimated } = latestRun(comparison);
  return cautions(comparison.isDryRun ? "dry-run" : "convert", terms, priceDate, words, isEstimated);
}

/** For each run: what it is, and its fingerprint. */
export const runNames = ({ runs }: RunComparison, { comparison: say }: ComparisonWording): [string, string][] =>
  SIDES.map((side) => {
    const run = runs[side];
    return [say.runName(say.side[side], run?.isDryRun), run?.fingerprint ?? say.noFolder];
  });

export const comparisonVerdict = (
  { isSame, members }: RunComparison,
  { comparison: say }: ComparisonWording,
): string => (isSame ? say.same : say.differ(members.length));

/** One line for each term, option, price and input file. */
export function causeLines({ causes }: Pick<RunComparison, "causes">, words: ComparisonWording): string[] {
  const { comparison: say, label, word, colon, format } = words;
  const shown = (value: unknown): string => {
    if (typeof value === "boolean") return value ? say.yes : say.no;
    const plain = Array.isArray(value) ? value.join(", ") : `${value ?? ""}`;
    return plain.includes(".") && isDecimalText(plain) ? format.number(plain) : plain || say.none;
  };
  const lines = (changes: readonly NamedChange[], nameOf: (name: string) => string): string[] =>
    changes.map((change) => `${nameOf(change.name)}${colon}${arrow(mapPair(change, shown))}`);
  const settings: Readonly<Record<string, string>> = say.settings;
  return [
    ...lines(causes.terms, (name) => `${say.term} ${name}`),
    ...lines(causes.options, (name) =>
      words.medium === "terminal" ? `${say.option} ${name}` : (settings[name] ?? say.otherSetting),
    ),
    ...lines(causes.prices, (name) => `${label.price} ${name}`),
    ...lines(causes.previousPrices, (name) => `${label.previousPrice} ${name}`),
    ...SIDES.flatMap((side) =>
      causes.inputs[side].map(
        ({ role, name, sha256 }) => `${say.readOnlyBy[side]}${colon}${name} (${word.role[role] ?? role}), ${sha256}`,
      ),
    ),
  ];
}

/** The first `most`, each like `0478 FIRM BAXZ24: long 5,707 → 5,607`, and then a count of the rest. */
export function holdingLines({ holdings }: RunComparison, words: ComparisonWording, most: number): string[] {
  const lines = holdings.slice(0, most).map((holding) => holdingLine(holding, words));
  return holdings.length > most
    ? [...lines, textIn(words.medium, words.comparison.more(holdings.length - most))]
    : lines;
}

export function holdingLine(
  holding: HoldingChange,
  { comparison: say, word, colon, format }: ComparisonWording,
): string {
  const { member, account, contract, before, after, netting, lots } = holding;
  const lotText = ({ side, quantity, previousPrice }: PricedLot): string =>
    say.lot(word.side[side].toLowerCase(), quantity, previousPrice);
  const quantities = (["long", "short"] as const)
    .filter((side) => before[side] !== after[side])
    .map((side) => `${say[side]} ${arrow(mapPair(holding, (held) => format.count(held[side])))}`);
  const changes = [
    ...quantities,
    netting && arrow(mapPair(netting, (each) => word.netting[each])),
    lots && `${say.pricedLots} ${arrow(mapPair(lots, (side) => side.map(lotText).join(" + ") || say.none))}`,
  ];
  return `${member} ${account} ${contract}${colon}${changes.filter(Boolean).join("; ")}`;
}

export function effectsTable(comparison: RunComparison, words: ComparisonWording): DrawnTable {
  const { label } = words;
  const totals = totalChange(comparison);
  return table(comparison.members, [
    id(label.member, ({ member }) => member, label.total),
    ...(["cashAdjustment", "markToMarket", "fee"] as const).flatMap((name) =>
      moneyColumns<MemberChange>(label[name], (change) => change[name], totals[name], words),
    ),
  ]);
}

/** The sentences under the table of members. */
export function effectNotes(comparison: RunComparison, { comparison: say, run }: ComparisonWording): string[] {
  const { member, members, isOnlyOneMarked, unaffected } = comparison;
  return [
    members.length > 0 && `${say.newLessOld} ${run.signs}`,
    isOnlyOneMarked && say.onlyOneMarked,
    member === null && say.unaffected(unaffected),
  ].filter((note) => note !== false);
}

export function storedBreaksTable(breaks: readonly StoredBreak[], words: ComparisonWording): DrawnTable {
  const { label, word, format, reconciliation } = words;
  const sideWord = (side: string): string => word.side[side as keyof typeof word.side] ?? side;
  const shown = (found: StoredBreak, value: string): string =>
    (found.difference ? format.figures(value) : found.field === "side" ? sideWord(value) : value) || NOTHING;
  return table(breaks, [
    text(reconciliation.label.kind, ({ kind }) => reconciliation.kind[kind] ?? kind),
    id(label.member, ({ member }) => member),
    id(label.account, ({ account }) => account),
    id(label.contract, ({ contract }) => contract),
    text(label.side, ({ side }) => sideWord(side)),
    text(reconciliation.label.field, ({ field }) => reconciliation.field[field] ?? field),
    figure(reconciliation.label.expected, (found) => shown(found, found.expected)),
    figure(reconciliation.label.received, (found) => shown(found, found.received)),
    wide(words.comparison.cause, ({ cause }) => cause),
  ]);
}
