import { lacking } from "../../market/columns/market-table.js";
import { PRICES_SCHEMA } from "../../market/prices/schema.js";
import type { Schema } from "../../tables/schema/schema.js";
import { FIXINGS_SCHEMA } from "../final/schema.js";

/** These are read only as what they are said to be, since their columns alone do not tell them from others. */
export const SWAP_SCHEMAS = {
  "cdor-fixings": {
    ...FIXINGS_SCHEMA,
    role: "cdor-fixings",
    moreNames: {
      date: `${FIXINGS_SCHEMA.moreNames?.date}, reset date, date de révision`,
      rate: "cdor, cdor rate, cdor 3m, 3m cdor, 3 month cdor, three-month cdor, taux cdor, cdor 3 mois",
    },
  },
  history: {
    ...PRICES_SCHEMA,
    role: "history",
    fields: ["date", "settlement_price"],
    figures: ["date", "settlement_price"],
    missing: (has) => lacking(has, "date", "settlement_price"),
  },
  curve: {
    role: "curve",
    fields: ["date", "discount", "projection"],
    lesserNames: { date: ["maturity, maturity date, pillar, pillar date, échéance, date d'échéance"] },
    figures: ["date", "discount", "projection"],
    missing: (has) => lacking(has, "date", "discount", "projection"),
  },
} satisfies Record<string, Schema>;
