// Finds which field each column holds. `findColumns` shows the order in which a schema's rules are tried.

import { groupBy } from "../../shared/collections.js";
import { memoize } from "../../shared/memo.js";
import type { Guess } from "../receipt.js";
import type { ReadSettings } from "../rows/context.js";
import { type Assumption, type CandidateColumn, type Columns, holdsOnly } from "../schema/columns.js";
import type { RunFacts } from "../schema/glossary.js";
import type { Schema } from "../schema/schema.js";
import type { Row } from "../values/grid.js";
import { columnName, type Field } from "../values/headers.js";

export interface FoundColumns {
  /** A field may have several columns here. The table is then refused. */
  readonly columns: ReadonlyMap<Field, readonly number[]>;
  readonly guesses: readonly (Guess & { readonly index: number })[];
  readonly assumptions: readonly Assumption[];
  readonly alsoMissing: readonly Field[];
}

export function findColumns(columns: Columns, header: Row, schema: Schema, settings: ReadSettings): FoundColumns {
  const { columnRules: rules } = schema;
  for (const rule of rules.byNames) rule(columns, settings);
  columns.takeSecondNames();
  // `--account` gives way to a header that we know, and not to a guess.
  if (settings.options.account !== undefined) columns.given.add("account");
  for (const rule of rules.byWords) rule(columns, settings);
  const assumptions = settleRivals(columns, settings);
  for (const rule of rules.byValues) rule(columns, settings);
  assumptions.push(...settleRivals(columns, settings), ...(rules.assumptions?.(columns) ?? []));

  const alsoMissing = rules.alsoMissing?.(columns, settings) ?? [];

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
    alsoMissing,
  };
}

/**
 * Where several columns could hold a field, keeps the first if the others agree with it in the sample, or hold values
 * that do not fit. Gives what the later rows must then bear out.
 */
function settleRivals(columns: Columns, run: RunFacts): Assumption[] {
  return columns.schema.fields.flatMap((field) => {
    const all = columns.of(field);
    if (all.length < 2) return [];
    // Whole columns are compared, and they repeat few texts.
    const meaningOf = memoize((text: string) => columns.schema.glossary.meaningAs(field, text, run));
    const isSame = (a: string, b = ""): boolean =>
      a === b || (meaningOf(a) !== undefined && meaningOf(a) === meaningOf(b));
    const agrees = (a: CandidateColumn, b: CandidateColumn): boolean =>
      a.texts().every((text, row) => isSame(text, b.texts()[row]));
    const fitting = all.filter(({ texts }) => holdsOnly(texts(), meaningOf));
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
