// Which contracts a book may hold.

import { validSymbols } from "../../../market/columns/symbols.js";
import { type Contract, isFuture } from "../../../market/contracts.js";
import { expiryOf, isListed } from "../../../market/eligibility.js";
import type { Terms } from "../../../market/terms.js";
import type { IsoDate } from "../../../shared/dates.js";
import { Fault } from "../../../shared/problems/problem.js";

interface HoldingRules {
  readonly priceDate: IsoDate;
  readonly allowUnknown: boolean;
}

/** Null for a contract that may be held. For any other, it gives the fault once it is told how the contract was typed. */
export function whyNotHeld(contract: Contract, rules: HoldingRules, terms: Terms): ((typed: string) => Fault) | null {
  if (contract.kind === "unknown" && !rules.allowUnknown) return (value) => new Fault("contract-unknown", { value });
  if (!isFuture(contract)) return null;
  const { name } = contract;
  const expiry = expiryOf(contract, terms);
  const valid = validSymbols(terms);
  if (expiry < rules.priceDate) return (value) => new Fault("contract-expired", { value, name, expiry, valid });
  return isListed(contract, terms) ? null : (value) => new Fault("contract-unlisted", { value, name, valid });
}
