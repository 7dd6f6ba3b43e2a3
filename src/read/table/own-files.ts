// What we know of the files that we write, so that they read back with no option.

import type { InputRecord } from "../../domain/inputs.js";
import { baseName } from "../../domain/inputs.js";
import { HEADERS, SHEETS } from "../../domain/own-files.js";
import type { Grid, Row } from "../containers/grid.js";
import type { ColumnChoice } from "../values/headers.js";

type Role = InputRecord["role"];

const SHEETS_TO_READ: Partial<Record<Role, readonly string[]>> = {
  positions: [SHEETS.before],
  prices: [SHEETS.prices],
  received: [SHEETS.adjustments, SHEETS.marks, SHEETS.liquidations, SHEETS.openings, SHEETS.prices, SHEETS.after],
};

export const isOwnWorkbook = (grids: readonly Grid[]): boolean =>
  Object.values(SHEETS).every((name) => grids.some(({ sheet }) => sheet === name));

/** The sheets of our own workbook that hold this kind of file. None for any other workbook. */
export function ownSheets(grids: readonly Grid[], role: Role): string[] {
  const wanted = (isOwnWorkbook(grids) && SHEETS_TO_READ[role]) || [];
  return grids.flatMap(({ sheet = "" }) => (wanted.includes(sheet.replace(/ \d+$/, "")) ? sheet : []));
}

/** Our table of prices has two contracts on a row. Received, it gives the BAX's price; as prices, the CRA's. */
export function ownColumns({ cells }: Row, role: Role): ColumnChoice[] {
  const isSheet = cells[0] === "BAX" && cells[1] === "CRA" && cells[2] === "CRA price / Prix CRA";
  if (!isSheet && cells.join() !== HEADERS["settlement-prices.csv"]) return [];
  const [bax = "", cra = "", craPrice = ""] = isSheet ? cells : cells.slice(1);
  if (role !== "prices") return [{ field: "contract", header: bax }];
  return [
    { field: "contract", header: cra },
    { field: "settlement_price", header: craPrice },
  ];
}

export const isOwnBook = (file: string, sheet: string | undefined): boolean =>
  sheet === SHEETS.before || baseName(file) === "positions-before.csv";
