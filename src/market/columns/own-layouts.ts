// The layouts that we know whole: the files that we write, and the exchange's downloads.

import { baseName } from "../../shared/inputs.js";
import type { ReceiptHead } from "../../tables/receipt.js";
import type { ColumnChoice } from "../../tables/schema/columns.js";
import type { KnownFiles } from "../../tables/schema/schema.js";
import type { Grid, Row } from "../../tables/values/grid.js";
import {
  ENTRY_HEADERS,
  ESTIMATES_HEADER,
  HEADERS,
  RECONCILIATION_SHEETS,
  SHEETS,
  TOLERATED_SHEET,
} from "./own-files.js";

export const isOwnWorkbook = (grids: readonly Grid[]): boolean =>
  [SHEETS, RECONCILIATION_SHEETS].some((sheets) =>
    Object.values(sheets).every((name) => grids.some(({ sheet }) => sheet === name)),
  );

const OWN_SHEETS = [...Object.values(SHEETS), ...Object.values(RECONCILIATION_SHEETS), TOLERATED_SHEET];
const withoutNumber = (sheet: string): string => sheet.replace(/ \d+$/, "");

/** False for a sheet that someone has added to a workbook of ours. */
const isOwnSheet = (sheet: string, grids: readonly Grid[]): boolean =>
  OWN_SHEETS.includes(withoutNumber(sheet)) && isOwnWorkbook(grids);

/**
 * Anyone's book may have the same headers as our files of positions. So those count as ours only under our file names.
 */
const COMMON_HEADERS = ["positions-before.csv", "positions-after.csv"];
const DOWNLOAD =
  /^Date,Symbol,Class Symbol,Root Symbol,Underlying Symbol,Strike Price,Expiry Date,.*,Settlement Price,Open Interest/;

function knownAs(file: string, header: Row, grids: readonly Grid[]): ReceiptHead["knownAs"] {
  if (isOwnWorkbook(grids)) return "ours";
  const text = header.cells.join();
  const isOurs = Object.entries({ ...HEADERS, ...ENTRY_HEADERS, ESTIMATES_HEADER }).some(
    ([name, ours]) => ours === text && (!COMMON_HEADERS.includes(name) || baseName(file) === name),
  );
  return isOurs ? "ours" : DOWNLOAD.test(text) ? "download" : undefined;
}

/**
 * The columns of our files that no usual name gives. `Entry / Écriture` is one, since in a ledger that header is a
 * number. Our table of prices has a BAX and a CRA on each row, and `priceOf` says which to read.
 */
function ownColumns({ cells }: Row, priceOf: "bax" | "cra"): ColumnChoice[] {
  if (cells[0] === "Entry / Écriture" && cells[1] === "Date") return [{ field: "entry", header: cells[0] }];
  const isSheet = cells[0] === "BAX" && cells[1] === "CRA" && cells[2] === "CRA price / Prix CRA";
  if (!isSheet && cells.join() !== HEADERS["settlement-prices.csv"]) return [];
  const [bax = "", cra = "", craPrice = ""] = isSheet ? cells : cells.slice(1);
  if (priceOf === "bax") return [{ field: "contract", header: bax }];
  return [
    { field: "contract", header: cra },
    { field: "settlement_price", header: craPrice },
  ];
}

/**
 * How a kind of file recognises what we wrote. `sheets` are those of our workbooks that hold it, and `priceOf` says
 * which price it takes from our table of prices.
 */
export const knownFiles = (sheets: readonly string[], priceOf: "bax" | "cra" = "bax"): KnownFiles => ({
  knownAs,
  columnsOf: (header) => ownColumns(header, priceOf),
  isOwnSheet,
  sheetsToRead: (grids) =>
    isOwnWorkbook(grids) ? grids.filter(({ sheet = "" }) => sheets.includes(withoutNumber(sheet))) : [],
});
