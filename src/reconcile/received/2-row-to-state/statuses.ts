// What a row's status says: that it is cancelled, or that it may not have gone through.

import { cancellationReader } from "../../../market/doubts/cancelled-rows.js";
import { memoize } from "../../../shared/memo.js";
import { filtersOn } from "../../../tables/rows/filters.js";
import type { Table } from "../../../tables/rows/table.js";
import { type CancellationKind, cancellationInTitle, isStatusHeader } from "../../../tables/values/cancellations.js";
import { type Row, textAt } from "../../../tables/values/grid.js";
import { phraseOf } from "../../../tables/values/words.js";
import type { StatusMark } from "../../row-state.js";
import { hasGoneThrough } from "../doubts.js";

/** A trade that was given up to another member is still compared, and raises a doubt. */
const MARKS: Record<CancellationKind, StatusMark> = {
  cancelled: "cancelled",
  reversed: "cancelled",
  reversal: "contra",
  "given-up": "none",
};
const markFor = (cancellation: CancellationKind | undefined): StatusMark =>
  cancellation ? MARKS[cancellation] : "none";

/** Only the table's title and its status columns count. `Cancelled` in any other column may be a remark, and raises a doubt. */
export function statusMarkFinder({ columns, doubtful, header, frame }: Table): (row: Row) => StatusMark {
  const ofTitle = markFor(cancellationInTitle(phraseOf(frame.titles.at(-1)?.cells.join(" ") ?? "")));
  if (ofTitle !== "none") return () => ofTitle;
  const statuses = [columns.get("status") ?? [], doubtful.filter((index) => isStatusHeader(textAt(header, index)))]
    .flat()
    .map((index) => ({ index, cancellationIn: cancellationReader(textAt(header, index), true) }));
  return (row) => {
    for (const { index, cancellationIn } of statuses) {
      const mark = markFor(cancellationIn(textAt(row, index)));
      if (mark !== "none") return mark;
    }
    return "none";
  };
}

/** Gives a status that is pending, failed or unknown. If a profile keeps rows by their status, the user has vouched for it. */
export function openStatusFinder({ columns, header, entry }: Table): (row: Row) => string | undefined {
  const index = columns.get("status");
  if (index === undefined || filtersOn(header, { where: entry?.where }).some((filter) => filter.index === index))
    return () => undefined;
  const isOpen = memoize((status: string) => status !== "" && !hasGoneThrough(status));
  return (row) => {
    const status = textAt(row, index);
    return isOpen(status) ? status : undefined;
  };
}
