// The layouts that we know whole: the files that we write, and the exchange's downloads.

import { baseName, type InputRecord } from "../../shared/inputs.js";
import type { ReceiptHead } from "../../tables/receipt.js";
import type { ColumnChoice } from "../../tables/rows/context.js";
import type { Frame } from "../../tables/rows/table.js";
import type { Grid, Row } from "../../tables/values/grid.js";
import {
  ENTRY_HEADERS,
  ESTIMATES_HEADER,
  HEADERS,
  RECONCILIATION_SHEETS,
  SHEETS,
  TOLERATED_SHEET,
} from "./own-files.js";

type Role = InputRecord["role"];

const SHEETS_TO_READ: Partial<Record<Role, readonly string[]>> = {
  positions: [SHEETS.before],
  prices: [SHEETS.prices],
  received: [
    ...[SHEETS.adjustments, SHEETS.marks, SHEETS.liquidations, SHEETS.openings, SHEETS.prices, SHEETS.after],
    ...[RECONCILIATION_SHEETS.trades, RECONCILIATION_SHEETS.cash],
  ],
};

export const isOwnWorkbook = (grids: readonly Grid[]): boolean =>
  [SHEETS, RECONCILIATION_SHEETS].some((sheets) =>
    Object.values(sheets).every((name) => grids.some(({ sheet }) => sheet === name)),
  );

const OWN_SHEETS = [...Object.values(SHEETS), ...Object.values(RECONCILIATION_SHEETS), TOLERATED_SHEET];
const withoutNumber = (sheet: string): string => sheet.replace(/ \d+$/, "");

/** False for a sheet that someone has added to a workbook of ours. */
export const isOwnSheet = (sheet: string, grids: readonly Grid[]): boolean =>
  OWN_SHEETS.includes(withoutNumber(sheet)) && isOwnWorkbook(grids);

/** The sheets of our own workbook that hold this kind of file. None for any other workbook. */
export function ownSheets(grids: readonly Grid[], role: Role): Grid[] {
  const wanted = (isOwnWorkbook(grids) && SHEETS_TO_READ[role]) || [];
  return grids.filter(({ sheet = "" }) => wanted.includes(withoutNumber(sheet)));
}

/** Anyone's book may have the headers of our files of positions, so those are known by their names too. */
const COMMON_HEADERS = ["positions-before.csv", "positions-after.csv"];
const DOWNLOAD =
  /^Date,Symbol,Class Symbol,Root Symbol,Underlying Symbol,Strike Price,Expiry Date,.*,Settlement Price,Open Interest/;

export function knownAs(file: string, { header, titles }: Frame, grids: readonly Grid[]): ReceiptHead["knownAs"] {
  if (titles.length > 0) return undefined;
  if (isOwnWorkbook(grids)) return "ours";
  const text = header.cells.join();
  const isOurs = Object.entries({ ...HEADERS, ...ENTRY_HEADERS, ESTIMATES_HEADER }).some(
    ([name, ours]) => ours === text && (!COMMON_HEADERS.includes(name) || baseName(file) === name),
  );
  return isOurs ? "ours" : DOWNLOAD.test(text) ? "download" : undefined;
}

/**
 * The columns of ours that no common name tells. In a ledger, `Écriture` is a number, and not a booking or a reversal.
 * Our table of prices has two contracts on a row. Received, it gives the BAX's price; as prices, the CRA's.
 */
export function ownColumns({ cells }: Row, role: Role): ColumnChoice[] {
  if (cells[0] === "Entry / Écriture" && cells[1] === "Date") return [{ field: "entry", header: cells[0] }];
  const isSheet = cells[0] === "BAX" && cells[1] === "CRA" && cells[2] === "CRA price / Prix CRA";
  if (!isSheet && cells.join() !== HEADERS["settlement-prices.csv"]) return [];
  const [bax = "", cra = "", craPrice = ""] = isSheet ? cells : cells.slice(1);
  if (role !== "prices") return [{ field: "contract", header: bax }];
  return [
    { field: "contract", header: cra },
    { field: "settlement_price", header: craPrice },
  ];
}
