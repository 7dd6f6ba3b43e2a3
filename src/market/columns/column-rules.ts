// The rules that find the columns of every kind of file. Each kind adds its own, in its schema.

import type { CandidateColumn, ColumnRule, ColumnRules, Columns } from "../../tables/schema/columns.js";
import { type Field, isNamed } from "../../tables/values/headers.js";
import { guessByWords } from "./by-values.js";
import { SECOND_NAMES } from "./header-names.js";
import { proposals } from "./proposals.js";

/** Gives some columns a field, or with `undefined` takes it from them. It leaves alone those that the user chose. */
export function readAs(field: Field | undefined, columns: readonly CandidateColumn[]): void {
  for (const column of columns) if (!column.isChosen) column.field = field;
}

/** If the symbols are only BAX or CRA, a column of months is needed too. So the less usual names for one are tried. */
function takeMonthOfRoots(columns: Columns): void {
  const seconds = (["month", "expiry"] as const).map((field) => [field, SECOND_NAMES[field] ?? ""] as const);
  if (seconds.some(([field]) => columns.has(field))) return;
  if (!columns.unknown.some(({ header }) => seconds.some(([, names]) => isNamed(header, names)))) return;
  const [symbols] = columns.has("contract") ? columns.of("contract") : columns.of("product");
  if (symbols?.texts().some((text) => /^(BAX|CRA)$/i.test(text)))
    for (const [field, names] of seconds) columns.takeNamed(field, names);
}

interface OwnRules extends Partial<Omit<ColumnRules, "proposals">> {
  /** The rules that depend on every other field. */
  readonly last?: readonly ColumnRule[];
}

/**
 * All the rules in the order in which they are tried, with this kind's own among the common ones. Each may depend on
 * those before it.
 */
export const columnRules = ({
  byNames = [],
  byWords = [],
  byValues = [],
  last = [],
  ...rest
}: OwnRules = {}): ColumnRules => ({
  ...rest,
  byNames,
  byWords: [guessByWords, ...byWords],
  byValues: [...byValues, takeMonthOfRoots, ...last],
  proposals,
});
