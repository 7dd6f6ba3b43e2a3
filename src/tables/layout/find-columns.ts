// Which field each column holds. These steps are the whole of it, in order.

import { FIRST_RULES, LAST_RULES } from "../../market/columns/ambiguous-names.js";
import { countColumns, guessByValues, guessByWords, isZero, proposalsFor } from "../../market/columns/by-values.js";
import { fits, meaningAs } from "../../market/columns/field-types.js";
import { SECOND_NAMES } from "../../market/columns/header-names.js";
import { mentionsFuture } from "../../market/columns/symbols.js";
import type { Terms } from "../../market/terms.js";
import { groupBy } from "../../shared/collections.js";
import { memoize } from "../../shared/memo.js";
import type { Proposal } from "../problems.js";
import type { Guess } from "../receipt.js";
import type { ReadSettings } from "../rows/context.js";
import type { Assumption } from "../rows/table.js";
import type { Column, Columns } from "../schema/columns.js";
import { NO_KIND } from "../schema/schema.js";
import type { Row } from "../values/grid.js";
import { columnName, type Field, isNamed, soleName } from "../values/headers.js";

export interface FoundColumns {
  /** More than one column for a field is an error. */
  readonly columns: ReadonlyMap<Field, readonly number[]>;
  readonly guesses: readonly (Guess & { readonly index: number })[];
  readonly assumptions: readonly Assumption[];
  /** For each missing field, the columns that could be it. One that only waits for another field is left out. */
  proposals(): Proposal[];
}

export function findColumns(columns: Columns, header: Row, settings: ReadSettings): FoundColumns {
  const { role } = columns.schema;
  const { terms, options } = settings;
  for (const rule of FIRST_RULES[role] ?? []) rule(columns);
  columns.takeSecondNames();
  // `--account` gives way to a header that we know, and not to a guess.
  if (options.account !== undefined) columns.given.add("account");
  guessByWords(columns, settings);
  const assumptions = settleRivals(columns, terms);
  guessByValues(columns, settings);
  takeMonthOfRoots(columns);
  for (const rule of LAST_RULES[role] ?? []) rule(columns);
  assumptions.push(...settleRivals(columns, terms));
  // A price was taken for a trade's because the amounts beside it were zero.
  if (columns.of("price")[0]?.by)
    for (const { index } of columns.of("amount", "debit", "credit"))
      assumptions.push({ index, field: "price", holds: (amount, price) => price === "" || isZero(amount) });

  const read = columns.all.filter(({ field }) => field);
  return {
    columns: new Map(
      [...groupBy(read, ({ field }) => field as Field)].map(([field, alike]) => [
        field,
        alike.map(({ index }) => index),
      ]),
    ),
    guesses: read.flatMap(({ field = "", index, by }) =>
      by && columns.of(field as Field).length === 1 ? { field, header: columnName(header, index), by, index } : [],
    ),
    assumptions,
    proposals: () => proposals(columns, header, terms),
  };
}

/** Beside a bare BAX or CRA, the month is needed too. */
function takeMonthOfRoots(columns: Columns): void {
  const seconds = (["month", "expiry"] as const).map((field) => [field, SECOND_NAMES[field] ?? ""] as const);
  if (seconds.some(([field]) => columns.has(field))) return;
  if (!columns.unknown.some(({ header }) => seconds.some(([, names]) => isNamed(header, names)))) return;
  const [symbols] = columns.has("contract") ? columns.of("contract") : columns.of("product");
  if (symbols?.texts().some((text) => /^(BAX|CRA)$/i.test(text)))
    for (const [field, names] of seconds) columns.takeNamed(field, names);
}

/** Columns that say the same are no rivals, and one whose values do not fit is none either. Later rows must agree. */
function settleRivals(columns: Columns, terms: Terms): Assumption[] {
  return columns.schema.fields.flatMap((field) => {
    const all = columns.of(field);
    if (all.length < 2) return [];
    // Whole columns are compared, and they repeat few texts.
    const meaningOf = memoize((text: string) => meaningAs(field, text, terms));
    const isSame = (a: string, b = ""): boolean =>
      a === b || (meaningOf(a) !== undefined && meaningOf(a) === meaningOf(b));
    const agrees = (a: Column, b: Column): boolean => a.texts().every((text, row) => isSame(text, b.texts()[row]));
    const fitting = all.filter((column) => fits(column, field, terms));
    const [first, ...others] = fitting.length > 0 ? fitting : all;
    if (!first || first.texts().length === 0 || !others.every((other) => agrees(first, other))) return [];
    if (others.length + 1 < all.length) first.by ??= "fit";
    return all.flatMap((rival) => {
      if (rival === first) return [];
      rival.field = undefined;
      const holds = others.includes(rival)
        ? isSame
        : (text: string, read: string) => !meaningOf(text) || isSame(text, read);
      return { index: rival.index, field, holds };
    });
  });
}

function proposals(columns: Columns, header: Row, terms: Terms): Proposal[] {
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
  const taken = new Set<Column>();
  // The account comes first, so that its column is not proposed for another field too.
  const proposed = fields
    .toSorted((a, b) => Number(b === "account") - Number(a === "account"))
    .map((field) => {
      const found = proposalsFor(field, columns, terms).filter((column) => !taken.has(column));
      if (found[0] && found.length === 1) taken.add(found[0]);
      return { field, headers: found.map(({ index }) => soleName(header, index)) };
    });
  const onlyWaits = ({ field }: Proposal): boolean =>
    field === "quantity" && fields.length > 1 && countColumns(columns, terms).length === 1;
  return proposed.filter((proposal) => !onlyWaits(proposal));
}
