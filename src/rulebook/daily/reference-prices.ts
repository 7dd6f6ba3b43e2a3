// What the settlement procedure needs beside the tape: the previous prices, open interest, and any published prices.

import { CANADA } from "../../market/calendars.js";
import { priceFault } from "../../market/prices/price-checks.js";
import {
  agreedPrices,
  type Figure,
  figuresOf,
  type PriceRow,
  priceRowsIn,
  recordFates,
  stated,
} from "../../market/prices/price-rows.js";
import type { Series } from "../../market/series.js";
import { groupBy } from "../../shared/collections.js";
import type { IsoDate } from "../../shared/dates.js";
import type { Input } from "../../shared/inputs.js";
import type { Decimal } from "../../shared/money.js";
import { Fault, type Place, type Problems } from "../../shared/problems/problem.js";
import { type Loaded, load, type ReadSettings } from "../../tables/rows/context.js";
import type { ReferencePrices, Tape } from "./procedures/tape.js";
import { REFERENCE_PRICES } from "./schema.js";

interface ReferenceOptions {
  /** Undefined if the tape could not be read. The files are then read only for their own problems. */
  readonly tape: Tape | undefined;
  /** The day's prices that the tape itself carried. */
  readonly settlements: readonly { series: Series; price: Decimal; place: Place }[];
}

/** The value is undefined after any error. */
export function readReferencePrices(
  files: readonly Input[],
  { tape, settlements }: ReferenceOptions,
  settings: ReadSettings,
): Promise<Loaded<ReferencePrices | undefined>> {
  return load(settings, async (context) => {
    const { problems } = context;
    const byFile = await priceRowsIn(files, { schema: REFERENCE_PRICES }, context);
    for (const [file, rows] of byFile) {
      const estimated = rows.find(({ isEstimated }) => isEstimated);
      if (estimated) problems.error("prices-estimated", {}, { file, line: estimated.origin?.line });
    }
    const all = [...byFile.values()].flat();
    const { today, dayBefore } = rowsByDay(all, tape, problems);
    recordFates(all, [...today, ...dayBefore], problems);
    const ofFeed = settlements.map(({ series, price, place }) => ({
      series,
      date: null,
      settlement: stated(price, place),
    }));
    const reference = {
      published: agreedFigures([...figuresOf(today, "settlement"), ...figuresOf(ofFeed, "settlement")], problems),
      previous: agreedFigures([...figuresOf(today, "previous"), ...figuresOf(dayBefore, "settlement")], problems),
      // The procedure used the open interest of the day before, so that comes last and overrides the day's own.
      openInterest: openInterestIn([...today, ...dayBefore], problems),
    };
    return problems.errorCount === 0 ? reference : undefined;
  });
}

/** The rows about the tape's products, of its day and of the business day before. */
function rowsByDay(
  all: readonly PriceRow[],
  tape: Tape | undefined,
  problems: Problems,
): Record<"today" | "dayBefore", PriceRow[]> {
  const day = tape?.date;
  if (!day) return { today: [], dayBefore: [] };
  const roots = new Set([...tape.contracts.keys()].map(({ root }) => root));
  // A CRA's estimate gives a BAX price, which the day's published one is compared with.
  const isWanted = ({ series, date }: PriceRow): boolean =>
    roots.has(series.root) || (series.root === "BAX" && roots.has("CRA") && date === day);
  const rows = all.filter(isWanted);
  const today = rows.filter(({ date, hasPreviousColumn }) => date === day || (date === null && hasPreviousColumn));
  const undated = rows.filter(({ date, hasPreviousColumn }) => date === null && !hasPreviousColumn);
  for (const file of new Set(undated.map(({ origin }) => origin?.receipt.head.file)))
    problems.note("prices-taken-as-previous", { date: CANADA.before(day) }, { file });
  const earlier = [...groupBy(rows, ({ series }) => series.root).values()].flatMap((ofProduct) =>
    earlierRows(ofProduct, day, problems),
  );
  return { today, dayBefore: [...undated, ...earlier] };
}

/** One product's rows of the business day before. Older ones stand in, with a warning, only if nothing else does. */
function earlierRows(rows: readonly PriceRow[], day: IsoDate, problems: Problems): PriceRow[] {
  const expected = CANADA.before(day);
  const ofDay = (wanted: IsoDate | undefined): PriceRow[] => rows.filter(({ date }) => date === wanted);
  const isCovered = rows.some(({ date, previous }) => date === expected || date === null || (date === day && previous));
  if (isCovered) return ofDay(expected);
  const latest = rows
    .flatMap(({ date }) => (date && date < day ? [date] : []))
    .sort()
    .at(-1);
  const [first] = ofDay(latest);
  if (first && latest) {
    const { file, line } = first.settlement?.place ?? {};
    problems.warn("previous-settlement-stale", { product: first.series.root, date: latest, expected }, { file, line });
  }
  return ofDay(latest);
}

function agreedFigures(all: readonly Figure[], problems: Problems): Map<Series, Decimal> {
  const faultIn = (price: Decimal, { series, text }: Figure) =>
    series.product === "swap" ? undefined : priceFault(price, text);
  return new Map([...agreedPrices(all, faultIn, problems)].map(([series, { price }]) => [series, price]));
}

function openInterestIn(rows: readonly PriceRow[], problems: Problems): Map<Series, number> {
  const contracts = new Map<Series, number>();
  for (const { series, openInterest } of rows) {
    if (!openInterest) continue;
    const { value, place } = openInterest;
    if (value instanceof Fault) problems.error(value.code, value.facts, place);
    else contracts.set(series, value);
  }
  return contracts;
}
