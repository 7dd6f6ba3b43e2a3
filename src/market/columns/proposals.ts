// The columns that a message suggests for the fields that a table lacks.

import { type CandidateColumn, type Columns, namesOf } from "../../tables/schema/columns.js";
import type { RunFacts } from "../../tables/schema/glossary.js";
import { NO_KIND } from "../../tables/schema/schema.js";
import { possibleDays } from "../../tables/values/dates.js";
import { type Field, keysIn } from "../../tables/values/headers.js";
import type { Terms } from "../terms.js";
import { candidates, countColumns, holdsName } from "./by-values.js";
import { fits, meansOther } from "./field-types.js";
import { CONTRACT_COUNTS } from "./fields.js";
import { mentionsFuture } from "./symbols.js";
import { SIDE_WORDS } from "./vocabularies.js";

/**
 * For each missing field, the columns that could be it. The quantity is left out if it would be guessed once the other
 * fields are named.
 */
export function proposals(columns: Columns, { terms }: RunFacts): { field: Field; columns: CandidateColumn[] }[] {
  const { missing, schema } = columns;
  const isOfNoKind = missing.includes(NO_KIND);
  const lacking =
    isOfNoKind && !columns.all.some(({ texts }) => texts().some(mentionsFuture))
      ? ["amount"]
      : isOfNoKind
        ? columns.needed
        : missing;
  const fields = schema.fields.filter(
    (field) => lacking.includes(field) && !(isOfNoKind && (field === "long" || field === "short")),
  );
  const taken = new Set<CandidateColumn>();
  // The account comes first, so that its column is not proposed for another field too.
  const proposed = fields
    .toSorted((a, b) => Number(b === "account") - Number(a === "account"))
    .map((field) => {
      const found = proposalsFor(field, columns, terms).filter((column) => !taken.has(column));
      if (found[0] && found.length === 1) taken.add(found[0]);
      return { field, columns: found };
    });
  const onlyWaits = (field: Field): boolean =>
    field === "quantity" && fields.length > 1 && countColumns(columns, terms).length === 1;
  return proposed.filter(({ field }) => !onlyWaits(field));
}

/** The columns that pass each test in turn. A test that none passes is skipped. */
const narrowed = (
  found: CandidateColumn[],
  tests: readonly ((column: CandidateColumn) => boolean)[],
): CandidateColumn[] => tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), found);

/** The likeliest columns for a field that is never taken from its values alone. */
function proposalsFor(field: Field, columns: Columns, terms: Terms): CandidateColumn[] {
  if (CONTRACT_COUNTS.includes(field))
    return countColumns(columns, terms).filter((column) => fits(column, field, terms));
  if (field === "member" || field === "account" || field === "clearing_account")
    return likeliestIds(field, columns, terms);
  const isOfField = (column: CandidateColumn): boolean => holdsName(column, field, columns.schema);
  const unread = columns.all.filter((column) => !column.field);
  const fitting = unread.filter((column) => fits(column, field, terms));
  if (field === "contract" && fitting.length === 0) return unread.filter(({ texts }) => texts().some(mentionsFuture));
  if (!["settlement_price", "amount", "contract", "date", "price"].includes(field)) return fitting.filter(isOfField);
  // A header may be a name cut short, as SETT is.
  const names = namesOf(field, columns.schema).flatMap((list) => [...keysIn(list)]);
  const startsName = ({ key }: CandidateColumn): boolean =>
    key.length > 3 && names.some((name) => name.startsWith(key));
  const isLikely = (column: CandidateColumn): boolean =>
    (startsName(column) || isOfField(column)) && !meansOther(column, field);
  return narrowed(fitting, [isLikely]);
}

function likeliestIds(field: Field, columns: Columns, terms: Terms): CandidateColumn[] {
  const isOfField = (column: CandidateColumn): boolean => holdsName(column, field, columns.schema);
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
