// What a list of the Bank of Canada's announcement dates holds.

import { DATED_ROWS, lacking, MARKET_TABLE } from "../../market/columns/market-table.js";
import type { Schema } from "../../tables/schema/schema.js";

export const ANNOUNCEMENTS_SCHEMA: Schema = {
  ...MARKET_TABLE,
  ...DATED_ROWS,
  role: "announcements",
  fields: ["date", "type"],
  moreNames: {
    date: `dates, announcement, announcements, announcement date, announcement dates, fixed announcement date, fad,
        meeting date, decision date, annonce, date d'annonce, dates d'annonce, date d'annonce préétablie`,
    type: "kind, announcement type, type d'annonce, nature",
  },
  figures: ["date"],
  missing: (has) => lacking(has, "date"),
};
