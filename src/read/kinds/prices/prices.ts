// Price files of any kind to the prices of one day and of the day before.

import { groupBy } from "../../../domain/collections.js";
import type { Future } from "../../../domain/contracts.js";
import type { IsoDate } from "../../../domain/dates.js";
import type { Input } from "../../../domain/inputs.js";
import type { Decimal } from "../../../domain/money.js";
import { isPlausiblePrice, type Prices, type Quote } from "../../../domain/prices.js";
import { Fault } from "../../../domain/problems/problem.js";
import { pairings } from "../../../domain/terms.js";
import { CANADA } from "../../../exchange/calendars.js";
import { captureForm } from "../../containers/container.js";
import type { Source } from "../../containers/source.js";
import { withSource } from "../../containers/source.js";
import { isRiskFile, unzippedRiskFile } from "../../risk/recognise.js";
import { Cells } from "../../table/cells.js";
import type { Loaded, ReadContext, ReadSettings } from "../../table/context.js";
import { load } from "../../table/context.js";
import { RowCount } from "../../table/rows.js";
import { openTable } from "../../table/table.js";
import { offGrid, priceFault } from "../../values/prices.js";
import type { CapturedPrices } from "./feed-prices.js";
import { type Candidate, pricesShape, recordFates, tableCandidates } from "./price-table.js";

export interface PriceOptions {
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
    const count = new RowCount();
    const feed: FeedReading = {};
    const perFile: Candidate[][] = [];
    for (const [file] of groupBy(files, ({ name }) => name).values()) {
      const found = await problems.attempt(file.name, () =>
        candidatesIn(file, options.priceDate, count, feed, context),
      );
      perFile.push(found ?? []);
      if (options.isLive && found?.some(({ date }) => date === null)) {
        problems.warn("price-undated", { date: options.priceDate }, { file: file.name, concerns: "everyone" });
      }
      const estimated = found?.find(({ isEstimated }) => isEstimated);
      if (estimated)
        problems[options.isLive ? "error" : "note"]("prices-estimated", {}, { file: file.name, concerns: "everyone" });
    }
    feed.prices?.finish();
    const prices = choosePrices(perFile.flat(), options, context, problems.errorCount === 0);
    return problems.errorCount === 0 ? prices : undefined;
  });
}

/** The code that reads the feed is loaded with the first capture. */
interface FeedReading {
  prices?: CapturedPrices;
}

function candidatesIn(
  file: Input,
  priceDate: IsoDate,
  count: RowCount,
  feed: FeedReading,
  context: ReadContext,
): Promise<Candidate[]> {
  const read = async (source: Source): Promise<Candidate[]> => {
    if (captureForm(source.head)) {
      feed.prices ??= new (await import("./feed-prices.js")).CapturedPrices(context);
      return feed.prices.candidatesIn(source);
    }
    if (isRiskFile(source)) return (await import("./risk-prices.js")).riskCandidates(source, context);
    return tableCandidates(new Cells(await openTable(source, pricesShape(), context), context), priceDate, count);
  };
  return withSource(file, context.host, async (given) => {
    const source = await unzippedRiskFile(given);
    const candidates = await read(source);
    context.inputs.push({ role: "prices", name: file.name, sha256: source.sha256() });
    return candidates;
  });
}

function choosePrices(
  all: readonly Candidate[],
  options: PriceOptions,
  context: ReadContext,
  isAllRead: boolean,
): Prices {
  const present = [...new Set(all.flatMap((candidate) => candidate.date ?? []))].sort();
  const date =
    options.takesAnyDay && !present.includes(options.priceDate)
      ? (present.at(-1) ?? options.priceDate)
      : options.priceDate;
  const { terms, problems } = context;
  const wanted = new Set(pairings(terms).flatMap(({ bax, cra }) => [bax, cra]));
  const isOfTheDay = (candidate: Candidate): boolean => (candidate.date ?? date) === date;
  if (isAllRead && present.length > 0 && !all.some(isOfTheDay)) {
    problems.error("price-date-absent", { date, present }, { file: all[0]?.place.file });
  }

  const relevant = all.filter(({ contract }) => wanted.has(contract));
  // The day's own BAX prices matter on day T alone, where control 6 compares them.
  const settled = relevant.filter(
    (candidate) =>
      isOfTheDay(candidate) &&
      !candidate.isPrevious &&
      (candidate.contract.kind === "CRA" || date === terms.conversionDate),
  );
  const stated = relevant.filter((candidate) => isOfTheDay(candidate) && candidate.isPrevious);
  const previous = [...stated, ...dayBefore(relevant, stated.length > 0, { ...options, priceDate: date }, context)];
  recordFates(all, [...settled, ...previous], problems);
  return {
    date,
    isEstimated: [...settled, ...previous].some(({ isEstimated }) => isEstimated),
    settlements: agreedPrices(settled, "CRA", context),
    previous: agreedPrices(previous, "BAX", context),
    quotes: all.flatMap(({ contract, price, ...candidate }): Quote[] =>
      candidate.isPrevious || price instanceof Fault || !isPlausiblePrice(price)
        ? []
        : [{ contract, date: candidate.date ?? date, price }],
    ),
  };
}

/** The BAX prices of the business day before, or else of the latest earlier date. Stale ones give way to a `previous_price` column. */
function dayBefore(
  relevant: readonly Candidate[],
  isStated: boolean,
  options: PriceOptions,
  { problems }: ReadContext,
): Candidate[] {
  const earlier = relevant.filter(
    ({ contract, date, isPrevious }) => contract.kind === "BAX" && !isPrevious && date && date < options.priceDate,
  );
  const expected = CANADA.before(options.priceDate);
  const ofThatDay = earlier.filter((candidate) => candidate.date === expected);
  if (ofThatDay.length > 0) return ofThatDay;
  const date = earlier.reduce(
    (latest, candidate) => (candidate.date && candidate.date > latest ? candidate.date : latest),
    "",
  );
  const latest = earlier.filter((candidate) => candidate.date === date);
  if (!latest[0] || isStated) return [];
  const { file, line } = latest[0].place;
  problems[options.isLive ? "error" : "warn"](
    "previous-date-stale",
    { date, expected },
    { file, line, concerns: "everyone" },
  );
  return latest;
}

/** One sound price for each contract. Those of `onGrid` come from trading, and so should lie on its tick. */
function agreedPrices(
  candidates: readonly Candidate[],
  onGrid: Future["kind"],
  { problems, terms }: ReadContext,
): Map<Future, Decimal> {
  const prices = new Map<Future, Decimal>();
  for (const { contract, price, value, place } of candidates) {
    const isConversionPrice = contract.kind !== onGrid;
    const fault =
      price instanceof Fault
        ? price
        : priceFault(price, value, Math.max(4, isConversionPrice ? terms.priceDecimals : 0));
    if (fault) problems.error(fault.code, fault.facts, place);
    if (fault || price instanceof Fault) continue;
    const other = prices.get(contract);
    if (!other) {
      prices.set(contract, price);
      const warning = isConversionPrice ? undefined : offGrid(price, value, onGrid);
      if (warning) problems.warn(warning.code, warning.facts, { ...place, concerns: "everyone" });
    } else if (!other.eq(price)) {
      const { file = "", line = 0 } =
        candidates.find((first) => first.contract === contract && first.price === other)?.place ?? {};
      problems.error(
        "price-conflict",
        { contract: contract.name, price, other, otherFile: file, otherLine: line },
        place,
      );
    }
  }
  return prices;
}
