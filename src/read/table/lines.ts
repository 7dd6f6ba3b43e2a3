// Goes down a file, and tells one table's rows of data from all that stands around them.

import { namedHeaders } from "../../domain/layout.js";
import type { SetAsideReason } from "../../domain/receipt.js";
import type { Row } from "../values/grid.js";
import { cellText, startsWithCapital, startsWithDigit } from "../values/text.js";
import { isBlankOrRuled, rowKey, textsOf } from "./row-looks.js";
import type { Frame, Observer, Table } from "./table.js";
import { TableStarts } from "./table-starts.js";
import { trailerFinder } from "./trailer.js";

/** A row of one text is held back this long at most, in case it is the title of another table. */
const MOST_HELD = 100;

export function* dataLines(table: Table, observer?: Observer): Generator<Row[]> {
  const { frame, layout, schema, isFollowing } = table;
  const starts = new TableStarts(namedHeaders(layout));
  const notData = notDataFinder(frame);
  const trailerIn = trailerFinder(table);
  const first = frame.header.line;
  let held: Row[] = [];
  let dataRows = 0;
  let isPast = false;

  for (const batch of frame.grid.batches()) {
    const data: Row[] = [];
    const release = (): void => {
      data.push(...held);
      dataRows += held.length;
      held = [];
    };
    let counted = 0;
    for (const row of batch) {
      const startsTable = starts.startsTable(row);
      if (row.line < first && isFollowing) continue;
      if (startsTable && schema.figures.length > 0 && row.line >= frame.bodyLine && !isPast) {
        for (const title of held.splice(0)) observer?.setAside(title, "title");
        isPast = true;
        if (observer?.nextTable(row, starts.count) ?? true) {
          observer?.countIn(counted);
          yield data;
          return;
        }
      }
      counted++;
      if (row.line === first) starts.startAt(row);
      const reason = isPast ? "other-table" : notData(row, starts.count);
      const trailer = reason ? undefined : trailerIn(row);
      if (reason) observer?.setAside(row, reason);
      else if (trailer) {
        release();
        observer?.trailer(row, trailer, dataRows);
        if (trailer.figures.length > 0) dataRows = 0;
      } else if (!starts.isAfterData && textsOf(row).length === 1 && held.length < MOST_HELD) held.push(row);
      else {
        if (held.length > 0) release();
        data.push(row);
        dataRows++;
      }
    }
    observer?.countIn(counted);
    yield data;
  }
  yield held;
}

/** Tells a row that is the header or above it, is blank or ruled, or repeats the header or a title. */
function notDataFinder({
  header,
  titles,
  bodyLine,
}: Frame): (row: Row, tablesStarted: number) => SetAsideReason | undefined {
  const repeats = new Map<string, SetAsideReason>([
    ...titles.map((title) => [rowKey(title), "title"] as const),
    [rowKey(header), "header"],
  ]);
  const firstText = ({ cells }: Row): string => {
    for (const cell of cells) {
      const text = cellText(cell);
      if (text !== "") return text;
    }
    return "";
  };
  const firstTexts = [header, ...titles].map(firstText);
  const lengths = new Set(firstTexts.map((text) => text.length));
  const lowered = new Set(firstTexts.map((text) => text.toLowerCase()));
  return (row, tablesStarted) => {
    if (row.line >= header.line && row.line < bodyLine) return "header";
    const first = firstText(row);
    if (first === "") return "blank";
    if (row.line < header.line) return tablesStarted > 0 ? "other-table" : "title";
    if (!startsWithDigit(first) && !startsWithCapital(first) && isBlankOrRuled(row)) return "ruled-line";
    // A row's first text nearly always tells that it is data.
    return lengths.has(first.length) && lowered.has(first.toLowerCase()) ? repeats.get(rowKey(row)) : undefined;
  };
}
