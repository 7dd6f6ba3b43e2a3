// A day's settlement prices, estimated from its tape and compared with any that were published.

import type { PriceComparison } from "../convert/estimates.js";
import { compareWithPublished, comparisonsIn } from "../convert/estimates.js";
import type { IsoDate } from "../domain/dates.js";
import { isQuarterly } from "../domain/dates.js";
import type { Host } from "../domain/host.js";
import type { Input } from "../domain/inputs.js";
import type { Problems } from "../domain/problems/problem.js";
import type { Terms } from "../domain/terms.js";
import type { Time } from "../domain/times.js";
import { timeText } from "../domain/times.js";
import { estimatePrices } from "../exchange/daily/estimate.js";
import { hasFrontMonth } from "../exchange/daily/front-month.js";
import type { Tape } from "../exchange/daily/tape.js";
import { USUAL_CLOSE } from "../exchange/daily/tape.js";
import { flagTrades } from "../exchange/daily/trade-rules.js";
import type { Series } from "../exchange/series.js";
import { reportUnusedChoices } from "../read/doubts/across-files.js";
import { readReferencePrices } from "../read/kinds/prices/reference-prices.js";
import { readTape } from "../read/kinds/tape/tape.js";
import { receiptsOf } from "../read/table/context.js";
import type { DailySettlement } from "../report/daily.js";
import { seriesNamed } from "./named-series.js";
import type { Outcome } from "./outcome.js";
import { outcomeOf } from "./outcome.js";
import { stopOnWarnings } from "./planning.js";
import type { ReadingOptions } from "./settings.js";
import { loadSettings } from "./settings.js";

interface DailySettlementOptions extends ReadingOptions {
  readonly tape: readonly Input[];
  readonly prices: readonly Input[];
  /** For a tape that does not give its day. */
  readonly priceDate?: IsoDate | undefined;
  readonly close?: Time | undefined;
  /** At most one month of BAX and one of CRA, in any spelling. */
  readonly fronts?: readonly string[] | undefined;
  readonly strict?: boolean | undefined;
}

export function settleDaily(options: DailySettlementOptions, host: Host): Promise<Outcome<DailySettlement>> {
  return outcomeOf(async (problems) => {
    const { settings } = (await loadSettings(options, host, problems)) ?? {};
    if (!settings) return undefined;
    const { terms } = settings;
    const fronts = frontsNamed(options.fronts ?? [], terms, problems);
    const ofTape = await readTape(
      options.tape,
      { date: options.priceDate, close: options.close ?? USUAL_CLOSE },
      settings,
    );
    const { tape, settlements = [] } = ofTape.value ?? {};
    const ofPrices = await readReferencePrices(options.prices, { tape, settlements }, settings);
    const loaded = [ofTape, ofPrices];
    for (const each of loaded) problems.include(each.problems);
    reportUnusedChoices(loaded, settings.options, problems);
    if (tape?.contracts.size === 0) problems.error("tape-empty", {});
    if (!tape || !ofPrices.value || problems.errorCount > 0) return undefined;

    const request = { tape, reference: ofPrices.value, fronts };
    const prices = compareWithPublished(estimatePrices(request, problems), request, terms);
    if (problems.errorCount > 0) return undefined;
    warnIfNoneChecked(comparisonsIn(prices), tape, problems);
    stopOnWarnings(options, problems);
    for (const { contract, price, published } of comparisonsIn(prices)) {
      if (price && published && !price.eq(published))
        problems.error("estimate-differs", { contract, price, published });
    }
    const receipts = receiptsOf(loaded);
    return { date: tape.date, close: tape.close, prices, flagged: flagTrades(tape), terms, receipts };
  });
}

/** A tape in another time zone misses the close, and would otherwise pass for agreeing with the published prices. */
function warnIfNoneChecked(comparisons: readonly PriceComparison[], { hours, close }: Tape, problems: Problems): void {
  const published = comparisons.filter((each) => each.published);
  if (published.length === 0 || published.some(({ price }) => price)) return;
  problems.warn("published-unchecked", {
    count: published.length,
    hours: hours && { first: timeText(hours.first), last: timeText(hours.last) },
    close: timeText(close),
  });
}

function frontsNamed(values: readonly string[], terms: Terms, problems: Problems): Series[] {
  const fronts: Series[] = [];
  for (const value of values) {
    const series = seriesNamed(value, terms, problems);
    if (!series) continue;
    const isSecond = fronts.some(({ root }) => root === series.root);
    if (hasFrontMonth(series) && isQuarterly(series.month) && !isSecond) fronts.push(series);
    else problems.error("front-invalid", { value });
  }
  return fronts;
}
