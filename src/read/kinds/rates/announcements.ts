// The Bank of Canada's announcement dates. Only the fixed ones bound an OIS contract.

import type { IsoDate } from "../../../domain/dates.js";
import type { Input } from "../../../domain/inputs.js";
import type { Fate } from "../../../domain/receipt.js";
import type { Announcements } from "../../../exchange/schedules.js";
import type { Row } from "../../containers/grid.js";
import { columnHintWatch } from "../../doubts/column-hints.js";
import { Cells } from "../../table/cells.js";
import type { Loaded, ReadSettings } from "../../table/context.js";
import { forEachRow } from "../../table/rows.js";
import { readSingleTable } from "../../table/single-table.js";
import { vocabulary } from "../../values/words.js";
import { announcementsShape } from "./shapes.js";

const KINDS = vocabulary({
  fixed: "scheduled, préétablie, fixed, regular, planned, prévue, fixe, régulière",
  other: "emergency, urgence, unscheduled, special, extraordinary, intermeeting, imprévue, extraordinaire, d'urgence",
});

export function readAnnouncements(file: Input, settings: ReadSettings): Promise<Loaded<Announcements | undefined>> {
  return readSingleTable(file, announcementsShape(), settings, async (table, context) => {
    const cells = new Cells(table, context);
    const readDate = cells.filled("date", cells.date("date"));
    const readKind = cells.has("type") ? cells.filled("type", cells.word("type", KINDS)) : () => "fixed";
    const kindWatch = columnHintWatch(cells, [
      { field: "type", header: /^/, matters: (text) => KINDS.meaningOf(text) === "other" },
    ]);
    const dates = new Set<IsoDate>();
    const read = (row: Row): Fate => {
      const [date, kind] = [readDate(row), readKind(row)];
      if (!date || !kind) return "refused";
      kindWatch.see(row);
      if (kind === "other") return "other-record";
      if (dates.has(date)) return "repeated";
      dates.add(date);
      table.receipt.addFirstRow(row.line, { date });
      return "used";
    };
    await forEachRow(table, context, { read });
    kindWatch.report();
    return [...dates].sort();
  });
}
