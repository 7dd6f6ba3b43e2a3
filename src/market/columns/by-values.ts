// Fields that no header names: found by one word of a header, or else by what a column holds. Each is a guess.

import { groupBy, keysOf } from "../../shared/collections.js";
import type { Guess } from "../../tables/receipt.js";
import type { ReadSettings } from "../../tables/rows/context.js";
import { type Column, type Columns, namesOf } from "../../tables/schema/columns.js";
import type { Schema } from "../../tables/schema/schema.js";
import { possibleDays } from "../../tables/values/dates.js";
import { type Field, keysIn, withoutSmallWords } from "../../tables/values/headers.js";
import { isNoNumber } from "../../tables/values/numbers.js";
import { phraseOf, wordsOf } from "../../tables/values/words.js";
import type { Terms } from "../terms.js";
import { CONTRACT_FIELDS, namesContract } from "./contract-columns.js";
import { fits, meaningAs, meansOther } from "./field-types.js";
import { CONTRACT_COUNTS, otherMeaningsOf } from "./fields.js";
import { mentionsFuture } from "./symbols.js";
import { SIDE_WORDS, TRADE_WORDS } from "./vocabularies.js";

function guess(field: Field, by: Guess["by"], found: readonly Column[]): void {
  for (const column of found) Object.assign(column, { field, by });
}

const candidates = (columns: Columns, field: Field): Column[] =>
  columns.unknown.filter((column) => !meansOther(column, field));

/** Whether some words of a header, side by side, are a name of the field. */
function holdsName({ header }: Column, field: Field, schema: Schema): boolean {
  const words = wordsOf(withoutSmallWords(header)).slice(0, 12);
  const runs = words.flatMap((_, start) =>
    words.slice(start).map((_, more) => words.slice(start, start + more + 1).join("")),
  );
  return namesOf(field, schema).some((names) => runs.some((run) => keysIn(names).has(run)));
}

/** A header that holds the name of one of these is not the field's: `Firm Account` is no member, nor `Qté courte` the net. */
const OUTRANKED_BY: Partial<Record<Field, readonly Field[]>> = {
  member: ["account", "contract", "quantity"],
  account: ["contract", "quantity", "clearing_account"],
  quantity: ["long", "short"],
  long: ["short"],
  short: ["long"],
};

const isOutranked = (column: Column, field: Field, { schema }: Columns): boolean =>
  !!OUTRANKED_BY[field]?.some((other) => holdsName(column, other, schema));

/** A settlement price or an amount is never found so. */
const FOUND_BY_WORD: readonly Field[] = [
  "account",
  "clearing_account",
  "member",
  "contract",
  "long",
  "short",
  "quantity",
  "date",
];

export function guessByWords(columns: Columns, { terms }: ReadSettings): void {
  for (const field of FOUND_BY_WORD) {
    if (!columns.mayGuess(field)) continue;
    const [only, another] = candidates(columns, field).filter(
      (column) => holdsName(column, field, columns.schema) && !isOutranked(column, field, columns),
    );
    // A book may have no shorts at all, or no longs.
    const mayBeEmpty = (field === "long" || field === "short") && only?.texts().every(isNoNumber);
    if (only && !another && (mayBeEmpty || fits(only, field, terms))) guess(field, "word", [only]);
  }
  if (columns.schema.role === "received" && columns.of("quantity")[0]?.by && lacksSide(columns, terms))
    takeCodedSide(columns);
}

/** Left unread, sides that are given as codes would make every row a long. Once read, they are refused until explained. */
function takeCodedSide(columns: Columns): void {
  const isCoded = ({ texts }: Column): boolean => texts().length > 0 && texts().every((text) => /^-?\d$/.test(text));
  const found = candidates(columns, "side").filter(
    (column) => holdsName(column, "side", columns.schema) && isCoded(column),
  );
  guess("side", "word", found);
}

const lacksSide = (columns: Columns, terms: Terms): boolean =>
  !columns.has("side") &&
  !columns.has("long") &&
  !columns
    .of("quantity")
    .some(({ texts }) => texts().some((text) => meaningAs("quantity", text, terms)?.startsWith("-")));

/** Each gives the columns that its field would be read from. More than one are rivals, unless they agree. */
type ValueRule = (columns: Columns, settings: ReadSettings) => Column[];

const contract: ValueRule = (columns, { terms }) => {
  if (!columns.mayGuess("contract")) return [];
  const found = candidates(columns, "contract").filter(
    (column) => fits(column, "contract", terms) && column.texts().some(mentionsFuture),
  );
  const withMonths = found.filter(({ texts }) => texts().some((text) => /\d/.test(text)));
  return withMonths.length > 0 ? withMonths : found;
};

/** The columns that are empty, or whole numbers on any row. Each could be the quantity, or one side of it. */
export const countColumns = (columns: Columns, terms: Terms): Column[] =>
  candidates(columns, "quantity").filter(({ header, texts }) =>
    texts().every(isNoNumber)
      ? header !== "" || columns.all.every((other) => other.header === "")
      : texts().some((text) => meaningAs("quantity", text, terms)),
  );

const quantity: ValueRule = (columns, { terms }) => {
  const { schema, has } = columns;
  if (!columns.mayGuess("quantity") || schema.missing((field) => field === "quantity" || has(field)).length > 0)
    return [];
  const found = countColumns(columns, terms);
  const isWhole = (column: Column): boolean =>
    fits(column, "quantity", terms) && !column.texts().some(isNoNumber) && !isOutranked(column, "quantity", columns);
  const areSame = new Set(found.map(({ texts }) => texts().join())).size === 1;
  return areSame && found.every(isWhole) ? found : [];
};

const isOfTrades = ({ texts }: Column): boolean =>
  texts().some(Boolean) && texts().every((text) => text === "" || TRADE_WORDS.meaningOf(text));

const side: ValueRule = (columns, { terms }) => {
  if (!lacksSide(columns, terms)) return [];
  // One letter on every row is as likely a status.
  const isTelling = ({ header, texts }: Column): boolean =>
    otherMeaningsOf(header).includes("kind") ||
    new Set(texts().map(TRADE_WORDS.meaningOf).filter(Boolean)).size > 1 ||
    texts().some((text) => text.length > 1);
  return candidates(columns, "side").filter(
    (column) => isOfTrades(column) && isTelling(column) && !column.texts().every((text) => /^a?$/i.test(text)),
  );
};

export const isZero = (text: string): boolean => !/[1-9]/.test(text);
const MARKET_PRICE =
  /\b(sett\w*|reglement|compensation|clos\w*|cloture|fermeture|last|dernier|bid|ask|high|low|exact)\b/;

const price: ValueRule = (columns, { terms, options }) => {
  const { has } = columns;
  const mayBeTrades =
    namesContract(has) && has("quantity") && !(["price", "bax_price", "mark_to_market"] as const).some(has);
  if (options.expectsNoTrades || !mayBeTrades || !columns.of("side").some(isOfTrades)) return [];
  if (!columns.of("amount", "debit", "credit").every(({ texts }) => texts().every(isZero))) return [];
  return candidates(columns, "price").filter(
    (column) => fits(column, "price", terms) && !MARKET_PRICE.test(phraseOf(column.header)),
  );
};

const date: ValueRule = (columns, { terms }) => {
  const [prices] = columns.of("settlement_price");
  const mayBeDates = columns.has("date") || !prices ? [] : candidates(columns, "date");
  if (!prices || mayBeDates.length === 0) return [];
  const contractOn = (row: number): string =>
    columns
      .of(...CONTRACT_FIELDS)
      .map(({ texts }) => texts()[row])
      .join();
  const byContract = groupBy(prices.texts().entries(), ([row]) => contractOn(row));
  const hasTwoPrices = [...byContract.values()].some(
    (rows) => new Set(rows.map(([, text]) => meaningAs("price", text, terms) || undefined).filter(Boolean)).size > 1,
  );
  return hasTwoPrices ? mayBeDates.filter((column) => fits(column, "date", terms)) : [];
};

const BY_VALUES: Partial<Record<Schema["role"], Partial<Record<Field, ValueRule>>>> = {
  positions: { contract, quantity },
  prices: { contract, date },
  received: { contract, quantity, side, price },
  "open-interest": { contract },
  tape: { contract, quantity },
};

/** In the order given, since each may depend on those before. */
export function guessByValues(columns: Columns, settings: ReadSettings): void {
  const rules = BY_VALUES[columns.schema.role] ?? {};
  for (const field of keysOf(rules)) guess(field, "values", rules[field]?.(columns, settings) ?? []);
}

/** Those that pass each test in turn. A test that none passes is left out. */
const narrowed = (found: Column[], tests: readonly ((column: Column) => boolean)[]): Column[] =>
  tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), found);

/** The likeliest columns for a field that is never taken from its values alone. */
export function proposalsFor(field: Field, columns: Columns, terms: Terms): Column[] {
  if (CONTRACT_COUNTS.includes(field))
    return countColumns(columns, terms).filter((column) => fits(column, field, terms));
  if (field === "member" || field === "account" || field === "clearing_account")
    return likeliestIds(field, columns, terms);
  const isOfField = (column: Column): boolean => holdsName(column, field, columns.schema);
  const unread = columns.all.filter((column) => !column.field);
  const fitting = unread.filter((column) => fits(column, field, terms));
  if (field === "contract" && fitting.length === 0) return unread.filter(({ texts }) => texts().some(mentionsFuture));
  if (!["settlement_price", "amount", "contract", "date", "price"].includes(field)) return fitting.filter(isOfField);
  // A header may be a name cut short, as SETT is.
  const names = namesOf(field, columns.schema).flatMap((list) => [...keysIn(list)]);
  const startsName = ({ key }: Column): boolean => key.length > 3 && names.some((name) => name.startsWith(key));
  const isLikely = (column: Column): boolean => (startsName(column) || isOfField(column)) && !meansOther(column, field);
  return narrowed(fitting, [isLikely]);
}

function likeliestIds(field: Field, columns: Columns, terms: Terms): Column[] {
  const isOfField = (column: Column): boolean => holdsName(column, field, columns.schema);
  const isId = (text: string): boolean =>
    !/^[-(]|^[\d ,]*[.,]\d+$/.test(text) &&
    !mentionsFuture(text) &&
    possibleDays(text).length === 0 &&
    !SIDE_WORDS.meaningOf(text);
  const ids = candidates(columns, field).filter(({ texts }) => texts().some(Boolean) && texts().every(isId));
  const likeliest = narrowed(ids, [
    isOfField,
    ({ texts }) => field !== "member" || new Set(texts()).size === 1,
    (column) => !fits(column, "quantity", terms),
    ({ texts }) => texts().every((text) => /\d|^\P{Ll}*$/u.test(text)),
  ]);
  return likeliest.some(isOfField) ? likeliest : likeliest.slice(0, 1);
}
