// A table of CORRA fixings. It may span decades, so a rate is judged only if a contract needs it.

import { CANADA } from "../../market/calendars.js";
import { entryOf } from "../../shared/collections.js";
import type { IsoDate } from "../../shared/dates.js";
import type { Input } from "../../shared/inputs.js";
import { type Decimal, decimal } from "../../shared/money.js";
import { Fault, Refusal } from "../../shared/problems/problem.js";
import { readSingleTable } from "../../tables/layout/open-tables.js";
import type { Fate } from "../../tables/receipt.js";
import { type Cells, REFUSED } from "../../tables/rows/cells.js";
import type { Loaded, ReadSettings } from "../../tables/rows/context.js";
import { forEachRow, RowCount } from "../../tables/rows/rows.js";
import type { Row } from "../../tables/values/grid.js";
import { isNoNumber } from "../../tables/values/numbers.js";
import type { ScheduledSeries } from "../contract/contract-sheet.js";
import { LIKE_A_FRACTION, parseRate } from "../rates.js";
import { type Fixings, fixingDays } from "./final-price.js";
import { FIXINGS_SCHEMA } from "./schema.js";

interface FixingsOptions {
  /** The contracts to settle. With none, every row is read, as for looking at a file alone. */
  readonly contracts?: readonly ScheduledSeries[];
  /** A contract whose period runs past the last fixing is then left open, and not refused. */
  readonly mayBeOpen?: boolean;
}

interface ReadFixings {
  /** Every fixing that the contracts which have ended need. */
  readonly rates: Fixings;
  readonly lastDate: IsoDate;
  readonly ended: readonly ScheduledSeries[];
}

interface FixingRow {
  readonly date: IsoDate;
  readonly row: Row;
  /** As typed. */
  readonly value: string;
}

/** What the Bank, and others, write for a day with no fixing. */
const NO_FIXING = /^(#?n\/?[ad]|n\.d\.|s\.o\.|nan|(bank )?holiday|(jour )?f[ée]ri[ée])$/i;

/** Since 1997 CORRA has never moved this far in a day, nor fallen to this fraction of the day before's rate. */
const [LARGEST_MOVE, SMALLEST_SHARE] = [decimal("1.5"), decimal("0.05")];

export function readFixings(
  file: Input,
  { contracts, mayBeOpen = false }: FixingsOptions,
  settings: ReadSettings,
): Promise<Loaded<ReadFixings | undefined>> {
  return readSingleTable(file, FIXINGS_SCHEMA, settings, async (cells) => {
    const rows = await fixingRows(cells);
    const lastDate = rows.reduce((last, { date }) => (date > last && CANADA.isOpen(date) ? date : last), "");
    const ended = (contracts ?? []).filter(
      (contract) => !mayBeOpen || daysNeeded(contract).every((day) => day <= lastDate),
    );
    const needed = new Set(contracts ? ended.flatMap(daysNeeded) : rows.map(({ date }) => date).filter(CANADA.isOpen));
    const rates = ratesOf(rows, needed, cells);
    if (lastDate === "") throw new Refusal("no-fixings", {});

    const byDate = new Map(rows.map((fixing) => [fixing.date, fixing]));
    for (const contract of ended) {
      checkComplete(contract, byDate, lastDate, cells);
      checkInPercent(contract, byDate, rates, cells);
    }
    checkMoves(byDate, rates, cells);
    checkClosedDays(rows, rates, cells);
    return { rates, lastDate, ended };
  });
}

const daysNeeded = ({ period }: ScheduledSeries): IsoDate[] => (period ? [...fixingDays(period).keys()] : []);

/** The rows that have a date and something for a rate. Their fates are still to be recorded. */
async function fixingRows(cells: Cells): Promise<FixingRow[]> {
  const readDate = cells.filled("date", cells.date("date"));
  const count = new RowCount();
  const rows: FixingRow[] = [];
  const read = (row: Row): Fate | "later" => {
    count.add();
    const date = readDate(row);
    const value = cells.text(row, "rate");
    if (date === REFUSED) return "refused";
    if (isNoNumber(value) || NO_FIXING.test(value)) return "no-price";
    rows.push({ date, row, value });
    return "later";
  };
  await forEachRow(cells, { read });
  return rows;
}

/** One sound rate for each needed day that has a row. Every row gets its fate. */
function ratesOf(rows: readonly FixingRow[], needed: ReadonlySet<IsoDate>, cells: Cells): Fixings {
  const { receipt } = cells.table;
  const rates = new Map<IsoDate, Decimal>();
  const lines = new Map<IsoDate, number>();
  const fateOf = ({ date, row, value }: FixingRow): Fate => {
    if (!needed.has(date)) return "not-needed";
    const otherLine = entryOf(lines, date, () => row.line);
    const rate = otherLine === row.line ? parseRate(value) : new Fault("fixing-twice", { date, otherLine });
    if (rate instanceof Fault) {
      cells.report(rate, row, "rate");
      return "refused";
    }
    cells.warnIfHidden(row);
    receipt.addFirstRow(row.line, { date, rate: rate.toFixed() });
    rates.set(date, rate);
    return "used";
  };
  for (const fixing of rows) receipt.record(fateOf(fixing), fixing.row.line);
  return rates;
}

function checkComplete(
  scheduled: ScheduledSeries,
  byDate: ReadonlyMap<IsoDate, FixingRow>,
  last: IsoDate,
  { table, context }: Cells,
): void {
  const [contract, place] = [scheduled.series.name, { file: table.file }];
  const missing = daysNeeded(scheduled).filter((day) => !byDate.has(day));
  const dates = missing.filter((day) => day < last);
  if (dates.length > 0) context.problems.error("fixing-missing", { contract, dates }, place);
  const [from, to] = [missing[dates.length], missing.at(-1)];
  if (from && to) context.problems.error("fixings-end", { contract, last, from, to }, place);
}

/** A spreadsheet stores 4.75% as 0.0475. */
function checkInPercent(
  scheduled: ScheduledSeries,
  byDate: ReadonlyMap<IsoDate, FixingRow>,
  rates: Fixings,
  cells: Cells,
): void {
  const fixings = daysNeeded(scheduled).flatMap((day) => byDate.get(day) ?? []);
  const isLikeAFraction = ({ date, value }: FixingRow) =>
    !value.endsWith("%") && rates.get(date)?.abs().lt(LIKE_A_FRACTION);
  const [first] = fixings;
  if (!first || !fixings.every(isLikeAFraction)) return;
  cells.report(
    new Fault("fixings-like-fractions", { contract: scheduled.series.name, value: first.value }),
    first.row,
    "rate",
  );
}

/** A lookup that failed leaves a zero, and a cell formatted as a percentage leaves a fraction. */
function checkMoves(byDate: ReadonlyMap<IsoDate, FixingRow>, rates: Fixings, cells: Cells): void {
  for (const [date, rate] of rates) {
    const before = CANADA.before(date);
    const [previous, fixing] = [rates.get(before), byDate.get(date)];
    if (!previous || !fixing) continue;
    const [low, high] = rate.lt(previous) ? [rate, previous] : [previous, rate];
    if (high.minus(low).gt(LARGEST_MOVE) || (low.gte(0) && low.lt(high.times(SMALLEST_SHARE)))) {
      const facts = { date, value: fixing.value, before, other: byDate.get(before)?.value ?? "" };
      cells.report(new Fault("fixing-jump", facts), fixing.row, "rate", "warning");
    }
  }
}

/** Some tables carry each rate over the weekend, as the rule does. Any other rate on a closed day may be misdated. */
function checkClosedDays(rows: readonly FixingRow[], rates: Fixings, cells: Cells): void {
  for (const { date, row, value } of rows.filter((fixing) => !CANADA.isOpen(fixing.date))) {
    const [carried, rate] = [rates.get(CANADA.before(date)), parseRate(value)];
    if (carried && !(rate instanceof Fault) && !rate.eq(carried))
      cells.report(new Fault("fixing-on-closed-day", { date }), row, "date", "warning");
  }
}
