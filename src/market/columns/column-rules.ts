// The rules that find the columns of every kind of file. Each kind adds its own, in its schema.

import type { CandidateColumn, ColumnRule, ColumnRules, Columns } from "../../tables/schema/columns.js";
import { type Field, isNamed } from "../../tables/values/headers.js";
import { guessByWords } from "./by-values.js";
import { SECOND_NAMES } from "./header-names.js";

/** Gives some columns a field, or with `undefined` takes it from them. It leaves alone those that the user chose. */
export function readAs(field: Field | undefined, columns: readonly CandidateColumn[]): void {
  for (const column of columns) if (!column.isChosen) column.field = field;
}

/** If the symbols are only BAX or CRA, a column of months is needed too. So the less usual names for one are tried. */
function takeMonthOfRoots(columns: Columns): void {
  const seconds = (["month", "expiry"] as const).map((field) => [field, SECOND_NAMES[field] ?? ""] as const);
  if (seconds.some(([field]) => columns.has(field))) return;
  if (!columns.unknown.some(({ header }) => seconds.some(([, names]) => isNamed(header, names)))) return;
  if (hasBareRoots(columns)) for (const [field, names] of seconds) columns.takeNamed(field, names);
}

/** A row with an empty symbol goes by its product. */
function hasBareRoots(columns: Columns): boolean {
  const [symbols = [], products = []] = (["contract", "product"] as const).map((field) =>
    columns.of(field)[0]?.texts(),
  );
  return (symbols.length > 0 ? symbols : products).some((text, row) =>
    /^(BAX|CRA)$/i.test(text || (products[row] ?? "")),
  );
}

/** A table that is refused anyway is told of its month too. Any other is told on each row that lacks one. */
const monthOfRoots = (columns: Columns): Field[] =>
  columns.missing.length > 0 && hasBareRoots(columns) && !columns.has("month") && !columns.has("expiry")
    ? ["month"]
    : [];

interface OwnRules extends Partial<Omit<ColumnRules, "neverEmpty">> {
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
  alsoMissing,
  ...rest
}: OwnRules = {}): ColumnRules => ({
  ...rest,
  byNames,
  byWords: [guessByWords, ...byWords],
  byValues: [...byValues, takeMonthOfRoots, ...last],
  alsoMissing: (columns, run) => [...monthOfRoots(columns), ...(alsoMissing?.(columns, run) ?? [])],
  neverEmpty: ["member", "account", "contract", "product", "month", "quantity", "side", "price", "settlement_price"],
});
