// What the daily risk-array file must show of the conversion, by its business date.

import type { Future } from "../../market/contracts.js";
import { expiryOf, reasonNotConverted } from "../../market/eligibility.js";
import { HIGHEST_PRICE, isPlausiblePrice, LOWEST_PRICE } from "../../market/prices.js";
import type { RiskFile } from "../../market/risk-file/contents.js";
import { CURRENCY, multiplierOf, type Pairing, pairings, type Terms } from "../../market/terms.js";
import { priceText } from "../../shared/money.js";
import type { Discrepancy } from "../controls/control.js";
import { fallbackPrice } from "../steps/1-2-spread-and-truncate.js";

type RiskCheckName = "price-decimals" | "price-scale" | "conversion-prices" | "expiries" | "point-value";

/** `found` is empty for what the file lacks. */
interface RiskFailure extends Discrepancy {
  readonly line: number | undefined;
}

export interface RiskCheck {
  readonly name: RiskCheckName;
  readonly status: "passed" | "failed" | "not-applicable";
  readonly failures: readonly RiskFailure[];
}

export function runRiskChecks(file: RiskFile, terms: Terms): RiskCheck[] {
  const date = file.businessDate;
  const check = (
    name: RiskCheckName,
    applies: boolean,
    find: (file: RiskFile, terms: Terms) => RiskFailure[],
  ): RiskCheck => {
    const failures = applies ? find(file, terms) : [];
    return { name, status: !applies ? "not-applicable" : failures.length > 0 ? "failed" : "passed", failures };
  };
  return [
    check("price-decimals", date >= terms.decimalsChangeDate, priceDecimals),
    check("price-scale", date >= terms.decimalsChangeDate, priceScale),
    check("conversion-prices", date === terms.conversionDate, conversionPrices),
    check("expiries", date === terms.nextBusinessDate, expiries),
    check("point-value", true, pointValue),
  ];
}

/**
 * Converting months of which the file has neither the BAX nor the CRA. They earn a warning; a month with only one
 * of the two fails its check, and so do all of them when the file has none.
 */
export function absentMonths({ series }: RiskFile, terms: Terms): Pairing[] {
  const all = pairings(terms);
  const absent = all.filter(({ bax, cra }) => !series.has(bax) && !series.has(cra));
  return absent.length === all.length ? [] : absent;
}

function monthsToCheck(file: RiskFile, terms: Terms): Pairing[] {
  const absent = new Set(absentMonths(file, terms).map(({ bax }) => bax));
  return pairings(terms).filter(({ bax }) => !absent.has(bax));
}

const unless = (isRight: boolean, failure: RiskFailure): RiskFailure[] => (isRight ? [] : [failure]);
const baxSeries = ({ series }: RiskFile) => [...series.values()].filter(({ contract }) => contract.kind === "BAX");
const PLAUSIBLE = `${LOWEST_PRICE}–${HIGHEST_PRICE}`;

function priceDecimals({ products }: RiskFile, terms: Terms): RiskFailure[] {
  const { priceDecimals: found, line } = products.get("BAX") ?? {};
  return unless(found === terms.priceDecimals, {
    subject: "BAX",
    expected: `${terms.priceDecimals}`,
    found: `${found ?? ""}`,
    line,
  });
}

function priceScale(file: RiskFile): RiskFailure[] {
  const priced = baxSeries(file).filter(({ price }) => price);
  if (priced.length === 0) return [{ subject: "BAX", expected: PLAUSIBLE, found: "", line: undefined }];
  return priced.flatMap(({ contract: { name: subject }, price, conflictingPrice: other }) => {
    if (!price) return [];
    if (other) return [{ subject, expected: priceText(price.value), found: priceText(other.value), line: other.line }];
    return unless(isPlausiblePrice(price.value), {
      subject,
      expected: PLAUSIBLE,
      found: priceText(price.value),
      line: price.line,
    });
  });
}

function conversionPrices(file: RiskFile, terms: Terms): RiskFailure[] {
  return monthsToCheck(file, terms).flatMap(({ bax, cra }) => {
    const { price: craPrice, conflictingPrice: other } = file.series.get(cra) ?? {};
    if (!craPrice) return [{ subject: cra.name, expected: PLAUSIBLE, found: "", line: undefined }];
    if (other)
      return [
        { subject: cra.name, expected: priceText(craPrice.value), found: priceText(other.value), line: other.line },
      ];
    const { baxPrice } = fallbackPrice(craPrice.value, terms);
    const { value, line } = file.series.get(bax)?.price ?? {};
    return unless(!!value?.eq(baxPrice), {
      subject: bax.name,
      expected: priceText(baxPrice),
      found: value ? priceText(value) : "",
      line,
    });
  });
}

function expiries(file: RiskFile, terms: Terms): RiskFailure[] {
  const failureOf = (contract: Future, expected: string): RiskFailure => {
    const { value = "", line } = file.series.get(contract)?.expiry ?? {};
    return { subject: contract.name, expected, found: value, line };
  };
  const moved = monthsToCheck(file, terms).map(({ bax }) => failureOf(bax, terms.nextBusinessDate));
  const staying = baxSeries(file)
    .filter(({ contract }) => reasonNotConverted(contract, terms))
    .map(({ contract }) => failureOf(contract, expiryOf(contract, terms)));
  return [
    ...moved.filter(({ expected, found }) => found !== expected),
    ...staying.filter(({ found }) => found === terms.nextBusinessDate),
  ];
}

/** A month's own value of a point replaces its product's, which is then checked only if some month still relies on it. */
function pointValue({ products, series }: RiskFile, terms: Terms): RiskFailure[] {
  const expected = `${multiplierOf(terms)} ${CURRENCY}`;
  return (["BAX", "CRA"] as const).flatMap((kind): RiskFailure[] => {
    const product = products.get(kind);
    if (!product) return [{ subject: kind, expected, found: "", line: undefined }];
    const months = [...series.values()].filter(({ contract }) => contract.kind === kind);
    const own = months.flatMap(({ contract, pointValue: at }) => (at ? [{ subject: contract.name, ...at }] : []));
    const isReliedOn = months.length === 0 || own.length < months.length;
    return [...(isReliedOn ? [{ subject: kind, value: product.pointValue, line: product.line }] : []), ...own]
      .map(({ subject, value, line }) => ({ subject, expected, found: `${value} ${product.currency}`, line }))
      .filter(({ found }) => found !== expected);
  });
}
