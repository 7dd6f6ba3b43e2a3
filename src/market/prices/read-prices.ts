// Price files of any kind to the prices of one day and of the day before.

import { groupBy, required } from "../../shared/collections.js";
import type { IsoDate } from "../../shared/dates.js";
import type { Input } from "../../shared/inputs.js";
import type { Decimal } from "../../shared/money.js";
import { Fault, type Place, type Problems } from "../../shared/problems/problem.js";
import { type Loaded, load, type ReadContext, type ReadSettings } from "../../tables/rows/context.js";
import { CANADA } from "../calendars.js";
import type { Future, Product } from "../contracts.js";
import { isPlausiblePrice, type Prices, type Quote } from "../prices.js";
import { futureOf, type Series } from "../series.js";
import { baxDecimals, pairings } from "../terms.js";
import { offGrid, priceFault } from "./price-checks.js";
import { agreedPrices, type Figure, figuresOf, type PriceRow, priceRowsIn, recordFates } from "./price-rows.js";
import { PRICES_SCHEMA } from "./schema.js";

interface PriceOptions {
  readonly priceDate: IsoDate;
  /** A run on the whole market refuses what another only warns of. */
  readonly isLive: boolean;
  /** For looking at a file alone: where it has no prices of `priceDate`, its latest day is taken. */
  readonly takesAnyDay?: boolean;
}

/** The value is undefined after any error. */
export function readPrices(
  files: readonly Input[],
  options: PriceOptions,
  settings: ReadSettings,
): Promise<Loaded<Prices | undefined>> {
  return load(settings, async (context) => {
    const { problems } = context;
    const { priceDate, isLive } = options;
    const byFile = await priceRowsIn(files, { schema: PRICES_SCHEMA, day: priceDate }, context);
    for (const [file, rows] of byFile) {
      const place = { file, concerns: "everyone" } as const;
      if (isLive && rows.some(({ date }) => date === null)) problems.warn("price-undated", { date: priceDate }, place);
      if (rows.some(({ isEstimated }) => isEstimated))
        problems[isLive ? "error" : "note"]("prices-estimated", {}, place);
    }
    const prices = choosePrices([...byFile.values()].flat(), options, context);
    return problems.errorCount === 0 ? prices : undefined;
  });
}

const futureIn = ({ series }: { series: Series }): Future => required(futureOf(series), "future");
const placeOf = (row: PriceRow | undefined): Place => (row?.settlement ?? row?.previous)?.place ?? {};

function choosePrices(all: readonly PriceRow[], options: PriceOptions, context: ReadContext): Prices {
  const { terms, problems } = context;
  const present = [...new Set(all.flatMap(({ date }) => date ?? []))].sort();
  const date =
    options.takesAnyDay && !present.includes(options.priceDate)
      ? (present.at(-1) ?? options.priceDate)
      : options.priceDate;
  const isOfTheDay = (row: PriceRow): boolean => (row.date ?? date) === date;
  if (problems.errorCount === 0 && present.length > 0 && !all.some(isOfTheDay))
    problems.error("price-date-absent", { date, present }, { file: placeOf(all[0]).file });

  const wanted = new Set(pairings(terms).flatMap(({ bax, cra }) => [bax, cra]));
  const relevant = all.filter((row) => wanted.has(futureIn(row)));
  const ofBax = relevant.filter((row) => futureIn(row).kind === "BAX");
  // The day's own BAX prices matter on day T alone, where control 6 compares them.
  const settled = relevant.filter(
    (row) => isOfTheDay(row) && row.settlement && (futureIn(row).kind === "CRA" || date === terms.conversionDate),
  );
  const withPrevious = ofBax.filter((row) => isOfTheDay(row) && row.previous);
  const earlier = dayBefore(ofBax, withPrevious.length > 0, { ...options, priceDate: date }, problems);
  const used = [...settled, ...withPrevious, ...earlier];
  recordFates(all, used, problems);
  return {
    date,
    isEstimated: used.some(({ isEstimated }) => isEstimated),
    settlements: checkedPrices(figuresOf(settled, "settlement"), "CRA", context),
    previous: checkedPrices(
      [...figuresOf(withPrevious, "previous"), ...figuresOf(earlier, "settlement")],
      "BAX",
      context,
    ),
    quotes: all.flatMap((row): Quote[] => {
      const price = row.settlement?.value;
      return !price || price instanceof Fault || !isPlausiblePrice(price)
        ? []
        : [{ contract: futureIn(row), date: row.date ?? date, price }];
    }),
  };
}

/** The BAX prices of the business day before, or else of the latest earlier date. Stale ones give way to a `previous_price` column. */
function dayBefore(
  ofBax: readonly PriceRow[],
  isStated: boolean,
  { priceDate, isLive }: PriceOptions,
  problems: Problems,
): PriceRow[] {
  const earlier = groupBy(
    ofBax.filter(({ settlement, date }) => settlement && date && date < priceDate),
    ({ date }) => date ?? "",
  );
  const expected = CANADA.before(priceDate);
  const date = earlier.has(expected) ? expected : [...earlier.keys()].sort().at(-1);
  const rows = earlier.get(date ?? "");
  if (!date || !rows || (date !== expected && isStated)) return [];
  const { file, line } = placeOf(rows[0]);
  if (date !== expected)
    problems[isLive ? "error" : "warn"](
      "previous-date-stale",
      { date, expected },
      { file, line, concerns: "everyone" },
    );
  return rows;
}

/**
 * The prices of the product `onGrid` come from trading, so they should lie on its tick. Any other is a conversion
 * price, which need not.
 */
function checkedPrices(
  figures: readonly Figure[],
  onGrid: Product,
  { problems, terms }: ReadContext,
): Map<Future, Decimal> {
  const isTraded = (figure: Figure): boolean => futureIn(figure).kind === onGrid;
  const agreed = agreedPrices(
    figures,
    (price, figure) => priceFault(price, figure.text, isTraded(figure) ? 4 : baxDecimals(terms)),
    problems,
  );
  for (const figure of agreed.values()) {
    const warning = isTraded(figure) ? offGrid(figure.price, figure.text, onGrid) : undefined;
    if (warning) problems.warn(warning.code, warning.facts, { ...figure.place, concerns: "everyone" });
  }
  return new Map([...agreed.values()].map((figure) => [futureIn(figure), figure.price]));
}
