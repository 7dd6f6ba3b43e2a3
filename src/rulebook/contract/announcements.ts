// The Bank of Canada's announcement dates. Only the fixed ones bound an OIS contract.

import { ANY_HEADER, looksLike } from "../../market/doubts/lookalikes.js";
import type { IsoDate } from "../../shared/dates.js";
import type { Input } from "../../shared/inputs.js";
import { Doubts } from "../../tables/doubts/runner.js";
import { readSingleTable } from "../../tables/layout/open-tables.js";
import type { Fate } from "../../tables/receipt.js";
import { REFUSED } from "../../tables/rows/cells.js";
import type { Loaded, ReadSettings } from "../../tables/rows/context.js";
import { forEachRow } from "../../tables/rows/rows.js";
import type { Row } from "../../tables/values/grid.js";
import { vocabulary } from "../../tables/values/words.js";
import type { Announcements } from "./schedules.js";
import { ANNOUNCEMENTS_SCHEMA } from "./schema.js";

const KINDS = vocabulary({
  fixed: "scheduled, préétablie, fixed, regular, planned, prévue, fixe, régulière",
  other: "emergency, urgence, unscheduled, special, extraordinary, intermeeting, imprévue, extraordinaire, d'urgence",
});

export function readAnnouncements(file: Input, settings: ReadSettings): Promise<Loaded<Announcements | undefined>> {
  return readSingleTable(file, ANNOUNCEMENTS_SCHEMA, settings, async (cells) => {
    const readDate = cells.filled("date", cells.date("date"));
    const readKind = cells.has("type") ? cells.filled("type", cells.word("type", KINDS)) : () => "fixed";
    const doubts = new Doubts(cells, [looksLike("type", ANY_HEADER, (text) => KINDS.meaningOf(text) === "other")]);
    const dates = new Set<IsoDate>();
    const read = (row: Row): Fate => {
      const date = readDate(row);
      const kind = readKind(row);
      if (date === REFUSED || kind === REFUSED) return "refused";
      doubts.see(row);
      if (kind === "other") return "other-record";
      if (dates.has(date)) return "repeated";
      dates.add(date);
      cells.table.receipt.addFirstRow(row.line, { date });
      return "used";
    };
    await forEachRow(cells, { read });
    doubts.report();
    return [...dates].sort();
  });
}
