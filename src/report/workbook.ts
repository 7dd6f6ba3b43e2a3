// statement.xlsx: a member's figures for a spreadsheet in any locale. Its headings are in both languages.

import writeWorkbook, { type Cell } from "write-excel-file/universal";
import type { Plan } from "../convert/plan.js";
import type { Position, Trade } from "../convert/results.js";
import type { MemberResults } from "../convert/totals.js";
import { tradeId } from "../convert/trade.js";
import { amountText, type Decimal, directionOf, priceText } from "../domain/money.js";
import type { Balance } from "../domain/positions.js";
import { baxPriceText, exactText, spreadOf } from "../domain/terms.js";
import type { Wording } from "../wording/en/english.js";
import { WORDING } from "../wording/languages.js";
import type { Run } from "./run.js";
import { cautions } from "./run-tables.js";

/** Under Excel's 1,048,576. A longer table goes on in further sheets. */
const SHEET_ROWS = 1_000_000;

type Value = string | { readonly digits: string };
type Column<Row> = readonly [heading: string, width: number, value: (row: Row, index: number) => Value];

const both = (pick: (words: Wording) => string): string => [...new Set([WORDING.en, WORDING.fr].map(pick))].join(" / ");
const head = (key: keyof Wording["label"]): string => both(({ label }) => label[key]);
const count = (contracts: number): Value => ({ digits: `${contracts}` });
const money = (amount: Decimal): Value => ({ digits: amountText(amount) });
const direction = (amount: Decimal): string => both(({ word }) => word.direction[directionOf(amount)]);

export async function statementWorkbook(
  results: MemberResults,
  plan: Plan,
  run: Run,
  fingerprint: string,
): Promise<Uint8Array> {
  // The library takes numbers only as floats. So a cell is given the place of its digits in a list, and gets them at the end.
  const exact: string[] = [];
  const cellOf = (value: Value): Cell => {
    if (typeof value === "string") return { type: String, value, format: "@", align: "left", indent: 1 };
    const decimals = value.digits.split(".")[1]?.length ?? 0;
    return {
      type: Number,
      value: exact.push(value.digits) - 1,
      format: `#,##0${decimals > 0 ? "." : ""}${"0".repeat(decimals)}`,
    };
  };
  const transform = (xml: string): string =>
    xml.replace(/(<c (?![^>]*\bt=)[^>]*><v>)(\d+)/g, (_, start: string, place: string) => start + exact[Number(place)]);
  const exactDigits = { files: { transform: { "xl/worksheets/sheet{id}.xml": { transform } } } };

  function sheets<Row>(name: string, rows: readonly Row[], columns: readonly Column<Row>[]) {
    const header = columns.map(
      ([value, , first]): Cell => ({
        value,
        ...(rows[0] && typeof first(rows[0], 0) === "object" ? { align: "right" } : { align: "left", indent: 1 }),
        fontWeight: "bold",
        wrap: true,
        alignVertical: "top",
        backgroundColor: "#E8EEF5",
        height: 48,
      }),
    );
    return Array.from({ length: Math.max(1, Math.ceil(rows.length / SHEET_ROWS)) }, (_, part) => ({
      sheet: part === 0 ? name : `${name} ${part + 1}`,
      stickyRowsCount: 1,
      orientation: "landscape" as const,
      columns: columns.map(([, width]) => ({ width })),
      data: [
        header,
        ...rows
          .slice(part * SHEET_ROWS, (part + 1) * SHEET_ROWS)
          .map((row, index) => columns.map(([, , value]) => cellOf(value(row, part * SHEET_ROWS + index)))),
      ],
    }));
  }

  const summary = {
    sheet: "Summary-Sommaire",
    orientation: "landscape" as const,
    columns: [{ width: 52 }, { width: 18 }, { width: 50 }],
    data: summaryRows(results, plan, run, fingerprint).map(([name, ...values]): Cell[] => [
      { value: name, fontWeight: "bold" },
      ...values.map(cellOf),
    ]),
  };
  const all = [summary, ...tables(results, plan, sheets)];
  const blob = await writeWorkbook(all, { fontFamily: "Arial", fontSize: 10, features: [exactDigits] }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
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
    ...[WORDING.en, WORDING.fr].flatMap((words) => cautions(run.mode, terms, prices.date, words)),
    [head("member"), member],
    [head("date"), terms.nextBusinessDate],
    ...amountRow("cashAdjustment", totals.cashAdjustment),
    ...amountRow("markToMarket", totals.markToMarket),
    ...amountRow("fee", totals.fee),
    [head("long"), count(totals.long)],
    [head("short"), count(totals.short)],
    [head("fingerprint"), fingerprint],
    ...[WORDING.en, WORDING.fr].map((words): [string, Value] => ["", words.run.signs]),
  ];
}

function tables<Sheet>(
  results: MemberResults,
  { months, terms }: Plan,
  sheets: <Row>(name: string, rows: readonly Row[], columns: readonly Column<Row>[]) => Sheet[],
): Sheet[] {
  const price = (value: Decimal): Value => ({ digits: priceText(value) });
  const baxPrice = (value: Decimal): Value => ({ digits: baxPriceText(value, terms) });
  const exactPrice = (value: Decimal): Value => ({ digits: exactText(value, terms) });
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
    [head("side"), 17, (row) => both(({ word }) => word.side[row.side])],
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
    ...sheets(
      "Adjustments-Rajustements",
      results.adjustments.map((row) => ({ ...row.position, amount: row.amount })),
      [
        ...position,
        [head("exactPrice"), 13, (row) => exactPrice(row.month.exactPrice)],
        [head("baxPrice"), 13, (row) => baxPrice(row.month.baxPrice)],
        ...amount("cashAdjustment"),
      ],
    ),
    ...sheets("Marks-Évaluation", results.marks, [
      ...position,
      [head("previousPrice"), 16, (row) => price(row.previousPrice)],
      [head("baxPrice"), 13, (row) => baxPrice(row.month.baxPrice)],
      ...amount("markToMarket"),
    ]),
    ...sheets("Liquidations", results.liquidations, trade),
    ...sheets("Openings-Ouvertures", results.openings, trade),
    ...sheets("Prices-Prix", months, [
      ["BAX", 12, (month) => month.bax.name],
      ["CRA", 12, (month) => month.cra.name],
      [head("craPrice"), 13, (month) => price(month.craPrice)],
      [head("spread"), 13, () => exactPrice(spreadOf(terms))],
      [head("exactPrice"), 13, (month) => exactPrice(month.exactPrice)],
      [head("baxPrice"), 13, (month) => baxPrice(month.baxPrice)],
    ]),
    ...sheets("Before-Avant", results.before, [
      ...balance,
      [head("netting"), 16, (row) => both(({ word }) => word.netting[row.account.netting])],
    ]),
    ...sheets("After-Après", results.after, balance),
    ...sheets("Not converted-Non converti", results.notConverted, [
      ...balance,
      [head("reason"), 56, (row) => both(({ word }) => word.reason[row.reason])],
    ]),
  ];
}
