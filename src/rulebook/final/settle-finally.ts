// Final prices: of named contracts, or of every CRA that a conversion opened.

import { type PlanOptions, readInputs, withLoaded } from "../../conversion/inputs/read-inputs.js";
import { makePlan } from "../../conversion/pipeline.js";
import type { Request } from "../../conversion/plan.js";
import { stopOnWarnings } from "../../conversion/verdict/stops.js";
import type { Contract } from "../../market/contracts.js";
import { afterNetting } from "../../market/positions.js";
import { type Series, seriesOf } from "../../market/series.js";
import { pairings, type Terms } from "../../market/terms.js";
import { loadSettings } from "../../market/terms-file/settings.js";
import { Amount } from "../../shared/amount.js";
import { keysOf, required } from "../../shared/collections.js";
import type { Host } from "../../shared/host.js";
import type { Input } from "../../shared/inputs.js";
import type { Decimal } from "../../shared/money.js";
import { type Outcome, outcomeOf } from "../../shared/problems/outcome.js";
import { type Problems, Refusal } from "../../shared/problems/problem.js";
import { reportUnusedChoices } from "../../tables/doubts/across-files.js";
import { receiptsOf } from "../../tables/rows/context.js";
import { type ScheduledSeries, treatmentOf } from "../contract/contract-sheet.js";
import { type NamedContracts, scheduleNamed } from "../contract/named-series.js";
import { PRODUCTS } from "../contract/products.js";
import { craSchedule } from "../contract/schedules.js";
import type { FinalSettlement } from "../results.js";
import { finalPriceOnCdor, finalPriceOnCorra } from "./final-price.js";
import { readFixings } from "./fixings.js";
import { followToTheEnd } from "./follow.js";

interface FinalSettlementOptions extends PlanOptions, NamedContracts {
  readonly fixings?: Input | undefined;
  /** For a BAX: the fixing, or all the quotes. */
  readonly cdor?: readonly Decimal[] | undefined;
}

export function settleFinally(options: FinalSettlementOptions, host: Host): Promise<Outcome<FinalSettlement>> {
  return outcomeOf(async (problems) => {
    const { contracts, positions, prices, member, priceDate, netting, allowUnknown } = options;
    const isOfABook = positions.length + prices.length > 0 || !!(member ?? priceDate ?? netting ?? allowUnknown);
    if (isOfABook === contracts.length > 0) throw new Refusal("contracts-or-book", {});
    const settlement = await (isOfABook ? settleBook : settleContracts)(options, host, problems);
    if (problems.errorCount > 0) return undefined;
    stopOnWarnings(options, problems);
    return settlement;
  });
}

async function settleContracts(
  options: FinalSettlementOptions,
  host: Host,
  problems: Problems,
): Promise<FinalSettlement | undefined> {
  const { settings } = (await loadSettings(options, host, problems)) ?? {};
  if (!settings) return undefined;
  const { terms } = settings;
  const named = await scheduleNamed(options, settings, problems);
  const settling = named.scheduled.filter(({ series }) => settlesFinally(series, terms, problems));
  const isOnCdor = ({ series }: ScheduledSeries): boolean => PRODUCTS[series.product].finalRate?.method === "cdor";
  checkCdor(options.cdor, settling.filter(isOnCdor), problems);

  const onCorra = settling.filter((contract) => !isOnCdor(contract));
  const fixings = options.fixings && (await readFixings(options.fixings, { contracts: onCorra }, settings));
  if (fixings) problems.include(fixings.problems);
  else if (onCorra[0]) problems.error("option-needed", { contract: onCorra[0].series.name, option: "fixings" });
  const loaded = fixings ? [...named.loaded, fixings] : named.loaded;
  reportUnusedChoices(loaded, settings.options, problems);
  if (problems.errorCount > 0) return undefined;

  const prices = settling.map((contract) =>
    isOnCdor(contract)
      ? finalPriceOnCdor(contract, required(options.cdor, "CDOR"))
      : finalPriceOnCorra(contract, required(fixings?.value, "fixings").rates),
  );
  return { prices, terms, receipts: receiptsOf(loaded) };
}

/** Reports what became of a contract that has no final settlement. */
function settlesFinally(series: Series, terms: Terms, problems: Problems): boolean {
  const treatment = treatmentOf(series, terms);
  const isSwap = treatment.outcome === "cdor-swap-future";
  if (treatment.outcome === "converted") {
    const { conversionDate: date, nextBusinessDate: expiry } = terms;
    problems.error("final-converted", { bax: series.name, cra: treatment.pairing.cra.name, date, expiry });
  } else if (isSwap || treatment.outcome === "not-listed")
    problems.error("final-none", { contract: series.name, isSwap });
  else return true;
  return false;
}

function checkCdor(
  quotes: readonly Decimal[] | undefined,
  baxMonths: readonly ScheduledSeries[],
  problems: Problems,
): void {
  if (!quotes) {
    for (const { series } of baxMonths) problems.error("option-needed", { contract: series.name, option: "cdor" });
    return;
  }
  // A contract that was refused may be the BAX that was meant.
  if (baxMonths.length > 1 || (baxMonths.length === 0 && problems.errorCount === 0))
    problems.error("cdor-contracts", { count: baxMonths.length });
  if (quotes.length === 2) problems.error("cdor-two-quotes", {});
}

async function settleBook(
  options: FinalSettlementOptions,
  host: Host,
  problems: Problems,
): Promise<FinalSettlement | undefined> {
  const given = { positions: options.positions[0], prices: options.prices[0], fixings: options.fixings };
  for (const option of keysOf(given)) if (!given[option]) problems.error("option-missing", { option });
  checkCdor(options.cdor, [], problems);
  if (!options.fixings || problems.errorCount > 0) return undefined;
  const ofTheBook = await readInputs("dry-run", { ...options, skipsMarks: true }, host, problems);
  if (!ofTheBook) return undefined;

  const { settings, request } = ofTheBook;
  const contracts = request ? monthsOpened(request) : [];
  const fixings = await readFixings(options.fixings, { contracts, mayBeOpen: true }, settings);
  const reading = withLoaded(ofTheBook, fixings, problems);
  const plan = await makePlan(reading, problems);
  if (!plan || !fixings.value) return undefined;

  const { rates, lastDate, ended } = fixings.value;
  const prices = ended.map((contract) => finalPriceOnCorra(contract, rates));
  const members = followToTheEnd(plan, new Map(prices.map(({ series, finalPrice }) => [series.name, finalPrice])));
  const book = {
    priceDate: plan.prices.date,
    isEstimated: plan.prices.isEstimated ?? false,
    lastFixingDate: lastDate,
    open: contracts.filter((contract) => !ended.includes(contract)),
    members,
    total: Amount.sum(members.map(({ amount }) => amount)),
  };
  return { prices, book, terms: plan.terms, receipts: receiptsOf(reading.loaded) };
}

/** The CRA months in which the conversion opens anything. */
function monthsOpened({ book, terms }: Request): ScheduledSeries[] {
  const held = new Set<Contract>();
  for (const holding of book) {
    const { long, short } = afterNetting(holding, holding.account.netting);
    if (long + short > 0) held.add(holding.contract);
  }
  return pairings(terms)
    .filter(({ bax }) => held.has(bax))
    .map(({ cra }) => required(seriesOf(cra), "series"))
    .map((series) => ({ series, ...craSchedule(series) }));
}
