// Fields that no header names: found by one word of a header, or else by what a column holds. Each is a guess.

import type { Guess } from "../../tables/receipt.js";
import { type CandidateColumn, type ColumnRule, type Columns, isMoney, namesOf } from "../../tables/schema/columns.js";
import type { RunFacts, SchemaFields } from "../../tables/schema/glossary.js";
import { type Field, keysIn, withoutSmallWords } from "../../tables/values/headers.js";
import { isNoNumber } from "../../tables/values/numbers.js";
import { wordsOf } from "../../tables/values/words.js";
import type { Terms } from "../terms.js";
import { fits, meaningAs, meansOther } from "./field-types.js";
import { CONTRACT_COUNTS } from "./fields.js";
import { mentionsFuture } from "./symbols.js";

export function guess(field: Field, by: Guess["by"], found: readonly CandidateColumn[]): void {
  for (const column of found) Object.assign(column, { field, by });
}

/** The columns that are not yet read, and whose headers do not rule the field out. */
export const candidates = (columns: Columns, field: Field): CandidateColumn[] =>
  columns.unknown.filter((column) => !meansOther(column, field));

/** Whether some words of a header, side by side, are a name of the field. */
export function holdsName({ header }: CandidateColumn, field: Field, schema: SchemaFields): boolean {
  const words = wordsOf(withoutSmallWords(header)).slice(0, 12);
  const runs = words.flatMap((_, start) =>
    words.slice(start).map((_, more) => words.slice(start, start + more + 1).join("")),
  );
  return namesOf(field, schema).some((names) => runs.some((run) => keysIn(names).has(run)));
}

/**
 * A header that also names one of these fields is not read as the first: `Firm Account` is no member, and `Qté courte`
 * no net quantity.
 */
const OUTRANKED_BY: Partial<Record<Field, readonly Field[]>> = {
  member: ["account", "contract", "quantity"],
  account: ["contract", "quantity", "clearing_account"],
  quantity: ["long", "short"],
  long: ["short"],
  short: ["long"],
};

const isOutranked = (column: CandidateColumn, field: Field, { schema }: Columns): boolean =>
  !!OUTRANKED_BY[field]?.some((other) => holdsName(column, other, schema));

/** No quantity is guessed beside columns that have the names of long and short, and were not read as them. */
function mayGuess(columns: Columns, field: Field): boolean {
  const isPassedOver = ({ field, named, header }: CandidateColumn): boolean =>
    !field && (named === "long" || named === "short") && !isMoney(header, named, columns.schema);
  return columns.needed.includes(field) && !(CONTRACT_COUNTS.includes(field) && columns.all.some(isPassedOver));
}

/** The fields that one word of a header may give. A settlement price or an amount is never guessed in this way. */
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

export function guessByWords(columns: Columns, { terms }: RunFacts): void {
  for (const field of FOUND_BY_WORD) {
    if (!mayGuess(columns, field)) continue;
    const [only, another] = candidates(columns, field).filter(
      (column) => holdsName(column, field, columns.schema) && !isOutranked(column, field, columns),
    );
    // A book may have no shorts at all, or no longs.
    const mayBeEmpty = (field === "long" || field === "short") && only?.texts().every(isNoNumber);
    if (only && !another && (mayBeEmpty || fits(only, field, terms))) guess(field, "word", [only]);
  }
}

/**
 * A rule that reads a field from the columns that `find` gives. If two columns could hold the field and their values
 * differ, the file is refused.
 */
export const byValues =
  (field: Field, find: (columns: Columns, run: RunFacts) => CandidateColumn[]): ColumnRule =>
  (columns, run) =>
    guess(field, "values", find(columns, run));

export const contractByValues = byValues("contract", (columns, { terms }) => {
  if (!mayGuess(columns, "contract")) return [];
  const found = candidates(columns, "contract").filter(
    (column) => fits(column, "contract", terms) && column.texts().some(mentionsFuture),
  );
  const withMonths = found.filter(({ texts }) => texts().some((text) => /\d/.test(text)));
  return withMonths.length > 0 ? withMonths : found;
});

/**
 * The unread columns that could be the quantity, or one side of it: those with a whole number on some row, and empty
 * ones.
 */
const countColumns = (columns: Columns, terms: Terms): CandidateColumn[] =>
  candidates(columns, "quantity").filter(({ header, texts }) =>
    texts().every(isNoNumber)
      ? header !== "" || columns.all.every((other) => other.header === "")
      : texts().some((text) => meaningAs("quantity", text, terms)),
  );

export const quantityByValues = byValues("quantity", (columns, { terms }) => {
  const { schema, has } = columns;
  if (!mayGuess(columns, "quantity") || schema.missing((field) => field === "quantity" || has(field)).length > 0)
    return [];
  const found = countColumns(columns, terms);
  const isWhole = (column: CandidateColumn): boolean =>
    fits(column, "quantity", terms) && !column.texts().some(isNoNumber) && !isOutranked(column, "quantity", columns);
  const areSame = new Set(found.map(({ texts }) => texts().join())).size === 1;
  return areSame && found.every(isWhole) ? found : [];
});
