// The tables and sentences of a receipt, shared by the terminal and the pages.

import type { Wording } from "../../languages/english.js";
import { groupBy, required } from "../../shared/collections.js";
import { type DrawnTable, figure, id, table, text, wide } from "../../shared/drawing/table.js";
import { shapesOf } from "../profile.js";
import { type Receipt, type SetAside, standardOf, type UnderstoodRow } from "../receipt.js";

const RANGES_SHOWN = 6;

const fieldText = (field: string, { medium, fieldLabel }: Wording): string =>
  medium === "page" ? fieldLabel(field) : field;

/** Every sheet that was not read as this kind of file, by what became of it. */
function otherSheetSentences({ workbook }: Receipt, { receipts: say, colon, format, word }: Wording): string[] {
  const labelled = (workbook?.sheets ?? []).flatMap(({ name, fate, readAs }) =>
    fate === "read"
      ? []
      : {
          name,
          label:
            fate === "read-as-other"
              ? say.sheetsReadAs(word.role[required(readAs, "role of a sheet")])
              : say.sheetFate[fate],
        },
  );
  return [...groupBy(labelled, ({ label }) => label)].map(
    ([label, alike]) => `${label}${colon}${alike.map(({ name }) => format.quote(name)).join(", ")}.`,
  );
}

const isFirstOfWorkbook = ({ workbook, layout, table: nth = 1 }: Receipt): boolean =>
  nth === (layout?.table ?? 1) && workbook?.sheets.find(({ fate }) => fate === "read")?.name === layout?.sheet;

/** One line: the rows, what became of them, the columns that were ignored, and a workbook's other sheets. */
export function receiptLine(receipt: Receipt, words: Wording): string {
  const { receipts: say, colon, format } = words;
  const aside = receipt.setAside.map(({ reason, rows }) => `${say.fate[reason].toLowerCase()} (${format.count(rows)})`);
  const ignored = receipt.columns
    .filter(({ use }) => use === "ignored" && !standardOf(receipt))
    .map(({ header }) => header);
  return [
    `${receipt.file}${colon}${say.rowsUsed(receipt.rowsUsed, receipt.rows)}`,
    receipt.knownLayout && say.knownLayout(receipt.knownLayout),
    aside.length > 0 && `${say.setAside}${colon}${aside.join(", ")}.`,
    ignored.length > 0 && `${say.columnsIgnored}${colon}${format.list(ignored, 6)}.`,
    ...(isFirstOfWorkbook(receipt) ? otherSheetSentences(receipt, words) : []),
  ]
    .filter(Boolean)
    .join(" ");
}

/** Where the table was found, and how the file was decoded. */
export function layoutSentences(receipt: Receipt, words: Wording): string[] {
  const say = words.receipts;
  const { table: nth = 1, profile } = receipt;
  const { sheet, encoding, header, set = {}, impliedDecimals = {}, overpunch } = receipt.layout ?? {};
  const standard = standardOf(receipt);
  const counts = [...(receipt.messageTypes ?? [])].map(([type, count]) => `${type} (${count})`);
  return [
    sheet !== undefined && say.sheet(sheet),
    ...otherSheetSentences(receipt, words),
    encoding && say.encoding(encoding),
    !standard && header !== undefined && (header === "none" ? say.noHeader : say.header(header, nth)),
    ...shapesOf(receipt.layout ?? {}).map((shape) => say.shape[shape]),
    standard ? say.standard(standard, counts) : counts.length > 0 && say.messageTypes(counts),
    receipt.knownLayout !== undefined && say.knownLayout(receipt.knownLayout),
    ...Object.entries(impliedDecimals).map(([field, decimals]) =>
      say.impliedDecimals(fieldText(field, words), decimals),
    ),
    !!overpunch && say.overpunch,
    profile !== undefined && say.profile(profile),
    ...Object.entries(set).map(([field, value]) => say.fixed(fieldText(field, words), value)),
  ].filter((sentence) => typeof sentence === "string");
}

export function columnsTable({ columns }: Receipt, words: Wording, withExamples = false): DrawnTable {
  const { receipts: say, format } = words;
  return table(columns, [
    id(say.label.column, ({ header }) => header),
    text(say.label.readAs, ({ field, use }) => (field ? fieldText(field, words) : say.use[use])),
    withExamples
      ? wide(say.label.examples, ({ examples }) => format.quoted(examples.map((example) => example.slice(0, 24))))
      : undefined,
  ]);
}

export function fatesTable(
  { rows, rowsUsed, setAside }: Receipt,
  { receipts: say, label, format }: Wording,
): DrawnTable {
  const ranges = ({ lines }: Pick<SetAside, "lines">): string =>
    format.list(
      lines.map(([from, to]) => (from === to ? `${from}` : `${from}–${to}`)),
      RANGES_SHOWN,
    );
  return table(
    [{ reason: "used" as const, rows: rowsUsed, lines: [] }, ...setAside],
    [
      text(say.label.fate, ({ reason }) => say.fate[reason], label.total),
      figure(say.label.rows, (row) => format.count(row.rows), format.count(rows)),
      setAside.length > 0 ? id(say.label.lines, ranges) : undefined,
    ],
  );
}

export function firstRowsTable({ firstRows }: Receipt, { receipts: say }: Wording): DrawnTable {
  const fields = [...new Set(firstRows.flatMap(({ values }) => Object.keys(values).filter((field) => values[field])))];
  return table(firstRows, [
    figure(say.label.line, ({ line }) => `${line}`),
    ...fields.map((field) => id(field, ({ values }: UnderstoodRow) => values[field] ?? "")),
  ]);
}

export const asidesTable = ({ asides }: Receipt, { receipts: say, format }: Wording): DrawnTable =>
  table(asides, [
    figure(say.label.line, ({ line }) => `${line}`),
    wide(say.label.text, ({ text }) => format.quote(text)),
  ]);
