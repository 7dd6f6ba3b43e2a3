// The faults of a layout that leave its table unreadable. Only the first is given, since the others may follow from it.

import { LIMITS } from "../../shared/limits.js";
import { Refusal } from "../../shared/problems/problem.js";
import type { Contents } from "../containers/open-file.js";
import type { FieldsLacking } from "../problems.js";
import { headersOf, type ProfileEntry, usedHeaders } from "../profile.js";
import { columnsOf } from "../rows/apply.js";
import type { FoundTable } from "../rows/table.js";
import { isMoney, type Sample } from "../schema/columns.js";
import { figureFields } from "../schema/glossary.js";
import { NO_KIND } from "../schema/schema.js";
import { filledWidth, isBlank } from "../values/grid.js";
import { columnName, columnsNamed, type Has, soleName } from "../values/headers.js";
import { unpadded } from "../values/text.js";
import { foreignFields } from "./entries.js";
import { recordLengthOf } from "./equal-lines.js";
import { examplesIn } from "./sample.js";

interface Findings {
  readonly entry: ProfileEntry | undefined;
  /** What messages call the entry. */
  readonly name: string | undefined;
  readonly missing: readonly string[];
  readonly sample: Sample;
  readonly isWholeMarket: boolean | undefined;
  readonly contents: Contents;
  readonly has: Has;
  /** A profile or a known layout gives the columns. */
  readonly isStated: boolean;
}

export function refusalOf(
  table: Pick<FoundTable, "schema" | "frame" | "layout">,
  { entry, name: match = "", missing, sample, isWholeMarket, isStated, contents: { text }, has }: Findings,
): Refusal | undefined {
  const { schema, frame, layout } = table;
  const { header } = frame;
  const place = { line: header.line };
  const headers = layout.header === "none" ? [] : header.cells.map(unpadded).filter(Boolean);
  const absent = [...new Set(usedHeaders(entry ?? {}))].filter((name) => columnsNamed(header, name).length === 0);
  const foreign = entry ? foreignFields(entry, schema) : [];

  const [only = "", another] = headers;
  const isOneColumn = !another && /[,;\t|]/.test(only) && sample.first.every((row) => filledWidth(row) === 1);
  if (isOneColumn && missing.length + absent.length > 0)
    return new Refusal("table-in-one-column", { value: only }, place);
  if (foreign.length > 0) return new Refusal("profile-wrong-kind", { match, fields: foreign }, place);
  if (absent.length > 0) return new Refusal("profile-column-absent", { match, absent, headers }, place);
  if (missing.length > 0) {
    const byKind = missing.includes(NO_KIND) ? schema.lackingByKind?.(has) : undefined;
    const fields = [...new Set([...Object.values(byKind ?? {}).flat(), ...missing])].filter((each) => each !== NO_KIND);
    // A header over two columns or more shows where the fields start, and so does the user's word.
    const isCut =
      (entry?.columnStarts?.length ?? 0) > 1 || (headers.length > 1 && !headers.some((name) => /\d{3}/.test(name)));
    const recordLength = text && !isCut ? recordLengthOf(text) : undefined;
    const lacking = { ...fieldsLacking(fields, { ...table, sample }), recordLength, isWholeMarket };
    if (entry?.columns) return new Refusal("profile-field-missing", { ...lacking, match }, place);
    return byKind
      ? new Refusal("received-no-kind", { ...lacking, byKind }, place)
      : new Refusal("column-missing", lacking, place);
  }
  const unused = unusedDecimals(table, entry);
  if (unused) return new Refusal("profile-decimals-unused", { match, field: unused }, place);

  for (const [field, indexes] of columnsOf(layout, header, schema)) {
    const [column = "", second] = indexes.map((index) => columnName(header, index));
    if (indexes.length > (isStated ? headersOf(layout, field).length : 1))
      return new Refusal(
        "column-twice",
        { field, headers: indexes.map((index) => soleName(header, index)) },
        { ...place, column: second },
      );
    if (isMoney(column, field, schema))
      return new Refusal("quantity-is-money", { value: column }, { ...place, column });
  }
  return undefined;
}

const LONGEST_EXAMPLE = 24;

export const fieldsLacking = (
  fields: readonly string[],
  { schema, frame: { header }, sample }: Pick<FoundTable, "schema" | "frame"> & { sample: Sample },
): FieldsLacking => ({
  fields,
  role: schema.role,
  columns: header.cells.slice(0, LIMITS.columns).flatMap((cell, index) => {
    const examples = examplesIn(sample, index).map((text) =>
      text.length > LONGEST_EXAMPLE ? `${text.slice(0, LONGEST_EXAMPLE)}…` : text,
    );
    return isBlank(cell) && examples.length === 0 ? [] : { name: soleName(header, index), examples };
  }),
});

/**
 * Decimals that are stated for `amount`, in a file of `cash_adjustment`, would leave each figure a hundred times too
 * large. An entry that names no columns may be for several tables, so one of its fields is then enough.
 */
function unusedDecimals(
  { schema, layout }: Pick<FoundTable, "schema" | "layout">,
  entry?: ProfileEntry,
): string | undefined {
  const figures: string[] = [...figureFields(schema.glossary), ...schema.figures];
  const isRead = (field: string): boolean =>
    figures.includes(field) &&
    (headersOf(layout, field).length > 0 || (!!layout.across && field === schema.across.figure));
  const fields = Object.keys(layout.impliedDecimals ?? {});
  return entry?.columns || !fields.some(isRead) ? fields.find((field) => !isRead(field)) : undefined;
}
