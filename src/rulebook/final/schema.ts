// What a file of CORRA fixings holds.

import { LESSER_DATES, TRADE_DATE } from "../../market/columns/header-names.js";
import { lacking } from "../../market/columns/market-table.js";
import type { Schema } from "../../tables/schema/schema.js";

export const FIXINGS_SCHEMA: Schema = {
  role: "fixings",
  fields: ["date", "rate"],
  moreNames: { date: "effective date, fixing date, observation date, rate date, day, jour, date d'effet" },
  lesserNames: { date: [`${LESSER_DATES}, ${TRADE_DATE}`] },
  figures: ["date", "rate"],
  missing: (has) => lacking(has, "date", "rate"),
};
