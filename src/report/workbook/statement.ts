// statement.xlsx: a member's figures for a spreadsheet in any locale. Its headings are in both languages.

import type { Plan } from "../../convert/plan.js";
import type { Position, Trade } from "../../convert/results.js";
import type { MemberResults } from "../../convert/totals.js";
import { tradeId } from "../../convert/trade.js";
import { memoize } from "../../domain/memo.js";
import type { Decimal } from "../../domain/money.js";
import { amountText, directionOf, priceText } from "../../domain/money.js";
import { SHEETS } from "../../domain/own-files.js";
import type { Balance } from "../../domain/positions.js";
import { baxPriceText, exactText, spreadOf } from "../../domain/terms.js";
import type { Wording } from "../../wording/en/english.js";
import { PAGE_WORDING } from "../../wording/languages.js";
import type { Run } from "../run.js";
import { cautions } from "../run-tables.js";
import { openPointText, verdictHeadline } from "../verdict.js";
import { workbookParts } from "./parts.js";
import type { Column, Sheet, Value } from "./sheets.js";
import { tableSheets } from "./sheets.js";
import { writeZip } from "./zip.js";

// Programs read these headings and words, so the French keeps its first spelling here, whatever the pages say.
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

const both = (pick: (words: Wording) => string): string => [...new Set([en, FRENCH].map(pick))].join(" / ");
const head = (key: keyof Wording["label"]): string => both(({ label }) => label[key]);
const count = (contracts: number): Value => ({ digits: `${contracts}` });

// A large book repeats few amounts and fewer words, so each is spelled once.
const figure = (spell: (value: Decimal) => string) => memoize((value: Decimal): Value => ({ digits: spell(value) }));
const money = figure(amountText);
const direction = memoize((amount: Decimal) => both(({ word }) => word.direction[directionOf(amount)]));
const side = memoize((key: keyof Wording["word"]["side"]) => both(({ word }) => word.side[key]));
const netting = memoize((key: keyof Wording["word"]["netting"]) => both(({ word }) => word.netting[key]));
const reason = memoize((key: keyof Wording["word"]["reason"]) => both(({ word }) => word.reason[key]));

export interface StatementContents {
  readonly plan: Plan;
  readonly run: Run;
  readonly fingerprint: string;
}

/** `write` is given the file a piece at a time. */
export function writeStatementWorkbook(
  results: MemberResults,
  { plan, run, fingerprint }: StatementContents,
  write: (bytes: Uint8Array) => void,
): Promise<void> {
  const summary: Sheet = {
    name: SHEETS.summary,
    widths: [52, 18, 50],
    hasHeadings: false,
    rows: summaryRows(results, plan, run, fingerprint).map(([text, ...values]) => [
      { text, style: "label" },
      ...values,
    ]),
  };
  return writeZip(workbookParts([summary, ...tables(results, plan)]), write);
}

function summaryRows(
  { member, totals }: MemberResults,
  { terms, prices }: Plan,
  run: Run,
  fingerprint: string,
): [string, ...Value[]][] {
  const amountRow = (key: keyof Wording["label"], amount: Decimal | undefined): [string, ...Value[]][] =>
    amount ? [[head(key), money(amount), direction(amount)]] : [];
  return [
    ...[en, fr].flatMap((words) => cautions(run.mode, terms, prices.date, words, prices.isEstimated)),
    [head("member"), member],
    [head("date"), terms.nextBusinessDate],
    ...amountRow("cashAdjustment", totals.cashAdjustment),
    ...amountRow("markToMarket", totals.markToMarket),
    ...amountRow("fee", totals.fee),
    [head("long"), count(totals.long)],
    [head("short"), count(totals.short)],
    [head("fingerprint"), fingerprint],
    ...[en, fr].map((words): [string, Value] => ["", words.run.signs]),
    ["Verdict", run.verdict],
    ...[en, fr].flatMap((words) =>
      [verdictHeadline(run, words), ...run.openPoints.map((point) => openPointText(point, words))].map(
        (text): [string, Value] => ["", text],
      ),
    ),
  ];
}

function tables(results: MemberResults, { months, terms }: Plan): Sheet[] {
  const price = figure(priceText);
  const baxPrice = figure((value) => baxPriceText(value, terms));
  const exactPrice = figure((value) => exactText(value, terms));
  const owner: Column<{ account: Balance["account"] }>[] = [
    [head("member"), 12, (row) => row.account.member],
    [head("account"), 24, (row) => row.account.id],
  ];
  const balance: Column<Balance>[] = [
    ...owner,
    [head("contract"), 14, (row) => row.contract.name],
    [head("long"), 12, (row) => count(row.long)],
    [head("short"), 12, (row) => count(row.short)],
  ];
  const size: Column<Position | Trade>[] = [
    [head("side"), 17, (row) => side(row.side)],
    [head("quantity"), 12, (row) => count(row.quantity)],
  ];
  const position: Column<Position>[] = [...owner, [head("contract"), 12, (row) => row.month.bax.name], ...size];
  const amount = (key: keyof Wording["label"]): Column<{ amount: Decimal }>[] => [
    [head(key), 24, (row) => money(row.amount)],
    [head("direction"), 17, (row) => direction(row.amount)],
  ];
  const trade: Column<Trade>[] = [
    [head("tradeId"), 22, (row, index) => tradeId(row, index)],
    ...owner,
    [head("contract"), 12, (row) => row.contract.name],
    ...size,
    [head("price"), 12, (row) => (row.contract.kind === "BAX" ? baxPrice : price)(row.price)],
  ];
  return [
    ...tableSheets(
      SHEETS.adjustments,
      results.adjustments.map((row) => ({ ...row.position, amount: row.amount })),
      [
        ...position,
        [head("exactPrice"), 13, (row) => exactPrice(row.month.exactPrice)],
        [head("baxPrice"), 13, (row) => baxPrice(row.month.baxPrice)],
        ...amount("cashAdjustment"),
      ],
    ),
    ...tableSheets(SHEETS.marks, results.marks, [
      ...position,
      [head("previousPrice"), 16, (row) => price(row.previousPrice)],
      [head("baxPrice"), 13, (row) => baxPrice(row.month.baxPrice)],
      ...amount("markToMarket"),
    ]),
    ...tableSheets(SHEETS.liquidations, results.liquidations, trade),
    ...tableSheets(SHEETS.openings, results.openings, trade),
    ...tableSheets(SHEETS.prices, months, [
      ["BAX", 12, (month) => month.bax.name],
      ["CRA", 12, (month) => month.cra.name],
      [head("craPrice"), 13, (month) => price(month.craPrice)],
      [head("spread"), 13, () => exactPrice(spreadOf(terms))],
      [head("exactPrice"), 13, (month) => exactPrice(month.exactPrice)],
      [head("baxPrice"), 13, (month) => baxPrice(month.baxPrice)],
    ]),
    ...tableSheets(SHEETS.before, results.before, [
      ...balance,
      [head("netting"), 16, (row) => netting(row.account.netting)],
    ]),
    ...tableSheets(SHEETS.after, results.after, balance),
    ...tableSheets(SHEETS.notConverted, results.notConverted, [
      ...balance,
      [head("reason"), 56, (row) => reason(row.reason)],
    ]),
  ];
}
