// Checks of single values. The types forbid most of these mistakes, but a caller may not be using them.

import { whyNotHeld } from "../conversion/inputs/book/held-contract.js";
import { parseSymbol, validSymbols } from "../market/columns/symbols.js";
import { type Contract, type Future, isFuture, type Product } from "../market/contracts.js";
import type { Netting } from "../market/positions.js";
import { offGrid, priceFault } from "../market/prices/price-checks.js";
import type { Terms } from "../market/terms.js";
import { LIMITS } from "../shared/limits.js";
import { type Decimal, decimal } from "../shared/money.js";
import { Fault } from "../shared/problems/problem.js";
import { parseId } from "../tables/values/text.js";
import type { Findings } from "./findings.js";

/** A value, and where it stands in the input. */
export interface Given {
  readonly value: unknown;
  readonly path: string;
}

/** A plain object. A key that is not among `keys` is refused, since a misspelt one would change a figure in silence. */
export function objectOf({ value, path }: Given, findings: Findings, keys?: readonly string[]) {
  if (typeof value !== "object" || value === null || Symbol.iterator in value)
    return findings.refuseArgument("Give a plain object.", path);
  const at = (key: string): Given => ({ value: Reflect.get(value, key), path: path ? `${path}.${key}` : key });
  for (const key of Object.keys(value))
    if (keys && !keys.includes(key))
      findings.refuseArgument(`There is no such key. The keys are ${keys.join(", ")}.`, at(key).path);
  return { value, at };
}

/** An id is checked as it is in a file, and kept exactly as it was given. */
export function idOf({ value, path }: Given, field: "member" | "account", findings: Findings): string | undefined {
  if (typeof value !== "string" || value.trim() === "")
    return findings.refuseArgument(`Give the ${field} as a string that is not empty, such as "0101".`, path);
  const id = parseId(value, field);
  return id instanceof Fault ? findings.refuse(id, path) : value;
}

export function countOf({ value, path }: Given, findings: Findings): number | undefined {
  if (typeof value !== "number" || !Number.isInteger(value) || value < 0)
    return findings.refuseArgument("Give the contracts as a whole number, 0 or more.", path);
  if (value > LIMITS.contractsPerRow)
    return findings.refuse(new Fault("quantity-too-large", { value: `${value}` }), path);
  // JavaScript's -0 would otherwise come back.
  return Math.abs(value);
}

export function nettingOf({ value, path }: Given, findings: Findings): Netting | undefined {
  if (value === undefined || value === "gross" || value === "net") return value;
  return findings.refuseArgument(`Give "gross" or "net".`, path);
}

interface PriceRules {
  readonly decimals: number;
  /** A price that is not on this product's tick gets a warning. */
  readonly tickOf?: Product;
}

/** With no rules, it need only be a decimal. */
export function priceOf(
  { value, path }: Given,
  findings: Findings,
  rules: PriceRules | undefined,
): Decimal | undefined {
  if (typeof value === "number")
    return findings.refuseArgument(`Give the price as a string, such as "96.575". A number is not exact.`, path);
  if (typeof value !== "string" || !/^-?\d{1,20}(\.\d{1,20})?$/.test(value))
    return findings.refuseArgument(`Give the price as a string of digits with a point, such as "96.575".`, path);
  const price = decimal(value);
  const fault = rules && priceFault(price, value, rules.decimals);
  if (fault) return findings.refuse(fault, path);
  const doubt = rules?.tickOf && offGrid(price, value, rules.tickOf);
  if (doubt) findings.warn(doubt.code, doubt.facts, { file: path });
  return price;
}

export function heldContractOf(given: Given, terms: Terms, findings: Findings): Contract | undefined {
  const contract = contractOf(given, terms, findings);
  const fault = contract && whyNotHeld(contract, { priceDate: terms.conversionDate, allowUnknown: false }, terms);
  if (fault) return findings.refuse(fault(`${given.value}`), given.path);
  if (contract?.kind === "cdor-swap-future")
    findings.warn("cdor-swap-future", { value: contract.name }, { file: given.path });
  return contract;
}

export function futureOf(given: Given, product: Product, terms: Terms, findings: Findings): Future | undefined {
  const contract = contractOf(given, terms, findings);
  if (!contract || (isFuture(contract) && contract.kind === product)) return contract;
  return findings.refuseArgument(`Each key must be a ${product} future, such as "${product}U24".`, given.path);
}

function contractOf({ value, path }: Given, terms: Terms, findings: Findings): Contract | undefined {
  if (typeof value !== "string" || value.trim() === "")
    return findings.refuseArgument(`Give the contract as a string, such as "BAXU24".`, path);
  const symbol = parseSymbol(value.trim(), terms);
  if (symbol instanceof Fault) return findings.refuse(symbol, path);
  if ("root" in symbol)
    return findings.refuse(new Fault("contract-unreadable", { value, valid: validSymbols(terms) }), path);
  return symbol;
}
