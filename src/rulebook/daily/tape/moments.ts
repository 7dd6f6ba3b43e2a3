// The day and time of each row of a tape.

import { CANADA } from "../../../market/calendars.js";
import { addDays, type IsoDate } from "../../../shared/dates.js";
import { memoize } from "../../../shared/memo.js";
import { Fault } from "../../../shared/problems/problem.js";
import type { Time } from "../../../shared/times.js";
import { type Cells, REFUSED, type Reader } from "../../../tables/rows/cells.js";
import { possibleDays } from "../../../tables/values/dates.js";
import type { Row } from "../../../tables/values/grid.js";
import { headerKey } from "../../../tables/values/headers.js";
import { cellText } from "../../../tables/values/text.js";
import { isMontrealZone, parseTimestamp } from "../../../tables/values/times.js";
import { EVENING_OPEN } from "../procedures/tape.js";

export interface Moment {
  /** By the calendar, so that an evening has the date before its trading day. */
  readonly date: IsoDate;
  readonly time: Time;
}

interface MomentReader {
  readonly read: Reader<Moment>;
  /** These two are for once every row has been read. */
  isNewestFirst(): boolean;
  report(): void;
}

/** The day stands with the time, or in a column of its own. Failing both, it follows from the trading day that the user stated. */
export function momentReader(cells: Cells, statedDate: IsoDate | undefined): MomentReader {
  const readDate = cells.date("date");
  const zoneOf = zoneFinder(cells);
  const timeColumn = cells.table.columns.get("time") ?? -1;
  // A tape has few days, and each is slow to parse.
  const dateIn = memoize(cells.table.layout.dateOrder ? (text: string) => cells.notation.date("date", text) : soleDay);
  const seen = { first: undefined as Row | undefined, last: 0, seconds: false, rise: false, fall: false };
  const read: Reader<Moment> = (row) => {
    const value = row.timestamps?.[timeColumn] ?? cells.text(row, "time");
    const stamp = parseTimestamp(value);
    const ofColumn = readDate(row);
    if (ofColumn === REFUSED) return REFUSED;
    const isEvening = !!stamp && stamp.time >= EVENING_OPEN;
    const ofUser = statedDate && isEvening ? addDays(statedDate, -1) : statedDate;
    const date = stamp?.date ? dateIn(stamp.date, ofUser) : (ofColumn ?? ofUser);
    if (date instanceof Fault) return cells.refuse(date, row, "time");
    if (!stamp || !date) return cells.refuse(new Fault("time-invalid", { value }), row, "time");
    // Beside a full time, a column of dates may give the trading day.
    if (ofColumn && ofColumn !== date && !(isEvening && ofColumn === CANADA.after(date)))
      return cells.refuse(new Fault("tape-days", { date, other: ofColumn }), row, "time");
    const zone = stamp.zone || zoneOf(row);
    if (zone && !isMontrealZone(zone.toLowerCase().replace(/\s/g, ""), date))
      return cells.refuse(new Fault("time-zone", { value: stamp.zone ? value : `${value} ${zone}` }), row, "time");
    seen.seconds ||= stamp.hasSeconds;
    seen.rise ||= !!seen.first && stamp.time > seen.last;
    seen.fall ||= stamp.time < seen.last;
    seen.first ??= row;
    seen.last = stamp.time;
    return { date, time: stamp.time };
  };
  return {
    read,
    isNewestFirst: () => seen.fall && !seen.rise,
    report() {
      if (seen.first && !seen.seconds) cells.report(new Fault("time-no-seconds", {}), seen.first, "time", "warning");
    },
  };
}

/** The zone that a column of zones names, or else the header of the times. Empty if neither does. */
function zoneFinder(cells: Cells): (row: Row) => string {
  const { header } = cells.table;
  const column = cells.table.doubtful.find((index) =>
    /^(tz|(time)?zone|fuseau(horaire)?|utcoffset)$/.test(headerKey(header.cells[index] ?? "")),
  );
  const [ofHeader = ""] = /(?<![a-z])(utc|gmt)(?![a-z])([+-][\d:]+)?/i.exec(cells.text(header, "time")) ?? [];
  return (row) => cellText(row.cells[column ?? -1] ?? "") || ofHeader;
}

/** A tape has one day, so no other row can settle `03/04/2024`. Only the user can. */
function soleDay(value: string, statedDate: IsoDate | undefined): IsoDate | Fault {
  const days = possibleDays(value);
  const [day, another] = days;
  if (!day) return new Fault("date-invalid", { value });
  if (statedDate && days.includes(statedDate)) return statedDate;
  return another ? new Fault("date-ambiguous", { value }) : day;
}
