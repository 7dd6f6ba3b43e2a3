// All that the rules say of one contract on one day, and what the conversion does with it.

import { reasonNotConverted } from "../../market/eligibility.js";
import { futureOf, type Series, tenorInMonths } from "../../market/series.js";
import { multiplierOf, type Pairing, pairings, type Terms } from "../../market/terms.js";
import { Amount } from "../../shared/amount.js";
import type { IsoDate } from "../../shared/dates.js";
import type { Decimal } from "../../shared/money.js";
import { tickOn, valueOn } from "./nearness.js";
import { PRODUCTS, type ProductRules } from "./products.js";
import { type Announcements, type Schedule, SWAP_MONTHS_BETWEEN, swapDates, swapResets } from "./schedules.js";

export interface ScheduledSeries extends Schedule {
  readonly series: Series;
}

/** `not-listed` is a BAX month after CDOR's end that the terms do not have. */
export type Treatment =
  | { readonly outcome: "converted" | "replaces-bax"; readonly pairing: Pairing }
  | { readonly outcome: "expires-before-cessation" | "not-listed" | "unaffected" | "cdor-swap-future" };

export interface ContractSheet extends ScheduledSeries {
  readonly rules: ProductRules;
  readonly hasExpired: boolean;
  readonly multiplier: Decimal;
  readonly tick: Decimal;
  readonly tickValue: Amount;
  readonly secondsBeforeCrossing: number | undefined;
  /** For a swap future. */
  readonly swap: { years: number; fixedPayments: IsoDate[]; floatingResets: IsoDate[] } | undefined;
  readonly treatment: Treatment;
}

export function treatmentOf(series: Series, terms: Terms): Treatment {
  const contract = futureOf(series);
  const pairing = pairings(terms).find(({ bax, cra }) => bax === contract || cra === contract);
  if (pairing) return { outcome: pairing.bax === contract ? "converted" : "replaces-bax", pairing };
  if (contract?.kind === "BAX")
    return { outcome: reasonNotConverted(contract, terms) ? "expires-before-cessation" : "not-listed" };
  return { outcome: series.product === "swap" ? "cdor-swap-future" : "unaffected" };
}

export function contractSheet(
  scheduled: ScheduledSeries,
  day: IsoDate,
  terms: Terms,
  announcements: Announcements,
): ContractSheet {
  const { series } = scheduled;
  const rules = PRODUCTS[series.product];
  const treatment = treatmentOf(series, terms);
  const multiplier = futureOf(series) ? multiplierOf(terms) : rules.multiplier;
  const tick = tickOn(series, day);
  const wait = rules.secondsBeforeCrossing;
  return {
    ...scheduled,
    rules,
    hasExpired: day > (treatment.outcome === "converted" ? terms.nextBusinessDate : scheduled.expiry),
    multiplier,
    tick,
    tickValue: Amount.of(tick.times(multiplier)),
    secondsBeforeCrossing: wait && valueOn(wait, series, day, announcements),
    swap: series.product === "swap" ? swapLegs(series) : undefined,
    treatment,
  };
}

const swapLegs = (series: Series): ContractSheet["swap"] => ({
  years: tenorInMonths(series) / 12,
  fixedPayments: swapDates(series, SWAP_MONTHS_BETWEEN.fixedPayments),
  floatingResets: swapResets(series),
});
