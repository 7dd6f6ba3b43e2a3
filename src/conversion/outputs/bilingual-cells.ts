// What the workbooks share: headings and words in both languages, figures, and the first sheet.

import type { Wording } from "../../languages/english.js";
import { PAGE_WORDING } from "../../languages/languages.js";
import { SHEETS } from "../../market/columns/own-files.js";
import { type Amount, amountText, type Direction, directionOf } from "../../shared/amount.js";
import { memoize } from "../../shared/memo.js";
import type { Decimal } from "../../shared/money.js";
import type { Margins, Sheet, Value } from "../../shared/workbook/sheets.js";
import type { Plan } from "../plan.js";
import { problemWords, type Run } from "../run.js";
import { headlineOf } from "../verdict/headline.js";
import { openPointText } from "../verdict/verdict-text.js";
import { dotted, runLabel, whoseRun } from "./run-label.js";
import { cautions } from "./run-tables.js";

// Programs read these headings and words, so the French keeps the spelling that it was released with, whatever the
// pages say.
const { en, fr } = PAGE_WORDING;
const FRENCH: Wording = {
  ...fr,
  label: { ...fr.label, netting: "Compensation", spread: "Écart", exactPrice: "Prix exact" },
  word: {
    ...fr.word,
    direction: { PAY: "verse", RECEIVE: "reçoit", NONE: "" },
    netting: { gross: "brut", net: "net" },
  },
};

export const both = (pick: (words: Wording) => string): string => [...new Set([en, FRENCH].map(pick))].join(" / ");
export const head = (key: keyof Wording["label"]): string => both(({ label }) => label[key]);
export const count = (contracts: number): Value => ({ digits: `${contracts}` });

// A large book has few distinct prices and fewer words, so each is spelled once.
export const figure = (spell: (value: Decimal) => string) =>
  memoize((value: Decimal): Value => ({ digits: spell(value) }));
export const money = (amount: Amount): Value => ({ digits: amountText(amount) });
const directionName = memoize((key: Direction) => both(({ word }) => word.direction[key]));
export const direction = (amount: Amount): string => directionName(directionOf(amount));
export const side = memoize((key: keyof Wording["word"]["side"]) => both(({ word }) => word.side[key]));

export interface WorkbookSource {
  readonly plan: Plan;
  readonly run: Run;
  readonly fingerprint: string;
}

export type SummaryRow = [label: string, ...values: Value[]];

/** Each sentence has a row to itself, in English and then in French. */
export const sentenceRows = (sentences: (words: Wording) => readonly string[]): SummaryRow[] =>
  [en, fr].flatMap((words) => sentences(words).map((text): SummaryRow => ["", text]));

export const verdictRows = (run: Run): SummaryRow[] => [
  ["Verdict", run.verdict],
  ...sentenceRows((words) => [
    headlineOf(run, words).text,
    ...run.openPoints.map((point) => openPointText(point, problemWords(run, words))),
  ]),
];

/** Any caution, such as that of a dry run, comes before `rows`. */
export function summarySheet({ plan: { terms, prices }, run }: WorkbookSource, rows: readonly SummaryRow[]): Sheet {
  const marks = [en, fr].flatMap((words) => cautions(run.mode, terms, prices.date, words, prices.isEstimated));
  return {
    name: SHEETS.summary,
    widths: [36, 88, 17],
    hasHeadings: false,
    rows: [...marks, ...rows].map(([text, ...values]) => [{ text, style: "label" }, ...values]),
  };
}

export const timeRow = ({ time }: Run): SummaryRow => [
  both(({ signOff }) => signOff.time),
  both(({ signOff }) => signOff.moment(time)),
];

/** `fingerprint` is left out where it would be the same for other runs, and so identify nothing. */
export function sheetMargins({ plan, run }: WorkbookSource, fingerprint?: string): Margins {
  const { terms, prices } = plan;
  const marks = (words: Wording): string[] =>
    cautions(run.mode, terms, prices.date, words, prices.isEstimated).map(([caution]) => caution);
  return {
    header: [en, fr].map((words) => dotted(...marks(words), whoseRun(plan, words))),
    footer: [en, fr].map((words) => runLabel(run.time, fingerprint, words)),
  };
}
