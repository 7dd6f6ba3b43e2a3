import { parseSymbol } from "../../market/columns/symbols.js";
import { readPrices } from "../../market/prices/read-prices.js";
import type { Prices } from "../../market/prices.js";
import { type Pairing, pairings, type Terms } from "../../market/terms.js";
import { loadSettings, type ReadingOptions } from "../../market/terms-file/settings.js";
import type { IsoDate } from "../../shared/dates.js";
import type { Host } from "../../shared/host.js";
import type { Input } from "../../shared/inputs.js";
import type { Decimal } from "../../shared/money.js";
import { type Outcome, outcomeOf } from "../../shared/problems/outcome.js";
import { Fault, Refusal } from "../../shared/problems/problem.js";
import { reportUnusedChoices } from "../../tables/doubts/across-files.js";
import { publishedPrices } from "../controls/control.js";
import { checkReadiness } from "../inputs/readiness.js";
import { bookOfOne, type Steps, stepsFor } from "./one-position.js";

interface ExplainOptions extends ReadingOptions {
  /** A BAX, in any spelling. */
  readonly contract: string;
  /** Negative for a short. */
  readonly quantity: number;
  /** Either this is typed, or the files of `prices` give it. */
  readonly craPrice: Decimal | undefined;
  readonly prices: readonly Input[] | undefined;
  readonly priceDate: IsoDate | undefined;
  /** It takes the place of the previous settlement in `prices`, as a lot's trade price does. */
  readonly previousPrice: Decimal | undefined;
}

export interface Explanation {
  readonly steps: Steps;
  readonly prices: Prices;
  readonly terms: Terms;
}

export function explainPosition(options: ExplainOptions, host: Host): Promise<Outcome<Explanation>> {
  return outcomeOf(async (problems) => {
    const { craPrice, prices: files, previousPrice, quantity } = options;
    if (craPrice && files) throw new Refusal("option-conflict", { option: "cra-price", other: "prices" });
    if (!craPrice && !files) throw new Refusal("option-missing", { option: "cra-price", or: "prices" });
    const { settings } = (await loadSettings(options, host, problems)) ?? {};
    if (!settings) return undefined;
    const { terms } = settings;
    const { bax, cra } = pairingOf(options.contract, terms);
    const date = options.priceDate ?? terms.conversionDate;

    const loaded = files && (await readPrices(files, { priceDate: date, isLive: false }, settings));
    if (loaded) problems.include(loaded.problems);
    reportUnusedChoices(loaded ? [loaded] : [], settings.options, problems);
    const given: Prices | undefined = craPrice
      ? { date, settlements: new Map([[cra, craPrice]]), previous: new Map(), quotes: [] }
      : loaded?.value;
    if (!given) return undefined;

    const book = bookOfOne(bax, quantity);
    if (files) checkReadiness(book, given, terms, problems, !previousPrice);
    if (problems.errorCount > 0) return undefined;
    const prices = previousPrice ? { ...given, previous: new Map([[bax, previousPrice]]) } : given;
    const steps = stepsFor(book, prices, terms);
    // A client who is given these figures may hold them against the exchange's own price.
    for (const discrepancy of publishedPrices([steps.expiry.month], new Set()).discrepancies)
      problems.warn("control-failed", { control: "published-price", ...discrepancy });
    return { steps, prices, terms };
  });
}

function pairingOf(value: string, terms: Terms): Pairing {
  const contract = parseSymbol(value, terms);
  if (contract instanceof Fault) throw new Refusal(contract.code, contract.facts);
  const pairing = pairings(terms).find(({ bax }) => bax === contract);
  if (!pairing) throw new Refusal("not-convertible", { value });
  return pairing;
}
