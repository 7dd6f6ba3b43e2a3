import { type IsoDate, isQuarterly, monthOfDate } from "../shared/dates.js";
import { type Contract, type Future, isFuture, type OtherContract } from "./contracts.js";
import { baxLastTradingDay, craExpiry } from "./expiries.js";
import type { Terms } from "./terms.js";

/** Why a contract is left as it is. */
export type Reason = "expires-before-cessation" | "already-cra" | OtherContract["kind"];

/** The exchange lists three years of CRA. A month well beyond that is a typing mistake. */
const FARTHEST_CRA_MONTHS = 60;

const usualExpiry = ({ kind, month }: Future, terms: Terms): IsoDate =>
  kind === "BAX" ? baxLastTradingDay(month, terms.cessationDate) : craExpiry(month);

export function expiryOf(contract: Future, terms: Terms): IsoDate {
  const row = terms.contracts.find(({ bax, cra }) => bax === contract.name || cra === contract.name);
  return (contract.kind === "BAX" ? row?.baxExpiry : row?.craExpiry) ?? usualExpiry(contract, terms);
}

/** Undefined for a contract that converts. */
export function reasonNotConverted(contract: Contract, terms: Terms): Reason | undefined {
  if (!isFuture(contract)) return contract.kind;
  if (contract.kind === "CRA") return "already-cra";
  return expiryOf(contract, terms) > terms.cessationDate ? undefined : "expires-before-cessation";
}

/** Whether such a future exists at all. */
export function isListed(contract: Future, terms: Terms): boolean {
  if (terms.contracts.some(({ bax, cra }) => bax === contract.name || cra === contract.name)) return true;
  if (contract.kind === "BAX") return usualExpiry(contract, terms) <= terms.cessationDate;
  return isQuarterly(contract.month) && contract.month <= monthOfDate(terms.conversionDate) + FARTHEST_CRA_MONTHS;
}
