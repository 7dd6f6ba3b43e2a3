// What a book of positions holds.

import { contractsAcross, mayBeQuantities } from "../../../market/columns/across.js";
import { contractByValues, quantityByValues } from "../../../market/columns/by-values.js";
import { columnRules, readAs } from "../../../market/columns/column-rules.js";
import { CONTRACT_FIELDS, namesContract } from "../../../market/columns/contract-columns.js";
import { LESSER_DATES } from "../../../market/columns/header-names.js";
import { lacking, MARKET_TABLE } from "../../../market/columns/market-table.js";
import { SHEETS } from "../../../market/columns/own-files.js";
import { knownFiles } from "../../../market/columns/own-layouts.js";
import { missingQuantity, QUANTITY_FIELDS } from "../../../market/columns/quantity-columns.js";
import { fixReader } from "../../../market/fix/schema.js";
import type { ColumnRule } from "../../../tables/schema/columns.js";
import type { Schema } from "../../../tables/schema/schema.js";
import { textsOf } from "../../../tables/values/grid.js";
import { TRADE_FIELDS, tradeColumns } from "./trade-columns.js";

const DAYS_TRADES = /^(qty|qte|quantite)?(buy|bought|sell|sold|achats?|ventes?|achetee|vendue)(qty)?$/;
const LIKE_A_POSITION =
  /^(?!.*(date|type|id$|price|prix|val|limit)).*(pos(ition|$)|solde|balance|closing|final|[se]od(qty)?$|held|detenu|open(qty|quantity))/;

/** Beside a column that looks like the position, Bought and Sold are the day's trades and not what is held. */
const daysTrades: ColumnRule = (columns) => {
  if (columns.all.some(({ key, named }) => !named && LIKE_A_POSITION.test(key)))
    readAs(
      undefined,
      columns.all.filter(({ key }) => DAYS_TRADES.test(key)),
    );
};

export const positionsSchema = (isMemberNamed: boolean): Schema => ({
  ...MARKET_TABLE,
  role: "positions",
  fields: [
    "member",
    "account",
    ...CONTRACT_FIELDS,
    ...QUANTITY_FIELDS,
    "previous_price",
    ...TRADE_FIELDS,
    "netting",
    "date",
  ],
  lesserNames: { date: [LESSER_DATES] },
  figures: ["long", "short", "quantity"],
  missing: (has) => [
    ...(isMemberNamed ? [] : lacking(has, "member")),
    ...lacking(has, "account", "contract"),
    ...missingQuantity(has),
  ],
  columnRules: columnRules({ byNames: [daysTrades, tradeColumns], byValues: [contractByValues, quantityByValues] }),
  accountHeadings: "even-beside-a-column",
  across: contractsAcross("quantity", mayBeQuantities),
  // Such as a line of cash or of collateral, which has a name in the column of contracts.
  isOfOtherSection: (isFilled, row) => namesContract(isFilled) && (isFilled("account") || textsOf(row).length > 1),
  totalRows: "checked",
  readMessages: fixReader("positions"),
  knownFiles: knownFiles([SHEETS.before]),
});

/** The clearing house's positions are read like any book, and may give only each month's totals. */
export function clearedSchema(isMemberNamed: boolean): Schema {
  const book = positionsSchema(isMemberNamed);
  return {
    ...book,
    role: "cleared",
    missing: (has) => book.missing(has).filter((field) => field !== "account"),
    sought: book.missing,
  };
}
