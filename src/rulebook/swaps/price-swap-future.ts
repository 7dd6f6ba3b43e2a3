// A swap future's price on one day, from the tables that the user brings. Nothing that they lack is filled in.

import { stopOnWarnings } from "../../conversion/verdict/stops.js";
import { CANADA } from "../../market/calendars.js";
import { loadSettings, type ReadingOptions } from "../../market/terms-file/settings.js";
import { required } from "../../shared/collections.js";
import type { IsoDate } from "../../shared/dates.js";
import type { Host } from "../../shared/host.js";
import type { Input, InputRecord } from "../../shared/inputs.js";
import type { Decimal } from "../../shared/money.js";
import { type Outcome, outcomeOf } from "../../shared/problems/outcome.js";
import { type Problems, Refusal } from "../../shared/problems/problem.js";
import { reportUnusedChoices } from "../../tables/doubts/across-files.js";
import { type Loaded, type ReadSettings, receiptsOf } from "../../tables/rows/context.js";
import type { ScheduledSeries } from "../contract/contract-sheet.js";
import { scheduleNamed, seriesNamed } from "../contract/named-series.js";
import { swapStart } from "../contract/schedules.js";
import { type Fixings, fixingDays } from "../final/final-price.js";
import { readFixings } from "../final/fixings.js";
import { HIGHEST_RATE, isPlausibleRate, LOWEST_RATE } from "../rates.js";
import { type Curve, type CurvePoint, FACTOR_KINDS, rateBetween } from "./curve.js";
import { type DatedRows, readSwapTable } from "./read-swap-tables.js";
import { halfYearsOf, interestPeriod, priceSwap, type SwapMarket } from "./swap-price.js";
import type { PricedSwap } from "./tables.js";

interface SwapPriceOptions extends ReadingOptions {
  readonly contract: string;
  readonly on: IsoDate;
  /** In percent. */
  readonly fixedRate: Decimal;
  readonly history: Input;
  readonly cdorFixings?: Input | undefined;
  readonly fixings?: Input | undefined;
  readonly curve?: Input | undefined;
  readonly price?: Decimal | undefined;
  readonly strict?: boolean | undefined;
}

/** What each table is read for. */
interface Pricing {
  readonly options: SwapPriceOptions;
  readonly swap: ScheduledSeries;
  readonly settings: ReadSettings;
  readonly problems: Problems;
  /** Keeps a table's problems and receipt, and gives its value. */
  take<Value>(table: Loaded<Value>): Value;
}

export function priceSwapFuture(options: SwapPriceOptions, host: Host): Promise<Outcome<PricedSwap>> {
  return outcomeOf(async (problems) => {
    const { settings } = (await loadSettings(options, host, problems)) ?? {};
    const swap = settings && (await swapNamed(options.contract, settings, problems));
    if (!settings || !swap) return undefined;
    checkOptions(options, swap);

    const loaded: Loaded<unknown>[] = [];
    const take: Pricing["take"] = (table) => {
      loaded.push(table);
      problems.include(table.problems);
      return table.value;
    };
    const pricing = { options, swap, settings, problems, take };
    // The history says which resets matter, so it is read first. It is reported on after CDOR, in the options' order.
    const past = await readHistory(pricing);
    const cdor = await cdorOf(past.value?.firstDate ?? options.on, pricing);
    const history = historyOf(take(past), pricing);
    const corra = history && (await corraOf(history.firstTradeDate, pricing));
    const curve = await curveOf(pricing);
    if (cdor && corra) checkRatesDiffer(cdor, corra, loaded, pricing);
    reportUnusedChoices(loaded, settings.options, problems);
    if (!cdor || !history || !corra || problems.errorCount > 0) return undefined;
    stopOnWarnings(options, problems);

    const { on: day, fixedRate, price } = options;
    const market = { series: swap.series, day, fixedRate, cdor, corra, curve, price, ...history };
    return { market, ...priceSwap(market), receipts: receiptsOf(loaded) };
  });
}

async function swapNamed(
  value: string,
  settings: ReadSettings,
  problems: Problems,
): Promise<ScheduledSeries | undefined> {
  const series = seriesNamed(value, settings.terms, problems);
  if (!series) return undefined;
  if (series.product !== "swap") throw new Refusal("swap-needed", { contract: series.name });
  return (await scheduleNamed({ contracts: [value] }, settings, problems)).scheduled[0];
}

function checkOptions({ on: day, curve, price }: SwapPriceOptions, { series, expiry }: ScheduledSeries): void {
  const contract = series.name;
  if (!CANADA.isOpen(day) || day > expiry) throw new Refusal("swap-day", { contract, day, expiry });
  if (curve && price) throw new Refusal("option-conflict", { option: "price", other: "curve" });
  if (price && day === expiry) throw new Refusal("swap-price-at-expiry", { contract, day });
  if (!curve && !price && day < expiry) throw new Refusal("option-needed", { contract, option: "curve" });
}

async function cdorOf(
  firstTradeDate: IsoDate,
  { options, swap, settings, problems, take }: Pricing,
): Promise<Fixings | undefined> {
  const [file, contract, last] = [options.cdorFixings, swap.series.name, settings.terms.cessationDate];
  const needed = halfYearsOf(swap.series, firstTradeDate)
    .flatMap(({ start, middle }) => [start, middle])
    .filter((date) => date <= options.on);
  if (!file) {
    if (needed.length > 0) problems.error("option-needed", { contract, option: "cdor-fixings" });
    return new Map();
  }
  // A rate for a day after CDOR's end can only be some other rate.
  const isNeeded = (date: IsoDate): boolean => needed.includes(date) && date <= last;
  const table = take(await readSwapTable("cdor-fixings", file, { isNeeded }, settings));
  if (!table) return undefined;
  const rates = new Map(table.rows.map(({ date, rate }) => [date, rate]));
  const dates = needed.filter((date) => !rates.has(date));
  const endedOn = dates.some((date) => date > last) ? last : undefined;
  if (dates.length > 0) problems.error("cdor-missing", { contract, dates, endedOn }, { file: file.name });
  return rates;
}

function readHistory({ options, swap, settings }: Pricing) {
  const isNeeded = (date: IsoDate): boolean => date < options.on && CANADA.isOpen(date);
  return readSwapTable("history", options.history, { isNeeded, contract: swap.series.name }, settings);
}

/** A history with no rows is that of a contract on its first day. */
function historyOf(
  table: DatedRows<"history"> | undefined,
  { options, swap, problems }: Pricing,
): Pick<SwapMarket, "firstTradeDate" | "pastPrices"> | undefined {
  const [day, contract, start] = [options.on, swap.series.name, swapStart(swap.series)];
  const place = { file: options.history.name };
  if (!table) return undefined;
  const first = table.firstDate ?? day;
  const latest = day === swap.expiry ? swap.lastTradingDay : day;
  if (first > latest || !CANADA.isOpen(first)) {
    problems.error("history-start", { contract, first, latest }, place);
    return undefined;
  }
  if (first > start) problems.note("history-after-start", { contract, first, start }, place);
  const pastPrices = new Map(table.rows.map((row) => [row.date, row.settlement_price]));
  const dates = [...fixingDays(interestPeriod(first, day)).keys()].filter((date) => !pastPrices.has(date));
  if (dates.length > 0) problems.error("history-missing", { contract, dates }, place);
  return { firstTradeDate: first, pastPrices };
}

async function corraOf(firstTradeDate: IsoDate, { options, swap, settings, problems, take }: Pricing) {
  if (firstTradeDate === options.on) return new Map<IsoDate, Decimal>();
  const contracts = [{ ...swap, period: interestPeriod(firstTradeDate, options.on) }];
  if (options.fixings) return take(await readFixings(options.fixings, { contracts }, settings))?.rates;
  problems.error("option-needed", { contract: swap.series.name, option: "fixings" });
  return undefined;
}

/**
 * CDOR is CORRA if the two agree on every day that both have, and that is no accident: they come from one file, or
 * they agree on two different rates.
 */
function checkRatesDiffer(
  cdor: Fixings,
  corra: Fixings,
  loaded: readonly Loaded<unknown>[],
  { options, problems }: Pricing,
): void {
  if (!options.cdorFixings || !options.fixings || cdor.size === 0) return;
  const onBothDays = [...cdor].filter(([date]) => corra.has(date));
  if (onBothDays.some(([date, rate]) => !corra.get(date)?.eq(rate))) return;
  const differentRates = new Set(onBothDays.map(([, rate]) => rate.toFixed())).size;
  const hashOf = (role: InputRecord["role"]) =>
    loaded.flatMap(({ inputs }) => inputs).find((input) => input.role === role)?.sha256;
  if (differentRates > 1 || hashOf("cdor-fixings") === hashOf("fixings"))
    problems.error("cdor-same-as-corra", { other: options.fixings.name }, { file: options.cdorFixings.name });
}

async function curveOf({ options, swap, settings, problems, take }: Pricing): Promise<Curve | undefined> {
  const { curve: file, on: day } = options;
  if (!file || day === swap.expiry) return undefined;
  const curve = take(await readSwapTable("curve", file, {}, settings))?.rows;
  if (!curve) return undefined;
  const [first, place] = [curve[0], { file: file.name }];
  if (first?.date !== day || !first.discount.eq(1) || !first.projection.eq(1)) {
    problems.error("curve-start", { day }, place);
    return undefined;
  }
  const last = required(curve.at(-1), "curve").date;
  if (last < swap.expiry) problems.error("curve-end", { contract: swap.series.name, last, expiry: swap.expiry }, place);
  checkImpliedRates(curve, file.name, problems);
  return curve;
}

/** One wrong factor spoils the rate on both sides of it, so only the first such rate of each column is reported. */
function checkImpliedRates(curve: readonly (CurvePoint & { line: number })[], file: string, problems: Problems): void {
  const steps = curve.slice(1).map((to, index) => ({ from: required(curve[index], "point"), to }));
  for (const kind of FACTOR_KINDS) {
    const absurd = steps.find(({ from, to }) => !isPlausibleRate(rateBetween(from, to, kind)));
    if (!absurd) continue;
    const { from, to } = absurd;
    const facts = {
      from: from.date,
      to: to.date,
      rate: rateBetween(from, to, kind),
      lowest: LOWEST_RATE,
      highest: HIGHEST_RATE,
    };
    problems.error("curve-rate", { ...facts, factor: kind }, { file, line: to.line });
  }
}
