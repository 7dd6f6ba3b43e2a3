// statement.xlsx: a member's figures for a spreadsheet in any locale. Its headings are in both languages.

import type { Wording } from "../../languages/english.js";
import { SHEETS } from "../../market/columns/own-files.js";
import type { Balance } from "../../market/positions.js";
import { baxPriceText, exactText, spreadOf } from "../../market/terms.js";
import type { Amount } from "../../shared/amount.js";
import { memoize } from "../../shared/memo.js";
import { priceText } from "../../shared/money.js";
import { workbookParts } from "../../shared/workbook/parts.js";
import { type Sheet, type SheetColumn, tableSheets } from "../../shared/workbook/sheets.js";
import { writeZip } from "../../shared/workbook/zip.js";
import type { Plan } from "../plan.js";
import type { Position, Trade } from "../results.js";
import type { MemberResults } from "../totals.js";
import { tradeId } from "../trade-ids.js";
import {
  both,
  count,
  direction,
  figure,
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
} from "./bilingual-cells.js";

const netting = memoize((key: keyof Wording["word"]["netting"]) => both(({ word }) => word.netting[key]));
const reason = memoize((key: keyof Wording["word"]["reason"]) => both(({ word }) => word.reason[key]));

/** `write` is given the file a piece at a time. */
export function writeStatementWorkbook(
  results: MemberResults,
  contents: WorkbookSource,
  write: (bytes: Uint8Array) => void,
): Promise<void> {
  const summary = summarySheet(contents, summaryRows(results, contents));
  const margins = sheetMargins(contents, contents.fingerprint);
  return writeZip(workbookParts([summary, ...tables(results, contents.plan)], margins), write);
}

function summaryRows({ member, totals }: MemberResults, { plan, run, fingerprint }: WorkbookSource): SummaryRow[] {
  const amountRow = (key: keyof Wording["label"], amount: Amount | undefined): SummaryRow[] =>
    amount ? [[head(key), money(amount), direction(amount)]] : [];
  return [
    [head("member"), member],
    [head("date"), plan.terms.nextBusinessDate],
    ...amountRow("cashAdjustment", totals.cashAdjustment),
    ...amountRow("markToMarket", totals.markToMarket),
    ...amountRow("closedLots", totals.closedLots?.isZero() ? undefined : totals.closedLots),
    ...amountRow("fee", totals.fee),
    [head("long"), count(totals.long)],
    [head("short"), count(totals.short)],
    [head("fingerprint"), fingerprint],
    ...sentenceRows((words) => [words.run.signs]),
    ...verdictRows(run),
    timeRow(run),
  ];
}

function tables(results: MemberResults, { months, terms }: Plan): Sheet[] {
  const price = figure(priceText);
  const baxPrice = figure((value) => baxPriceText(value, terms));
  const exactPrice = figure((value) => exactText(value, terms));
  const owner: SheetColumn<{ account: Balance["account"] }>[] = [
    [head("member"), 12, (row) => row.account.member],
    [head("account"), 24, (row) => row.account.id],
  ];
  const balance: SheetColumn<Balance>[] = [
    ...owner,
    [head("contract"), 14, (row) => row.contract.name],
    [head("long"), 12, (row) => count(row.long)],
    [head("short"), 12, (row) => count(row.short)],
  ];
  const size: SheetColumn<Position | Trade>[] = [
    [head("side"), 17, (row) => side(row.side)],
    [head("quantity"), 12, (row) => count(row.quantity)],
  ];
  const position: SheetColumn<Position>[] = [...owner, [head("contract"), 12, (row) => row.month.bax.name], ...size];
  const amount = (key: keyof Wording["label"]): SheetColumn<{ amount: Amount }>[] => [
    [head(key), 24, (row) => money(row.amount)],
    [head("direction"), 17, (row) => direction(row.amount)],
  ];
  const trade: SheetColumn<Trade>[] = [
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
