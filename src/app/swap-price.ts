// A swap future's price on one day, from the tables that the user brings. Nothing that they lack is filled in.

import { required } from "../domain/collections.js";
import type { IsoDate } from "../domain/dates.js";
import type { Host } from "../domain/host.js";
import type { Input } from "../domain/inputs.js";
import type { Decimal } from "../domain/money.js";
import type { Problems } from "../domain/problems/problem.js";
import { Refusal } from "../domain/problems/problem.js";
import { CANADA } from "../exchange/calendars.js";
import type { ScheduledSeries } from "../exchange/contract-sheet.js";
import type { Curve } from "../exchange/curve.js";
import type { Fixings } from "../exchange/final-price.js";
import { fixingDays } from "../exchange/final-price.js";
import { swapResets, swapStart } from "../exchange/schedules.js";
import type { SwapMarket } from "../exchange/swap-price.js";
import { interestPeriod, priceSwap } from "../exchange/swap-price.js";
import { reportUnusedChoices } from "../read/doubts/across-files.js";
import { readFixings } from "../read/kinds/rates/fixings.js";
import { readSwapTable } from "../read/kinds/rates/swap-tables.js";
import type { Loaded, ReadSettings } from "../read/table/context.js";
import { receiptsOf } from "../read/table/context.js";
import type { PricedSwap } from "../report/swap.js";
import { scheduleNamed, seriesNamed } from "./named-series.js";
import type { Outcome } from "./outcome.js";
import { outcomeOf } from "./outcome.js";
import { stopOnWarnings } from "./planning.js";
import type { ReadingOptions } from "./settings.js";
import { loadSettings } from "./settings.js";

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
    const cdor = await cdorOf(pricing);
    const history = await historyOf(pricing);
    const corra = history && (await corraOf(history.firstTradeDate, pricing));
    const curve = await curveOf(pricing);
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

async function cdorOf({ options, swap, settings, problems, take }: Pricing): Promise<Fixings | undefined> {
  const [file, contract, last] = [options.cdorFixings, swap.series.name, settings.terms.cessationDate];
  const needed = swapResets(swap.series).filter((date) => date <= options.on);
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

/** A history with no rows is that of a contract on its first day. */
async function historyOf(pricing: Pricing): Promise<Pick<SwapMarket, "firstTradeDate" | "pastPrices"> | undefined> {
  const { options, swap, settings, problems, take } = pricing;
  const [day, contract, start] = [options.on, swap.series.name, swapStart(swap.series)];
  const place = { file: options.history.name };
  const isNeeded = (date: IsoDate): boolean => date < day && CANADA.isOpen(date);
  const table = take(await readSwapTable("history", options.history, { isNeeded, contract }, settings));
  if (!table) return undefined;
  const first = table.firstDate ?? day;
  const latest = required([day, start].sort()[0], "date");
  if (first > latest || !CANADA.isOpen(first)) {
    problems.error("history-start", { contract, first, latest }, place);
    return undefined;
  }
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
  return curve;
}
