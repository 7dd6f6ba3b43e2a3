// Why two runs differ, apart from their books.

import { dequal } from "dequal";
import type { Terms } from "../../market/terms.js";
import { priceText } from "../../shared/money.js";
import { type Causes, type InputFile, mapPair, type NamedChange, type Pair } from "./comparison.js";
import type { StoredRun } from "./stored-run.js";

type Values<Value> = Readonly<Record<string, Value>>;

/** For a member that is in only one run, nothing can have changed but the input files. */
export function causesOf({ before, after }: Pair<StoredRun | undefined>): Causes {
  const changed = <Value>(valuesOf: (run: StoredRun) => Values<Value>): NamedChange<Value>[] =>
    before && after ? changesIn(mapPair({ before, after }, valuesOf)) : [];
  // A release cannot have recorded an option that came after it.
  const isInBoth = ({ name }: NamedChange): boolean => [before, after].every((run) => run && name in run.options);
  return {
    terms: changed(({ terms }) => flatTerms(terms)),
    options: changed(({ options }) => options).filter(isInBoth),
    prices: changed(({ months }) =>
      Object.fromEntries(months.map(({ cra, craPrice }) => [cra.name, priceText(craPrice)])),
    ),
    previousPrices: changed(({ previousPrices }) => previousPrices),
    inputs: { before: readOnlyBy(before, after), after: readOnlyBy(after, before) },
  };
}

const changesIn = <Value>(values: Pair<Values<Value>>): NamedChange<Value>[] =>
  Object.keys({ ...values.before, ...values.after })
    .map((name) => ({ name, ...mapPair(values, (side) => side[name] ?? null) }))
    .filter(({ before, after }) => !dequal(before, after));

/** A month's terms are named like `BAXU24.baxSymbol`. */
function flatTerms({ contracts, ...others }: Terms): Values<unknown> {
  const ofMonths = contracts.flatMap(({ bax, ...month }) =>
    Object.entries(month).map(([name, value]) => [`${bax}.${name}`, value]),
  );
  return { ...others, ...Object.fromEntries(ofMonths) };
}

const readOnlyBy = (run: StoredRun | undefined, other: StoredRun | undefined): InputFile[] =>
  (run?.inputs ?? []).filter(
    (file) => !other?.inputs.some(({ role, sha256 }) => role === file.role && sha256 === file.sha256),
  );
