// What a file of CORRA fixings holds.

import { columnRules, readAs } from "../../market/columns/column-rules.js";
import { LESSER_DATES, TRADE_DATE } from "../../market/columns/header-names.js";
import { lacking, MARKET_TABLE } from "../../market/columns/market-table.js";
import type { ColumnRule } from "../../tables/schema/columns.js";
import type { Schema } from "../../tables/schema/schema.js";

/** The Bank's download has other figures about CORRA, and the Bank publishes other rates. */
const NOT_CORRA =
  /date|volume|submit|trim|percentile|centile|status|statut|method|index|indice|compound|compos|term|target|cible|bank|banque|prime|policy|directeur|cdor|sofr/;

const corra: ColumnRule = (columns) => {
  if (!columns.has("rate"))
    readAs(
      "rate",
      columns.unknown.filter(({ key }) => /corra|rate|taux|fixing|^(value|valeur)$/.test(key) && !NOT_CORRA.test(key)),
    );
};

export const FIXINGS_SCHEMA: Schema = {
  ...MARKET_TABLE,
  role: "fixings",
  fields: ["date", "rate"],
  moreNames: { date: "effective date, fixing date, observation date, rate date, day, jour, date d'effet" },
  lesserNames: { date: [`${LESSER_DATES}, ${TRADE_DATE}`] },
  figures: ["date", "rate"],
  missing: (has) => lacking(has, "date", "rate"),
  columnRules: columnRules({ byNames: [corra] }),
};
