import { columnRules } from "../../market/columns/column-rules.js";
import { lacking, MARKET_TABLE } from "../../market/columns/market-table.js";
import { PRICE_NAMES } from "../../market/prices/schema.js";
import type { Schema } from "../../tables/schema/schema.js";
import { FIXINGS_SCHEMA } from "../final/schema.js";

/** These are read only as what they are said to be, since their columns alone do not tell them from others. */
export const SWAP_SCHEMAS = {
  "cdor-fixings": {
    ...FIXINGS_SCHEMA,
    role: "cdor-fixings",
    columnRules: columnRules(),
    moreNames: {
      date: `${FIXINGS_SCHEMA.moreNames?.date}, reset date, date de révision`,
      rate: "cdor, cdor rate, cdor 3m, 3m cdor, 3 month cdor, three-month cdor, taux cdor, cdor 3 mois",
    },
  },
  history: {
    ...MARKET_TABLE,
    role: "history",
    fields: ["date", "settlement_price"],
    ...PRICE_NAMES,
    figures: ["date", "settlement_price"],
    missing: (has) => lacking(has, "date", "settlement_price"),
  },
  curve: {
    ...MARKET_TABLE,
    role: "curve",
    fields: ["date", "discount", "projection"],
    lesserNames: { date: ["maturity, maturity date, pillar, pillar date, échéance, date d'échéance"] },
    figures: ["date", "discount", "projection"],
    missing: (has) => lacking(has, "date", "discount", "projection"),
  },
} satisfies Record<string, Schema>;
