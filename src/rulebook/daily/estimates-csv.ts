// Estimated prices, as a table that a dry run takes and the live run refuses.

import { ESTIMATES_HEADER } from "../../market/columns/own-files.js";
import { ESTIMATED } from "../../market/prices/price-checks.js";
import { line } from "../../shared/folder/csv.js";
import { type DailySettlement, quotedText } from "./daily-settlement.js";

/** Undefined if there is no estimate. A BAX whose price its CRA sets is left out, as the dry run works that out. */
export function estimatesCsv({ date = "", prices }: DailySettlement): string | undefined {
  const rows = prices.flatMap(({ series, estimate, isSetByCra }) =>
    estimate && !isSetByCra ? [line(date, series.name, quotedText(series, estimate.price), ESTIMATED)] : [],
  );
  return rows.length > 0 ? [line(ESTIMATES_HEADER), ...rows].join("") : undefined;
}
