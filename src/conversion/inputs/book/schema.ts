// What a book of positions holds.

import { CONTRACT_FIELDS } from "../../../market/columns/contract-columns.js";
import { LESSER_DATES } from "../../../market/columns/header-names.js";
import { lacking } from "../../../market/columns/market-table.js";
import { missingQuantity, QUANTITY_FIELDS } from "../../../market/columns/quantity-columns.js";
import type { Schema } from "../../../tables/schema/schema.js";

export const positionsSchema = (isMemberNamed: boolean): Schema => ({
  role: "positions",
  fields: ["member", "account", ...CONTRACT_FIELDS, ...QUANTITY_FIELDS, "previous_price", "netting", "date"],
  lesserNames: { date: [LESSER_DATES] },
  figures: ["long", "short", "quantity"],
  missing: (has) => [
    ...(isMemberNamed ? [] : lacking(has, "member")),
    ...lacking(has, "account", "contract"),
    ...missingQuantity(has),
  ],
});

/** The clearing house's positions are read like any book, and may give only each month's totals. */
export function clearedSchema(isMemberNamed: boolean): Schema {
  const book = positionsSchema(isMemberNamed);
  return {
    ...book,
    recordedAs: "cleared",
    missing: (has) => book.missing(has).filter((field) => field !== "account"),
    sought: book.missing,
  };
}
