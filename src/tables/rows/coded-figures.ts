// Applies a layout's `impliedDecimals` and `overpunch`, so that the readers and the totals see only plain figures.

import { Fault } from "../../shared/problems/problem.js";
import { TextCache } from "../../shared/text-cache.js";
import type { Layout } from "../profile.js";
import { figureFields } from "../schema/glossary.js";
import { hasDecimalMark, withDecimalPoint, withoutOverpunch } from "../values/coded-figures.js";
import { type Row, textAt, withCell } from "../values/grid.js";
import type { Field } from "../values/headers.js";
import type { Observer, Table } from "./table.js";

export const hasCodedFigures = ({ impliedDecimals, overpunch }: Partial<Layout>): boolean =>
  !!overpunch || Object.keys(impliedDecimals ?? {}).length > 0;

/** What is no number stays as it is, for the field's reader to refuse. */
function plainFigure(value: string, field: Field, { impliedDecimals, overpunch }: Layout): string | Fault {
  const text = overpunch ? withoutOverpunch(value) : value;
  const decimals = impliedDecimals?.[field];
  if (decimals === undefined) return text;
  if (hasDecimalMark(text)) return new Fault("decimal-mark-unexpected", { value, field, decimals });
  return withDecimalPoint(text, decimals) ?? value;
}

export function* withPlainFigures(batches: Iterable<Row[]>, table: Table, observer?: Observer): Generator<Row[]> {
  const { layout, columns, filters, schema } = table;
  const coded = [...columns]
    .filter(([field]) => figureFields(schema.glossary).includes(field) || field in (layout.impliedDecimals ?? {}))
    .map(([field, index]) => ({ field, index, known: new TextCache<string | Fault>() }));

  const decoded = (row: Row): Row | [] => {
    let plain = row;
    for (const { field, index, known } of coded) {
      const text = textAt(row, index);
      const figure = known.get(text) ?? known.set(text, plainFigure(text, field, layout));
      if (figure instanceof Fault) {
        // A record of another type may hold anything there.
        if (!filters.every(({ keeps }) => keeps(row))) continue;
        observer?.refuse(row, figure, field);
        return [];
      }
      if (figure !== text) plain = withCell(plain, index, figure);
    }
    return plain;
  };
  for (const batch of batches) yield batch.flatMap(decoded);
}

/** A trailer does not say which column it totals, so its figure may have the implied decimals of any. */
export const possibleTotals = (value: string, { impliedDecimals = {} }: Layout): string[] => [
  value,
  ...Object.values(impliedDecimals).flatMap((decimals) => withDecimalPoint(value, decimals) ?? []),
];
