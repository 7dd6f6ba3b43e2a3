// What a tape of trades and quotes holds, where it is a table.

import { contractByValues, quantityByValues } from "../../../market/columns/by-values.js";
import { columnRules } from "../../../market/columns/column-rules.js";
import { CONTRACT_FIELDS } from "../../../market/columns/contract-columns.js";
import { TRADE_DATE } from "../../../market/columns/header-names.js";
import { DATED_ROWS, lacking, MARKET_TABLE } from "../../../market/columns/market-table.js";
import type { Schema } from "../../../tables/schema/schema.js";

export const TAPE_SCHEMA: Schema = {
  ...MARKET_TABLE,
  ...DATED_ROWS,
  role: "tape",
  fields: [...CONTRACT_FIELDS, "time", "date", "event", "price", "quantity", "type", "trade_id", "strategy_id"],
  moreNames: {
    date: TRADE_DATE,
    time: "local time, heure locale, time et, time est, time edt, heure he, heure de montréal, time utc, timestamp utc, heure utc",
    quantity: "size, volume, taille",
    type: "trade type, order type, condition, type d'opération",
  },
  figures: ["time", "price", "quantity"],
  missing: (has) => lacking(has, "contract", "time", "event", "price", "quantity"),
  columnRules: columnRules({ byValues: [contractByValues, quantityByValues] }),
};
