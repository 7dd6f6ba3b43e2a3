// Columns that no field claims are ignored. These watch for one that it would cost money to ignore.

import type { Place } from "../../domain/problems/problem.js";
import type { Watch } from "../containers/grid.js";
import type { Cells } from "../table/cells.js";
import { columnName } from "../values/headers.js";
import { cellText } from "../values/text.js";
import { type Vocabulary, wordKey } from "../values/words.js";

/** The columns that are ignored without the user having said so. Under a profile there are none: each is an error. */
export const unreadColumns = ({ table }: Cells): readonly number[] => (table.entry ? [] : table.doubtful);

export function columnAt({ table }: Cells, index: number): { header: string; place: Place } {
  const header = cellText(table.header.cells[index] ?? "");
  return { header, place: { file: table.file, line: table.header.line, column: columnName(table.header, index) } };
}

/** What such a column may hold on a row that has no side, and `C`, which may be for "courte". */
const NEUTRAL = /^(flat|na|none|nil|neant|0|c)$/;
/** Alone, these letters are as likely a status or a currency. */
const WEAK_EVIDENCE = /^[acdpr]$/;

/** Under such a header, one letter or a minus is evidence enough. */
const TELLING_HEADERS = { side: /^side|side$|buysell/, direction: /drcr|crdr|dbcr|debit|credit|pay|^signe?$/ };

/** Refuses a column that holds only side words, or only pay and receive: to ignore it would flip signs. */
export function wordWatch(cells: Cells, field: "side" | "direction", words: Vocabulary<string>): Watch {
  const suspects = new Map(cells.has(field) ? [] : unreadColumns(cells).map((index) => [index, new Set<string>()]));
  return {
    see(row) {
      if (suspects.size === 0) return;
      for (const [index, seen] of suspects) {
        const text = cellText(row.cells[index] ?? "");
        if (seen.has(text)) continue;
        if (words.meaningOf(text) || (text.length < 2 && wordKey(text) === "") || NEUTRAL.test(wordKey(text)))
          seen.add(text);
        else suspects.delete(index);
      }
    },
    report() {
      for (const [index, seen] of suspects) {
        const found = [...seen].filter((text) => words.meaningOf(text) && !NEUTRAL.test(wordKey(text)));
        const hasBoth =
          new Set([...seen].flatMap((text) => words.meaningOf(text) ?? [])).size > 1 ||
          (seen.has("+") && seen.has("-"));
        const { header, place } = columnAt(cells, index);
        const isTelling =
          TELLING_HEADERS[field].test(wordKey(header)) &&
          [...seen].some((text) => text === "-" || words.meaningOf(text));
        if (!hasBoth && !isTelling && found.every((text) => WEAK_EVIDENCE.test(wordKey(text)))) continue;
        cells.context.problems.error(field === "side" ? "column-of-sides" : "column-of-directions", { header }, place);
      }
    },
  };
}
