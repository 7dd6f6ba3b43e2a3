// A program's input to a request for the pipeline, under the rules that the command holds its files to.

import { BookBuilder } from "../conversion/inputs/book/book-builder.js";
import type { RowSource } from "../conversion/inputs/book/book-row.js";
import { checkReadiness } from "../conversion/inputs/readiness.js";
import type { Request } from "../conversion/plan.js";
import type { Future, Product } from "../market/contracts.js";
import { reasonNotConverted } from "../market/eligibility.js";
import type { Book } from "../market/positions.js";
import { baxDecimals, OFFICIAL_TERMS, type Terms } from "../market/terms.js";
import { changeTerms } from "../market/terms-file/terms-schema.js";
import { LIMITS } from "../shared/limits.js";
import type { Decimal } from "../shared/money.js";
import { Fault } from "../shared/problems/problem.js";
import type { Findings } from "./findings.js";
import { countOf, futureOf, type Given, heldContractOf, idOf, nettingOf, objectOf, priceOf } from "./values.js";

const INPUT_KEYS = ["positions", "craPrices", "previousPrices", "terms"];
const POSITION_KEYS = ["member", "account", "contract", "long", "short", "netting", "previousPrice"];
const POSITIONS: RowSource = { file: "positions", headerLines: [], headers: [] };
const TRADED_BAX = { decimals: 4, tickOf: "BAX" } as const;

/** Undefined after any error. It goes on after one, to find the others. */
export function requestOf(value: unknown, findings: Findings): Request | undefined {
  const input = objectOf({ value, path: "" }, findings, INPUT_KEYS);
  if (!input) return undefined;
  const terms = termsOf(input.at("terms"), findings) ?? OFFICIAL_TERMS;
  const book = bookOf(input.at("positions"), terms, findings);

  const errorsBefore = findings.errors.length;
  const previous = input.at("previousPrices");
  const prices = {
    date: terms.conversionDate,
    settlements: pricesOf(input.at("craPrices"), "CRA", terms, findings),
    previous: previous.value === undefined ? new Map() : pricesOf(previous, "BAX", terms, findings),
    quotes: [],
  };
  // A price that was refused would be called missing as well.
  if (findings.errors.length === errorsBefore) checkReadiness(book, prices, terms, findings);
  return findings.errors.length > 0 ? undefined : { book, prices, terms, fee: undefined, isWholeMarket: false };
}

function termsOf(given: Given, findings: Findings): Terms | undefined {
  if (given.value === undefined) return OFFICIAL_TERMS;
  const changes = objectOf(given, findings);
  if (!changes) return undefined;
  const { terms, faults } = changeTerms(changes.value);
  for (const facts of faults) findings.refuse(new Fault("terms-invalid", facts), changes.at(facts.key).path);
  return terms;
}

function bookOf({ value, path }: Given, terms: Terms, findings: Findings): Book {
  const builder = new BookBuilder(findings);
  if (!Array.isArray(value)) findings.refuseArgument("Give an array of positions.", path);
  else if (value.length === 0) findings.refuse(new Fault("no-positions", {}), path);
  else if (value.length > LIMITS.rows) findings.refuse(new Fault("too-many-rows", {}), path);
  else
    findings.catchRefusal(path, () => {
      for (const [index, position] of value.entries()) addPosition(position, index, builder, terms, findings);
    });
  return builder.build(null);
}

function addPosition(value: unknown, index: number, builder: BookBuilder, terms: Terms, findings: Findings): void {
  const errorsBefore = findings.errors.length;
  const position = objectOf({ value, path: `${POSITIONS.file}[${index}]` }, findings, POSITION_KEYS);
  if (!position) return;
  const member = idOf(position.at("member"), "member", findings);
  const account = idOf(position.at("account"), "account", findings);
  const contract = heldContractOf(position.at("contract"), terms, findings);
  const [long = 0, short = 0] = ["long", "short"].map((side) => countOf(position.at(side), findings));
  const netting = nettingOf(position.at("netting"), findings) ?? null;
  // Only a converting BAX is marked, so another product's price may be on any scale.
  const isMarked = !contract || !reasonNotConverted(contract, terms);
  const price = position.at("previousPrice");
  const previousPrice =
    price.value === undefined ? undefined : priceOf(price, findings, isMarked ? TRADED_BAX : undefined);
  if (!member || !account || !contract || findings.errors.length > errorsBefore) return;

  const line = index + 1;
  const lotPrice = previousPrice && isMarked ? { previousPrice } : null;
  builder.seeMember(member, POSITIONS.file, line);
  builder.add(member, { account, contract, long, short, lotPrice, netting, otherCells: "", source: POSITIONS, line });
}

function pricesOf(given: Given, product: Product, terms: Terms, findings: Findings): Map<Future, Decimal> {
  // After the change of decimals, a BAX settles at a conversion price, which is on no tick.
  const rules = product === "BAX" ? { decimals: baxDecimals(terms) } : { decimals: 4, tickOf: product };
  const prices = new Map<Future, Decimal>();
  const list = objectOf(given, findings);
  if (!list) return prices;
  for (const name of Object.keys(list.value)) {
    const entry = list.at(name);
    const contract = futureOf({ value: name, path: entry.path }, product, terms, findings);
    const price = priceOf(entry, findings, rules);
    if (!contract || !price) continue;
    if (prices.has(contract)) findings.refuseArgument(`${contract.name} is given twice.`, entry.path);
    prices.set(contract, price);
  }
  return prices;
}
