import type { IsoDate } from "../../domain/dates.js";
import type { Severity } from "../../domain/problems/problem.js";
import { Fault } from "../../domain/problems/problem.js";
import type { Cells } from "../table/cells.js";
import { possibleDays } from "../values/dates.js";

const LIKE_A_DATE = /\b(\d{1,4}[-/.]\w{1,9}[-/.]\d{1,4}|\d\d?(er)? \p{L}{3,9}\.? \d{4}|\p{L}{3,9}\.? \d\d?, \d{4})\b/gu;

/** Tells of a table that only its title dates, and to before `day`. A later date may be when it was printed. */
export function checkTitleDate(cells: Cells, day: IsoDate, severity: Severity = "warning"): void {
  if (cells.has("date")) return;
  const dated = cells.table.titles.flatMap((row) =>
    [...row.cells.join(" ").slice(0, 1000).matchAll(LIKE_A_DATE)]
      .map(([value]) => ({ row, value, days: possibleDays(value) }))
      .filter(({ days }) => days.length > 0),
  );
  const stale = dated.find(({ days }) => days.every((other) => other < day));
  if (!stale || dated.some(({ days }) => days.includes(day))) return;
  cells.report(new Fault("title-date", { value: stale.value, date: day }), stale.row, undefined, severity);
}
