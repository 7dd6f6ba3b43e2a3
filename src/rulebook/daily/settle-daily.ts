// A day's settlement prices, estimated from its tape and compared with any that were published.

import { stopOnWarnings } from "../../conversion/verdict/stops.js";
import type { Series } from "../../market/series.js";
import type { Terms } from "../../market/terms.js";
import { loadSettings, type ReadingOptions } from "../../market/terms-file/settings.js";
import { type IsoDate, isQuarterly } from "../../shared/dates.js";
import type { Host } from "../../shared/host.js";
import type { Input } from "../../shared/inputs.js";
import { type Outcome, outcomeOf } from "../../shared/problems/outcome.js";
import type { Problems } from "../../shared/problems/problem.js";
import { type Time, timeText } from "../../shared/times.js";
import { reportUnusedChoices } from "../../tables/doubts/across-files.js";
import { receiptsOf } from "../../tables/rows/context.js";
import { seriesNamed } from "../contract/named-series.js";
import type { DailySettlement } from "./daily-settlement.js";
import { estimatePrices } from "./procedures/estimate.js";
import { hasFrontMonth } from "./procedures/front-month.js";
import { type Tape, USUAL_CLOSE } from "./procedures/tape.js";
import { flagTrades } from "./procedures/trade-rules.js";
import { compareWithPublished, comparisonsIn, type PriceComparison } from "./published-prices.js";
import { readReferencePrices } from "./reference-prices.js";
import { readTape } from "./tape/read-tape.js";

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
