// reconciliation.xlsx: the verdict, the breaks, the corrections and the rows for review, for a spreadsheet in any locale.

import {
  both,
  count,
  direction,
  head,
  money,
  type SummaryRow,
  sentenceRows,
  sheetMargins,
  side,
  summarySheet,
  timeRow,
  verdictRows,
  type WorkbookSource,
} from "../../conversion/outputs/bilingual-cells.js";
import type { Plan } from "../../conversion/plan.js";
import type { Wording } from "../../languages/english.js";
import { RECONCILIATION_SHEETS as SHEETS, TOLERATED_SHEET } from "../../market/columns/own-files.js";
import { baseName } from "../../shared/inputs.js";
import { memoize } from "../../shared/memo.js";
import { isDecimalText, priceText } from "../../shared/money.js";
import { workbookParts } from "../../shared/workbook/parts.js";
import { type Sheet, type SheetColumn, tableSheets, type Value } from "../../shared/workbook/sheets.js";
import { writeZip } from "../../shared/workbook/zip.js";
import { type Correction, dateToBook } from "../corrections.js";
import { type Entry, isTrade, type Kind } from "../entries.js";
import { type Break, type BreakValue, type Cause, hasFigures, sideText, sourceOf, valueText } from "../model/breaks.js";
import type { Reconciliation } from "../result.js";
import {
  causeFigures,
  causeSentences,
  notComparedNotes,
  reconciliationHeadline,
  reconciliationTitle,
  toleranceNote,
  worstFirst,
} from "./break-tables.js";
import type { CauseSummary } from "./summary.js";

type Words = Wording["reconciliation"];

const title = (key: keyof Words["label"]): string => both(({ reconciliation }) => reconciliation.label[key]);
const fieldName = memoize((key: keyof Words["field"]) => both(({ reconciliation }) => reconciliation.field[key]));
const kindName = memoize((kind: Kind) => both(({ reconciliation }) => reconciliation.kind[kind]));
const causeName = memoize((cause: Cause) => both(({ causes }) => causes[cause][0] ?? cause));
const entryName = memoize((key: keyof Words["entry"]) => both(({ reconciliation }) => reconciliation.entry[key]));
const effectName = memoize((effect: string) =>
  effect === "OPEN" || effect === "CLOSE" ? both(({ reconciliation }) => reconciliation.effect[effect]) : effect,
);
const sideName = (text: string): string =>
  text === "LONG" || text === "SHORT" || text === "BUY" || text === "SELL" ? side(text) : text;

/** `write` is given the file a piece at a time. */
export function writeReconciliationWorkbook(
  result: Reconciliation,
  contents: WorkbookSource,
  write: (bytes: Uint8Array) => void,
): Promise<void> {
  const sheets = [
    summarySheet(contents, summaryRows(result, contents)),
    ...tableSheets(SHEETS.breaks, result.breaks, BREAK_COLUMNS),
    ...correctionSheets(result.corrections, contents.plan),
    ...tableSheets(SHEETS.review, result.review, REVIEW_COLUMNS),
    ...(result.tolerance ? tableSheets(TOLERATED_SHEET, result.tolerated, BREAK_COLUMNS) : []),
  ];
  return writeZip(workbookParts(sheets, sheetMargins(contents)), write);
}

const summaryRows = (result: Reconciliation, { plan, run, fingerprint }: WorkbookSource): SummaryRow[] => [
  [both((words) => reconciliationTitle(plan, words))],
  ...verdictRows(run),
  [head("fingerprint"), fingerprint],
  ...sentenceRows((words) =>
    [
      ...reconciliationHeadline(result, run, words),
      toleranceNote(result, words),
      ...notComparedNotes(result, words).map((note) => words.reconciliation.notCompared + words.colon + note),
      words.reconciliation.convention,
      result.corrections.length > 0 ? words.reconciliation.toBook(result.corrections.length) : "",
    ].filter(Boolean),
  ),
  ...worstFirst(result).flatMap(causeRows),
  timeRow(run),
  ...run.inputs.map(
    ({ role, name, sha256 }): SummaryRow => [
      both(({ word }) => word.role[role]),
      `${baseName(name)} (SHA-256 ${sha256})`,
    ],
  ),
  ...sentenceRows(({ signOff }) => [signOff.breaksOnly]),
];

/** What a page says above a cause's table. */
const causeRows = (summary: CauseSummary): SummaryRow[] => [
  [causeName(summary.cause), both((words) => causeFigures(summary, words))],
  ...sentenceRows((words) => [
    ...causeSentences(summary, words),
    words.reconciliation.nextStep + words.colon + words.causes[summary.cause][1],
  ]),
];

const PLACE: SheetColumn<Pick<Entry, "kind" | "member" | "account" | "contract" | "side">>[] = [
  [head("member"), 11, (row) => row.member],
  [head("account"), 19, (row) => row.account],
  [head("contract"), 11, (row) => row.contract.name],
  [head("side"), 11, (row) => sideName(sideText(row))],
];

/** An id stays text, even one that looks like a number. */
function breakValue(found: Break, value: BreakValue): Value {
  const text = valueText(value);
  if (found.field === "side") return sideName(text);
  return hasFigures(found) && isDecimalText(text) ? { digits: text } : text;
}

const BREAK_COLUMNS: SheetColumn<Break>[] = [
  [title("kind"), 16, (found) => kindName(found.kind)],
  ...PLACE,
  [title("field"), 12, (found) => fieldName(found.field)],
  [title("expected"), 11, (found) => breakValue(found, found.expected)],
  [title("received"), 11, (found) => breakValue(found, found.received)],
  [title("difference"), 12, (found) => breakValue(found, found.difference)],
  [title("cause"), 28, (found) => causeName(found.cause)],
  [title("source"), 19, (found) => sourceOf(found)],
  [title("atStake"), 11, (found) => (found.money ? money(found.money) : "")],
];

const QUANTITY: SheetColumn<Entry> = [
  head("quantity"),
  12,
  ({ quantity }) => (quantity === undefined ? "" : count(quantity)),
];
const PRICE: SheetColumn<Entry> = [head("price"), 12, ({ price }) => (price ? { digits: priceText(price) } : "")];
const amountOf = ({ amount }: Entry): Value => (amount ? money(amount) : "");

const REVIEW_COLUMNS: SheetColumn<Entry>[] = [
  [title("kind"), 16, (row) => kindName(row.kind)],
  [head("date"), 12, (row) => row.date ?? ""],
  ...PLACE,
  QUANTITY,
  PRICE,
  [title("amount"), 16, amountOf],
  [title("source"), 32, ({ file = "", line }) => `${file}:${line}`],
];

function correctionSheets(corrections: readonly Correction[], { terms }: Plan): Sheet[] {
  const rows = corrections.map((each) => ({ ...each.row, entry: each.entry, day: dateToBook(each, terms) }));
  const start: SheetColumn<(typeof rows)[number]>[] = [
    [title("entry"), 24, (row) => entryName(row.entry)],
    [head("date"), 12, (row) => row.day],
    ...PLACE,
    QUANTITY,
  ];
  return [
    ...tableSheets(
      SHEETS.trades,
      rows.filter(({ kind }) => isTrade(kind)),
      [
        ...start,
        PRICE,
        [fieldName("effect"), 20, (row) => effectName(row.effect ?? "")],
        [fieldName("counterparty"), 16, (row) => row.counterparty ?? ""],
      ],
    ),
    ...tableSheets(
      SHEETS.cash,
      rows.filter(({ kind }) => !isTrade(kind)),
      [
        ...start,
        [head("cashAdjustment"), 24, amountOf],
        [head("direction"), 17, ({ amount }) => (amount ? direction(amount) : "")],
      ],
    ),
  ];
}
