import { lacking } from "../../market/columns/market-table.js";
import { PRICES_SCHEMA } from "../../market/prices/schema.js";
import type { Schema } from "../../tables/schema/schema.js";

/** The prices beside a tape may have open interest, and may be only those of the day before. */
export const REFERENCE_PRICES: Schema = {
  ...PRICES_SCHEMA,
  fields: [...PRICES_SCHEMA.fields, "open_interest"],
  missing: (has) => lacking(has, "contract", has("previous_price") ? "previous_price" : "settlement_price"),
};
